// Times matchcheck against `rustc --emit=metadata`. See docs/measurements.md.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { median, race, type Sample } from "./measure.js";
import { LARGE, TEN_LINES } from "./workloads.js";

const { values: options } = parseArgs({
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    crate: { type: "string" },
    edition: { type: "string", default: "2021" },
    cfg: { type: "string", multiple: true, default: [] },
  },
});
const rounds = Number(options.rounds);
const dist = resolve(import.meta.dirname, "..", "..", "dist");
const scratch = mkdtempSync(join(tmpdir(), "matchbook-bench-"));
const MATCHCHECK = [process.execPath, join(dist, "matchcheck.js")];

function save(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

function flags(file: string, edition = "2021"): string[] {
  return [file, `--edition=${edition}`, "--crate-type=lib", "--emit=metadata", `--out-dir=${scratch}`];
}

function cost({ seconds, megabytes }: Sample): string {
  return `${seconds.toFixed(3)} s${megabytes === undefined ? "" : `, ${megabytes.toFixed(0)} MB`}`;
}

function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

/** Prints one comparison, and returns how many times faster matchcheck was. */
function versus(name: string, ours: readonly string[], theirs: readonly string[], times = rounds): number {
  const [matchcheck, rustc] = race([ours, theirs], times, scratch);
  if (matchcheck.status !== rustc.status || matchcheck.stderr !== rustc.stderr)
    throw new Error(`the two disagree on: ${name}`);
  const ratio = rustc.seconds / matchcheck.seconds;
  row(name, cost(rustc), cost(matchcheck), `${ratio.toFixed(1)}×`);
  return ratio;
}

function versusOnFile(name: string, args: readonly string[]): number {
  return versus(name, [...MATCHCHECK, ...args], ["rustc", ...args]);
}

function largeInputs(): void {
  heading("Workload", "rustc", "matchcheck", "Faster by");
  const ratios = LARGE.map(({ name, generate }) => versusOnFile(name, flags(save("large.rs", generate(1)))));
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  row("Geometric mean of these eight", "", "", `${mean.toFixed(1)}×`);
}

function realCode(): void {
  heading("Workload", "rustc", "matchcheck", "Faster by");
  const suite = [process.execPath, join(dist, "matchbook.js"), "--suite", "patterns", "--jobs", "2"];
  versus("The patterns suite, 2 jobs", suite, [...suite, "--checker", "rustc"]);
  if (options.crate === undefined) return;
  const cfg = options.cfg.map((setting) => `--cfg=${setting}`);
  versusOnFile("The given crate", [...flags(options.crate, options.edition), ...cfg, "--cap-lints=allow"]);
}

async function smallInput(): Promise<void> {
  heading("A ten-line file", "Time");
  const args = flags(save("small.rs", TEN_LINES));
  const empty = [process.execPath, save("empty.js", "")];
  const [ours, node, rustc] = race([[...MATCHCHECK, ...args], empty, ["rustc", ...args]], rounds * 15, scratch);
  row("rustc", cost(rustc));
  row("An empty Node script", cost(node));
  row("matchcheck", `${cost(ours)}; ${(ours.seconds / node.seconds).toFixed(2)}× the empty script`);
  const { check }: typeof import("../../src/index.js") = await import(
    pathToFileURL(join(dist, "esm", "checker.js")).href
  );
  const times = Array.from({ length: 2000 }, () => {
    const started = performance.now();
    check(TEN_LINES, { edition: 2021 });
    return performance.now() - started;
  });
  row("The library, warm", `${median(times).toFixed(2)} ms`);
}

function growth(): void {
  heading("Ten times the size", "matchcheck", "Time grows", "Memory grows");
  for (const { name, generate } of LARGE.filter(({ exponential }) => !exponential)) {
    const commands = [1, 10].map((scale) => [...MATCHCHECK, ...flags(save(`times${scale}.rs`, generate(scale)))]);
    const [once, tenfold] = race(commands, 1, scratch);
    if (tenfold.status !== 0) throw new Error(`${name}, at ten times the size: ${tenfold.stderr}`);
    const memory = once.megabytes && tenfold.megabytes ? `${(tenfold.megabytes / once.megabytes).toFixed(1)}×` : "";
    row(name, cost(tenfold), `${(tenfold.seconds / once.seconds).toFixed(1)}×`, memory);
  }
}

try {
  for (const [name, part] of Object.entries({ large: largeInputs, real: realCode, small: smallInput, growth })) {
    if (name.includes(options.only)) await part();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
