import { describe, expect, test } from "vitest";
import { snippet } from "../../src/source/source-map.js";
import type { Expr } from "../../src/syntax/ast.js";
import { parseDeferredBody, parseExpr, parseFragment, parsePattern, parseType } from "../../src/syntax/parse.js";
import { printExpr, printPat, printTokens, printType } from "../../src/syntax/print/index.js";
import { walk } from "../../src/syntax/visit.js";
import { parse, parserFor } from "./helpers.js";

function grouping(expr: Expr): string {
  if (expr.kind === "binary") return `(${grouping(expr.left)} ${expr.operator} ${grouping(expr.right)})`;
  if (expr.kind === "assign") return `(${grouping(expr.left)} = ${grouping(expr.right)})`;
  return expr.kind === "cast" ? `(${grouping(expr.operand)} as ${printType(expr.type)})` : printExpr(expr);
}

describe("expressions", () => {
  test.each([
    ["a + b * c - d", "((a + (b * c)) - d)"],
    ["a || b && c == d | e", "(a || (b && (c == (d | e))))"],
    ["a = b = c", "(a = (b = c))"],
    ["-a as u8 + 1", "((-a as u8) + 1)"],
    ["t.0.1.len()", "t.0.1.len()"],
  ])("%s", (text, expected) => expect(grouping(parseExpr(parserFor(text)))).toBe(expected));

  test("a block ends a statement, but not an operand", () => {
    const { crate } = parse("fn f() { {1} - 2; let x = {1} - 2; }");
    const body = crate?.items[0].kind === "fn-item" ? crate.items[0].body : undefined;
    expect(body?.stmts.map(({ span }) => snippet(span))).toEqual(["{1}", "- 2;", "let x = {1} - 2;"]);
  });
});

test.each([
  "ref mut a @ Some(1 | 2)",
  "&mut [first, rest @ .., -1..=5]",
  "a::B::<u8> { x, y: (_,), ref z, .. }",
  "<T as Trait>::MIN..",
  "(.., last)",
  "box r#type",
])("the pattern %s prints as it was written", (text) => expect(printPat(parsePattern(parserFor(text)))).toBe(text));

test.each([
  "&'a mut [Vec<Vec<u8>>; 3]",
  "impl Iterator<Item = u8> + 'a",
  "dyn for<'a> Fn(&'a u8) -> u8",
  "*const (u8,)",
])("the type %s prints as it was written", (text) => expect(printType(parseType(parserFor(text)))).toBe(text));

describe("items", () => {
  test("each has the head that rustc points at", () => {
    const { crate } = parse(
      "pub struct S<T>(T); const N: u8 = 1; fn f<T>(x: T) -> u8 where T: Copy { 1 } impl A for B {}",
    );
    const heads = crate?.items.map(({ headSpan }) => snippet(headSpan));
    expect(heads).toEqual(["pub struct S<T>", "const N: u8", "fn f<T>(x: T) -> u8", "impl A for B"]);
  });

  test("none is lost between the batches of a large file", () => {
    const { crate, messages } = parse("const C: S = S { a: 1 };\n/// Doc\npub fn f() {}\nuse a::{b};\n".repeat(500));
    expect(messages).toEqual([]);
    expect(crate?.items).toHaveLength(1500);
  });

  test("keywords depend on the edition", () => {
    expect(parse("fn f() { let (async, dyn, gen) = t; }", 2015).messages).toEqual([]);
    expect(parse("fn gen() {}", 2024).messages).toEqual(["expected identifier, found reserved keyword `gen`"]);
  });

  test("a deferred body is read when asked for", () => {
    const { crate, session } = parse("const fn f() -> u8 { 1; 2 }", 2024, { deferBodies: true });
    const item = crate?.items[0];
    if (item?.kind !== "fn-item") throw new Error("no function");
    expect(item.body).toBeUndefined();
    expect(parseDeferredBody(item, session)?.stmts).toHaveLength(2);
  });

  test("unsupported nightly syntax skips its item alone", () => {
    const { crate, messages, skipped } = parse("fn f(x: &pin mut u8) {} fn g() {}");
    expect(messages).toEqual([]);
    expect(crate?.items).toMatchObject([{ kind: "skipped-item", ident: { name: "f" } }, { kind: "fn-item" }]);
    expect(skipped).toMatchObject([{ cause: "uses the nightly feature `pin_ergonomics`" }]);
  });
});

test("a fragment may end inside a glued operator", () => {
  const p = parserFor("Vec<u8>> rest");
  expect(printTokens(parseFragment(p, "ty"))).toBe("Vec<u8>");
  expect(p.token.kind).toBe(">");
});

test("the visitor reaches names wherever they stand", () => {
  const { crate } = parse("fn f<T: A<[B; c]>>(x: D) where E: F<G> { match h::<I>() { S { k: 0..=J } if l => m, } }");
  const names: string[] = [];
  if (crate === undefined) throw new Error("no crate");
  walk(crate, (node) => {
    if (node.kind === "path" || node.kind === "path-type") names.push(node.path.segments[0].ident.name);
    return true;
  });
  expect(names.join(" ")).toBe("B c E G D h I J l m");
});

describe("limits", () => {
  const inFunction = (body: string) => parse(`fn f() { ${body} }`);

  test.each([
    ["sums", `0${" + 1".repeat(20_000)}`],
    ["method calls", `x${".f()".repeat(20_000)}`],
    ["branches", `if a {}${" else if a {}".repeat(20_000)}`],
  ])("a chain of 20,000 %s needs no depth", (_name, body) => expect(inFunction(body).messages).toEqual([]));

  test("200,000 parentheses are refused", () => {
    const { messages } = inFunction(`${"(".repeat(200_000)}1${")".repeat(200_000)}`);
    expect(messages).toEqual(["this code is nested too deeply"]);
  });
});
