import { describe, expect, it } from "vitest";
import { diagnose, headlines } from "./support.js";

const UNREADABLE = "extern crate unreadable;";

function inFunction(body: string, items = "") {
  return diagnose(`${UNREADABLE} ${items}\nfn test(flag: bool) { ${body} }`);
}

describe("what something unknown may have decided is not guessed", () => {
  it.each([
    ["a number passed to it", "let n = 1; unreadable::take(n); match n { 0..=255 => {} }"],
    ["a number near its macro", "let n = 1; unreadable::take!(n); match n { 0..=255 => {} }"],
    ["a number compared with it", "let n = 1; if n == unreadable::N {} match n { 0..=255 => {} }"],
    ["a closure's parameter", "unreadable::each(|item| match item { (a, b) => { let &_ = a; } });"],
    [
      "a reference that may convert",
      'let s = String::new(); match if flag { unreadable::S } else { &s } { "" => {} _ => {} }',
    ],
    ["whether a block diverges", "let Some(n) = Some(1) else { unreadable::exit(); };"],
    ["whether a loop ends", "let n: u8 = loop { unreadable::leave!(); };"],
  ])("%s", (_, body) => expect(inFunction(body).diagnostics).toEqual([]));

  it("does not take a library method for one of an unreadable bound", () => {
    const items = "fn size<T: unreadable::Sequence>(t: T) { if let Some(_) = t.size_hint() {} }";
    expect(inFunction("", items).diagnostics).toEqual([]);
  });

  it("does not let a blanket impl stand for one that a derive may add", () => {
    const items = `use std::convert::TryFrom; #[derive(unreadable::Wrap)] enum Brand { A }
      fn brand() -> Result<Brand, u8> { Brand::try_from(unsafe { std::mem::zeroed() }) }
      fn other(code: impl Fn() -> u8) { let n = Default::default(); if let Ok(_) = Brand::try_from(n) {} let _: u8 = n; }`;
    expect(inFunction("", items).diagnostics).toEqual([]);
  });

  it("names the cause of the skip", () => {
    expect(inFunction("match unreadable::get() { 1 => {} }").skipped[0].cause).toContain("unreadable");
  });
});

describe("what does not depend on it is still checked", () => {
  it.each([
    ["an option of it", "match Some(unreadable::get()) { Some(_) => {} }"],
    ["a branch beside it", "match if flag { unreadable::get() } else { Some(1u8) } { Some(_) => {} }"],
    ["a vector of it", "let v: Vec<unreadable::T> = Vec::new(); match v.clone().pop() { Some(_) => {} }"],
  ])("%s", (_, body) => expect(inFunction(body).diagnostics[0].message).toContain("`None` not covered"));
});

describe("a type error that is not reported silences the matches, as it does in rustc", () => {
  it.each([
    ["a missing method", "flag.missing();"],
    ["a missing field", "flag.missing;"],
    ["too many arguments", "test(true, true);"],
    ["two wrong arguments", "u8::pow(flag, flag);"],
  ])("%s", (_, statement) => {
    const { diagnostics, skipped } = diagnose(`fn test(flag: bool) { ${statement} match flag { true => {} } }`);
    expect(diagnostics).toEqual([]);
    expect(skipped.map(({ kind }) => kind)).toContain("match");
  });
});

describe("runaway types end", () => {
  it("skips a type that doubles at each step", () => {
    const { diagnostics, skipped } = diagnose(`fn test() { let a = true; ${"let a = (a, a);".repeat(40)} match a {} }`);
    expect(diagnostics.map(({ code }) => code?.code).filter((code) => code !== "E0004")).toEqual([]);
    expect(skipped.map(({ cause }) => cause).join()).toContain("too large");
  });

  it("gives up on an impl that needs ever larger ones", () => {
    const source = `trait Grow { type Out; } struct S<T>(T);
      impl<T> Grow for S<T> where S<(T, T)>: Grow { type Out = <S<(T, T)> as Grow>::Out; }
      fn test(out: <S<u8> as Grow>::Out) { match out { 0 => {} } }`;
    expect(diagnose(source).skipped.map(({ kind }) => kind)).toContain("match");
  });

  it("reports aliases in a cycle once", () => {
    expect(headlines("type A = B; type B = (A, A); fn test(a: A) { match a {} }")).toEqual([
      "E0391: cycle detected when expanding type alias `A`",
    ]);
  });
});
