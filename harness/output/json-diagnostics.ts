import { linesOf } from "../support/text.js";

/** The parts of rustc's JSON diagnostics that the runner reads. Other front ends may leave the optional ones out. */
export interface JsonDiagnostic {
  message: string;
  level: string;
  code?: { code: string } | null;
  spans: JsonSpan[];
  children: JsonDiagnostic[];
  rendered?: string | null;
}

export interface JsonSpan {
  file_name: string;
  byte_start: number;
  byte_end: number;
  line_start: number;
  column_start: number;
  is_primary: boolean;
  label?: string | null;
  suggested_replacement?: string | null;
  suggestion_applicability?: string | null;
  expansion?: { span: JsonSpan; macro_decl_name: string } | null;
}

/** One line of a checker's stderr. */
export interface OutputLine {
  raw: string;
  diagnostic: JsonDiagnostic | undefined;
  /** What it adds to the text that snapshots hold. */
  text: string;
}

export function parseOutput(stderr: string): OutputLine[] {
  return linesOf(stderr).map((raw) => {
    const json = parseObject(raw);
    if (isDiagnostic(json)) return { raw, diagnostic: json, text: json.rendered ?? "" };
    return { raw, diagnostic: undefined, text: (json && textOfNotice(json)) ?? `${raw}\n` };
  });
}

export function textOf(lines: readonly OutputLine[]): string {
  return lines.map((line) => line.text).join("");
}

export function diagnosticsOf(lines: readonly OutputLine[]): JsonDiagnostic[] {
  return lines.flatMap((line) => line.diagnostic ?? []);
}

function parseObject(line: string): Record<string, unknown> | undefined {
  if (!line.startsWith("{")) return undefined;
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isDiagnostic(value: unknown): value is JsonDiagnostic {
  return (
    isObject(value) &&
    typeof value.message === "string" &&
    typeof value.level === "string" &&
    Array.isArray(value.spans) &&
    value.spans.every(isObject) &&
    Array.isArray(value.children) &&
    value.children.every(isDiagnostic)
  );
}

/** The text for JSON that rustc prints besides diagnostics, or nothing if this is not such JSON. */
function textOfNotice(json: Record<string, unknown>): string | undefined {
  const report = json.future_incompat_report;
  if (Array.isArray(report)) {
    const entries = report.map(
      (entry) => `Future breakage diagnostic:\n${entry?.diagnostic?.rendered ?? "Not rendered"}`,
    );
    return entries.length === 0 ? "" : `Future incompatibility report: ${entries.join("")}`;
  }
  return "artifact" in json || ("lint_level" in json && "unused_extern_names" in json) ? "" : undefined;
}
