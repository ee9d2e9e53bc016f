import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { editBacklog } from "../../harness/backlog/edit.js";
import { readBacklog } from "../../harness/backlog/file.js";
import { formatBacklogPage } from "../../harness/reporters/backlog-text.js";
import { blessed, FAILING, fake, PASSING, Project } from "./project.js";

const BACKLOG = "ui/backlog.fake-checker.yaml";
const TWO = `${FAILING}say!(error[E0002]: second) //~ ERROR second\n`;
const WEAK = fake("--miss=second");

async function withKnownMiss(source = TWO) {
  const project = await blessed({ "ui/a.rs": source, "ui/ok.rs": PASSING });
  expect((await project.run("backlog", "record", "--reason", "not written yet", ...WEAK)).status).toBe(0);
  return project;
}

describe("a recorded miss", () => {
  test("is known while exactly that diagnostic is missing, and is never blessed away", async () => {
    const project = await withKnownMiss();
    expect(project.read(BACKLOG)).toContain(
      'a.rs:\n    - missing: "error[E0002]: second"\n      line: 2\n      reason: not written yet\n',
    );
    const before = project.read("ui/a.stderr");
    const { status, statuses, output, lastLine } = await project.run(...WEAK, "--bless");
    expect([status, statuses["a.rs"], lastLine]).toEqual([0, "known", "1 passed, 0 failed, 1 skipped"]);
    expect(output).toContain("backlog: 0 new, 0 changed, 0 fixed, 1 known");
    expect(output).toContain("50.0%");
    await project.run(...fake("--miss=second", "--shift"), "--bless");
    expect(project.read("ui/a.stderr")).toBe(before);
  });

  test("is known even when it was the only error, or carried the only fix", async () => {
    const project = await blessed({ "ui/a.rs": "//@ run-rustfix\ntpyo //~ ERROR misspelt\n//~^ HELP spell it\n" });
    const { statuses } = await project.run("backlog", "record", "--reason", "r", ...fake("--miss=misspelt"));
    expect(statuses).toEqual({ "a.rs": "known" });
  });

  test.each([
    ["another miss", fake("--miss=second", "--miss=first")],
    ["a false alarm", fake("--miss=second", "--invent")],
    ["other text", fake("--miss=second", "--shift")],
    ["a crash", fake("--act=crash")],
  ])("is changed by %s", async (_, checker) => {
    const { status, cases } = await (await withKnownMiss()).run(...checker);
    expect([status, cases[0].backlog?.state]).toEqual([1, "changed"]);
  });

  test.each([
    [BACKLOG, "line: 2", "line: 3"],
    [BACKLOG, "second", "third"],
    ["ui/a.rs", "ERROR second", "ERROR third"],
    ["ui/a.rs", "ERROR first", "ERROR third"],
    ["ui/a.stderr", "2 previous", "3 previous"],
  ])("does not excuse %s with %s spoiled", async (file, from, to) => {
    const project = await withKnownMiss();
    project.edit(file, from, to);
    expect((await project.run(...WEAK)).statuses["a.rs"]).toBe("failed");
  });

  test("fails once it is fixed, until it is pruned", async () => {
    const project = await withKnownMiss();
    const { status, cases, output } = await project.run("--bless");
    expect([status, cases[0].backlog?.state]).toEqual([1, "fixed"]);
    expect(output).toContain("stale backlog entry: missing on line 2: error[E0002]: second");
    expect((await project.run("backlog", "prune", ...WEAK)).output).toContain("0 entries pruned");
    expect((await project.run("backlog", "prune")).output).toContain("1 entry pruned");
    expect((await project.run()).status).toBe(0);
  });

  test("fails once its test is gone, until it is pruned", async () => {
    const project = await withKnownMiss();
    rmSync(project.path("ui/a.rs"));
    expect((await project.run()).output).toContain("there is no such case");
    expect((await project.run("ok.rs")).status).toBe(0);
    await project.run("backlog", "prune");
    expect((await project.run()).status).toBe(0);
  });

  test("is listed by reason, and on a page that can be checked", async () => {
    const project = await withKnownMiss();
    expect((await project.run("backlog", "list")).output).toContain("not written yet (1)\n  a.rs: missing on line 2");
    await project.run("backlog", "page", "gaps.md");
    expect(project.read("gaps.md")).toContain("| `a.rs` | 2 | missing | `error[E0002]: second` |");
    expect((await project.run("backlog", "page", "gaps.md", "--check")).status).toBe(0);
    project.edit(BACKLOG, "yet", "so far");
    expect((await project.run("backlog", "page", "gaps.md", "--check")).status).toBe(1);
  });
});

test.each(["--invent", "--reword", "--act=crash"])("an external checker's %s can be recorded", async (flag) => {
  const project = await blessed({ "ui/a.rs": TWO, "ui/ok.rs": PASSING });
  const { status, statuses } = await project.run("backlog", "record", "--reason", "r", ...fake(flag));
  expect([status, statuses["a.rs"]]).toEqual([0, "known"]);
  expect((await project.run(...fake(flag), "--match", "codes")).status).toBe(0);
  expect((await project.run()).cases[0].backlog?.state).toBe("fixed");
});

describe("the file", () => {
  const locate = (text: string, checkerName = "other") => {
    const project = new Project({ "b.yaml": text });
    return { project, location: { backlogFile: project.path("b.yaml"), checkerName } };
  };
  const entry = (missing: string) => ({ missing, reason: "new" });

  test.each([
    ["version: 1\ncases:\n  a.rs:\n    - missing: 'error: x'\n", "b.yaml:4: `reason` is required"],
    [
      "version: 1\ncases:\n  a.rs:\n    - fault: crash\n      reasn: r\n",
      "b.yaml:5: unknown key `reasn`; did you mean `reason`?",
    ],
    ["version: 1\ncases:\n  a.rs:\n    - reason: r\n", "b.yaml:4: this item must have exactly one of"],
    ["version: 1\ncases:\n  a.rs:\n    - missing: error: x\n", "b.yaml:4: "],
    ["version: 1\ncases:\n  a.rs: []\n  a.rs: []\n", "b.yaml:4: Map keys must be unique"],
    [
      "version: 1\ncases:\n  a.rs:\n    - { fault: crash, reason: r, link: 'javascript:x' }\n",
      "b.yaml:4: `link` must be an http",
    ],
    ["# Old line breaks.\rversion: 3\r", "b.yaml:2: `version` must be 1, not 3"],
    ["version: 2\n", "b.yaml:1: `version` must be 1, not 2"],
  ])("%j is rejected with its line", async (text, message) => {
    await expect(readBacklog(locate(text).location)).rejects.toThrow(message);
  });

  test("of matchcheck holds only false negatives", async () => {
    const { location } = locate(
      "version: 1\ncases:\n  a.rs:\n    - { unexpected: 'error: x', reason: r }\n",
      "matchcheck",
    );
    await expect(readBacklog(location)).rejects.toThrow("only false negatives");
  });

  test("keeps comments, order, anchors, a BOM and CRLF through edits", async () => {
    const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    const { project, location } = locate(
      windows(`# Top.
version: 1
cases:
  z.rs:
    - missing: 'error: z' # Beside.
      reason: last but first

  # Borrowing.
  m.rs:
    - missing: "error: m"
      reason: &why no borrow checker
  b.rs:
    - missing: "error: b"
      reason: *why
`),
    );
    editBacklog(location, [
      { name: "m.rs", add: [], remove: [entry("error: m")] },
      { name: "a.rs", add: [entry("error: a")], remove: [] },
    ]);
    expect(project.read("b.yaml")).toBe(
      windows(`# Top.
version: 1
cases:
  z.rs:
    - missing: 'error: z' # Beside.
      reason: last but first

  # Borrowing.
  b.rs:
    - missing: "error: b"
      reason: &why no borrow checker
  a.rs:
    - missing: "error: a"
      reason: new
`),
    );
  });

  test("keeps its comments when every entry goes, and takes new entries afterwards", async () => {
    const { project, location } = locate(
      "version: 1\ncases:\n  # One.\n  a.rs:\n    # Two.\n    - { missing: 'error: a', reason: r }\n  # Three.\n  b.rs:\n    - { missing: 'error: b', reason: r }\n",
    );
    editBacklog(
      location,
      ["a", "b"].map((name) => ({ name: `${name}.rs`, add: [], remove: [entry(`error: ${name}`)] })),
    );
    expect((await readBacklog(location)).size).toBe(0);
    editBacklog(location, [{ name: "c.rs", add: [entry("error: c")], remove: [] }]);
    expect([...(await readBacklog(location)).keys()]).toEqual(["c.rs"]);
    expect(project.read("b.yaml").match(/# \w+/g)).toEqual(["# One", "# Two", "# Three"]);
  });
});

test("the page keeps markup in names, messages and reasons as text", () => {
  const page = formatBacklogPage(
    new Map([["a|b.rs", [{ missing: "error: `A | B` <b>", reason: "<i>*so*</i> `Vec<T>`" }]]]),
    "c",
  );
  expect(page).toContain("## \\<i\\>\\*so\\*\\</i\\> `Vec<T>`");
  expect(page).toContain("| `a\\|b.rs` |  | missing | `` error: `A \\| B` <b> `` |");
});
