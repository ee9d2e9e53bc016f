import { plural } from "../diagnostics/text.js";
import type { PatternSite, Skipped } from "../session/session.js";
import { sourceCallSite } from "../source/hygiene.js";
import { fileOf } from "../source/source-map.js";
import { lo } from "../source/span.js";

/** Something that was left unchecked. Lines and columns count from 1. */
export interface SkippedSite {
  kind: Skipped["kind"] | "package";
  cause: string;
  file: string;
  line: number;
  column: number;
}

/** How much was checked: the sites whose verdict nothing unknown could change, and the rest. */
export interface Coverage {
  checked: Record<PatternSite, number>;
  skipped: SkippedSite[];
}

export function noCoverage(): Coverage {
  return { checked: { match: 0, let: 0, condition: 0, parameter: 0, for: 0 }, skipped: [] };
}

export function locateSkipped({ span, kind, cause }: Skipped): SkippedSite {
  const place = sourceCallSite(span);
  const file = fileOf(place);
  const { line, column } = file?.locate(lo(place)) ?? { line: 1, column: 0 };
  return { kind, cause, file: file?.name ?? "", line, column: column + 1 };
}

export function addCoverage(total: Coverage, part: Coverage): void {
  for (const site of Object.keys(total.checked) as PatternSite[]) total.checked[site] += part.checked[site];
  total.skipped = total.skipped.concat(part.skipped);
}

export function describeSkipped({ kind, cause, file, line, column }: SkippedSite): string {
  return `${file}:${line}:${column}: skipped ${kind}: ${cause}`;
}

export function describeCoverage({ checked, skipped }: Coverage): string {
  const count = Object.values(checked).reduce((sum, part) => sum + part);
  return `${count} pattern${plural(count)} fully checked, ${skipped.length} skipped`;
}
