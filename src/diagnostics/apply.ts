import type { SourceFile } from "../source/file.js";
import { fileOf } from "../source/source-map.js";
import { fromExpansion, hi, lo, overlaps } from "../source/span.js";
import type { Diagnostic, Edit } from "./diagnostic.js";

/** The edits that mend a diagnostic without a person's judgement, if any do. */
function safeEdits({ fix, suggestions }: Diagnostic): readonly Edit[] {
  const safe = suggestions.find(
    ({ applicability, alternatives }) => applicability === "MachineApplicable" && alternatives.length === 1,
  );
  const edits = fix ?? safe?.alternatives[0] ?? [];
  // An edit inside a macro would change every other use of it.
  return edits.every(({ span }) => !fromExpansion(span) && fileOf(span)?.external === false) ? edits : [];
}

function conflict(a: Edit, b: Edit): boolean {
  return overlaps(a.span, b.span) || lo(a.span) === lo(b.span);
}

/** Makes edits in a file as it was saved, so that its byte-order mark and line endings survive. */
function rewrite(file: SourceFile, edits: readonly Edit[]): string {
  const newline = file.raw.includes("\r\n") ? "\r\n" : "\n";
  let text = "";
  let copied = 0;
  for (const { span, text: inserted } of edits.toSorted((a, b) => lo(a.span) - lo(b.span) || hi(a.span) - hi(b.span))) {
    text += file.raw.slice(copied, file.rawOffset(lo(span))) + inserted.replaceAll("\n", newline);
    copied = file.rawOffset(hi(span));
  }
  return text + file.raw.slice(copied);
}

export interface Fixes {
  /** The new text of each file that changes, by its path. */
  readonly files: Map<string, string>;
  readonly count: number;
}

/** Applies each diagnostic's safe edits, all or none. Those that touch an earlier fix wait for the next round. */
export function applyFixes(diagnostics: readonly Diagnostic[]): Fixes {
  const taken: Edit[] = [];
  let count = 0;
  for (const edits of diagnostics.map(safeEdits)) {
    if (edits.length === 0 || edits.some((a) => taken.some((b) => conflict(a, b)))) continue;
    taken.push(...edits);
    count++;
  }
  const files = new Map<string, string>();
  for (const file of new Set(taken.flatMap(({ span }) => fileOf(span) ?? []))) {
    const edits = taken.filter(({ span }) => fileOf(span) === file);
    files.set(file.name, rewrite(file, edits));
  }
  return { files, count };
}
