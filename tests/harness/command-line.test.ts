import { describe, expect, test } from "vitest";
import { blessed, eventually, FAILING, FAKE_CHECKER, fake, PASSING, Project } from "./project.js";

const TREE = {
  "ui/one/a.rs": `//@ revisions: x y\n${PASSING}`,
  "ui/one/a/nested.rs": PASSING,
  "ui/two/b.rs": PASSING,
  "ui/.dot/c.rs": PASSING,
  "ui/two/auxiliary/helper.rs": "",
  "ui/two/.#b.rs": "",
  "ui/off/compiletest-ignore-dir": "",
  "ui/off/deep/d.rs": "",
};

describe("selecting", () => {
  test.each([
    [[], [".dot/c.rs", "one/a.rs#x", "one/a.rs#y", "one/a/nested.rs", "two/b.rs"]],
    [["--suite", "two"], ["two/b.rs"]],
    [
      ["#y", "b.rs"],
      ["one/a.rs#y", "two/b.rs"],
    ],
    [
      ["--exact", "one/a.rs"],
      ["one/a.rs#x", "one/a.rs#y"],
    ],
    [
      ["ui/one/a.rs#x", "./ui/two"],
      ["one/a.rs#x", "two/b.rs"],
    ],
    [
      ["--cases", "list.txt"],
      ["one/a.rs#y", "two/b.rs"],
    ],
  ])("%j lists %j", async (args, names) => {
    const project = new Project({ ...TREE, "list.txt": "# Two cases.\r\ntwo/b.rs\r\none/a.rs#y\r\n" });
    expect((await project.run("--list", ...args)).output.split("\n")).toEqual(names);
  });

  test.each([
    [["nothing"], "no test selected"],
    [["--exact", "b.rs"], "no test selected"],
    [["--last-failed"], "none of these cases failed"],
    [["--suite", "tow"], "did you mean `two`?"],
    [["--root", "absent"], "the root absent is not a folder"],
    [["--checker", "no-such-checker"], "cannot run the checker `no-such-checker`"],
    [["--shard", "0/2"], "must be i/n"],
    [["--jobs", "many"], "--jobs must be"],
    [["--timeout", "0"], "--timeout must be"],
    [["--match", "codes", "--bless"], "cannot bless"],
    [["--json", "ui/two/b.rs"], "will not write a report over"],
    [["--blss"], "Did you mean --bless?"],
    [["backlog", "record"], "--reason"],
    [["backlog", "prune", "--bless"], "cannot be used with `prune`"],
  ])("%j is misuse", async (args, message) => {
    const { status, output } = await new Project(TREE).run(...args);
    expect([status, output]).toEqual([2, expect.stringContaining(message)]);
  });

  test("--fail-fast stops, and --last-failed reruns what has not passed since", async () => {
    const project = new Project({ "ui/a.rs": PASSING, "ui/b.rs": FAILING, "ui/c.rs": FAILING });
    const { statuses, report } = await project.run("--fail-fast", "--jobs", "1");
    expect([statuses, report?.notRun]).toEqual([{ "a.rs": "passed", "b.rs": "failed" }, 1]);
    await project.run("c.rs");
    await project.run("b.rs", "--bless");
    expect((await project.run("--last-failed")).statuses).toEqual({ "c.rs": "failed" });
  });

  test("shards are stable, cover the run once, and merge into it", async () => {
    const project = new Project({ ...TREE, "ui/bad.rs": FAILING });
    const whole = await project.run();
    for (const index of [1, 2, 3]) await project.run("--shard", `${index}/3`, "--json", `${index}.json`);
    const merged = await project.run("merge", "3.json", "1.json", "2.json");
    expect([merged.status, merged.lastLine, merged.statuses]).toEqual([1, whole.lastLine, whole.statuses]);
    expect((await project.run("merge", "1.json", "2.json")).output).toContain("shard 3/3 is missing");
    expect((await project.run("merge", "1.json", "2.json", "3.json", "1.json", "2.json")).output).toContain(
      "more than one report",
    );
    expect((await project.run("merge", "ui/bad.rs")).status).toBe(2);

    const shard = async () => (await project.run("--list", "--shard", "1/2")).output.split("\n");
    const before = await shard();
    project.write("ui/0-first.rs", PASSING);
    expect((await shard()).filter((name) => name !== "0-first.rs")).toEqual(before);
  });
});

test("an unknown directive fails its file alone, and lines without effect are pointed out", async () => {
  const project = new Project({
    "ui/a.rs": "\n//@ chek-pass\n",
    "ui/b.rs": `${PASSING}//@ edition 2018\n// @ run-rustfix\n`,
  });
  const { statuses, output } = await project.run();
  expect(statuses).toEqual({ "a.rs": "failed", "b.rs": "passed" });
  expect(output).toContain("ui/a.rs:2: unknown directive `chek-pass`; did you mean `check-pass`?");
  expect(output).toContain("warning: ui/b.rs:3: `edition` has no effect without a colon");
  expect(output).toContain("warning: ui/b.rs:4: `// @ run-rustfix` is an ordinary comment");
});

test("what a checker lacks is skipped with the reason, and *-pass modes are only checked", async () => {
  const { cases } = await new Project({
    "ui/aux.rs": "//@ aux-build: x.rs\n",
    "ui/build-fail.rs": "//@ build-fail\n",
    "ui/ignored.rs": "//@ ignore-test (for a reason)\n",
    "ui/macro.rs": "//@ proc-macro: x.rs\n",
    "ui/only.rs": "//@ only-wasm32\n",
    "ui/run-pass.rs": "//@ run-pass\n//@ check-run-results\n//@ error-pattern: from the program\n",
    "ui/svg.rs": "//@ compile-flags: --error-format=human --color=always\n",
  }).run();
  expect(cases.map(({ status, reason }) => reason ?? status)).toEqual([
    "aux-build needs a checker that can build",
    "build-fail needs a checker that can build",
    "ignore-test (for a reason)",
    "it needs a checker that supports procedural macros",
    "only-wasm32",
    "passed",
    expect.stringContaining("SVG"),
  ]);
});

test("colour is off in a pipe and under NO_COLOR, and on when asked for", async () => {
  const project = new Project({ "ui/a.rs": "say!(error: \x1b[2J)\n" });
  const isColoured = async (env: Record<string, string>, ...args: string[]) =>
    (await project.start(["--root", "ui", ...fake(), ...args], env)).stdout.includes("\x1b");
  expect(await isColoured({ CI: "true" })).toBe(false);
  expect(await isColoured({ FORCE_COLOR: "1" })).toBe(true);
  expect(await isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" })).toBe(false);
  expect(await isColoured({}, "--color", "always")).toBe(true);
});

describe("matchbook.yaml", () => {
  test("gives suites their settings, and checkers their command, environment and capabilities", async () => {
    const config = `version: 1
expectations: wanted
checker: mine
suites:
  first: { path: tests/ui, edition: 2021, flags: [-Zsuite] }
checkers:
  mine:
    command: ${JSON.stringify([process.execPath, FAKE_CHECKER, "--log=log.json"])}
    env: { MARK: 7 }
    capabilities: [source-crates]
`;
    const project = new Project({
      "matchbook.yaml": `\uFEFF${config.replaceAll("\n", "\r\n")}`,
      "src/not-a-test.rs": "",
      "tests/ui/a.rs": `//@ aux-build: my-lib.rs\n//@ compile-flags: -L {{src-base}} 'two words'\n${FAILING}`,
      "tests/ui/auxiliary/my-lib.rs": "",
    });
    expect((await project.start(["--bless"])).stdout).toContain("blessed wanted/tests/ui/a.stderr");
    const { args, mark } = JSON.parse(project.read("log.json"));
    const extern = `my_lib=${project.path("tests/ui/auxiliary/my-lib.rs")}`;
    expect(args.slice(-7)).toEqual([
      "-Zsuite",
      "--edition=2021",
      "-L",
      project.folder,
      "two words",
      "--extern",
      extern,
    ]);
    expect(mark).toBe("7");
  });

  test("does not move the snapshots of a folder named by --root", async () => {
    const project = await blessed({ "matchbook.yaml": "root: suites\nexpectations: wanted\n", "ui/a.rs": FAILING });
    expect([project.has("ui/a.stderr"), project.has("wanted")]).toEqual([true, false]);
  });

  test.each([
    ["root: ui\nchekers: {}\n", "matchbook.yaml:2: unknown key `chekers`; did you mean `checkers`?"],
    ["checkers:\n  a:\n    env: {}\n", "matchbook.yaml:2: `command` is required"],
    [
      "checkers:\n  a:\n    command: a\n    capabilities:\n      - fly\n",
      'matchbook.yaml:5: this item must be "build" or',
    ],
    ["root: ui\n\ttimeout: 3\n", "matchbook.yaml:2: "],
    ["root: ui\nchecker: *absent\n", "matchbook.yaml:2: "],
  ])("%j is reported with its line", async (text, message) => {
    const { status, output } = await new Project({ ...TREE, "matchbook.yaml": text }).run();
    expect([status, output]).toEqual([2, expect.stringContaining(message)]);
  });
});

test("--watch reruns the case that changed, and finds new folders", async () => {
  const project = new Project({ "ui/a.rs": PASSING, "ui/b.rs": PASSING });
  const running = project.start(["--root", "ui", "--watch", ...fake()]);
  let output = "";
  running.stdout.on("data", (chunk) => {
    output += chunk;
  });
  const waitFor = (totals: string) => eventually(() => output).toContain(`${totals}, 0 skipped\n\nwatching`);
  try {
    await waitFor("2 passed, 0 failed");
    project.write("ui/a.rs", FAILING);
    await waitFor("0 passed, 1 failed");
    project.write("ui/new/c.rs", PASSING);
    await waitFor("2 passed, 1 failed");
  } finally {
    running.kill("SIGINT");
    await running;
  }
});
