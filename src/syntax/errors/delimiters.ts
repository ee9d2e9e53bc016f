import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

const MAX_UNCLOSED_SHOWN = 5;

export function mismatched(opener: Span, closer: Span, text: string, candidate: Span | undefined): Diagnostic {
  const diagnostic = error([opener, closer], `mismatched closing delimiter: \`${text}\``);
  diagnostic.label(closer, "mismatched closing delimiter");
  if (candidate !== undefined) diagnostic.label(candidate, "closing delimiter possibly meant for this");
  return diagnostic.label(opener, "unclosed delimiter");
}

export function unexpectedCloser(span: Span, text: string): Diagnostic {
  return error(span, `unexpected closing delimiter: \`${text}\``);
}

export function labelUnexpected(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.label(span, "unexpected closing delimiter");
}

export function labelMissingOpener(diagnostic: Diagnostic, nearest: Span, closer: { text: string; span: Span }): void {
  diagnostic
    .label(nearest, "the nearest open delimiter")
    .label(closer.span, `missing open \`${closer.text === ")" ? "(" : "["}\` for this delimiter`);
}

export function labelMisaligned(diagnostic: Diagnostic, open: Span, close: Span): void {
  diagnostic
    .label(open, "this delimiter might not be properly closed...")
    .label(close, "...as it matches this but it has different indentation");
}

export function labelEmptyBlock(diagnostic: Diagnostic, block: Span): void {
  diagnostic.label(block, "block is empty, you might have not meant to close it");
}

export function labelLastBlock(diagnostic: Diagnostic, open: Span, close: Span): void {
  diagnostic.label(open, "this opening brace...").label(close, "...matches this closing brace");
}

export function unclosed(end: Span, openers: readonly Span[]): Diagnostic {
  const diagnostic = error(end, "this file contains an unclosed delimiter");
  const shown = openers.length > MAX_UNCLOSED_SHOWN + 1 ? MAX_UNCLOSED_SHOWN : openers.length;
  for (const opener of openers.slice(0, shown)) diagnostic.label(opener, "unclosed delimiter");
  if (shown === openers.length) return diagnostic;
  return diagnostic.label(openers[shown], `another ${openers.length - shown} unclosed delimiters begin from here`);
}
