import type { SourceFile } from "../source/file.js";
import { type Expansion, expansionOf } from "../source/hygiene.js";
import { fileOf } from "../source/source-map.js";
import { hi, lo, type Span } from "../source/span.js";
import type { Applicability, Diagnostic, Level, MultiSpan, Suggestion } from "./diagnostic.js";
import { spanLabels } from "./render/annotations.js";

/** A diagnostic in rustc's JSON format. */
export interface JsonDiagnostic {
  message: string;
  /** An error code or a lint's name. The long explanations of the error index are not included. */
  code: { code: string; explanation: string | null } | null;
  level: Level;
  spans: JsonSpan[];
  children: JsonDiagnostic[];
  /** The text that rustc would print; null in a child. */
  rendered: string | null;
}

/** Bytes count from 0 in the file as saved; lines and columns count from 1, columns in code points. */
export interface JsonSpan {
  file_name: string;
  byte_start: number;
  byte_end: number;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  text: { text: string; highlight_start: number; highlight_end: number }[];
  label: string | null;
  suggested_replacement: string | null;
  suggestion_applicability: Applicability | null;
  expansion: { span: JsonSpan; macro_decl_name: string; def_site_span: JsonSpan } | null;
}

type Position = Omit<JsonSpan, "label" | "suggested_replacement" | "suggestion_applicability" | "expansion">;

function coveredLines(file: SourceFile, span: Span): JsonSpan["text"] {
  const [start, end] = [file.locate(lo(span)), file.locate(hi(span))];
  return Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const text = file.lineText(start.line + index);
    const last = start.line + index === end.line ? end.column : [...text].length;
    return { text, highlight_start: (index === 0 ? start.column : 0) + 1, highlight_end: last + 1 };
  });
}

function position(span: Span, primary: boolean): Position {
  const file = fileOf(span);
  const readable = file?.origin ? undefined : file;
  const origin = file?.origin?.(lo(span) - file.start) ?? { file: file?.name ?? "", line: 1, column: 0 };
  const [start, end] = [readable?.locate(lo(span)) ?? origin, readable?.locate(hi(span)) ?? origin];
  return {
    file_name: origin.file,
    byte_start: readable?.byteOffset(lo(span)) ?? 0,
    byte_end: readable?.byteOffset(hi(span)) ?? 0,
    line_start: start.line,
    line_end: end.line,
    column_start: start.column + 1,
    column_end: end.column + 1,
    is_primary: primary,
    text: readable ? coveredLines(readable, span) : [],
  };
}

function declaredName({ kind, name }: Expansion): string {
  return kind === "bang" ? `${name}!` : kind === "derive" ? `#[derive(${name})]` : `#[${name}]`;
}

function jsonSpan(span: Span, primary = false, label: string | null = null): JsonSpan {
  const frame = expansionOf(span);
  return {
    ...position(span, primary),
    label,
    suggested_replacement: null,
    suggestion_applicability: null,
    expansion: frame
      ? { span: jsonSpan(frame.callSite), macro_decl_name: declaredName(frame), def_site_span: jsonSpan(frame.defSite) }
      : null,
  };
}

function jsonSpans(spans: MultiSpan): JsonSpan[] {
  return spanLabels(spans).map(({ span, primary, label }) => jsonSpan(span, primary, label));
}

function child(level: Level, message: string, spans: JsonSpan[]): JsonDiagnostic {
  return { message, code: null, level, spans, children: [], rendered: null };
}

function suggestionChild({ message, alternatives, applicability }: Suggestion): JsonDiagnostic {
  const spans = alternatives.flat().map(({ span, text }) => ({
    ...jsonSpan(span, true),
    suggested_replacement: text,
    suggestion_applicability: applicability,
  }));
  return child("help", message, spans);
}

export function toJson(diagnostic: Diagnostic, rendered: string): JsonDiagnostic {
  const code = diagnostic.code ?? diagnostic.lint;
  return {
    message: diagnostic.message,
    code: code === undefined ? null : { code, explanation: null },
    level: diagnostic.level,
    spans: jsonSpans(diagnostic.spans),
    children: [
      ...diagnostic.children.map(({ level, message, spans }) => child(level, message, jsonSpans(spans))),
      ...diagnostic.suggestions.map(suggestionChild),
    ],
    rendered,
  };
}
