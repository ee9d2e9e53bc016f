import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import { summarize } from "../diagnostics/summary.js";
import { checkCrate, type Outcome } from "../driver/check.js";
import { addCoverage, noCoverage } from "../driver/coverage.js";
import { ProjectError } from "../project/files.js";
import { NO_SPAN } from "../source/span.js";
import { type Arguments, has, parseArguments, UsageError } from "./arguments.js";
import { Disk, type DiskHost, STANDARD_INPUT } from "./disk.js";
import { checkAndFix } from "./fix.js";
import { HELP, VERSION } from "./help.js";
import { Printer, type Terminal } from "./printer.js";
import { checkSettings } from "./settings.js";
import { findTargets } from "./targets.js";

export interface CommandResult {
  status: number;
  stdout: string;
  stderr: string;
  /** Whether the answer is only that the stack was too small. A caller with a larger one may try again. */
  outOfStack?: boolean;
}

export interface Streams extends DiskHost {
  readonly terminal: Terminal;
}

const DETACHED: Streams = {
  terminal: () => ({ coloured: false, width: undefined }),
  standardInput: () => Buffer.alloc(0),
};

/** The whole of `matchcheck`, with its output returned and not printed. */
export function runCommand(words: readonly string[], folder: string, streams: Streams = DETACHED): CommandResult {
  let printer = new Printer({ options: [], inputs: [] }, streams.terminal);
  try {
    const disk = new Disk(folder, streams);
    const args = parseArguments(words.flatMap((word) => expandArgumentFile(word, disk)));
    if (has(args, "help") || has(args, "version"))
      return { status: 0, stdout: has(args, "help") ? HELP : VERSION, stderr: "" };
    printer = new Printer(args, streams.terminal);
    return checkTargets(args, disk, printer);
  } catch (thrown) {
    if (!(thrown instanceof UsageError || thrown instanceof ProjectError)) throw thrown;
    printer.diagnostic(error(NO_SPAN, thrown.message));
    return { status: 1, stdout: "", stderr: printer.text };
  }
}

/** `@path` stands for the lines of that file. */
function expandArgumentFile(word: string, disk: Disk): string[] {
  if (!word.startsWith("@") || word.slice(1) === STANDARD_INPUT) return [word];
  const read = disk.read(word.slice(1));
  if ("reason" in read) throw new UsageError(`failed to load argument file: ${word.slice(1)}: ${read.reason}`);
  return read.text.split(/\r?\n/).filter((line) => line !== "");
}

function checkTargets(args: Arguments, disk: Disk, printer: Printer): CommandResult {
  const settings = checkSettings(args);
  const { crates, isProject, missing } = findTargets(args, disk);
  const result: CommandResult = { status: 0, stdout: "", stderr: "", outOfStack: false };
  const coverage = noCoverage();
  const all: Diagnostic[] = [];
  for (const { spec, lints } of crates) {
    const check = (): Outcome => checkCrate(spec, disk, { ...settings, lints: [...lints, ...settings.lints] });
    const outcome = has(args, "fix") ? checkAndFix(check, disk, printer) : check();
    for (const diagnostic of outcome.diagnostics) {
      printer.diagnostic(diagnostic);
      all.push(diagnostic);
    }
    printer.holdBreakage(outcome.futureBreakage);
    addCoverage(coverage, outcome.coverage);
    result.stdout += outcome.decisionTrees;
    result.outOfStack ||= outcome.outOfStack;
  }
  for (const line of summarize(all)) printer.diagnostic(line);
  printer.reportBreakage();
  for (const file of missing)
    coverage.skipped.push({ kind: "package", cause: "it is not on disk", file, line: 1, column: 1 });
  if (isProject || has(args, "show-skipped")) printer.coverage(coverage, has(args, "show-skipped"));
  return { ...result, status: all.some(({ level }) => level === "error") ? 1 : 0, stderr: printer.text };
}
