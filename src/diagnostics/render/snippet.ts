import type { SourceFile } from "../../source/file.js";
import type { Level } from "../diagnostic.js";
import { type AnnotatedLine, type Annotation, annotate, type SpanLabel } from "./annotations.js";
import type { Page } from "./page.js";
import type { Row } from "./row.js";
import { collides, connects, type Stacked, stack } from "./stacking.js";
import type { Style } from "./style.js";
import { visible } from "./width.js";
import { chooseWindow, cutLine, type Window } from "./window.js";

/** Draws the lines of one file that labels point at, with their underlines. */
export function drawSnippet(page: Page, file: SourceFile, labels: readonly SpanLabel[], level: Level): void {
  const { lines, depth } = annotate(file, labels);
  const textColumn = page.textColumn + (depth === 0 ? 0 : depth + 1);
  const window = chooseWindow(file, lines, Math.max(page.options.width - textColumn, 0));
  const painter = new SnippetPainter(page, file, level, textColumn, window);
  lines.forEach((line, index) => {
    if (index > 0) painter.drawGap(lines[index - 1].number, line.number);
    painter.drawLine(line);
  });
}

class SnippetPainter {
  /** The multi-line spans that have started and not ended, by depth. */
  private readonly open = new Map<number, Style>();

  constructor(
    private readonly page: Page,
    private readonly file: SourceFile,
    private readonly level: Level,
    private readonly textColumn: number,
    private readonly window: Window,
  ) {}

  /** One line between two annotated ones is shown; more are elided. */
  drawGap(previous: number, next: number): void {
    if (next - previous === 2) this.drawOpenSpans(this.drawSource(previous + 1).row);
    if (next - previous > 2) this.drawOpenSpans(this.page.row().put(0, "...", "gutter"));
  }

  drawLine({ number, annotations }: AnnotatedLine): void {
    const first = this.page.rows.length;
    const { row, left } = this.drawSource(number);
    if (this.opensAtIndent(number, annotations)) {
      for (const start of annotations) if (start.kind === "start") this.drawVertical(row, start, "/");
    } else if (annotations.some(({ kind }) => kind !== "middle")) {
      this.drawMarks(row, annotations, this.textColumn - left);
    }
    for (const { kind, depth } of annotations) if (kind === "end") this.open.delete(depth);
    for (const drawn of this.page.rows.slice(first)) this.drawOpenSpans(drawn);
    for (const start of annotations) if (start.kind === "start") this.open.set(start.depth, this.styleOf(start));
  }

  private drawSource(number: number): { row: Row; left: number } {
    const { text, left, cutLeft, cutRight } = cutLine(this.file.lineText(number), this.window);
    const row = this.page.numbered(number);
    if (cutLeft) row.put(this.textColumn, "...", "gutter");
    row.put(this.textColumn + (cutLeft ? 3 : 0), text, "plain");
    if (cutRight) row.append("...", "gutter");
    return { row, left };
  }

  /** Multi-line spans that start at a line's first word need no row of their own: a `/` opens them. */
  private opensAtIndent(number: number, annotations: readonly Annotation[]): boolean {
    const text = visible(this.file.lineText(number));
    return annotations.every(
      ({ kind, from }) => kind === "middle" || (kind === "start" && text.slice(0, from).trim() === ""),
    );
  }

  /** Draws under a source row. `shift` turns a display column of the line into a column of the page. */
  private drawMarks(source: Row, unstacked: readonly Annotation[], shift: number): void {
    const { annotations, height } = stack(unstacked);
    const rows = Array.from({ length: height + 1 }, () => this.page.bar());
    const column = (at: number): number => Math.max(at + shift, 0);
    for (const annotation of annotations) this.drawConnector(rows, annotation, column(annotation.from));
    for (const annotation of annotations) this.drawStem(source, rows, annotation, column(annotation.from));
    for (const annotation of annotations) {
      const { level, from, to, label } = annotation;
      if (level === 0) rows[0].put(column(to + (to === 0 ? 2 : 1)), label, this.styleOf(annotation));
      else rows[level + 1]?.put(column(from), label, this.styleOf(annotation));
    }
    // Short underlines go over long ones, and primary over secondary, so that each stays visible.
    const byLength = annotations.toSorted((a, b) => b.to - b.from - (a.to - a.from) || +a.primary - +b.primary);
    for (const annotation of byLength) {
      const underline = (annotation.primary ? "^" : "-").repeat(annotation.to - annotation.from);
      rows[0].put(column(annotation.from), underline, this.styleOf(annotation));
    }
    for (const annotation of byLength) this.shorten([source, rows[0]], annotation, annotations);
  }

  /** The `_` run from a multi-line span's vertical line to where it starts or ends. */
  private drawConnector(rows: Row[], annotation: Stacked, column: number): void {
    if (!connects(annotation)) return;
    const from = this.page.textColumn + annotation.depth;
    rows[annotation.level].put(from - 1, ` ${"_".repeat(Math.max(column - from, 0))}`, this.styleOf(annotation));
  }

  /** The `|` from an underline down to its label or connector, and the span's own vertical line on these rows. */
  private drawStem(source: Row, rows: Row[], annotation: Stacked, column: number): void {
    const { kind, level, label } = annotation;
    if (label !== "" || connects(annotation)) {
      for (const row of rows.slice(1, level + 1)) row.put(column, "|", this.styleOf(annotation));
    }
    const passed =
      kind === "start" ? rows.slice(level + 1) : kind === "end" ? [source, ...rows.slice(0, level + 1)] : [];
    for (const row of passed) this.drawVertical(row, annotation, "|");
  }

  /** Cuts the middle out of a span that is more than twice as wide as the terminal. */
  private shorten(rows: Row[], annotation: Stacked, all: readonly Stacked[]): void {
    const { kind, from, to } = annotation;
    if (kind !== "single" || to - from <= Math.max(this.window.width * 2, 10)) return;
    // rustc cuts only the two rightmost spans of a line, and only if no third one touches them.
    if (all.slice(2).some((other) => collides(other, annotation))) return;
    const kept = Math.max(Math.floor(this.window.width / 3), 5);
    // rustc measures the cut from the edge of the page, not from the start of the text.
    for (const row of rows) row.elide(from + kept, to - kept);
  }

  private drawOpenSpans(row: Row): void {
    for (const [depth, style] of this.open) row.put(this.page.textColumn + depth - 1, "|", style);
  }

  private drawVertical(row: Row, annotation: Annotation, mark: string): void {
    row.put(this.page.textColumn + annotation.depth - 1, mark, this.styleOf(annotation));
  }

  private styleOf(annotation: Annotation): Style {
    return annotation.primary ? this.level : "gutter";
  }
}
