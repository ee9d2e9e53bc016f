import { describe, expect, test } from "vitest";
import { messages, uncovered } from "./observe.js";

/** What a macro of these rules makes of `args`, where each rule reports through `say!`. */
function said(rules: string, args: string, edition: 2018 | 2021 | 2024 = 2021) {
  const say = "macro_rules! say { ($($t:tt)*) => { compile_error!(stringify!($($t)*)); } }";
  return messages(`${say} macro_rules! m { ${rules} } m!(${args});`, { edition }).map((text) =>
    text.replace(/\s+/g, ""),
  );
}

describe("matching and transcribing", () => {
  test.each([
    ["(a) => { say!(1); }; (b) => { say!(2); }", "b", "2"],
    ["($($k:ident: $($v:literal)*);*) => { say!($($($k=$v),*);*); }", "a: 1 -2; b:; c: 3", "a=1,a=-2;;c=3"],
    ["($($e:expr),* $(,)?) => { say!($([$e])*); }", "f::<A, B>(), |a, b| a,", "[f::<A,B>()][|a,b|a]"],
    ["(Vec<$t:ty>) => { say!($t); }", "Vec<Box<u8>>", "Box<u8>"],
    ["($v:vis $n:ident) => { say!([$v] $n); }", "a", "[]a"],
    ["($v:vis $n:ident) => { say!([$v] $n); }", "pub(crate) a", "[pub(crate)]a"],
    ["($first:tt [$($rest:tt)*]) => { say!($($rest $first)*); }", "0 [a (b) 'c]", "a0(b)0'c0"],
    ["(#[doc = $text:literal]) => { say!(doc); }", "/** text */", "doc"],
    ["($e:expr) => { m!(@ $e); }; (@ 1) => { say!(token); }; (@ $e:expr) => { say!(opaque); }", "1", "opaque"],
  ])("%s on %s", (rules, args, result) => {
    expect(said(rules, args)).toEqual([result]);
  });

  test("fragments follow the edition of the definition", () => {
    const pattern = "($p:pat) => { say!(one); }; ($($t:tt)*) => { say!(other); }";
    expect([said(pattern, "1 | 2", 2018), said(pattern, "1 | 2", 2021)]).toEqual([["other"], ["one"]]);
    const expression = "($e:expr) => { say!(one); }; (_) => { say!(other); }";
    expect([said(expression, "_", 2021), said(expression, "_", 2024)]).toEqual([["other"], ["one"]]);
  });

  test("a macro's local does not capture the caller's", () => {
    const source = `macro_rules! m { ($e:expr) => {{ let x = 0u8; match $e { true => {} } }} }
      fn f(x: bool) { m!(x) }`;
    expect(uncovered(source)).toEqual(["`false`"]);
  });

  test("`$crate` and local inner macros reach the crate of the definition", () => {
    const files = {
      "main.rs": "fn f(e: dep::E) { match e { dep::first!() => {} } }",
      "dep.rs": `pub enum E { A, B }
        #[macro_export(local_inner_macros)] macro_rules! first { () => { inner!() } }
        #[macro_export] macro_rules! inner { () => { $crate::E::A } }`,
    };
    expect(uncovered(files, { externs: { dep: "dep.rs" } })).toEqual(["`E::B`"]);
  });
});

describe("mistakes", () => {
  test.each([
    ["(a) => {}", "b", "no rules expected `b`"],
    ["(a) => {}", "", "unexpected end of macro invocation"],
    ["($($a:tt)* ;) => {}", ";", "local ambiguity when calling macro `m`"],
    ["($($a:tt)*) => { $a }", "1", "variable `a` is still repeating at this depth"],
    [
      "([$($a:tt)*] $($b:tt)*) => { $($a $b)* }",
      "[1 2] 3",
      "meta-variable `a` repeats 2 times, but `b` repeats 1 time",
    ],
    ["($($($a:tt)*)*) => {}", "", "repetition matches empty token tree"],
    ["($a:expr $b:expr) => {}", "", "`$a:expr` is followed by `$b:expr`"],
    ["($a:name) => {}", "", "invalid fragment specifier `name`"],
    ["() => { 1 }", "", "macro expansion ignores `1` and any tokens following"],
  ])("%s on %s", (rules, args, message) => {
    expect(messages(`macro_rules! m { ${rules} } m!(${args});`)).toEqual([expect.stringContaining(message)]);
  });
});

describe("limits", () => {
  const countdown = (length: number) =>
    `macro_rules! m { () => {}; (a $($rest:tt)*) => { m!($($rest)*); } } m!(${"a ".repeat(length)});`;

  test("recursion stops where rustc stops, and the attribute moves that", () => {
    expect(messages(countdown(127))).toEqual([]);
    expect(messages(countdown(128))).toEqual(["recursion limit reached while expanding `m!`"]);
    expect(messages(`#![recursion_limit = "256"] ${countdown(200)}`)).toEqual([]);
  });

  test.each([
    ["tokens", "macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*); } } m!(a);"],
    ["shared groups", "macro_rules! m { ($t:tt) => { m!(($t $t)); } } m!(a);"],
    ["calls", `macro_rules! m { () => {}; (a $($t:tt)*) => { m!($($t)*); m!($($t)*); } } m!(${"a ".repeat(60)});`],
    ["ways to match", `macro_rules! m { (${"$(a)* ".repeat(30)} b) => {} } m!(${"a ".repeat(30)});`],
    ["empty rounds", "macro_rules! m { ($($($(a)*),+)*) => {} } m!(b);"],
  ])("a runaway number of %s ends in a diagnostic", (_, source) => {
    expect(messages(source)).toEqual(["size limit reached while expanding `m!`"]);
  });
});
