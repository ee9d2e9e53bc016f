import { describe, expect, test } from "vitest";
import { diagnose, headlines, rewrites } from "./support.js";

const POINT = "struct Point { x: u8, y: u8 }";

describe("default binding modes", () => {
  const typeOfBinding = (scrutinee: string, pattern: string) =>
    diagnose(`fn f(v: ${scrutinee}) { let ${pattern} = v; let 'c' = a; }`).rendered.match(/has type `(.*)`/)?.[1];

  test.each([
    ["(u8,)", "(a,)", "u8"],
    ["&(u8,)", "(a,)", "&u8"],
    ["&mut (u8,)", "(a,)", "&mut u8"],
    ["&mut &(u8,)", "(a,)", "&u8"],
    ["&(&mut (u8,),)", "((a,),)", "&u8"],
    ["&(u8,)", "(mut a,)", "u8"],
    ["&(&u8,)", "(&a,)", "u8"],
    ["&[u8; 3]", "[_, a @ ..]", "&[u8; 2]"],
  ])("%s matched by %s binds %s", (scrutinee, pattern, bound) => {
    expect(typeOfBinding(scrutinee, pattern)).toBe(bound);
  });

  test("an explicit mode inside an implicit borrow is an error only from 2024", () => {
    const source = "fn f(v: &(u8, u8)) { let (mut a, b) = v; }";
    expect(headlines(source)).toEqual([]);
    expect(rewrites(source, { edition: 2024 })).toEqual(["fn f(v: &(u8, u8)) { let &(mut a, ref b) = v; }"]);
  });

  test("a modifier that repeats the default is removed", () => {
    const options = { lints: { unused: "allow", rust_2024_incompatible_pat: "warn" } } as const;
    expect(rewrites("fn f(v: &(u8,)) { let (ref a,) = v; }", options)).toEqual(["fn f(v: &(u8,)) { let (a,) = v; }"]);
  });
});

describe("mismatched types", () => {
  test.each([
    ["fn f(v: Option<u8>) { if let 1 = v {} }", "fn f(v: Option<u8>) { if let Some(1) = v {} }"],
    ["fn f(v: &Box<(u8,)>) { let (a,) = v; }", "fn f(v: &Box<(u8,)>) { let (a,) = &**v; }"],
    ["fn f(&v: u8) {}", "fn f(v: &u8) {}"],
    ["fn f() { let &mut v = 1; }", "fn f() { let mut v = 1; }"],
    ["const N: u8 = 1; fn f() { let N = 'c'; }", "const N: u8 = 1; fn f() { let other_n = 'c'; }"],
  ])("%s", (source, fixed) => {
    expect(rewrites(source)).toEqual([fixed]);
  });

  test("an error in one pattern stops match checking in its body alone", () => {
    const source = "fn f(v: u8) { let () = v; let 1 = v; } fn g(v: u8) { let 1 = v; }";
    expect(headlines(source)).toEqual(["E0308: mismatched types", "E0005: refutable pattern in local binding"]);
  });

  test("a pattern that does not parse silences its own match alone", () => {
    expect(headlines("fn f(v: u8) { match v { a.b => {} } let 1 = v; }")).toEqual([
      "expected a pattern, found an expression",
      "E0005: refutable pattern in local binding",
    ]);
  });

  test("nothing is said about a scrutinee of unknown type", () => {
    const source = "fn f() { let (a, b) = elsewhere::get(); let &[c] = a; let Some(1..=3) = b else { return }; }";
    expect(headlines(source, { externs: { elsewhere: "libelsewhere.rlib" } })).toEqual([]);
  });
});

describe("fields and elements", () => {
  test.each([
    [`${POINT} fn f(Point { x }: Point) {}`, "E0027: pattern does not mention field `y`"],
    [`${POINT} fn f(Point { x, yy }: Point) {}`, "E0026: struct `Point` does not have a field named `yy`"],
    [`${POINT} fn f(Point { x, x: _, .. }: Point) {}`, "E0025: field `x` bound multiple times in the pattern"],
    ["struct Id(u8); fn f(Id { id }: Id) {}", "E0769: tuple variant `Id` written as struct variant"],
    ["union U { a: u8 } fn f(U { a, .. }: U) {}", "`..` cannot be used in union patterns"],
    ["fn f([a, b]: [u8; 1 + 2]) {}", "E0527: pattern requires 2 elements but array has 3"],
    ["fn f([a, b, ..]: [u8; 1]) {}", "E0528: pattern requires at least 2 elements but array has 1"],
    ["fn f([a]: Vec<u8>) {}", "E0529: expected an array or slice, found `Vec<u8>`"],
    ["mod m { pub struct S { a: u8 } } fn f(m::S { a }: m::S) {}", "E0451: field `a` of struct `S` is private"],
  ])("%s", (source, headline) => {
    expect(headlines(source)).toEqual([headline]);
  });

  test("missing tuple fields may be ignored one by one or together", () => {
    const program = (pattern: string) => `struct Rgb(u8, u8, u8); fn f(${pattern}: Rgb) {}`;
    expect(rewrites(program("Rgb(r)"))).toEqual([program("Rgb(r, _, _)"), program("Rgb(r, ..)")]);
  });
});

describe("destructuring assignment", () => {
  test("gives its targets their types", () => {
    const source = `${POINT} fn f(p: Point) { let (a, b); Point { x: a, y: b } = p; let 1.. = a; }`;
    expect(diagnose(source).rendered).toContain("pattern `0_u8` not covered");
  });

  test("does not match through references", () => {
    expect(headlines("fn f() { let (a, b); (a, b) = &(1, 2); }")).toEqual(["E0308: mismatched types"]);
  });
});
