import type { SourceFile } from "../../source/file.js";
import { fileOf } from "../../source/source-map.js";
import { hi, lo, type Span } from "../../source/span.js";
import type { MultiSpan } from "../diagnostic.js";
import { displayWidth, visible } from "./width.js";

export interface SpanLabel {
  readonly span: Span;
  readonly primary: boolean;
  readonly label: string | undefined;
}

/** The part of a span that falls on one line. Columns are display columns. */
export interface Annotation {
  /** `single` is a whole span; the others are the first, a middle and the last line of a multi-line one. */
  readonly kind: "single" | "start" | "middle" | "end";
  readonly from: number;
  readonly to: number;
  readonly primary: boolean;
  readonly label: string;
  /** Whether it was given a label, be it an empty one. */
  readonly labelled: boolean;
  /** Which of the vertical lines left of the text a multi-line span uses, from 1. */
  readonly depth: number;
}

export interface AnnotatedLine {
  readonly number: number;
  readonly annotations: Annotation[];
}

export interface AnnotatedFile {
  readonly lines: AnnotatedLine[];
  /** How many vertical lines run left of the text. */
  readonly depth: number;
}

interface Point {
  readonly line: number;
  readonly column: number;
}

interface Extent extends SpanLabel {
  readonly start: Point;
  readonly end: Point;
}

/** Every labelled span, then the primary spans that have no label. */
export function spanLabels(spans: MultiSpan): SpanLabel[] {
  const primary = new Set(spans.primary);
  const labels: SpanLabel[] = spans.labels.map(({ span, text }) => ({ span, primary: primary.has(span), label: text }));
  const labelled = new Set(spans.labels.map(({ span }) => span));
  for (const span of spans.primary) {
    if (!labelled.has(span)) labels.push({ span, primary: true, label: undefined });
    labelled.add(span);
  }
  return labels;
}

/** Labels by the file that they fall in, the primary span's file first. */
export function labelsByFile(spans: MultiSpan): [SourceFile, SpanLabel[]][] {
  const byFile = new Map<SourceFile, SpanLabel[]>();
  for (const label of spanLabels(spans)) {
    const file = fileOf(label.span);
    if (!file) continue;
    const labels = byFile.get(file) ?? [];
    labels.push(label);
    byFile.set(file, labels);
  }
  const files = [...byFile];
  const first = files.findIndex(([file]) => spans.primary.length > 0 && file === fileOf(spans.primary[0]));
  if (first > 0) [files[0], files[first]] = [files[first], files[0]];
  return files;
}

function pointAt(file: SourceFile, position: number): Point {
  const line = file.lineOf(position);
  return { line, column: displayWidth(file.lineText(line).slice(0, position - file.lineStart(line))) };
}

function extentOf(file: SourceFile, label: SpanLabel): Extent {
  return { ...label, start: pointAt(file, lo(label.span)), end: pointAt(file, Math.min(hi(label.span), file.end)) };
}

function samePlace(a: Extent, b: Extent): boolean {
  return lo(a.span) === lo(b.span) && hi(a.span) === hi(b.span);
}

/** Comments, blank lines and lone delimiters are not worth a row inside a long span. */
function saysSomething(text: string): boolean {
  return !/^\s*(?:[{}()[\]]?\s*$|\/\/(?![/!]))/.test(text);
}

/** The lines between the ends of a span that are shown: up to three at the top, and the last but one. */
function middleLines(file: SourceFile, { start, end }: Extent): number[] {
  const limit = Math.min(start.line + 4, end.line);
  let last = limit - 1;
  while (last > start.line && !saysSomething(file.lineText(last))) last--;
  const lines = Array.from({ length: last - start.line }, (_, index) => start.line + 1 + index);
  if (limit < end.line - 1 && saysSomething(file.lineText(end.line - 1))) lines.push(end.line - 1);
  return lines;
}

interface Bracket extends Extent {
  depth: number;
  /** Whether an earlier span covers the same text, so that this one needs only its label. */
  repeats: boolean;
}

/** Gives each multi-line span a vertical line of its own among those that it shares a line with. */
function nest(extents: Extent[]): Bracket[] {
  const brackets = extents
    .map((extent): Bracket => ({ ...extent, depth: 1, repeats: false }))
    .sort((a, b) => a.start.line - b.start.line || b.end.line - a.end.line);
  for (const bracket of brackets) {
    for (const other of brackets) {
      if (other === bracket) break;
      if (samePlace(bracket, other)) other.repeats = true;
      else if (bracket.start.line <= other.end.line && other.start.line <= bracket.end.line) other.depth++;
      else break;
    }
  }
  return brackets;
}

export function annotate(file: SourceFile, labels: readonly SpanLabel[]): AnnotatedFile {
  const lines = new Map<number, AnnotatedLine>();
  const add = (number: number, annotation: Annotation): void => {
    const line = lines.get(number) ?? { number, annotations: [] };
    line.annotations.push(annotation);
    lines.set(number, line);
  };
  const extents = labels.map((label) => extentOf(file, label));
  for (const { start, end, primary, label } of extents) {
    if (start.line !== end.line) continue;
    const to = Math.max(end.column, start.column + 1);
    const labelled = label !== undefined;
    add(start.line, {
      kind: "single",
      from: start.column,
      to,
      primary,
      label: visible(label ?? ""),
      labelled,
      depth: 0,
    });
  }
  const brackets = nest(extents.filter(({ start, end }) => start.line !== end.line));
  const deepest = brackets.reduce((most, { depth }) => Math.max(most, depth), 0);
  for (const bracket of brackets) {
    const { start, end, repeats } = bracket;
    const primary = bracket.primary || brackets.some((other) => other.primary && samePlace(other, bracket));
    const shared = { primary, label: "", labelled: false, depth: deepest - bracket.depth + 1 };
    if (!repeats) {
      add(start.line, { ...shared, kind: "start", from: start.column, to: start.column + 1 });
      for (const line of middleLines(file, bracket)) add(line, { ...shared, kind: "middle", from: 0, to: 0 });
    }
    const label = visible(bracket.label ?? "");
    add(end.line, {
      ...shared,
      kind: repeats ? "single" : "end",
      from: Math.max(end.column - 1, 0),
      to: end.column,
      label,
      labelled: bracket.label !== undefined,
    });
  }
  return { lines: [...lines.values()].sort((a, b) => a.number - b.number), depth: deepest };
}
