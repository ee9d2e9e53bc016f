import { BACKLOG_STATES, type CaseResult } from "../judge/result.js";
import { byFolder, conformance, folderDepth, type Report, tally } from "../run/report.js";
import { groupBy } from "../support/collections.js";
import { count } from "../support/text.js";
import { loadDiffer } from "./diff.js";
import { type Colours, describeFailures, pathOfCase, printable } from "./failure-text.js";

const MOST_FOLDER_ROWS = 30;
const MOST_SKIP_REASONS = 10;

export interface TerminalOptions {
  colours: Colours;
  verbose?: boolean;
  /** The command that does the same as this run, for one case. Reports that were merged have none. */
  commandFor?: (name: string, ...words: string[]) => string;
}

/** What follows the progress display: failures, warnings and the table of folders. */
export async function formatDetails(report: Report, options: TerminalOptions): Promise<string> {
  const sections = [
    ...(await failureSections(report, options)),
    warningLines(report, options.colours),
    blessLines(report),
    skipLines(report.cases),
    folderTable(report.cases, options.colours),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? `\n${lines.join("\n")}\n` : [])).join("");
}

async function failureSections({ cases, root }: Report, options: TerminalOptions): Promise<string[][]> {
  const { colours } = options;
  const failed = cases.filter(({ status }) => status === "failed");
  if (failed.length === 0) return [];
  const differ = await loadDiffer();
  return failed.map((result) => {
    const state = result.backlog?.state;
    const title =
      colours.bold(`${colours.red("FAIL")} ${printable(result.name)}`) +
      (state && state !== "new" ? ` (backlog: ${state})` : "");
    const advice = nextSteps(result, options).map(
      ([label, command]) => colours.dim(`${label}:`.padEnd(11)) + printable(command),
    );
    return [
      title,
      ...[...describeFailures(result, root, differ, colours), ...advice].map((line) => `  ${line}`.trimEnd()),
    ];
  });
}

function nextSteps(
  { name, failures, backlog, commands = [] }: CaseResult,
  { commandFor, verbose }: TerminalOptions,
): [string, string][] {
  const steps: [string, string][] = [];
  const has = (kind: string): boolean => failures.some((failure) => failure.kind === kind);
  if (verbose || has("crash") || has("timeout")) for (const command of commands) steps.push(["ran", command]);
  if (!commandFor) return steps;
  steps.push(["reproduce", commandFor(name)]);
  if (has("snapshot") && backlog?.state === "new" && !has("backlog"))
    steps.push(["bless", `${commandFor(name)} --bless`]);
  if (backlog?.stale.length) steps.push(["prune", commandFor(name, "backlog", "prune")]);
  return steps;
}

function warningLines({ cases, root, strays }: Report, colours: Colours): string[] {
  const remarks = cases.flatMap(({ name, warnings }) =>
    warnings.map(({ line, message }) => `${pathOfCase(root, name)}:${line}: ${message}`),
  );
  const kept = strays.filter(({ removed }) => !removed);
  const stray = kept.map(
    ({ file }) => `${file}: stray snapshot, which no case reads; --bless removes it on an unfiltered run`,
  );
  // Each revision of a file carries the file's warnings.
  return [...new Set([...remarks, ...stray])].map((text) => `${colours.yellow("warning")}: ${printable(text)}`);
}

function blessLines({ cases, strays }: Report): string[] {
  const blessed = cases.flatMap((result) => result.blessed ?? []).map((file) => `blessed ${file}`);
  const removed = strays.filter((stray) => stray.removed).map(({ file }) => `removed the stray snapshot ${file}`);
  return [...blessed, ...removed].map(printable);
}

function skipLines(cases: readonly CaseResult[]): string[] {
  const skipped = cases.filter(({ status }) => status === "skipped");
  const reasons = [...groupBy(skipped, ({ reason = "" }) => reason)].sort(
    ([, left], [, right]) => right.length - left.length,
  );
  const lines = reasons.slice(0, MOST_SKIP_REASONS).map(([reason, results]) => {
    return printable(`skipped ${results.length === 1 ? results[0].name : count(results.length, "case")}: ${reason}`);
  });
  const more = reasons.length - MOST_SKIP_REASONS;
  return more > 0 ? [...lines, `skipped others for ${count(more, "more reason")}, which --verbose shows`] : lines;
}

function folderTable(cases: readonly CaseResult[], colours: Colours): string[] {
  if (cases.length < 2) return [];
  const folders = byFolder(cases, folderDepth(cases, MOST_FOLDER_ROWS));
  const width = folders.reduce((widest, [folder]) => Math.max(widest, folder.length), "folder".length);
  const row = (first: string, ...cells: (string | number)[]): string =>
    printable(first).padEnd(width) + cells.map((cell) => String(cell).padStart(9)).join("");
  const rows = [...folders, ...(folders.length > 1 ? [["all", cases] as const] : [])].map(([folder, results]) => {
    const counts = tally(results);
    const text = row(folder, counts.passed, counts.known, counts.failed, counts.skipped, conformance(counts));
    return counts.failed > 0 ? colours.red(text) : text;
  });
  return [colours.dim(row("folder", "pass", "known", "fail", "skip", "conform")), ...rows];
}

/** The end of every run. Its last line is `N passed, N failed, N skipped`. */
export function formatTotals({ cases, notRun }: Report, colours: Colours): string {
  const { passed, failed, known, skipped } = tally(cases);
  const states = BACKLOG_STATES.map(
    (state) => `${cases.filter(({ backlog }) => backlog?.state === state).length} ${state}`,
  );
  // A known gap did not pass and must not fail the run. It counts as skipped, as an expected failure does in JUnit.
  const totals = `${passed} passed, ${failed} failed, ${skipped + known} skipped`;
  const lines = [
    ...(notRun > 0 ? [`stopped early: ${count(notRun, "case")} not run`] : []),
    `backlog: ${states.join(", ")}${known > 0 ? " (counted as skipped)" : ""}`,
    failed > 0 ? colours.red(totals) : colours.green(totals),
  ];
  return `\n${lines.join("\n")}\n`;
}
