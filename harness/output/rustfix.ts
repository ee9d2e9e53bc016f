import type { JsonDiagnostic } from "./json-diagnostics.js";

/** Offsets count the bytes of the file as it lies on disk. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Suggestions that cannot be applied together, or at all. */
export class RustfixError extends Error {}

/** Applies the suggestions of `diagnostics` in one round, by the rules of the `rustfix` crate. */
export function applySuggestions(
  source: Buffer,
  diagnostics: readonly JsonDiagnostic[],
  onlyMachineApplicable: boolean,
): Buffer {
  const seen = new Set<string>();
  const edits: Edit[] = [];
  for (const diagnostic of diagnostics.toReversed()) {
    for (const edit of newEdits(diagnostic, onlyMachineApplicable, seen)) addEdit(edits, edit, source);
  }
  const pieces: Buffer[] = [];
  let position = 0;
  for (const { start, end, text } of inFileOrder(edits)) {
    pieces.push(source.subarray(position, start), Buffer.from(text));
    position = end;
  }
  pieces.push(source.subarray(position));
  return Buffer.concat(pieces);
}

/** The edits of a diagnostic, or none if it repeats a solution that has been seen. */
function newEdits(diagnostic: JsonDiagnostic, onlyMachineApplicable: boolean, seen: Set<string>): Edit[] {
  const all: Edit[][] = [];
  for (const child of diagnostic.children) {
    const edits = child.spans.flatMap((span) => {
      const text = span.suggested_replacement;
      const isWanted = !onlyMachineApplicable || span.suggestion_applicability === "MachineApplicable";
      return typeof text === "string" && isWanted ? [{ start: span.byte_start, end: span.byte_end, text }] : [];
    });
    if (edits.length === 0) continue;
    const solution = JSON.stringify([child.message, edits]);
    if (seen.has(solution)) return [];
    seen.add(solution);
    all.push(edits);
  }
  return all.flat();
}

function addEdit(edits: Edit[], edit: Edit, source: Buffer): void {
  const { start, end, text } = edit;
  if (!(start >= 0 && start <= end && end <= source.length)) {
    throw new RustfixError(`a suggestion covers bytes ${start}..${end} of a file that has ${source.length}`);
  }
  if (start < end && edits.some((other) => other.start === start && other.end === end && other.text === text)) return;
  const conflict = edits.find((earlier) => conflicts(earlier, edit));
  if (conflict) {
    const line = source.subarray(0, start).toString().split("\n").length;
    throw new RustfixError(`the suggestions \`${conflict.text}\` and \`${text}\` overlap on line ${line}`);
  }
  edits.push(edit);
}

function conflicts(earlier: Edit, edit: Edit): boolean {
  if (edit.start < edit.end) return earlier.start < edit.end && edit.start < earlier.end;
  if (earlier.start === earlier.end) return false;
  return edit.start === 0 ? earlier.start === 0 : earlier.start < edit.start && edit.start <= earlier.end;
}

/** Of two insertions at one offset the later goes in front, except at the very start of the file. */
function inFileOrder(edits: readonly Edit[]): Edit[] {
  const atStart = edits.filter((edit) => edit.end === 0);
  const others = edits.filter((edit) => edit.end > 0).reverse();
  return [...atStart, ...others.sort((left, right) => left.start - right.start || left.end - right.end)];
}
