import { describe, expect, test } from "vitest";
import { diagnose, headlines } from "./support.js";

const arm = (type: string, pattern: string) => `fn f(v: ${type}) { match v { ${pattern} => {} _ => {} } }`;

describe("ranges", () => {
  test.each([
    ["u8", "9..=1", "E0030: lower bound for range pattern must be less than or equal to upper bound"],
    ["char", "'a'..'a'", "E0579: lower bound for range pattern must be less than upper bound"],
    ["f32", "0.0..-0.0", "E0579: lower bound for range pattern must be less than upper bound"],
    ["i128", "..i128::MIN", "E0579: exclusive upper bound for a range bound cannot be the minimum"],
    ["u8", "1..=256", "literal out of range for `u8`"],
    ["u8", "0..=v", "E0080: runtime values cannot be referenced in patterns"],
  ])("%s: %s", (type, pattern, headline) => {
    expect(headlines(arm(type, pattern))).toEqual([headline]);
  });

  test("a range of one value is accepted", () => {
    expect(headlines(arm("f32", "-0.0..=0.0"))).toEqual([]);
  });
});

describe("constants", () => {
  const MANUAL = "struct Odd; impl PartialEq for Odd { fn eq(&self, _: &Odd) -> bool { true } }";
  const constant = (type: string, value: string) => `const C: ${type} = ${value}; ${arm(type, "C")}`;

  test("expand into the pattern of their value", () => {
    const source =
      "const C: (bool, &[bool]) = (true, &[]); fn f(v: (bool, &[bool])) { match v { C | (false, _) => {} } }";
    expect(headlines(source)).toEqual(["E0004: non-exhaustive patterns: `(true, &[_, ..])` not covered"]);
  });

  test("need structural equality only in the variant that they hold", () => {
    expect(headlines(`${MANUAL} ${constant("Option<Odd>", "None")}`)).toEqual([]);
    expect(headlines(`${MANUAL} ${constant("Option<Odd>", "Some(Odd)")}`)).toEqual([
      "constant of non-structural type `Odd` in a pattern",
    ]);
  });

  test("need some equality for their whole type", () => {
    expect(headlines(`struct Plain; ${constant("Option<Plain>", "None")}`)).toEqual([
      "constant of non-structural type `Option<Plain>` in a pattern",
    ]);
  });

  test.each([
    ["f64", "0.0 / 0.0", "cannot use NaN"],
    ["fn()", "main", "function pointers and raw pointers"],
    ["*const u8", "&0", "function pointers and raw pointers"],
    ["&dyn Send", "&0", "trait object `dyn Send` cannot be used"],
    ["[u8; 1 << 40]", "[0; 1 << 40]", "maximum number of nodes exceeded in constant C"],
  ])("cannot be a %s", (type, value, message) => {
    expect(headlines(constant(type, value))).toEqual([expect.stringContaining(message)]);
  });

  test("may be generic only if their value is not", () => {
    const program = (value: string) =>
      `struct S<T>(T); impl<T> S<T> { const N: usize = ${value}; ${arm("usize", "Self::N")} }`;
    expect(headlines(program("1"))).toEqual([]);
    expect(headlines(program("size_of::<T>()"))).toEqual([
      "E0158: constant pattern cannot depend on generic parameters",
    ]);
  });

  test("leave their match unchecked when their value is unknown", () => {
    const result = diagnose(
      "const C: bool = std::mem::needs_drop::<u8>(); fn f(v: bool) { match v { C | true => {} } }",
    );
    expect(result.diagnostics).toEqual([]);
    expect(result.skipped.map(({ cause }) => cause)).toEqual([expect.stringContaining("needs_drop")]);
  });
});
