import type { Origin, SourceFile } from "../../source/file.js";
import { fileOf, snippet } from "../../source/source-map.js";
import { hi, lo } from "../../source/span.js";
import type { Child, Diagnostic, Level, MultiSpan, Suggestion } from "../diagnostic.js";
import { plural } from "../text.js";
import { labelsByFile, type SpanLabel, spanLabels } from "./annotations.js";
import { confusionHint } from "./confusion.js";
import { Page, type RenderOptions } from "./page.js";
import { makePatch, type Patch } from "./patch.js";
import { prepare } from "./prepare.js";
import type { Row } from "./row.js";
import { drawSnippet } from "./snippet.js";
import type { Style } from "./style.js";
import { drawPatch } from "./suggestion.js";
import { visible } from "./width.js";

/** The width that rustc assumes when there is no terminal. */
export const DEFAULT_WIDTH = 140;

/** How many alternatives of one suggestion are drawn. */
const MAX_ALTERNATIVES = 4;

interface Patched {
  readonly suggestion: Suggestion;
  readonly patches: Patch[];
}

/** A diagnostic as rustc's text, with the blank line that follows it. */
export function render(original: Diagnostic, options: RenderOptions): string {
  const diagnostic = prepare(original);
  if (options.short) return renderShort(diagnostic, options);
  const suggestions = diagnostic.suggestions.map(patched).filter(isShown);
  const page = new Page(options.uiTesting ? 2 : String(lastLineShown(diagnostic, suggestions)).length, options);
  drawHeadline(page.row(), page, diagnostic);
  drawPlaces(page, diagnostic.spans, diagnostic.level);
  if (needsBar(diagnostic, suggestions)) page.bar();
  for (const child of diagnostic.children) drawChild(page, child);
  for (const suggestion of suggestions) drawSuggestion(page, suggestion, diagnostic.spans);
  return diagnostic.level === "failure-note" ? `${page}` : `${page}\n`;
}

function drawChild(page: Page, { level, message, spans }: Child): void {
  if (spans.primary.length + spans.labels.length === 0) {
    drawFootnote(page, level, message);
  } else {
    drawTitle(page, level, message);
    drawPlaces(page, spans, level);
  }
}

function renderShort(diagnostic: Diagnostic, options: RenderOptions): string {
  const page = new Page(0, options);
  const row = page.row();
  const [file, labels] = labelsByFile(diagnostic.spans)[0] ?? [];
  if (file && labels) row.append(`${placeText(headPlace(file, labels, diagnostic.spans))}: `, "plain");
  drawHeadline(row, page, diagnostic);
  const texts = (labels ?? []).filter(({ primary, label }) => primary && label).map(({ label }) => label);
  if (texts.length > 0) page.rows.at(-1)?.append(`: ${texts.join(", ")}`, "plain");
  return `${page}`;
}

function patched(suggestion: Suggestion): Patched {
  const drawn = suggestion.style === "hidden" || suggestion.style === "tool-only" ? [] : suggestion.alternatives;
  return { suggestion, patches: drawn.flatMap((edits) => makePatch(edits) ?? []) };
}

function isShown({ suggestion, patches }: Patched): boolean {
  return suggestion.style === "hidden" || patches.length > 0;
}

function lastLineShown(diagnostic: Diagnostic, suggestions: readonly Patched[]): number {
  let last = 1;
  for (const { spans } of [diagnostic, ...diagnostic.children]) {
    for (const { span } of spanLabels(spans)) {
      const file = fileOf(span);
      if (file && !file.origin) last = Math.max(last, file.lineOf(hi(span)));
    }
  }
  for (const { file, changes, firstLine, lines } of suggestions.flatMap(({ patches }) => patches)) {
    last = Math.max(last, file.lineOf(changes[changes.length - 1].to), firstLine + lines.length - 1);
  }
  return last;
}

/** Appends a message to a row. Its further lines line up with the first. */
function drawMessage(page: Page, row: Row, message: string, style: Style): void {
  const indent = " ".repeat(row.length);
  visible(message)
    .split("\n")
    .forEach((line, index) => {
      (index === 0 ? row : page.row().append(indent, "plain")).append(line, style);
    });
}

function drawHeadline(row: Row, page: Page, { level, code, message }: Diagnostic): void {
  const style = page.options.short ? "plain" : "bold";
  if (level !== "failure-note") row.append(code ? `${level}[${code}]` : level, level).append(": ", style);
  drawMessage(page, row, message, style);
}

function drawTitle(page: Page, level: Level, message: string): void {
  drawMessage(page, page.row().append(level, level).append(": ", "plain"), message, "plain");
}

function drawFootnote(page: Page, level: Level, message: string): void {
  const row = page.row().put(page.gutter + 1, "= ", "gutter");
  drawMessage(page, row.append(level, "bold").append(": ", "plain"), message, "plain");
}

function placeText({ file, line, column }: Origin, base = 1): string {
  return `${file}:${line}:${column + base}`;
}

function placeAt(file: SourceFile, position: number): Origin {
  return file.origin?.(position - file.start) ?? { file: file.name, ...file.locate(position) };
}

/** The place that heads a snippet: that of the first primary span, or else of the first label on its top line. */
function headPlace(file: SourceFile, labels: readonly SpanLabel[], { primary }: MultiSpan): Origin {
  const top = labels.reduce((a, b) => (file.lineOf(lo(b.span)) < file.lineOf(lo(a.span)) ? b : a));
  return placeAt(file, lo(primary.length > 0 && fileOf(primary[0]) === file ? primary[0] : top.span));
}

/** Whether a bar parts the main snippet from what follows. A suggestion may follow a library's note directly. */
function needsBar({ spans, children }: Diagnostic, suggestions: readonly Patched[]): boolean {
  if (children.length > 0) return true;
  const [file, labels = []] = labelsByFile(spans).at(-1) ?? [];
  return suggestions.length > 0 && !(file?.origin && labels.some(({ label }) => label));
}

function drawPlace(page: Page, first: boolean, place: string): void {
  page
    .row()
    .put(page.gutter, first ? "--> " : "::: ", "gutter")
    .append(place, "plain");
}

function drawPlaces(page: Page, spans: MultiSpan, level: Level): void {
  labelsByFile(spans).forEach(([file, labels], index) => {
    if (index > 0) page.bar();
    if (file.origin) {
      drawUnreadable(page, file, labels);
    } else {
      drawPlace(page, index === 0, placeText(headPlace(file, labels, spans)));
      page.bar();
      drawSnippet(page, file, labels, level);
    }
  });
}

/** Where the text is not at hand, as in the standard library, each label becomes a place and a note. */
function drawUnreadable(page: Page, file: SourceFile, labels: readonly SpanLabel[]): void {
  const placed = labels.map(({ span, label }) => ({ place: placeAt(file, lo(span)), label }));
  const lines = [...new Set(placed.map(({ place }) => place.line))].sort((a, b) => a - b);
  lines.forEach((line, index) => {
    const here = placed.filter(({ place }) => place.line === line);
    const texts = here.flatMap(({ label }) => label || []);
    if (index === 0 || texts.length > 0) drawPlace(page, index === 0, placeText(here[0].place, 0));
    for (const text of texts) {
      page.bar();
      drawFootnote(page, "note", text);
    }
  });
}

function drawSuggestion(page: Page, { suggestion, patches }: Patched, spans: MultiSpan): void {
  if (suggestion.style === "hidden") {
    drawFootnote(page, "help", suggestion.message);
    return;
  }
  const hints = suggestion.alternatives.flat().map(({ span, text }) => confusionHint(snippet(span) ?? "", text));
  drawTitle(page, "help", suggestion.message + (hints.find((hint) => hint !== "") ?? ""));
  const home = spans.primary.length > 0 ? fileOf(spans.primary[0]) : undefined;
  patches.slice(0, MAX_ALTERNATIVES).forEach((patch, index) => {
    if (patch.file !== home && patch.file !== patches[index - 1]?.file) {
      drawPlace(page, true, placeText(placeAt(patch.file, patch.changes[0].from)));
    }
    if (index === 0) page.bar();
    drawPatch(page, patch);
  });
  const others = patches.length - MAX_ALTERNATIVES;
  if (others > 0)
    page
      .row()
      .put(page.gutter + 1, "= ", "gutter")
      .append(`and ${others} other candidate${plural(others)}`, "plain");
}
