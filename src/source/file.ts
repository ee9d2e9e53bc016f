export type Edition = 2015 | 2018 | 2021 | 2024;

/** A line from 1 and a column, in code points, from 0. */
export interface Location {
  readonly line: number;
  readonly column: number;
}

/** A place in a file whose text we do not have. */
export interface Origin extends Location {
  readonly file: string;
}

/** The index of the last value that is at most `target`, or -1. */
export function lastAtMost(sorted: readonly number[], target: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= target) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) length += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return length;
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0 && at + 1 < text.length; at = text.indexOf("\n", at + 1))
    starts.push(at + 1);
  return starts;
}

/** Where each line starts in a file as it was saved. */
interface SavedLines {
  readonly offsets: number[];
  readonly bytes: number[];
}

function measureLines(raw: string): SavedLines {
  const offsets = lineStartsOf(raw);
  if (raw.startsWith("\ufeff")) offsets[0] = 1;
  let total = 0;
  const bytes = offsets.map((offset, line) => {
    total += utf8Length(raw.slice(offsets[line - 1] ?? 0, offset));
    return total;
  });
  return { offsets, bytes };
}

/** A file's text at its place in the one space of positions. A position is `start` plus an offset into `text`. */
export class SourceFile {
  /** Without a byte-order mark and with LF for CRLF, as rustc reads it. */
  readonly text: string;
  /** Set for a piece of the standard library: where the declaration at an offset really stands. */
  origin: ((offset: number) => Origin) | undefined = undefined;
  private starts: number[] | undefined = undefined;
  private saved: SavedLines | undefined = undefined;

  constructor(
    readonly name: string,
    /** The text as saved. */
    readonly raw: string,
    readonly start: number,
    readonly edition: Edition,
    /** Whether the file belongs to a crate other than the one being checked. */
    readonly external: boolean,
  ) {
    const text = raw.startsWith("\ufeff") ? raw.slice(1) : raw;
    this.text = text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  }

  get end(): number {
    return this.start + this.text.length;
  }

  get lineCount(): number {
    return this.lineStarts().length;
  }

  lineOf(position: number): number {
    return lastAtMost(this.lineStarts(), position - this.start) + 1;
  }

  /** The position at which a line starts. */
  lineStart(line: number): number {
    return this.start + this.lineStarts()[line - 1];
  }

  /** A line without its newline. */
  lineText(line: number): string {
    const from = this.lineStarts()[line - 1] ?? this.text.length;
    const to = this.text.indexOf("\n", from);
    return this.text.slice(from, to < 0 ? undefined : to);
  }

  locate(position: number): Location {
    const line = this.lineOf(position);
    return { line, column: [...this.slice(this.lineStart(line), position)].length };
  }

  slice(from: number, to: number): string {
    return this.text.slice(from - this.start, to - this.start);
  }

  /** The offset of a position in `raw`. */
  rawOffset(position: number): number {
    const line = this.lineOf(position);
    if (position === this.end) return this.raw.length;
    return this.savedLines().offsets[line - 1] + position - this.lineStart(line);
  }

  /** The offset of a position among the bytes as saved, byte-order mark and carriage returns included. */
  byteOffset(position: number): number {
    const line = this.lineOf(position);
    const { offsets, bytes } = this.savedLines();
    return bytes[line - 1] + utf8Length(this.raw.slice(offsets[line - 1], this.rawOffset(position)));
  }

  private lineStarts(): number[] {
    this.starts ??= lineStartsOf(this.text);
    return this.starts;
  }

  private savedLines(): SavedLines {
    this.saved ??= measureLines(this.raw);
    return this.saved;
  }
}
