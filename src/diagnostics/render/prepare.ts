import { backtrace, type Expansion, expansionOf } from "../../source/hygiene.js";
import { fileOf, snippet } from "../../source/source-map.js";
import { contains, NO_SPAN, type Span } from "../../source/span.js";
import { Diagnostic, type MultiSpan, multiSpan, type Suggestion } from "../diagnostic.js";
import { confusionHint } from "./confusion.js";

const MACRO_KINDS = { bang: "macro", derive: "derive macro", attribute: "attribute macro" };
const CALL_LABELS = {
  bang: "in this macro invocation",
  derive: "in this derive macro expansion",
  attribute: "in this attribute macro expansion",
};

/** The diagnostic as it is drawn: a short suggestion turned into a label, and macros accounted for. */
export function prepare(diagnostic: Diagnostic): Diagnostic {
  const { level, message, code, suggestions, children } = diagnostic;
  const spans = multiSpan(diagnostic.spans.primary, [...diagnostic.spans.labels]);
  const inline = suggestions.length === 1 ? inlineText(suggestions[0]) : undefined;
  if (inline !== undefined) spans.labels.push({ span: suggestions[0].alternatives[0][0].span, text: inline });
  const shown = new Diagnostic(level, message, showMacros(spans), code);
  for (const child of children) shown.children.push({ ...child, spans: showMacros(child.spans) });
  if (inline === undefined) shown.suggestions.push(...suggestions);
  const note = originNote(diagnostic);
  return note === undefined ? shown : shown.note(note);
}

function inlineText({ message, alternatives, style }: Suggestion): string | undefined {
  if ((style !== "inline" && style !== "short") || alternatives.length !== 1 || alternatives[0].length !== 1)
    return undefined;
  const { span, text } = alternatives[0][0];
  if (message.trim().split(/\s+/).length >= 10 || text.includes("\n")) return undefined;
  const code = text.trim();
  if (code === "" || style === "short") return `help: ${message}`;
  return `help: ${message}${confusionHint(snippet(span) ?? "", code)}: \`${code}\``;
}

/** A span in another crate's macro is shown at the call that the user wrote. */
function outsideForeignMacros(span: Span): Span {
  const expansion = expansionOf(span);
  return expansion && (fileOf(span)?.external ?? true) ? outsideForeignMacros(expansion.callSite) : span;
}

function showMacros(spans: MultiSpan): MultiSpan {
  const primary = spans.primary.map(outsideForeignMacros);
  const labels = spans.labels.map(({ span, text }) => ({ span: outsideForeignMacros(span), text }));
  const calls = new Set<Span>();
  for (const span of primary) {
    const call = backtrace(span).findLast(({ defSite }) => defSite !== NO_SPAN);
    if (!call || contains(call.callSite, span) || calls.has(call.callSite)) continue;
    calls.add(call.callSite);
    labels.push({ span: call.callSite, text: CALL_LABELS[call.kind] });
  }
  return { primary, labels };
}

function describe({ kind, name }: Expansion): string {
  return `${MACRO_KINDS[kind]} \`${name}\``;
}

function originNote(diagnostic: Diagnostic): string | undefined {
  const frames = [diagnostic, ...diagnostic.children].flatMap(({ spans }) => spans.primary.flatMap(backtrace));
  const [first, last] = [frames[0], frames[frames.length - 1]];
  // What the standard macros expand to is not the user's concern.
  if (frames.length === 0 || fileOf(last.defSite)?.origin) return undefined;
  const outer = last.name === first.name ? "" : ` which comes from the expansion of the ${describe(last)}`;
  const advice = "(in Nightly builds, run with -Z macro-backtrace for more info)";
  return `this ${diagnostic.level} originates in the ${describe(first)}${outer} ${advice}`;
}
