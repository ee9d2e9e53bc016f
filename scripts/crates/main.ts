// Measures matchcheck on published crates: crashes, false alarms, the share of matches checked, and recall.
// Usage: tsx scripts/crates/main.ts FOLDER [CRATE...] [--deletions 300] [--seed 1]
import { existsSync } from "node:fs";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import pLimit from "p-limit";
import { Random } from "../differential/random.js";
import { wholeNumber } from "../whole-number.js";
import { armsIfAlone, runTrial, sample, type Verdicts } from "./recall.js";
import { type Report, reportSurveys, reportTrials } from "./report.js";
import { survey } from "./survey.js";
import { Tools } from "./tools.js";

interface Options {
  readonly deletions: number;
  readonly seed: number;
  readonly jobs: number;
  readonly show: number;
  readonly verdicts?: string;
}

const command: Command = new Command("crates")
  .argument("<folder>", "a folder of unpacked crates, which also supplies their dependencies")
  .argument("[crates...]", "the names of the subfolders to measure (default: all)")
  .option("--deletions <count>", "how many arms to delete, one at a time", wholeNumber, 300)
  .option("--seed <number>", "chooses the arms", wholeNumber, 1)
  .option("--jobs <count>", "how many checks run at once", wholeNumber, availableParallelism())
  .option("--show <count>", "how many entries of each list to print", wholeNumber, 20)
  .option("--verdicts <file>", "keep rustc's verdicts in a file, for later runs on the same crates")
  .parse();

async function crateFolders(folder: string, names: readonly string[]): Promise<string[]> {
  if (!existsSync(folder)) command.error(`error: there is no folder ${folder}`, { exitCode: 2 });
  const isCrate = (name: string): boolean => existsSync(resolve(folder, name, "Cargo.toml"));
  const missing = names.find((name) => !isCrate(name));
  if (missing !== undefined) command.error(`error: ${missing} has no Cargo.toml`, { exitCode: 2 });
  const chosen = names.length > 0 ? names : (await readdir(folder)).filter(isCrate).sort();
  if (chosen.length === 0) command.error(`error: there are no crates in ${folder}`, { exitCode: 2 });
  return chosen.map((name) => resolve(folder, name));
}

function print({ lines, sound }: Report): void {
  console.log(lines.join("\n"));
  if (!sound) process.exitCode = 1;
}

async function measure(tools: Tools, folders: readonly string[], options: Options): Promise<void> {
  const limit = pLimit(Math.max(options.jobs, 1));
  const surveys = await limit.map(folders, (folder) => survey(tools, folder));
  print(reportSurveys(surveys, options.show));
  if (options.deletions === 0) return;

  const sound = folders.filter((_, index) => surveys[index].crash === undefined);
  const arms = await limit.map(sound, (folder) => armsIfAlone(tools, folder));
  const kept = options.verdicts;
  const verdicts: Verdicts = kept && existsSync(kept) ? JSON.parse(await readFile(kept, "utf8")) : {};
  const mutants = sample(arms, options.deletions, new Random(options.seed));
  const trials = await limit.map(mutants, (mutant) => runTrial(tools, mutant, verdicts));
  if (kept) await writeFile(kept, JSON.stringify(verdicts));
  print(reportTrials(trials, options.show));
}

const [folder, ...names] = command.args;
const folders = await crateFolders(folder, names);
const tools = new Tools(await mkdtemp(join(tmpdir(), "matchcheck-crates-")));
try {
  await tools.useDependenciesIn(resolve(folder));
  await measure(tools, folders, command.opts<Options>());
} finally {
  await rm(tools.scratch, { recursive: true, force: true });
}
