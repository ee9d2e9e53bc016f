import { describe, expect, test } from "vitest";
import { blessed, FAILING, fake, PASSING, Project } from "./project.js";

describe("each kind of check can fail", () => {
  test("a snapshot, with a diff and commands that work", async () => {
    const project = await blessed({ "ui/a b.rs": FAILING, "ui/ok.rs": PASSING });
    expect((await project.run()).lastLine).toBe("2 passed, 0 failed, 0 skipped");
    project.edit("ui/a b.stderr", "E0001", "E0002");
    const { status, output, kinds, lastLine } = await project.run();
    expect([status, kinds, lastLine]).toEqual([1, ["snapshot"], "1 passed, 1 failed, 0 skipped"]);
    expect(output).toContain("-error[E0002]: first\n    +error[E0001]: first");
    expect(output).toMatch(/bless: .* --root ui .* --exact 'a b.rs' --bless/);
    expect((await project.run("--exact", "a b.rs", "--bless")).statuses).toEqual({ "a b.rs": "passed" });
  });

  test("a last newline, an absent snapshot and stdout", async () => {
    const project = await blessed({ "ui/a.rs": FAILING });
    project.edit("ui/a.stderr", /\n$/, "");
    project.write("ui/b.rs", FAILING);
    project.write("ui/c.rs", `${PASSING}act!(print)`);
    const { kinds, output } = await project.run();
    expect(kinds).toEqual(["snapshot", "snapshot", "snapshot"]);
    expect(output).toContain("ui/a.stderr, only in whitespace");
  });

  test("an annotation's text, line or kind, or its absence", async () => {
    const say = "say!(error: first)";
    const project = new Project({
      "ui/text.rs": `${say} //~ ERROR other\n`,
      "ui/line.rs": `${say}\n\n//~^ ERROR first\n`,
      "ui/kind.rs": `${say} //~ WARN first\n`,
      "ui/none.rs": `${say}\n`,
    });
    const { output, lastLine } = await project.run("--bless");
    expect(lastLine).toBe("0 passed, 4 failed, 0 skipped");
    expect(output).toContain("ui/text.rs:1: missing ERROR: other\n  ui/text.rs:1: unexpected ERROR: first");
    expect(output).toContain("ui/line.rs:2: missing ERROR: first\n    the right text is on line 1");
    expect(output).toContain("its kind is ERROR");
    expect(output).toContain("ui/none.rs:1: unexpected ERROR: first");
    expect(project.read("ui/none.rs")).toBe(`${say}\n`);
  });

  test("a mode, in which case nothing is blessed", async () => {
    const project = new Project({ "ui/rejected.rs": `//@ check-pass\n${FAILING}`, "ui/accepted.rs": "fn main() {}\n" });
    const { output, statuses } = await project.run("--bless");
    expect(Object.values(statuses)).toEqual(["failed", "failed"]);
    expect(output).toContain("exited with status 1, but check-pass expects 0");
    expect(output).toContain("needs `//@ check-pass`");
    expect(project.has("ui/rejected.stderr")).toBe(false);
  });

  test("a .fixed file, its recompilation, and one without run-rustfix", async () => {
    const source = "//@ run-rustfix\nlet é = tpyo; //~ ERROR misspelt\n";
    const project = await blessed({ "ui/a.rs": source });
    expect(project.read("ui/a.fixed")).toBe(source.replace("tpyo", "typo"));
    project.edit("ui/a.fixed", "typo", "other");
    expect((await project.run()).kinds).toEqual(["snapshot"]);
    project.write("ui/a.rs", `${source}say!(warning: left) //~ WARN left\n`);
    expect((await project.run("--bless")).output).toContain("ui/a.fixed still has diagnostics");
    project.edit("ui/a.rs", "//@ run-rustfix", "");
    expect((await project.run()).output).toContain("ui/a.fixed exists, but the test has no `//@ run-rustfix`");
  });

  test("patterns, known-bug and should-fail", async () => {
    const { statuses } = await new Project({
      "ui/absent.rs": `//@ error-pattern: nowhere\n${FAILING}`,
      "ui/annotatable.rs": `//@ error-pattern: first\n${FAILING}`,
      "ui/forbidden.rs": `//@ forbid-output: first\n${FAILING}`,
      "ui/regex.rs": `//@ regex-error-pattern: E[[:digit:]]{4}\n${FAILING}`,
      "ui/bug.rs": "//@ known-bug: #1\nsay!(error: first)\n",
      "ui/bug-annotated.rs": `//@ known-bug: unknown\n${FAILING}`,
      "ui/inverted.rs": "//@ should-fail\nfn main() {}\n",
      "ui/inverted-passing.rs": `//@ should-fail\n${PASSING}`,
    }).run("--bless");
    expect(Object.keys(statuses).filter((name) => statuses[name] === "passed")).toEqual([
      "bug.rs",
      "inverted.rs",
      "regex.rs",
    ]);
  });

  test("one HELP annotation makes every help required", async () => {
    const source = "tpyo //~ ERROR misspelt\n//~^ HELP spell\ntpyo //~ ERROR misspelt\n";
    const project = new Project({
      "ui/strict.rs": source,
      "ui/lax.rs": `//@ dont-require-annotations: HELP\n${source}`,
    });
    const { statuses, output } = await project.run("--bless");
    expect(statuses).toEqual({ "lax.rs": "passed", "strict.rs": "failed" });
    expect(output).toContain("ui/strict.rs:3: unexpected HELP: spell it");
  });
});

describe("--match", () => {
  test.each([
    [["--shift"], ["failed", "failed", "passed"]],
    [["--reword"], ["failed", "failed", "passed"]],
    [["--unrendered"], ["failed", "passed", "passed"]],
    [["--miss=second"], ["failed", "failed", "failed"]],
    [["--invent"], ["failed", "failed", "failed"]],
  ])("a checker with %s gives %s by exact, headlines and codes", async (flags, expected) => {
    const project = await blessed({ "ui/a.rs": `${FAILING}say!(warning: second) //~ WARN second\n` });
    const statuses = [];
    for (const level of ["exact", "headlines", "codes"]) {
      statuses.push((await project.run(...fake(...flags), "--match", level)).statuses["a.rs"]);
    }
    expect(statuses).toEqual(expected);
  });

  test("codes notices another code and another line", async () => {
    const project = await blessed({ "ui/code.rs": FAILING, "ui/line.rs": FAILING });
    project.edit("ui/code.rs", "E0001", "E0002");
    project.edit("ui/line.rs", /^/, "\n");
    const { output, lastLine } = await project.run("--match", "codes");
    expect(lastLine).toBe("0 passed, 2 failed, 0 skipped");
    expect(output).toContain("ui/code.rs:1: missing error[E0001]: first");
  });
});

describe("files as people save them", () => {
  const source = "//@ run-rustfix\n//@ revisions: a\ntpyo\n//~^ ERROR misspelt\n";
  const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

  test.each(["ui/ü x/t.rs", "ui/ü x/t.a.stderr", "ui/ü x/t.a.fixed"])("CRLF and a BOM in %s", async (file) => {
    const project = await blessed({ "ui/ü x/t.rs": source });
    project.write(file, windows(project.read(file)));
    const { statuses, cases } = await project.run("--bless");
    expect(statuses).toEqual({ "ü x/t.rs#a": "passed" });
    expect(cases[0].blessed).toBeUndefined();
  });

  test("a snapshot in UTF-16", async () => {
    const project = await blessed({ "ui/a.rs": FAILING });
    project.write("ui/a.stderr", Buffer.from(windows(project.read("ui/a.stderr")), "utf16le"));
    expect((await project.run()).status).toBe(0);
  });
});
