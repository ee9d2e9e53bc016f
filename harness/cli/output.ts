import picocolors from "picocolors";
import { loadDiffer } from "../reporters/diff.js";
import type { Colours } from "../reporters/failure-text.js";
import { formatGithub, withoutCommands } from "../reporters/github.js";
import { formatHtml } from "../reporters/html.js";
import { formatJunit } from "../reporters/junit.js";
import { formatDetails, formatTotals, type TerminalOptions } from "../reporters/terminal.js";
import type { Report } from "../run/report.js";
import { messageOf, UsageError } from "../support/errors.js";
import { isDirectory, writeAtomically } from "../support/files.js";

export const EXIT = { ok: 0, failures: 1, misuse: 2, interrupted: 130 };

export interface OutputOptions {
  color?: "auto" | "always" | "never";
  verbose?: boolean;
  json?: string;
  junit?: string;
  html?: string;
  github?: boolean;
}

export function chooseColours({ color = "auto" }: OutputOptions): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(color === "always" || (color === "auto" && !NO_COLOR && isWanted));
}

export function print(text: string): void {
  process.stdout.write(text);
}

/** Catches a mistaken path before the run, and not after an hour of it. */
export function checkReportPaths({ json, junit, html }: OutputOptions): void {
  for (const file of [json, junit, html]) {
    if (file === undefined) continue;
    if (isDirectory(file)) throw new UsageError(`cannot write a report to ${file}: it is a folder`);
    // `--json a.rs` is a forgotten file name, followed by a filter.
    if (/\.(rs|stderr|stdout|fixed)$/.test(file))
      throw new UsageError(`will not write a report over ${file}, which names a test or a snapshot`);
  }
}

/** Prints a report, writes it in each format that was asked for, and returns the exit status that it calls for. */
export async function deliver(
  report: Report,
  options: OutputOptions,
  commandFor?: TerminalOptions["commandFor"],
): Promise<number> {
  const hasFailures = report.cases.some(({ status }) => status === "failed");
  const colours = chooseColours(options);
  const details = await formatDetails(report, { colours, verbose: options.verbose, commandFor });
  const isOnGithub = options.github ?? process.env.GITHUB_ACTIONS === "true";
  print(isOnGithub ? formatGithub(report, await loadDiffer()) + withoutCommands(details) : details);
  print(formatTotals(report, colours));
  if (options.json) save(options.json, `${JSON.stringify(report, null, 2)}\n`);
  if (options.junit) save(options.junit, formatJunit(report, await loadDiffer()));
  if (options.html) save(options.html, formatHtml(report, await loadDiffer()));
  return hasFailures || report.notRun > 0 ? EXIT.failures : EXIT.ok;
}

export function save(file: string, text: string): void {
  try {
    writeAtomically(file, text);
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${messageOf(error)}`);
  }
}
