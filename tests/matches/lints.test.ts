import { expect, test } from "vitest";
import { checkLibrary, messages } from "./helpers.js";

const labels = (source) =>
  checkLibrary(source).diagnostics.map(({ spans }) =>
    spans
      .map(({ label }) => label)
      .toSorted()
      .join("; "),
  );

test.each([
  ["_ => {} 1 => {}", "matches any value; no value can reach this"],
  ["0..=9 => {} 20 | 1 => {} _ => {}", "matches all the relevant values; no value can reach this"],
  ["0..=5 => {} 5.. => {}", "... with this range; this range overlaps on `5_u8`..."],
  ["0..255 => {} _ => {}", "this range doesn't match `u8::MAX` because `..` is an exclusive range"],
])("the arms `%s` are explained", (arms, expected) => {
  expect(labels(`fn f(x: u8) { match x { ${arms} } }`)).toEqual([expected]);
});

test("a variable that shadows the arms below it is traced to a constant of its name", () => {
  const source = "mod limits { pub const most: u8 = 9; } fn f(x: u8) { match x { most => {} _ => {} } }";
  const help = checkLibrary(source).diagnostics[0].children.at(-1);
  expect(help.spans[0].suggested_replacement).toBe("limits::most");
});

test("an irrefutable test is reported when alone, and not in a chain", () => {
  expect(messages("fn f(x: u8) { if let y = x {} match x { _ if let y = x && y > 0 => {} _ => {} } }")).toEqual([
    "irrefutable `if let` pattern",
  ]);
});

test("a variable with the name of a unit variant is an error", () => {
  const [diagnostic] = checkLibrary("enum Light { On, Off } fn f(x: Light) { match x { On => {} } }").diagnostics;
  expect([diagnostic.level, diagnostic.code.code]).toEqual(["error", "E0170"]);
});

test.each([
  ["ref mut a @ (ref mut b,)", ["cannot borrow value as mutable more than once at a time"]],
  ["ref a @ (b,)", ["cannot move out of value because it is borrowed"]],
  ["a @ (ref b,)", ["borrow of moved value"]],
  ["ref a @ (ref b,)", []],
])("the bindings in `%s` are checked against each other", (pattern, expected) => {
  expect(messages(`fn f(mut x: (String,)) { let ${pattern} = x; }`)).toEqual(expected);
});
