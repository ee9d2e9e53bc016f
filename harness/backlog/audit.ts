import { type Differences, levelAndCode, type MatchLevel } from "../output/differences.js";
import { subtract } from "../support/collections.js";
import type { BacklogEntry, Gap } from "./entry.js";

export interface Audit {
  /** Gaps that have no entry. */
  unlisted: Gap[];
  /** Entries for gaps that are no longer there. */
  stale: BacklogEntry[];
}

export function gapsOf({ missing, unexpected }: Differences): Gap[] {
  return [
    ...missing.map(({ headline, line }) => ({ missing: headline, line })),
    ...unexpected.map(({ headline, line }) => ({ unexpected: headline, line })),
  ];
}

/** Compares a case's entries with the gaps that it has today. */
export function audit(entries: readonly BacklogEntry[], gaps: readonly Gap[], match: MatchLevel): Audit {
  const keyOf = (gap: Gap): string => `${gap.missing === undefined ? "+" : "-"}${subjectOf(gap, match)}`;
  const stale = subtract(entries, gaps.map(keyOf), keyOf);
  return {
    unlisted: subtract(gaps, entries.map(keyOf), keyOf),
    stale: match === "exact" ? stale : withoutRewordings(stale, match),
  };
}

function subjectOf({ missing, unexpected, fault, line }: Gap, match: MatchLevel): string {
  const headline = missing ?? unexpected ?? "";
  return fault ?? `${match === "codes" ? levelAndCode(headline) : headline}\n${line}`;
}

/**
 * A diagnostic that is worded differently is listed twice, as missing and as unexpected. A looser comparison does not
 * see that difference, which is no sign that it has been fixed.
 */
function withoutRewordings(stale: readonly BacklogEntry[], match: MatchLevel): BacklogEntry[] {
  const keyOf = (gap: Gap): string => subjectOf(gap, match);
  const missing = stale.filter((entry) => entry.missing !== undefined);
  const others = stale.filter((entry) => entry.missing === undefined);
  return [...subtract(missing, others.map(keyOf), keyOf), ...subtract(others, missing.map(keyOf), keyOf)];
}
