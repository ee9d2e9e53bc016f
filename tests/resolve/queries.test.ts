import { describe, expect, it } from "vitest";
import { bodyOf } from "../../src/resolve/bodies.js";
import { loadedCrates } from "../../src/resolve/crates.js";
import { printedPath } from "../../src/resolve/def-path.js";
import { type ConstDef, isAccessible, type TraitDef } from "../../src/resolve/defs.js";
import { BLANKET, hiddenImpls, inherentMembers, traitImpls } from "../../src/resolve/impls.js";
import { libraryDef } from "../../src/resolve/library.js";
import { resOf } from "../../src/resolve/res.js";
import { traitsInScope } from "../../src/resolve/traits-in-scope.js";
import { resolve, show } from "./support.js";

describe("impls", () => {
  it("are found by head, through aliases", () => {
    const { def } = resolve(
      "struct S; type A = S; impl A { fn m() {} } trait T {} impl T for &S {} impl<X> T for X {}",
    );
    const trait = def("T") as TraitDef;
    expect(inherentMembers(def("S"), "m")).toEqual([def("m")]);
    expect([def("S"), "ref", BLANKET].map((head) => traitImpls(trait, head).length)).toEqual([0, 1, 1]);
  });

  it("include the standard derives, and own up to the others", () => {
    const text = "#[derive(Clone)] struct A; #[derive(unread::X)] struct B;";
    const { def } = resolve(text, { externs: { unread: undefined } });
    const clone = libraryDef("core::clone::Clone") as TraitDef;
    expect([def("A"), def("B")].map((head) => traitImpls(clone, head).length)).toEqual([1, 0]);
    expect(hiddenImpls(def("A"))).toBeUndefined();
    expect(hiddenImpls(def("B"))).toContain("`X`");
  });

  it("of the library have resolved signatures", () => {
    resolve("");
    const [method] = inherentMembers("str", "find");
    const output = method.kind === "function" ? method.node.output : undefined;
    expect(output?.kind === "path-type" && show(resOf(output.path))).toBe("enum std::option::Option");
  });
});

describe("traits in scope", () => {
  it("come from imports, unnamed ones too, and from the prelude", () => {
    const { def } = resolve(
      "mod m { pub trait A { fn clone(); } pub trait B { fn clone(); } } use m::A as _; fn f() {}",
    );
    const { traits } = traitsInScope(def("f").scope, def("f"), "clone");
    expect(traits.map(({ name }) => name)).toEqual(["A", "Clone"]);
  });
});

describe("definitions", () => {
  it("are private to the module that their visibility names", () => {
    const { def } = resolve("mod a { mod b { pub(super) struct S; } fn near() {} } fn far() {}");
    expect([def("near"), def("far")].map((from) => isAccessible(def("S"), from))).toEqual([true, false]);
  });

  it("print with a path only if their name is shared", () => {
    const { def } = resolve("mod m { pub struct Lonely; pub struct Twin; pub struct Option; } mod n { struct Twin; }");
    expect(["Lonely", "Twin", "Option"].map((name) => printedPath(def(name)))).toEqual([
      "Lonely",
      "m::Twin",
      "m::Option",
    ]);
  });

  it("have their bodies listed outermost first", () => {
    const { crate } = resolve("fn a() { const B: u8 = 1; [0; 2]; } enum E { V = 3 }");
    expect(crate.bodies.map(({ kind, owner }) => `${kind} ${owner.name}`)).toEqual([
      "function a",
      "const B",
      "length a",
      "discriminant V",
    ]);
  });
});

describe("dependencies", () => {
  const externs = { used: "const ONE: u8 = 1; pub const C: u8 = ONE;", idle: "pub struct S;" };

  it("are read only when named", () => {
    resolve("fn f() { used::C; }", { externs });
    expect(loadedCrates().map(({ name }) => name)).toEqual(["main", "used"]);
  });

  it("have their constants resolved on demand", () => {
    const [constant] = resolve("fn f() { used::C; }", { externs }).all("used::C");
    const value = bodyOf(constant as ConstDef);
    expect(value?.kind === "path" && show(resOf(value.path))).toBe("const used::ONE");
  });
});
