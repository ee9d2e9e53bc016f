import { describe, expect, test } from "vitest";
import { parseAnnotations } from "../../harness/cases/annotations.js";
import { directivesFor, parseDirectives } from "../../harness/cases/directives.js";
import { insertAnnotations } from "../../harness/cases/insert-annotations.js";
import { readRevisions } from "../../harness/cases/revisions.js";
import { readSettings } from "../../harness/cases/settings.js";

function parse(source: string) {
  const parsed = parseDirectives(source);
  return { revisions: readRevisions(parsed), ...parsed };
}

function settings(source: string, revision?: string, edition?: string) {
  const { directives, revisions } = parse(source);
  return readSettings(directivesFor(directives, revision), revisions, {
    variables: { cwd: "a b" },
    edition,
    pointerWidth: "64",
  });
}

describe("directives", () => {
  test.each([
    "  //@ check-pass (why)",
    "//@build-pass: why",
    "//@ only-x86_64-unknown-linux-gnu",
    "//@ ignore-aarch64-apple-darwin",
    "//@ ignore-windows-msvc because",
    "//@ needs-sanitizer-address",
    "//@ unused-revision-names: old\n//@ [old] check-pass",
    "// @someone wrote this",
  ])("%j draws no remark", (source) => {
    expect(parse(source)).toMatchObject({ errors: [], warnings: [] });
  });

  test.each([
    ["//@ ignore-windos", "did you mean `ignore-windows`?"],
    ["//@ needs-unwinding", "did you mean `needs-unwind`?"],
    ["//@ only-linux only-x86_64", "on a line of its own"],
    ["//@[a,b] check-pass", "one revision"],
    ["//@[a check-pass", "no closing `]`"],
    ["//@ compile-flags:", "needs a value"],
    ["//@ revisions: a a", "declared twice"],
    ["//@ revisions: Unix", "built into rustc"],
    ["//@ revisions: ../a", "cannot name a revision"],
  ])("%j is an error", (source, message) => {
    expect(parse(source).errors).toEqual([{ line: 1, message: expect.stringContaining(message) }]);
  });

  test.each([
    ["//@ edition 2018", "write `//@ edition: 2018`"],
    ["//@ edition : 2018", "write `//@ edition: 2018`"],
    ["// @check-pass", "ordinary comment"],
    ["//@[nwe] check-pass\n//@ revisions: new", "did you mean `new`?"],
    ["x // ~^ ERROR y", "an annotation starts with"],
  ])("%j is a warning", (source, message) => {
    expect(parse(source)).toMatchObject({
      errors: [],
      warnings: [{ line: 1, message: expect.stringContaining(message) }],
    });
  });

  test.each([
    ["//@ check-pass\n//@ run-pass", "one mode"],
    ["//@ compile-flags: --edition 2021", "//@ edition"],
    ["//@ compile-flags: -C incremental=x", "//@ incremental"],
    ["//@ revisions: a\n//@ compile-flags: --cfg a", "already set"],
    ["//@ edition: ..2021", "not an edition"],
    ["//@ edition: 2021..2021", "is empty"],
    ["//@ known-bug: soon", "takes `unknown`"],
    ["//@ normalize-stderr: a -> b", "REGEX"],
    ['//@ normalize-stderr: "(a" -> "b"', "not closed"],
    ["//@ failure-status: bad", "exit status"],
  ])("%j has no meaning", (source, message) => {
    expect(() => settings(source)).toThrow(message);
  });

  test.each([
    ["2018..", undefined, "2018"],
    ["2018..", "future", "future"],
    ["2015..2021", "2018", "2018"],
    ["2015..2021", "2021", "2015"],
    ["2018", "2024", "2018"],
  ])("the edition %s with the default %s is %s", (value, fallback, chosen) => {
    expect(settings(`//@ edition: ${value}`, undefined, fallback).flags).toEqual([`--edition=${chosen}`]);
  });

  test("flags split at single quotes only, follow the edition, and belong to their revision", () => {
    const source = `//@ revisions: a b\n//@ compile-flags: x='y z' "q r" {{cwd}}\n//@[b] compile-flags: -O\n//@[a] edition: 2021`;
    expect(settings(source, "a").flags).toEqual(["--edition=2021", "x=", "y z", '"q', 'r"', "a b"]);
  });

  test("braces around a name that is no variable stay as they are", () => {
    const { patterns } = settings("//@ error-pattern: {{closure}} {{constructor}}");
    expect(patterns[0].text).toBe("{{closure}} {{constructor}}");
  });

  test("a variable splits at its first `=`, and unsetting wins", () => {
    const source = "//@ unset-rustc-env: B\n//@ rustc-env: A = x=y\n//@ rustc-env:B=1\n//@ rustc-env:C";
    expect(settings(source).compilerEnvironment).toStrictEqual({ A: " x=y", B: undefined, C: "" });
  });
});

describe("annotations", () => {
  const annotations = (source: string, revision?: string) =>
    parseAnnotations({ source, revision }).map(({ line, kind, text }) => `${line} ${kind} ${text}`);

  test("every pointer finds its line", () => {
    const source = "//~vv ERROR: a\n//~| warning b\nx //~ NOTE c //~ HELP d\n//~^^^HELP\n//~? RAW e";
    expect(annotations(source)).toEqual(["3 ERROR a", "3 WARN b", "3 NOTE c //~ HELP d", "1 HELP ", "null RAW e"]);
  });

  test("`|` follows the last annotation of its own revision", () => {
    expect(annotations("//[a,c]~ ERROR x\n//[b]~ ERROR y\n//~| NOTE z", "a")).toEqual(["1 ERROR x", "1 NOTE z"]);
  });

  test.each([
    ["//~| ERROR x", "must follow"],
    ["//~? ERROR x\n//~| ERROR y", "must follow"],
    ["//~^ ERROR x", "above the first line"],
    ["//~ EROR x", "did you mean `ERROR`?"],
    ["//~ `x`", "no kind"],
    ["//[a]~ ERROR x", "declares no revisions"],
  ])("%j is an error", (source, message) => {
    expect(() => annotations(source)).toThrow(message);
  });

  test("a draft for the end of the file goes above the last line", () => {
    const draft = { line: 2, kind: "ERROR" as const, text: "unclosed delimiter", revisions: [] };
    expect(insertAnnotations("fn f() {\nx\n", [draft])).toBe("fn f() {\n//~v ERROR unclosed delimiter\nx\n");
  });

  test("a draft is not put inside a string, nor glued to a last line that has no newline", () => {
    const drafts = [1, 1, null].map((line) => ({ line, kind: "ERROR" as const, text: "x", revisions: [] }));
    expect(insertAnnotations(`f('"', r#"a"\nb"#);\nend`, drafts)).toBe(
      `f('"', r#"a"\nb"#);\n//~^^ ERROR x\n//~| ERROR x\nend\n//~? ERROR x\n`,
    );
  });
});
