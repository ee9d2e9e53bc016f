import { basename } from "node:path";
import type { SkippedSite } from "../../src/driver/coverage.js";
import type { Tools } from "./tools.js";

/** What matchcheck makes of a published crate as it is. */
export interface Survey {
  readonly name: string;
  readonly crash: string | undefined;
  /** The headlines that rustc does not print too. */
  readonly falseAlarms: readonly string[];
  readonly checkedMatches: number;
  readonly skippedMatches: readonly SkippedSite[];
  readonly milliseconds: number;
}

export async function survey(tools: Tools, folder: string): Promise<Survey> {
  const { findings, coverage, noise, milliseconds } = await tools.matchcheck(folder);
  const judged = coverage && findings.length > 0 ? await tools.rustc(tools.specOf(folder), folder) : undefined;
  const confirmed = new Set(judged?.findings.map(({ headline }) => headline));
  return {
    name: basename(folder),
    crash: coverage ? undefined : noise || findings.at(-1)?.headline || "timed out",
    falseAlarms: findings.map(({ headline }) => headline).filter((headline) => !confirmed.has(headline)),
    checkedMatches: coverage?.checked.match ?? 0,
    skippedMatches: coverage?.skipped.filter(({ kind }) => kind === "match") ?? [],
    milliseconds,
  };
}
