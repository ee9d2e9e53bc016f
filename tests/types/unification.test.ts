import { describe, expect, it } from "vitest";
import { finalType, resolved, sameType, uncertaintyIn } from "../../src/types/fold.js";
import { Table } from "../../src/types/solve/table.js";
import { BOOL, CHAR, F64, refTy, tupleTy, U8, unknownTy } from "../../src/types/ty.js";

describe("unification", () => {
  it("gives variables their values through other variables", () => {
    const table = new Table();
    const [a, b] = [table.freshVar(), table.freshVar()];
    expect(table.unify(tupleTy([a, b]), tupleTy([refTy(b), U8]))).toBeUndefined();
    expect(sameType(resolved(a), refTy(U8))).toBe(true);
  });

  it("changes nothing when it fails, and names the parts that differ", () => {
    const table = new Table();
    const variable = table.freshVar();
    expect(table.unify(tupleTy([variable, BOOL]), tupleTy([U8, CHAR]))).toEqual({ expected: BOOL, found: CHAR });
    expect(resolved(variable)).toBe(variable);
  });

  it("keeps an integer variable to integers, also once joined with a general one", () => {
    const table = new Table();
    const general = table.freshVar();
    table.unify(general, table.freshInt());
    expect([F64, table.freshFloat(), U8].map((ty) => table.canUnify(general, ty))).toEqual([false, false, true]);
  });

  it("refuses a type that contains itself", () => {
    const table = new Table();
    const variable = table.freshVar();
    expect(table.canUnify(variable, refTy(variable))).toBe(false);
  });

  it("lets unknown fit anything, and remembers the variables that it met", () => {
    const table = new Table();
    const [number, unknown] = [table.freshInt(), unknownTy("a test")];
    expect(table.unify(unknown, refTy(number))).toBeUndefined();
    expect(uncertaintyIn(number)).toBe(unknown);
    expect(finalType(number)).toBe(unknown);
  });
});
