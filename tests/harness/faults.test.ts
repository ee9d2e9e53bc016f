import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { WorkerPool } from "../../harness/checkers/worker-pool.js";
import { blessed, eventually, FAILING, fake, PASSING, Project } from "./project.js";

/** A zombie that nobody has reaped counts as gone. */
const isRunning = (pid: string) =>
  /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout ?? "");

describe.skipIf(process.platform === "win32")("a faulty checker", () => {
  test.each([
    ["hang", "timeout", "did not finish in 5 s"],
    ["crash", "crash", "exited with status 101"],
    ["kill", "crash", "killed by SIGKILL"],
    ["throw", "crash", "a bug in the checker"],
    ["flood", "flood", "more than 512 KiB"],
    ["leak", "leak", "left a child process running"],
  ])("that does %s fails that case alone, and nothing is blessed from it", async (act, kind, text) => {
    const project = new Project({
      "ui/bad.rs": `act!(${act})\n${FAILING}`,
      "ui/bad.stderr": "kept",
      "ui/good.rs": FAILING,
    });
    const { statuses, kinds, output } = await project.run("--bless", "--timeout", act === "hang" ? "5" : "60");
    expect([statuses, kinds]).toEqual([{ "bad.rs": "failed", "good.rs": "passed" }, [kind]]);
    expect(output).toContain(text);
    expect(output.length).toBeLessThan(10_000);
    expect(project.read("ui/bad.stderr")).toBe("kept");
    if (act === "hang" || act === "leak")
      await eventually(() => project.read("ui/bad.rs.pids").split(" ").filter(isRunning)).toEqual([]);
  });

  test("Ctrl-C during bless ends the checker and its children, and loses nothing", async () => {
    const project = await blessed({ "ui/a.rs": FAILING });
    const before = project.read("ui/a.stderr");
    project.write("ui/stray.stderr", "kept");
    mkdirSync(project.path("tmp"));
    const running = project.start(["--root", "ui", "--bless", ...fake("--act=hang")], { TMPDIR: project.path("tmp") });
    await eventually(() => project.has("ui/a.rs.pids") && project.read("ui/a.rs.pids")).toMatch(/\d+ \d+/);
    const pids = project.read("ui/a.rs.pids").split(" ");
    running.kill("SIGINT");
    const { exitCode, stdout } = await running;
    expect([exitCode, project.read("ui/a.stderr"), project.read("ui/stray.stderr")]).toEqual([130, before, "kept"]);
    expect(stdout).toContain("stopped early: 1 case not run");
    expect(readdirSync(project.path("tmp"))).toEqual([]);
    await eventually(() => pids.filter(isRunning)).toEqual([]);
  });

  test("a snapshot that cannot be written fails its case with the cause", async () => {
    const project = new Project({ "ui/a.rs": FAILING, "ui/a.stderr/in-the-way": "", "ui/b.rs": PASSING });
    const { statuses, output } = await project.run("--bless");
    expect(statuses).toEqual({ "a.rs": "failed", "b.rs": "passed" });
    expect(output).toContain("EISDIR");
  });
});

test("a worker thread that spins, throws or exits fails one task, and those queued behind it still run", async () => {
  const project = new Project({
    "worker.mjs": `import { parentPort } from "node:worker_threads";
      parentPort.on("message", ({ args: [act] }) => {
        while (act === "spin");
        if (act === "throw") throw new Error("a bug");
        if (act === "exit") process.exit(3);
        parentPort.postMessage({ status: 0, stdout: "", stderr: act.repeat(act === "flood" ? 100 : 1) });
      });
      parentPort.postMessage("ready");`,
  });
  const pool = new WorkerPool(pathToFileURL(project.path("worker.mjs")), 1);
  const run = (act: string) =>
    pool.run(
      { args: [act], cwd: "." },
      { timeoutMs: act === "spin" ? 200 : 60_000, outputBytes: 100, signal: new AbortController().signal },
    );
  const results = await Promise.all(["one", "spin", "two", "throw", "three", "exit", "flood", "four"].map(run));
  await pool.close();
  expect(results.map(({ fault, stderr }) => fault?.kind ?? stderr)).toEqual([
    "one",
    "timeout",
    "two",
    "crash",
    "three",
    "crash",
    "flood",
    "four",
  ]);
});
