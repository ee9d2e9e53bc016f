import { describe, expect, it } from "vitest";
import { headlines, labels, notes, rewrites } from "./support.js";

const inFunction = (body: string) => `fn test(flag: bool, n: u8, option: Option<u8>) { ${body} }`;

describe("jumps", () => {
  it.each([
    ["break;", "E0268: `break` outside of a loop or labeled block"],
    ["loop { || continue; }", "E0267: `continue` inside of a closure"],
    ["loop { async { break; }; }", "E0267: `break` inside `async` block"],
    ["for _ in 0..n { break 1; }", "E0571: `break` with value from a `for` loop"],
    ["while break {}", "E0590: `break` or `continue` with no label in the condition of a `while` loop"],
    ["loop { 'a: { break; } }", "E0695: unlabeled `break` inside of a labeled block"],
    ["'a: { continue 'a; }", "E0696: `continue` pointing to a labeled block"],
    ["const { return; }", "E0572: return statement outside of function body"],
  ])("%s", (body, headline) => expect(headlines(inFunction(body))).toEqual([headline]));

  it("offers one label for all the breaks of a block", () => {
    expect(rewrites(inFunction("let x = { if flag { break 1; } break 2; };"))).toEqual([
      inFunction("let x = 'block: { if flag { break 'block 1; } break 'block 2; };"),
    ]);
  });

  it.each([
    ["u8", "42"],
    ["(bool, &str)", '(false, "")'],
    ["Option<u8>", "None"],
    ["String", "Default::default()"],
  ])("offers a value of type %s to a bare break", (type, value) => {
    expect(rewrites(inFunction(`let x: ${type} = loop { break; };`))).toEqual([
      inFunction(`let x: ${type} = loop { break ${value}; };`),
    ]);
  });

  it("blames the earlier break", () => {
    expect(labels(inFunction("let x = loop { if flag { break 1u8; } break 'a'; };"))).toEqual([
      "expected because of this `break`",
      "expected `u8`, found `char`",
    ]);
  });
});

describe("conditions and branches", () => {
  it.each([
    ["let Some(x) = option else { };", "E0308: `else` clause of `let...else` does not diverge"],
    ["let x = match n { 0 => 'a', _ => 1.5 };", "E0308: `match` arms have incompatible types"],
    ["let x = if flag { 'a' } else { 1.5 };", "E0308: `if` and `else` have incompatible types"],
    ["let x: u8 = if flag { 1 };", "E0317: `if` may be missing an `else` clause"],
    ["match n { _ if n => {} _ => {} }", "E0308: mismatched types"],
    ["1 = 2;", "E0070: invalid left-hand side of assignment"],
  ])("%s", (body, headline) => expect(headlines(inFunction(body))).toEqual([headline]));

  it.each([
    ["if n = 1 {}", "if n == 1 {}"],
    ["if Some(n) = option {}", "if let Some(n) = option {}"],
    ["let wide: u32 = n;", "let wide: u32 = n.into();"],
    ["let signed: i8 = n;", "let signed: i8 = n.try_into().unwrap();"],
    ["if option {}", "if option.is_some() {}"],
    ["let x = match n { 0 => Some(n), _ => n };", "let x = match n { 0 => Some(n), _ => Some(n) };"],
  ])("rewrites %s", (body, fixed) => expect(rewrites(inFunction(body))).toEqual([inFunction(fixed)]));

  it("checks no match in a body with a type error", () => {
    expect(headlines(inFunction("let x: u8 = true; match flag { true => {} }"))).toEqual(["E0308: mismatched types"]);
  });
});

describe("expected and found", () => {
  it("leaves out what the two types share", () => {
    expect(notes("fn test(pair: (u8, Vec<char>)) { let other: (u8, Vec<bool>) = pair; }")).toEqual([
      "expected tuple `(_, Vec<bool>)`\n   found tuple `(_, Vec<char>)`",
    ]);
  });

  it("tells two types of one name apart", () => {
    const source = "mod a { pub struct S; } mod b { pub struct S; } fn test(s: a::S) { let b::S = s; }";
    expect(notes(source)[0]).toBe("`b::S` and `a::S` have similar names, but are actually distinct types");
  });

  it("offers to constrain an associated type", () => {
    expect(rewrites("fn test<I: Iterator>(item: I::Item) { let () = item; }")).toEqual([
      "fn test<I: Iterator<Item = ()>>(item: I::Item) { let () = item; }",
    ]);
  });
});
