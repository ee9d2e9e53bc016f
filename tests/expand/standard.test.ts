import { describe, expect, test } from "vitest";
import { messages, uncovered } from "./observe.js";

const MISTAKE = "match b { true => 1 }";

test.each([
  `println!("{}", ${MISTAKE})`,
  `format!("{n}", n = ${MISTAKE})`,
  `use std::fmt::Write; write!(String::new(), "{}", ${MISTAKE})`,
  `assert!(b, "{}", ${MISTAKE})`,
  `debug_assert_eq!(1, ${MISTAKE})`,
  `vec![0; ${MISTAKE}]`,
  `todo!("{}", ${MISTAKE})`,
  `dbg!(${MISTAKE})`,
  `matches!(${MISTAKE}, 1)`,
])("the arguments of %s are checked", (call) => {
  expect(uncovered(`fn f(b: bool) { ${call}; }`)).toEqual(["`false`"]);
});

test.each([
  ["matches!(1, 2)", "true", "`false`"],
  ["cfg!(unix)", "true", "`false`"],
  ["vec![true][0]", "true", "`false`"],
  ["dbg!(true, ())", "(true, _)", "`(false, _)`"],
  ["line!()", "1..", "`0_u32`"],
  ['option_env!("A")', "Some(_)", "`None`"],
  ['format!("").pop()', "Some(_)", "`None`"],
  ["*std::pin::pin!(true)", "true", "`false`"],
  ["std::mem::offset_of!((u8,), 0)", "1..", "`0_usize`"],
])("%s has a type", (scrutinee, pattern, missing) => {
  expect(uncovered(`fn f() { match ${scrutinee} { ${pattern} => {} } }`)).toEqual([missing]);
});

test.each(['"{:n$}", 1', '"{:01$}", 1, n', '"{} {:.*}", 1, n, 1.0', '"{:>w$}", 1, w = n'])(
  "in %s the width is a usize",
  (args) => {
    expect(uncovered(`fn f() { let n = 5; print!(${args}); match n { 1.. => {} } }`)).toEqual(["`0_usize`"]);
  },
);

test("before 2021, a lone message captures nothing", () => {
  const source = 'fn f(b: bool) { assert!(b, "{x}"); if b { panic!("{x}") } else { unreachable!("{x}") } }';
  expect(messages(source, { edition: 2018 })).toEqual([]);
  expect(messages(source, { edition: 2021 })).toHaveLength(3);
});

test("a thread-local key has its type", () => {
  const source = `thread_local! { static A: u8 = 0; pub static B: bool = const { true } }
    fn f() { B.with(|b| match *b { true => {} }) }`;
  expect(uncovered(source)).toEqual(["`false`"]);
});

test("`concat!` gives a literal that can be a pattern", () => {
  const source = `fn f(s: &str) { match s { concat!('a', 0x1, -2.5, true, stringify!(b)) => {} "a1-2.5trueb" => {} _ => {} } }`;
  expect(messages(source)).toEqual(["unreachable pattern"]);
});

test("`cfg_select!` takes the first arm that holds", () => {
  const source = "cfg_select! { windows => { type T = (); } unix => { type T = bool; } _ => { type T = u8; } }";
  expect(uncovered(`${source} fn f(t: T) { match t { true => {} } }`)).toEqual(["`false`"]);
});

describe("derives", () => {
  test("count as impls, with the type's parameters", () => {
    const source = "#[derive(Clone)] struct S<T>(T); fn f(s: &S<bool>) { match s.clone() { S(true) => {} } }";
    expect(uncovered(source)).toEqual(["`S(false)`"]);
  });

  test("PartialEq lets a constant be a pattern", () => {
    const rest = "struct S(bool); const T: S = S(true); fn f(s: S) { match s { T => {} } }";
    expect(uncovered(`#[derive(PartialEq)] ${rest}`)).toEqual(["`S(false)`"]);
    expect(messages(rest)).toEqual(["constant of non-structural type `S` in a pattern"]);
  });
});
