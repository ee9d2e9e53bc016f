import { expect, test } from "vitest";
import { applyFixes } from "../../src/diagnostics/apply.js";
import { checkLibrary, outcomeOf } from "./helpers.js";

/** The arms that `--fix` adds to a match on `x`. The result must check cleanly. */
function added(items, type, arms) {
  const source = `${items}\nfn f(x: ${type}) { match x { ${arms} } }`;
  const [fixed] = applyFixes(outcomeOf(source).diagnostics).files.values();
  expect(checkLibrary(fixed.replace("fn main() {}", "")).rendered).toBe("");
  return [...fixed.matchAll(/(?:=> \(\)|todo!\(\)), (.*?)(?= => todo)/g)].map((found) => found[1]);
}

test("every missing case gets an arm, even those that rustc does not list", () => {
  const items = "enum E { A(bool), B, C, D, F }";
  expect(added(items, "E", "E::A(true) => ()")).toEqual(["E::B", "E::C", "E::D", "E::F", "E::A(false)"]);
});

test("a type that is not in scope is named by its path, and a keyword is escaped", () => {
  const items = "mod a { pub enum Kind { Plain, r#type } } mod b { pub use super::a::Kind::Plain; }";
  expect(added(items, "a::Kind", "b::Plain => ()")).toEqual(["a::Kind::r#type"]);
  expect(added("", "std::cmp::Ordering", "std::cmp::Ordering::Less | std::cmp::Ordering::Equal => ()")).toEqual([
    "std::cmp::Ordering::Greater",
  ]);
});

test("ranges get the parentheses that their place needs", () => {
  expect(added("", "&[usize; 1]", "&[0] => ()")).toEqual(["&[(1_usize..)]"]);
  expect(added("", "&u8", "&0 => ()")).toEqual(["&(1_u8..=u8::MAX)"]);
});

test("private fields are left out", () => {
  expect(added("mod m { pub struct P(pub bool, u8); }", "m::P", "m::P { 0: true, .. } => ()")).toEqual([
    "m::P { 0: false, .. }",
  ]);
});

test("what stands between the braces of a match without arms is kept", () => {
  const { files } = applyFixes(outcomeOf("fn f(x: bool) {\n  match x { // later\n  }\n}").diagnostics);
  expect(files.get("main.rs")).toContain("match x { // later\n      true => todo!(),\n      false => todo!(),\n  }");
});
