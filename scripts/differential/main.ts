// Compares matchcheck with rustc, byte for byte, on random programs.
// Usage: tsx scripts/differential/main.ts [--seed 1] [--matches 1000] [--fix] [--show 3]
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { createPatch } from "diff";
import { execa } from "execa";
import { wholeNumber } from "../whole-number.js";
import { generateProgram } from "./program.js";

const MATCHES_PER_FILE = 100;
const MATCHCHECK = fileURLToPath(new URL("../../dist/matchcheck.js", import.meta.url));
const FLAGS = [
  "--crate-type=lib",
  "--emit=metadata",
  "-Zui-testing",
  "-Zwrite-long-types-to-disk=no",
  "-Aunused",
  "-Aincomplete_features",
  "-Wunreachable_patterns",
];

interface Options {
  readonly seed: number;
  readonly matches: number;
  readonly show: number;
  readonly fix?: boolean;
}

/** What a checker prints, and how it exits. */
async function run(command: string, args: readonly string[], cwd: string): Promise<string> {
  const env = { RUSTC_BOOTSTRAP: "1", RUSTC_ICE: "0" };
  const { stderr, exitCode, shortMessage } = await execa(command, args, { cwd, env, reject: false });
  if (exitCode === undefined) throw new Error(shortMessage);
  return `${stderr}\nexit status ${exitCode}\n`;
}

async function compare(args: readonly string[], cwd: string): Promise<string | undefined> {
  const [theirs, ours] = await Promise.all([
    run("rustc", args, cwd),
    run(process.execPath, [MATCHCHECK, ...args], cwd),
  ]);
  return theirs === ours ? undefined : createPatch(args[0], theirs, ours, "rustc", "matchcheck", { context: 8 });
}

async function repair(args: readonly string[], cwd: string): Promise<string | undefined> {
  await run(process.execPath, [MATCHCHECK, ...args, "--fix"], cwd);
  const verdict = await run("rustc", [...args, "--cap-lints=allow"], cwd);
  return verdict.endsWith("exit status 0\n") ? undefined : verdict;
}

async function main({ seed, matches, show, fix = false }: Options): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "differential-"));
  let failures = 0;
  let passed = 0;
  for (let done = 0; done < matches; done += MATCHES_PER_FILE) {
    const fileSeed = seed + done / MATCHES_PER_FILE;
    const count = Math.min(MATCHES_PER_FILE, matches - done);
    const { text, edition } = generateProgram(fileSeed, count, fix);
    const name = `seed_${fileSeed}.rs`;
    await writeFile(join(folder, name), text);
    const problem = await (fix ? repair : compare)([name, `--edition=${edition}`, ...FLAGS], folder);
    if (problem === undefined) passed += count;
    else if (failures++ < show) console.log(`${join(folder, name)}, edition ${edition}:\n${problem}`);
  }
  console.log(
    `${passed} of ${matches} matches are in files that ${fix ? "compile after --fix" : "give the same bytes"}`,
  );
  if (failures === 0) await rm(folder, { recursive: true });
  else process.exitCode = 1;
}

await new Command("differential")
  .description("Compares the built matchcheck with rustc on random types and matches.")
  .option("--seed <number>", "the seed of the first file; each later file takes the next", wholeNumber, 1)
  .option("--matches <count>", `how many matches to try, ${MATCHES_PER_FILE} to a file`, wholeNumber, 1000)
  .option("--show <count>", "how many differing files to print", wholeNumber, 3)
  .option("--fix", "check instead that rustc accepts what `matchcheck --fix` writes")
  .action(main)
  .parseAsync();
