import { describe, expect, test } from "vitest";
import { checkLibrary, messages, missing } from "./helpers.js";

test.each([
  ["(bool, bool)", "(true, _) => {}", "`(false, _)`"],
  ["u8", "1 | 3 | 5 | 7 => {}", "`0_u8`, `2_u8`, `4_u8` and 2 more"],
  ["i8", "-127..=126 => {}", "`i8::MIN` and `i8::MAX`"],
  ["usize", "0..=usize::MAX => {}", "`usize::MAX..`"],
  ["isize", "0 => {}", "`..=-1_isize` and `1_isize..`"],
  [
    "char",
    String.raw`'\n'..='\u{d7ff}' => {}`,
    String.raw`${"`"}'\0'..='\t'${"` and `"}'\u{e000}'..='\u{10ffff}'${"`"}`,
  ],
  ["&[bool]", "[] | [_] | [true, ..] => {}", "`&[false, _, ..]`"],
  ["[bool; 9]", "[true, .., true] | [false, ..] => {}", "`[true, .., false]`"],
  ["&mut Option<u8>", "None => {}", "`&mut Some(_)`"],
  ["&str", '"a" => {}', "`&_`"],
  ["u8", "", "type `u8` is non-empty"],
])("%s with the arms `%s` lacks %s", (type, arms, expected) => {
  expect(missing(type, arms)).toBe(expected);
});

describe("types without values", () => {
  const items = "enum Void {} mod m { pub struct Sealed(super::Void); }";

  test("need no arm when matched by value", () => {
    expect(missing("Result<u8, (u8, Void)>", "Ok(_) => {}", items)).toBe("");
  });

  test("need one behind a reference", () => {
    expect(missing("&Result<u8, Void>", "Ok(_) => {}", items)).toBe("`&Err(_)`");
  });

  test("need one when a private field hides that they are empty", () => {
    expect(missing("Result<u8, m::Sealed>", "Ok(_) => {}", items)).toBe("`Err(_)`");
  });
});

test("another crate's non-exhaustive enum needs a wildcard, and its hidden variants go unnamed", () => {
  const dependency = "#[non_exhaustive] pub enum Open { A } pub enum Shy { A, B, #[doc(hidden)] C }";
  expect(missing("dep::Open", "dep::Open::A => {}", "", dependency)).toBe("`_`");
  expect(missing("dep::Shy", "dep::Shy::A => {}", "", dependency)).toBe("`Shy::B` and `_`");
});

test("a body's parameters are checked after it, and its closures after those", () => {
  expect(messages("fn f(Some(_): Option<u8>) { let _ = |1: u8| (); let 2 = 2; for 3 in [3] {} }")).toEqual([
    "refutable pattern in local binding",
    "refutable pattern in `for` loop binding",
    "refutable pattern in function argument",
    "refutable pattern in closure argument",
  ]);
});

test("a crate can set a limit on the complexity of its matches", () => {
  const crate = (limit) => `#![feature(rustc_attrs)] #![pattern_complexity_limit = "${limit}"]
    fn f(x: (bool, bool)) { match x { (true, _) => {} (_, true) => {} _ => {} } }`;
  expect(messages(crate(4))).toContain("reached pattern complexity limit");
  expect(messages(crate(5))).not.toContain("reached pattern complexity limit");
});

describe("what is unknown", () => {
  const items = "use dep::*;";
  const unreadable = 'include!(concat!(env!("OUT_DIR"), "/generated.rs"));';
  const run = (type, arms) => checkLibrary(`${items} fn f(x: ${type}) { match x { ${arms} } }`, unreadable);

  test("does not hide a missing case that is certain", () => {
    expect(run("Option<dep::Mystery>", "Some(_) => {}").diagnostics[0].message).toContain("`None` not covered");
  });

  test("silences a case that may have no values, and the match counts as skipped", () => {
    const { diagnostics, skipped } = run("Result<u8, dep::Mystery>", "Ok(_) => {}");
    expect(diagnostics).toEqual([]);
    expect(skipped.map(({ kind }) => kind)).toContain("match");
  });

  test("leaves a match fully checked when it could not change the verdict", () => {
    const { diagnostics, skipped } = run("Result<u8, dep::Mystery>", "Ok(_) | Err(_) => {}");
    expect(diagnostics).toEqual([]);
    expect(skipped.map(({ kind }) => kind)).not.toContain("match");
  });
});
