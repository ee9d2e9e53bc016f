import { groupBy } from "../support/collections.js";
import { type Kind, MARKER } from "./annotations.js";

/** An annotation to be written. */
export interface Draft {
  /** In the source as it is now. */
  line: number | null;
  kind: Kind;
  text: string;
  /** Empty if it is for every revision. */
  revisions: string[];
}

/** Comments, strings and characters: enough of Rust's tokens to tell where a line ends inside a string. */
const LITERALS =
  /\/\/[^\n]*|\/\*[\s\S]*?\*\/|\b[bc]?r(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"|'(?:\\.[^'\n]*|[^'\\\n])'/gu;

/** Adds each draft on a line of its own below its target, and keeps the existing annotations pointing where they did. */
export function insertAnnotations(source: string, drafts: readonly Draft[]): string {
  if (drafts.length === 0) return source;
  const newline = source.includes("\r\n") ? "\r\n" : "\n";
  const lines = source.split(/(?<=\n)/);
  const insideString = linesEndingInString(source);
  // An unclosed delimiter is reported at the very end of the file, so nothing may be added below the last line.
  const endIsTaken = lines.length > 1 && drafts.some(({ text }) => text.includes("unclosed delimiter"));
  const lastPoint = endIsTaken ? lines.length - 1 : lines.length;
  const insertionPoint = ({ line }: Draft): number => {
    let after = Math.min(line ?? lines.length, lines.length);
    while (after < lines.length && (insideString.has(after) || continuesAnnotations(lines[after]))) after++;
    return Math.min(after, lastPoint);
  };
  const inserted = groupBy(drafts, (draft) => String(insertionPoint(draft)));
  // `moved[n]` is where line n ends up.
  const moved = [0];
  for (let line = 1; line <= lines.length; line++)
    moved.push(moved[line - 1] + 1 + (inserted.get(String(line - 1))?.length ?? 0));

  const output: string[] = [];
  lines.forEach((text, index) => {
    const added = inserted.get(String(index + 1)) ?? [];
    output.push(repoint(text, index + 1, moved) + (added.length > 0 && !text.endsWith("\n") ? newline : ""));
    added.forEach((draft, position) => {
      const target = draft.line === null ? null : Math.min(draft.line, lines.length);
      const indent = target === null ? "" : (/^[ \t]*/.exec(lines[target - 1])?.[0] ?? "");
      const distance = target === null ? null : output.length + 1 - moved[target];
      output.push(indent + formatDraft(draft, added[position - 1], distance) + newline);
    });
  });
  return output.join("");
}

/** A line that holds only an annotation about some line above. */
function continuesAnnotations(text: string): boolean {
  return /^\s*\/\/(?:\[[\w\-,]+\])?~[|^]/.test(text);
}

function linesEndingInString(source: string): Set<number> {
  const inside = new Set<number>();
  let [line, position] = [1, 0];
  for (const { 0: token, index } of source.matchAll(LITERALS)) {
    line += source.slice(position, index).split("\n").length - 1;
    for (let breaks = token.split("\n").length - 1; breaks > 0; breaks--) inside.add(line++);
    position = index + token.length;
  }
  return inside;
}

function repoint(text: string, line: number, moved: readonly number[]): string {
  return text.replace(MARKER, (marker, _revisions, pointer: string) => {
    if (!/^[v^]/.test(pointer)) return marker;
    const target = moved[pointer[0] === "v" ? line + pointer.length : line - pointer.length];
    return target ? marker.slice(0, -pointer.length) + pointer[0].repeat(Math.abs(target - moved[line])) : marker;
  });
}

function formatDraft(
  { line, kind, text, revisions }: Draft,
  previous: Draft | undefined,
  distance: number | null,
): string {
  const list = revisions.length > 0 ? `[${revisions.join(",")}]` : "";
  // `|` borrows the target of the previous annotation, which must then be there in each of these revisions.
  const canFollow =
    previous?.line === line && (previous.revisions.length === 0 || `${previous.revisions}` === `${revisions}`);
  const pointer = distance === null ? "?" : canFollow ? "|" : (distance > 0 ? "^" : "v").repeat(Math.abs(distance));
  return `//${list}~${pointer} ${kind} ${text}`.trimEnd();
}
