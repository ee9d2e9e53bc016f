import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { blessed, FAILING, fake, PASSING, Project } from "./project.js";

test("bless writes normalised output under the expectations, and removes a snapshot that would be empty", async () => {
  const project = await blessed({ "ui/x/a.rs": FAILING }, "--expectations", "wanted");
  expect(project.read("wanted/x/a.stderr")).toBe(
    "error[E0001]: first\n  --> $DIR/a.rs:1:1\n   |\nLL | say!(error[E0001]: first)\n\nerror: aborting due to 1 previous error\n\n",
  );
  project.write("ui/x/a.rs", PASSING);
  await project.run("--bless", "--expectations", "wanted");
  expect([readdirSync(project.path("wanted/x")), readdirSync(project.path("ui/x"))]).toEqual([[], ["a.rs"]]);
});

test("each revision has its own snapshot, cfg and annotations", async () => {
  const source =
    "//@ revisions: Old-One new\n//@[new] check-pass\nwhen!(old_one) say!(error: x) //[Old-One]~ ERROR x\n";
  const project = await blessed({ "ui/a.rs": source, "ui/a.stderr": "from before the revisions" }, "a.rs");
  expect(readdirSync(project.path("ui"))).toEqual(["a.Old-One.stderr", "a.rs"]);
});

test("stray snapshots are reported, and removed only by an unfiltered bless", async () => {
  const project = await blessed({ "ui/s/a.rs": FAILING });
  const kept = ["ui/s/a.32bit.stderr", "ui/s/a.next-solver.stderr", "ui/s/auxiliary/x.stderr", "ui/picture.svg"];
  for (const file of [...kept, "ui/s/gone.stderr", "ui/s/a.rev.stderr"]) project.write(file, "text");
  const { status, output } = await project.run();
  expect([status, output.match(/\S+(?=: stray)/g)]).toEqual([0, ["ui/s/a.rev.stderr", "ui/s/gone.stderr"]]);
  for (const narrowing of [["s/"], ["--suite", "s"], ["--shard", "1/1"]]) {
    await project.run("--bless", ...narrowing);
    expect(project.has("ui/s/gone.stderr")).toBe(true);
  }
  await project.run("--bless");
  expect([project.has("ui/s/gone.stderr"), kept.every((file) => project.has(file))]).toEqual([false, true]);
});

test("a mistake in the revisions does not make their snapshots strays", async () => {
  const project = new Project({
    "ui/a.rs": "//@ revision: x\n",
    "ui/a.x.stderr": "kept",
    "ui/b.rs": "//@ revisions x\n",
    "ui/b.x.stderr": "kept",
  });
  await project.run("--bless");
  expect([project.read("ui/a.x.stderr"), project.read("ui/b.x.stderr")]).toEqual(["kept", "kept"]);
});

test("bless keeps a diagnostic that an annotation still asks for, but accepts a rewording", async () => {
  const project = await blessed({ "ui/a.rs": `${FAILING}say!(error: second) //~ ERROR second\n` });
  const before = project.read("ui/a.stderr");
  expect((await project.run("--bless", ...fake("--miss=second"))).output).toContain("not blessed");
  expect(project.read("ui/a.stderr")).toBe(before);
  await project.run("--bless", ...fake("--reword"));
  expect(project.read("ui/a.stderr")).toContain("in other words");
});

test("a compare mode falls back to the plain snapshot, and blesses under its own name", async () => {
  const project = await blessed({ "ui/a.rs": "say!(error[E0001]: first) //~ ERROR\n" });
  expect((await project.run("--compare-mode", "polonius")).status).toBe(0);
  await project.run("--compare-mode", "polonius", "--bless", ...fake("--reword"));
  expect(project.read("ui/a.polonius.stderr")).toContain("in other words");
  expect((await project.run()).status).toBe(0);
});

test("annotate drafts the missing annotations, keeps the others and the line endings, and is idempotent", async () => {
  const lines = ["//@ revisions: a b", "  say!(error: both)", "when!(a) say!(warning: one)", "//~^^ NOTE kept", ""];
  const project = new Project({ "ui/t.rs": lines.join("\r\n") });
  const annotate = () => project.start(["annotate", "ui/t.rs", ...fake()]);
  expect((await annotate()).all).toContain("nothing matches the annotation `NOTE kept`");
  const drafted = [lines[0], lines[1], "  //~^ ERROR both", lines[2], "//~^^^ NOTE kept", "//[a]~^^ WARN one", ""];
  expect(project.read("ui/t.rs")).toBe(drafted.join("\r\n"));
  expect((await annotate()).stdout).toContain("added 0 annotations");
  project.edit("ui/t.rs", "~^^^ NOTE kept", "");
  expect((await project.run("--bless")).lastLine).toBe("2 passed, 0 failed, 0 skipped");
});
