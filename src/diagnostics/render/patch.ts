import type { SourceFile } from "../../source/file.js";
import { fileOf } from "../../source/source-map.js";
import { hi, lo } from "../../source/span.js";
import type { Edit } from "../diagnostic.js";

/** An edit as positions in its file. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** A range of offsets into a line. */
export type Mark = readonly [from: number, to: number];

export interface PatchedLine {
  text: string;
  /** What the edits put on this line. */
  readonly marks: Mark[];
}

/** The lines that one alternative of a suggestion touches, with its edits made. */
export interface Patch {
  readonly file: SourceFile;
  readonly firstLine: number;
  readonly changes: readonly Change[];
  readonly lines: readonly PatchedLine[];
}

/** A replacement that keeps all of the old text around one new piece is shown as the insertion of that piece. */
function narrow(file: SourceFile, change: Change): Change {
  const old = file.slice(change.from, change.to);
  let prefix = 0;
  const onlyPrepends = change.text.endsWith(old) && !change.text.startsWith(old);
  while (!onlyPrepends && prefix < old.length && old[prefix] === change.text[prefix]) prefix++;
  const rest = change.text.slice(prefix);
  if (change.text === "" || !rest.endsWith(old.slice(prefix))) return change;
  const at = change.from + prefix;
  return { from: at, to: at, text: rest.slice(0, rest.length - (old.length - prefix)) };
}

function append(lines: PatchedLine[], text: string, marked: boolean): void {
  text.split("\n").forEach((piece, index) => {
    if (index > 0) lines.push({ text: "", marks: [] });
    const line = lines[lines.length - 1];

    if (marked) line.marks.push([line.text.length, line.text.length + piece.length]);
    line.text += piece;
  });
}

/** Nothing, for edits that change nothing or that lie where we have no text. */
export function makePatch(edits: readonly Edit[]): Patch | undefined {
  const file = edits.length > 0 ? fileOf(edits[0].span) : undefined;
  if (!file || file.origin || edits.some(({ span }) => fileOf(span) !== file)) return undefined;
  const whole = edits
    .map(({ span, text }): Change => ({ from: lo(span), to: hi(span), text }))
    .filter(({ from, to, text }) => file.slice(from, to) !== text)
    .sort((a, b) => a.from - b.from);
  if (whole.length === 0) return undefined;
  const changes = whole.map((change) => narrow(file, change));
  const firstLine = file.lineOf(whole[0].from);
  const lines: PatchedLine[] = [{ text: "", marks: [] }];
  let at = file.lineStart(firstLine);
  for (const { from, to, text } of changes) {
    append(lines, file.slice(at, Math.max(from, at)), false);
    append(lines, text, true);
    at = to;
  }
  // After an edit that ends its line, the rest of the old line is not shown.
  if (lines.length === 1 || lines[lines.length - 1].text !== "") {
    const last = file.lineOf(at);
    append(lines, file.lineText(last).slice(at - file.lineStart(last)), false);
  }
  while (lines.length > 0 && lines[lines.length - 1].text === "") lines.pop();
  return { file, firstLine, changes, lines };
}
