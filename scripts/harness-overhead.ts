// Measures what the runner adds to a checker's own time: a run against the same commands through `xargs -P`.
// Usage: tsx scripts/harness-overhead.ts [--rounds N] [--jobs N] -- MATCHBOOK-OPTIONS...
// Run it on an idle machine: under load, Linux may favour the runner, whose children are detached.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { execa } from "execa";
import type { Report } from "../harness/index.js";

const MATCHBOOK = fileURLToPath(new URL("../dist/matchbook.js", import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    jobs: { type: "string", default: String(availableParallelism()) },
  },
});

async function matchbook(...extra: string[]): Promise<string> {
  const args = [MATCHBOOK, "--checker", "rustc", "--jobs", values.jobs, ...positionals, ...extra];
  const { exitCode, stdout, stderr } = await execa(process.execPath, args, { reject: false });
  if (exitCode !== 0 && exitCode !== 1) throw new Error(stderr);
  return stdout.slice(stdout.lastIndexOf("\n") + 1);
}

/** One shell script for each case. The first run keeps its folders, so that the scripts have somewhere to build. */
async function recordScripts(scratch: string): Promise<string[]> {
  const file = path.join(scratch, "report.json");
  console.log(await matchbook("--verbose", "--json", file, "--build-dir", scratch));
  const report: Report = JSON.parse(readFileSync(file, "utf8"));
  return report.cases.flatMap(({ commands = [] }) => (commands.length > 0 ? commands.join("; ") : []));
}

/** A test program that fails must not stop `xargs`, and what it writes must land in the scratch folder. */
async function replay(scripts: readonly string[], scratch: string): Promise<void> {
  const input = scripts.map((script) => `${script}; true\0`).join("");
  const args = ["-0", "-n", "1", "-P", values.jobs, "sh", "-c"];
  await execa("xargs", args, { input, cwd: scratch, stdout: "ignore", stderr: "ignore" });
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "matchbook-overhead-")));
try {
  const scripts = await recordScripts(scratch);
  const ratios: number[] = [];
  for (let round = 1; round <= Number(values.rounds); round++) {
    const [bare, run] = [await seconds(() => replay(scripts, scratch)), await seconds(matchbook)];
    ratios.push(run / bare);
    console.log(`round ${round}: xargs ${bare.toFixed(1)} s, matchbook ${run.toFixed(1)} s`);
  }
  const median = ratios.sort((left, right) => left - right)[Math.floor(ratios.length / 2)];
  console.log(
    `${scripts.length} cases, ${values.jobs} jobs: matchbook takes ${median.toFixed(3)} times as long (median)`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
