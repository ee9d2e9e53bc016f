import { describe, expect, test } from "vitest";
import { bytesValue, charValue, floatValue, intValue, litOf, stringValue } from "../../src/syntax/literals.js";
import { printTokens } from "../../src/syntax/print/index.js";
import { lex, parse } from "./helpers.js";

const texts = (text: string) => lex(text).trees.map((token) => token.text);

function literal(text: string) {
  const [token] = lex(text).trees;
  if (token.kind !== "literal") throw new Error(`${text} is no literal`);
  return litOf(token);
}

describe("tokens", () => {
  test.each([
    ["a>>=b..=c...d", ["a", ">>=", "b", "..=", "c", "...", "d"]],
    ["1..2", ["1", "..", "2"]],
    ["1.max", ["1", ".", "max"]],
    ["1. 2.5e-3f32", ["1.", "2.5e-3f32"]],
    ["'a 'a' '\\''", ["'a", "'a'", "'\\''"]],
    ['r#fn br##"a"#b"## c"x"', ["fn", 'br##"a"#b"##', 'c"x"']],
    ["a /* x /* y */ z */ b // c", ["a", "b"]],
    ["/// doc\n//// rule\n/**/ /*! inner */", ["/// doc", "/*! inner */"]],
    ["#!/usr/bin/env run\nx", ["x"]],
  ])("%j", (text, expected) => expect(texts(text)).toEqual(expected));

  test("an inner attribute on the first line is no shebang", () => {
    expect(texts("#! [allow(unused)]")).toEqual(["#", "!", "["]);
  });

  test("names are compared in normal form", () => {
    expect(texts("e\u0301")).toEqual(["\u00e9"]);
  });

  test("C strings exist from Rust 2021 on", () => {
    expect(lex('c"x"', 2018).trees.map(({ kind }) => kind)).toEqual(["ident", "literal"]);
  });

  test("printing keeps the spacing that was written", () => {
    expect(printTokens(lex("f (a ,b)  +c . d { x }").trees)).toBe("f(a,b) +c.d { x }");
  });
});

describe("values", () => {
  test("integers are exact to 128 bits", () => {
    expect(intValue(literal("0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffffu128"))).toBe(2n ** 128n - 1n);
    expect(intValue(literal("0b1_01"))).toBe(5n);
    expect(intValue(literal("0x1f32"))).toBe(0x1f32n);
  });

  test("floats", () => expect(floatValue(literal("1_0.5e1f64"))).toBe(105));

  test("escapes", () => {
    expect(stringValue(literal('"a\\n\\x41\\u{1F_600}\\\n   b"'))).toBe("a\nA\u{1f600}b");
    expect(stringValue(literal('r#"\\n"q"#'))).toBe('\\n"q');
    expect(charValue(literal("'\u{1f600}'"))).toBe(0x1f600);
    expect(charValue(literal("b'\\xff'"))).toBe(255);
  });

  test("bytes", () => {
    expect(bytesValue(literal('b"a\\xff"'))).toEqual([97, 255]);
    expect(bytesValue(literal('c"\u00e9\\xff"'))).toEqual([0xc3, 0xa9, 255]);
  });
});

describe("errors", () => {
  test.each([
    ["'ab'", "character literal may only contain one codepoint"],
    ['"\\q"', "unknown character escape: `q`"],
    ["'\\u{d800}'", "invalid unicode character escape"],
    ["0b12", "invalid digit for a base 2 literal"],
    ["1e", "expected at least one digit in exponent"],
    ['f"x"', "prefix `f` is unknown"],
    ["\u20ac", "unknown start of token: \\u{20ac}"],
  ])("%j is reported and read past", (text, message) => expect(lex(`${text} x`).messages).toEqual([message]));

  test.each([
    ['fn f() { "x }', "unterminated double quote string"],
    ["/* /* */", "unterminated block comment"],
    ["fn f() {", "this file contains an unclosed delimiter"],
    ["fn f() { (1 }", "mismatched closing delimiter: `}`"],
    ["fn f() {}}", "unexpected closing delimiter: `}`"],
  ])("%j ends the check", (text, message) => {
    expect(parse(text)).toMatchObject({ crate: undefined, messages: [message] });
  });

  test("those late in a large file come before an early error of the parser", () => {
    const text = `fn a() { let = 1; }\n${"fn f() {}\n".repeat(1000)}const C: char = '';`;
    expect(parse(text).messages).toEqual(["empty character literal", "expected pattern, found `=`"]);
  });
});
