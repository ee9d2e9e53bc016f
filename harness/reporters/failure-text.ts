import picocolors from "picocolors";
import { fileOfCase } from "../cases/test-case.js";
import type { CaseResult, Failure } from "../judge/result.js";
import { count, linesOf } from "../support/text.js";
import type { Differ, Hunk } from "./diff.js";

export type Colours = ReturnType<typeof picocolors.createColors>;
const PLAIN: Colours = picocolors.createColors(false);

const MOST_DIFF_LINES = 200;
const MOST_FAILURES = 50;
const LONGEST_LINE = 1000;

/** The path of a case's file, from the working directory. */
export function pathOfCase(root: string, name: string): string {
  return root === "." ? fileOfCase(name) : `${root}/${fileOfCase(name)}`;
}

/** Shows control characters as their pictures, so that a test or a checker cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => {
    const point = control.charCodeAt(0);
    return point < 0x20 ? String.fromCharCode(0x2400 + point) : "\uFFFD";
  });
}

function shown(line: string): string {
  return printable(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line);
}

/** Why a case that is skipped or known did not pass. */
export function reasonOf({ reason, backlog }: CaseResult): string {
  return reason ?? `known: ${[...new Set(backlog?.known.map((entry) => entry.reason))].join("; ")}`;
}

/** All that is wrong with a case, as lines. */
export function describeFailures(
  { name, failures }: CaseResult,
  root: string,
  differ: Differ,
  colours: Colours = PLAIN,
): string[] {
  const lines = failures
    .slice(0, MOST_FAILURES)
    .flatMap((failure) => describeFailure(failure, pathOfCase(root, name), differ, colours));
  const more = failures.length - MOST_FAILURES;
  return more > 0 ? [...lines, `... and ${count(more, "more failure")}`] : lines;
}

export function describeFailure(failure: Failure, file: string, differ: Differ, colours: Colours = PLAIN): string[] {
  if (failure.kind === "snapshot") {
    const legend = `(${colours.red("- expected")}, ${colours.green("+ actual")})`;
    return [
      `${shown(failure.message)} ${legend}`,
      ...describeDiff(differ(failure), colours).map((line) => `  ${line}`),
    ];
  }
  const place = failure.line === undefined ? "" : `${colours.cyan(`${shown(file)}:${failure.line}`)}: `;
  const [first = "", ...rest] = linesOf(failure.message);
  return [place + shown(first), ...[...rest, ...linesOf(failure.detail ?? "")].map((line) => `  ${shown(line)}`)];
}

function describeDiff(hunks: readonly Hunk[], colours: Colours): string[] {
  const paint = { " ": colours.dim, "-": colours.red, "+": colours.green, "\\": colours.yellow };
  const lines = hunks.flatMap(({ expectedStart, lines }) => [
    colours.cyan(`@@ line ${expectedStart} @@`),
    ...lines.slice(0, MOST_DIFF_LINES).map(({ sign, text }) => paint[sign](sign + shown(text))),
  ]);
  const total = hunks.reduce((sum, hunk) => sum + hunk.lines.length + 1, 0);
  if (total <= MOST_DIFF_LINES) return lines;
  return [
    ...lines.slice(0, MOST_DIFF_LINES),
    `... and ${count(total - MOST_DIFF_LINES, "more line")}, which --html shows`,
  ];
}
