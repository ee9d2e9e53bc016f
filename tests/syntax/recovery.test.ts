import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { parse } from "./helpers.js";

const errorsIn = (body: string) => parse(`fn f() { ${body} }`).messages;
const inMatch = (arms: string) => errorsIn(`match x { ${arms} }`);

test.each([
  ["a b => 1", "expected one of `=>`, `@`, `if`, or `|`, found `b`"],
  ["1 b => 1", "expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `b`"],
  ["(_ % 4) => 1", "expected one of `)`, `,`, `if`, or `|`, found `%`"],
  ["A::B ? ; => 1", "expected a pattern, found an expression"],
])("what was tried in `%s` makes the message", (arms, message) => expect(inMatch(arms)).toContain(message));

describe("after a recovered mistake, a later one is still found", () => {
  test.each([
    ["1 || 2 => a,", "unexpected token `||` in pattern"],
    ["Some(a) @ b => a,", "pattern on wrong side of `@`"],
    ["mut (a, b) => a,", "`mut` must be attached to each individual binding"],
    ["&1..=2 => a,", "the range pattern here has ambiguous interpretation"],
    ["(1)..=2 => a,", "range pattern bounds cannot have parentheses"],
    ["S { .., a } => a,", "expected `}`, found `,`"],
    ["A:B => a,", "expected one of `@` or `|`, found `:`"],
    ["1 => a", "expected `,` following `match` arm"],
    ["1 => a;", "`match` arm body without braces"],
  ])("%s", (arm, message) => {
    expect(inMatch(`${arm} 5 => b..=`)).toEqual([message, "inclusive range with no end"]);
  });
});

test("an error in a statement gives up its block, and no more", () => {
  expect(errorsIn("{ let = 1; let = 2; } let ; ")).toEqual([
    "expected pattern, found `=`",
    "expected pattern, found `;`",
  ]);
});

test("let chains depend on the edition, except in guards", () => {
  const text = "fn f() { if let a = b && c {} match x { _ if let a = b && c => {} } }";
  expect(parse(text, 2021).messages).toEqual(["let chains are only allowed in Rust 2024 or later"]);
  expect(parse(text, 2024).messages).toEqual([]);
});

describe("extra help", () => {
  const headlines = (pattern: string, extraHelp: boolean) =>
    check(`fn main() { match (1, 2) { ${pattern} => {} _ => {} } }`, { extraHelp }).diagnostics.map(
      ({ message }) => message,
    );

  test("reads a call with a method after it as an expression", () => {
    expect(headlines("f().g()", false)).toEqual(["expected one of `=>`, `if`, or `|`, found `.`"]);
    expect(headlines("f().g()", true)).toEqual(["expected a pattern, found an expression"]);
  });

  test("takes a dot and a space in a tuple for a comma, and keeps both bindings", () => {
    const { rendered, diagnostics } = check("fn main() { let (x. y) = (1, 2); let _ = x + y; }", { extraHelp: true });
    expect(diagnostics).toHaveLength(1);
    expect(rendered).toContain("let (x, y) = (1, 2);");
  });
});

test("`try!(..)` is skipped with advice where `try` is a keyword", () => {
  const text = "fn f() { try!(g(1)); try!(); }";
  expect(parse(text, 2018).messages).toEqual(["use of deprecated `try` macro", "use of deprecated `try` macro"]);
  expect(parse(text, 2015).messages).toEqual([]);
  expect(errorsIn("try![1];")).toEqual(["expected expression, found reserved keyword `try`"]);
});
