import path from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { expect, test } from "vitest";
import { blessed, PASSING, Project, REPOSITORY } from "./project.js";

const BUILT_IN = ["--checker", "matchcheck"];
const REFUTABLE = "fn main() {\n    let Some(_x) = Some(1); //~ ERROR refutable pattern\n}\n";
const built = (name: string) => pathToFileURL(path.join(REPOSITORY, "dist", "esm", name)).href;

test("the built-in checker gives the same verdicts on threads as it does as a process", async () => {
  const project = await blessed(
    {
      "ui/refutable.rs": REFUTABLE,
      "ui/run.rs": "//@ run-pass\nfn main() {}\n",
      "ui/uses.rs":
        "//@ aux-build: lib.rs\nextern crate lib;\nfn f(e: lib::E) { match e {} } //~ ERROR E0004\nfn main() {}\n",
      "ui/auxiliary/lib.rs": "pub enum E { A }\n",
    },
    ...BUILT_IN,
  );
  const command = `"${process.execPath}" "${path.join(REPOSITORY, "dist", "matchcheck.js")}"`;
  expect((await project.run("--checker", command)).lastLine).toBe("3 passed, 0 failed, 0 skipped");
});

test("a false alarm of matchcheck is not recorded", async () => {
  const project = new Project({ "ui/a.rs": REFUTABLE });
  const { status, output } = await project.run("backlog", "record", "--reason", "r", ...BUILT_IN);
  expect([status, project.has("ui/backlog.matchcheck.yaml")]).toEqual([1, false]);
  expect(output).toContain("holds only false negatives");
});

test("the library runs and lists cases, prints nothing, and lets the process end", async () => {
  const project = new Project({
    "ui/a.rs": PASSING,
    "ui/b.rs": REFUTABLE,
    "use.mjs": `import { listCases, runTests, UsageError } from ${JSON.stringify(built("runner.js"))};
      let seen = 0;
      const report = await runTests({ root: "ui" }, { onResult: () => seen++ });
      const misuse = await runTests({ root: "ui", filters: ["absent"] }).catch((error) => error instanceof UsageError);
      console.log(JSON.stringify([await listCases({ root: "ui" }), report.cases.map((c) => c.status), seen, misuse]));`,
  });
  const { stdout } = await execa(process.execPath, ["use.mjs"], { cwd: project.folder });
  expect(JSON.parse(stdout)).toEqual([["a.rs", "b.rs"], ["passed", "failed"], 2, true]);
});

test("the vitest helper registers each case as a test", async () => {
  const project = new Project({
    "ui/a.rs": PASSING,
    "ui/b.rs": REFUTABLE,
    "ui/c.rs": "//@ ignore-test\n",
    "ui.test.mjs": `import { registerTests } from ${JSON.stringify(built("vitest.js"))};\nawait registerTests({ root: "ui" });`,
  });
  const vitest = path.join(REPOSITORY, "node_modules", "vitest", "vitest.mjs");
  await execa(process.execPath, [vitest, "run", "--reporter=json", "--outputFile=out.json"], {
    cwd: project.folder,
    reject: false,
  });
  const results = JSON.parse(project.read("out.json")).testResults[0].assertionResults;
  expect(results.map(({ title, status }) => `${title} ${status}`)).toEqual([
    "a.rs passed",
    "b.rs failed",
    "c.rs skipped",
  ]);
  expect(results[1].failureMessages[0]).toContain("+error[E0005]");
});
