import type { CaseResult } from "../judge/result.js";
import type { MatchLevel } from "../output/differences.js";
import { groupBy } from "../support/collections.js";
import { compareText } from "../support/text.js";

/** The outcome of a run. This is also the format of `--json`. */
export interface Report {
  version: 1;
  checker: string;
  match: MatchLevel;
  /** The folder of tests, relative to the working directory if it lies inside. */
  root: string;
  /** `i/n`, if this is one shard of a run. */
  shard?: string;
  durationMs: number;
  /** Cases that were selected but not run, because of `--fail-fast` or an interruption. */
  notRun: number;
  /** Sorted by name. */
  cases: CaseResult[];
  /** Snapshots that belong to no case. */
  strays: { file: string; removed: boolean }[];
}

export type Tally = Record<CaseResult["status"], number>;

export function tally(cases: readonly CaseResult[]): Tally {
  const counts = { passed: 0, failed: 0, known: 0, skipped: 0 };
  for (const { status } of cases) counts[status]++;
  return counts;
}

/** The share of the cases that ran in which the checker agrees with the expectation, as a percentage. */
export function conformance({ passed, failed, known }: Tally): string {
  const ran = passed + failed + known;
  // Rounding down keeps 100% for a folder with no gap at all.
  return ran === 0 ? "-" : `${(Math.floor((1000 * passed) / ran) / 10).toFixed(1)}%`;
}

/** The cases of each folder, `depth` levels below the root. */
export function byFolder(cases: readonly CaseResult[], depth: number): [string, CaseResult[]][] {
  return [...groupBy(cases, ({ name }) => folderOf(name, depth))].sort(([left], [right]) => compareText(left, right));
}

export function folderOf(name: string, depth: number): string {
  return name.split("/").slice(0, -1).slice(0, depth).join("/") || ".";
}

/** The deepest level, up to two, at which there are no more than `rows` folders. */
export function folderDepth(cases: readonly CaseResult[], rows: number): number {
  return byFolder(cases, 2).length <= rows ? 2 : 1;
}
