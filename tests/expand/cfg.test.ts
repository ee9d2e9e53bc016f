import { describe, expect, test } from "vitest";
import { checkCrate } from "../../src/driver/check.js";
import { memoryFiles } from "../../src/driver/memory-files.js";
import { targetCfg } from "../../src/expand/target.js";
import { messages, uncovered } from "./observe.js";

describe("conditions", () => {
  const source = (condition: string) => `enum E { A, #[cfg(${condition})] B } fn f(e: E) { match e { E::A => {} } }`;

  test.each(["unix", 'target_os = "linux"', "all()", "any(windows, unix,)", "not(any())", "true", 'feature = "x"'])(
    "%s holds",
    (condition) => expect(uncovered(source(condition), { cfg: ['feature="x"'] })).toEqual(["`E::B`"]),
  );

  test.each(["windows", "any()", "all(unix, test)", "false", 'feature = "x"'])("%s does not", (condition) =>
    expect(uncovered(source(condition))).toEqual([]),
  );

  test("a malformed condition is an error", () => {
    expect(messages("#[cfg(a, b)] fn f() {} #[cfg(some(a))] fn g() {}")).toEqual([
      "malformed `cfg` attribute input",
      "invalid predicate `some`",
    ]);
  });
});

describe("what is stripped", () => {
  test("an arm", () => {
    expect(uncovered("fn f(b: bool) { match b { true => {} #[cfg(windows)] false => {} } }")).toEqual(["`false`"]);
  });

  test("fields, parameters, elements and statements", () => {
    const source = `struct S(#[cfg(windows)] u8, bool);
      fn f(#[cfg(windows)] Some(x): Option<u8>, s: S) {
        #[cfg(windows)] let 1 = 2;
        match (#[cfg(windows)] 0, s) { (S(true),) => {} }
      }`;
    expect(uncovered(source)).toEqual(["`(S(false),)`"]);
  });

  test("through nested cfg_attr", () => {
    expect(messages("#[cfg_attr(unix, inline, cfg_attr(all(), cfg(windows)))] fn f(x: u8) { match x {} }")).toEqual([]);
  });

  test("tests, unless they are being built", () => {
    const source = "#[test] fn f() { match true { true => {} } }";
    expect([uncovered(source), uncovered(source, { cfg: ["test"] })]).toEqual([[], ["`false`"]]);
  });
});

describe("with a build script", () => {
  function outcome(source: string) {
    const spec = {
      name: "a",
      root: "a.rs",
      edition: 2021,
      cfg: targetCfg(),
      openCfg: true,
      externs: new Map(),
    } as const;
    const settings = { lints: [], capLints: undefined, deduplicate: true, extraHelp: false, decisionTrees: undefined };
    const { diagnostics, coverage } = checkCrate(spec, memoryFiles({ "a.rs": source }), settings);
    return { errors: diagnostics.length, skipped: coverage.skipped.filter(({ kind }) => kind === "match").length };
  }

  test.each([
    "fn f(b: bool) { match b { true => {} #[cfg(probed)] false => {} } }",
    "enum E { A, #[cfg(probed)] B } fn f(e: E) { match e { E::A => {} } }",
    "#[cfg(not(probed))] fn f(b: bool) { match b { true => {} } }",
  ])("what depends on an unknown setting is skipped: %s", (source) => {
    expect(outcome(source)).toEqual({ errors: 0, skipped: 1 });
  });

  test("a condition that the unknown setting cannot change is decided", () => {
    expect(outcome("#[cfg(any(probed, unix))] fn f(b: bool) { match b { true => {} } }")).toEqual({
      errors: 1,
      skipped: 0,
    });
    expect(outcome("#[cfg(all(probed, test))] fn f(b: bool) { match b { true => {} } }")).toEqual({
      errors: 0,
      skipped: 0,
    });
  });
});

describe("procedural macros", () => {
  test("an item under an attribute macro is unknown", () => {
    expect(messages("#[other::rewrite] enum E { A, B } fn f(e: E) { match e { E::A => {} } }")).toEqual([]);
  });

  test("a derive and its helpers leave the item as it is", () => {
    const source = "#[derive(other::Codec)] #[codec(tag)] enum E { A, B } fn f(e: E) { match e { E::A => {} } }";
    expect(uncovered(source)).toEqual(["`E::B`"]);
  });
});
