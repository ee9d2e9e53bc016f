import type { Kind } from "../cases/annotations.js";
import { linesOf } from "../support/text.js";
import type { JsonDiagnostic, JsonSpan, OutputLine } from "./json-diagnostics.js";

/** One thing that a checker said, in the form that annotations are matched against. */
export interface Message {
  kind: Kind;
  line: number | null;
  text: string;
  /** Whether it may go without an annotation even when its kind is required. */
  optional: boolean;
}

const KIND_OF_LEVEL: Record<string, Kind> = { warning: "WARN", note: "NOTE", "failure-note": "NOTE", help: "HELP" };
const SUMMARY = /aborting due to \d+ previous errors?|\d+ warnings? emitted/;

/** Flattens a checker's output. `testPath` is the test's file name as the checker reports it. */
export function flattenOutput(lines: readonly OutputLine[], testPath: string): Message[] {
  const messages: Message[] = [];
  for (const { raw, diagnostic } of lines) {
    if (diagnostic) flatten(diagnostic, undefined, testPath, messages);
    else messages.push({ kind: "RAW", line: null, text: raw, optional: true });
  }
  return messages;
}

function flatten(
  diagnostic: JsonDiagnostic,
  inherited: JsonSpan | undefined,
  testPath: string,
  messages: Message[],
): void {
  const spans = diagnostic.spans.flatMap((span) => resolveSpan(span, span.is_primary, testPath) ?? []);
  const anchor = spans.find((span) => span.is_primary) ?? inherited;
  const kind = KIND_OF_LEVEL[diagnostic.level] ?? "ERROR";
  const code = diagnostic.code ? ` [${diagnostic.code.code}]` : "";
  linesOf(diagnostic.message).forEach((text, index) => {
    const isSummary = !anchor && (diagnostic.level === "failure-note" || SUMMARY.test(text));
    messages.push({ kind, line: anchor?.line_start ?? null, text: text + code, optional: index > 0 || isSummary });
  });
  if (anchor) addAnchorMessages(anchor, testPath, messages);
  for (const { label, line_start } of spans) {
    if (typeof label === "string")
      messages.push({ kind: "NOTE", line: line_start, text: label, optional: label === "" });
  }
  for (const child of diagnostic.children) flatten(child, anchor, testPath, messages);
}

function addAnchorMessages(anchor: JsonSpan, testPath: string, messages: Message[]): void {
  linesOf(anchor.suggested_replacement ?? "").forEach((text, index) => {
    messages.push({ kind: "SUGGESTION", line: anchor.line_start + index, text, optional: text === "" });
  });
  for (let frame = anchor.expansion; frame; frame = frame.span.expansion) {
    if (frame.span.file_name !== testPath) continue;
    const text = `in this expansion of ${frame.macro_decl_name}`;
    messages.push({ kind: "NOTE", line: frame.span.line_start, text, optional: false });
  }
}

/** The span itself if it lies in the test, or else the nearest macro call there that led to it. */
function resolveSpan(span: JsonSpan, isPrimary: boolean, testPath: string): JsonSpan | undefined {
  if (span.file_name === testPath) return span.is_primary === isPrimary ? span : { ...span, is_primary: isPrimary };
  return span.expansion ? resolveSpan(span.expansion.span, isPrimary, testPath) : undefined;
}
