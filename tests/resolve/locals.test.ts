import { describe, expect, it } from "vitest";
import { resolve } from "./support.js";

describe("variables", () => {
  it("are shared by the alternatives of an or-pattern", () => {
    const [first, second, used] = resolve("fn f(r: Result<u8, u8>) { let (Ok(x) | Err(x)) = r; x; }").all("x");
    expect(first.kind).toBe("local");
    expect(second).toBe(first);
    expect(used).toBe(first);
  });

  it("are not in scope in their own initialiser", () => {
    const [outer, inner, used] = resolve("fn f(x: u8) { let x = x; }").all("x");
    expect(used).toBe(outer);
    expect(used).not.toBe(inner);
  });

  it("are hidden by the items of an inner block only", () => {
    const { meanings } = resolve("fn f() { let g = 1; { g; fn g() {} } g; }");
    expect(meanings("g")).toEqual(["local", "function f::g", "local"]);
  });

  it("in a macro are those that its definition saw", () => {
    const [before, after, used] = resolve("fn f() { let x = 1; macro_rules! m { () => { x } } let x = 2; m!(); }").all(
      "x",
    );
    expect(used).toBe(before);
    expect(used).not.toBe(after);
  });

  it("of a macro do not clash with the caller's", () => {
    expect(resolve("macro_rules! m { ($p:pat) => { let (x, $p) = (1, 2); } } fn f() { m!(x); }").codes).toEqual([]);
  });
});

describe("errors", () => {
  it.each([
    ["E0408", "fn f(o: Option<u8>) { let (Some(x) | None) = o; }"],
    ["E0409", "fn f(r: Result<u8, u8>) { let (Ok(x) | Err(ref x)) = r; }"],
    ["E0415", "fn f(a: u8, a: u8) {}"],
    ["E0416", "fn f() { let (a, a) = (1, 2); }"],
    ["E0422", "fn f() { let Nowhere { .. } = 1; }"],
    ["E0425", "fn f() { match 1 { low..=9 => {} } }"],
    ["E0426", "fn f() { loop { break 'a; } }"],
    ["E0433", "fn f() { let Nowhere::A = 1; }"],
    ["E0434", "fn f(x: u8) { fn g() { x; } }"],
    ["E0435", "fn f(n: usize) { [0; n]; }"],
    ["E0530", "static S: u8 = 1; fn f() { let S = 1; }"],
    ["E0531", "fn f() { let Nowhere(_) = 1; }"],
    ["E0532", "struct U; fn f() { let U(..) = U; }"],
    ["E0574", "enum E {} fn f(e: E) { let E { .. } = e; }"],
    ["E0603", "mod m { const C: u8 = 1; } fn f() { let m::C = 1; }"],
    ["E0659", "mod a { pub struct S; } mod b { pub struct S; } use a::*; use b::*; fn f() { S; }"],
    ["E0767", "fn f() { 'a: loop { || { break 'a; }; } }"],
  ])("include %s", (code, text) => {
    expect(resolve(text).codes).toEqual([code]);
  });

  it("about bindings come before those about paths, and privacy comes last", () => {
    const { codes } = resolve("mod m { struct S; } fn f() { m::S; gone; let (a, a) = (1, 2); }");
    expect(codes).toEqual(["E0416", "E0425", "E0603"]);
  });

  it("offer an import and a similar name", () => {
    const [{ suggestions }] = resolve(
      "mod m { pub struct Pair(pub u8); } struct Pain(u8); fn f(Pair(_): u8) {}",
    ).diagnostics;
    expect(suggestions.map(({ alternatives }) => alternatives[0][0].text)).toEqual(["Pain", "use crate::m::Pair;\n\n"]);
  });
});

describe("what cannot be read", () => {
  const externs = { unread: undefined };

  it("silences names that are not found", () => {
    const { codes, meanings } = resolve("use unread::*; fn f() { gone; let Gone(_) = 1; }", { externs });
    expect(codes).toEqual([]);
    expect(meanings("gone")).toEqual(["unknown"]);
  });

  it("makes a name in a pattern unknown unless it behaves like a variable", () => {
    const text =
      "unread::make!(); fn f(o: Option<u8>) { match o { Some(LIMIT) => 0, Some(idle) => 1, Some(n) => n }; }";
    const { meanings } = resolve(text, { externs });
    expect(["LIMIT", "idle", "n"].flatMap(meanings)).toEqual(["unknown", "unknown", "local", "local"]);
  });

  it("may be a constant that only one alternative names", () => {
    expect(resolve("use unread::low; fn f() { match 1 { low | 2 => low, _ => 0 }; }", { externs }).codes).toEqual([]);
  });

  it("may bind again the variables that it mentions", () => {
    const { meanings } = resolve("fn f(a: u8, b: u8) { unread::pin!(a); a; b; }", { externs });
    expect([meanings("a")[1], meanings("b")[1]]).toEqual(["unknown", "local"]);
  });

  it("does not reach into other modules", () => {
    expect(resolve("mod m { use unread::*; } fn f() { gone; }", { externs }).codes).toEqual(["E0425"]);
  });
});

describe("labels", () => {
  it("in a macro are those that its definition saw", () => {
    const inside = "fn f() { 'a: loop { macro_rules! m { () => { break 'a } } m!() } }";
    const outside = "macro_rules! m { () => { break 'a } } fn f() { 'a: loop { m!() } }";
    expect([resolve(inside).codes, resolve(outside).codes]).toEqual([[], ["E0426"]]);
  });

  it("draw a warning when one hides another that is in reach", () => {
    const { diagnostics } = resolve("fn f() { 'a: loop { 'a: loop {} || { 'a: loop {} }; } }");
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "label name `'a` shadows a label name that is already in scope",
    ]);
  });
});

describe("a bare assignment", () => {
  const offered = (text: string) =>
    resolve(text).diagnostics[0].suggestions.map(({ alternatives }) => alternatives[0][0].text);

  it("is offered a `let` only where it starts a line", () => {
    expect(offered("fn main() {\n  total = 1;\n}")).toEqual(["let "]);
    expect(offered("fn main() { (total = 1); }")).toEqual([]);
  });

  it("is offered pattern matching in a condition", () => {
    expect(offered("fn main() { if Some(total) = None {} }")).toEqual(["let "]);
  });
});
