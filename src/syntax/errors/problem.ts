import {
  type Applicability,
  Diagnostic,
  type Edit,
  edit,
  type Place,
  type SuggestionStyle,
} from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import { tokenText } from "../print/tokens.js";
import { keywordClass, nameSpanOf, type Token } from "../token.js";

/** A syntax error. It gathers advice from each production that it passes through on its way up. */
export class Problem extends Diagnostic {
  /** Set once the cause is certain, so that later guesses are left out. */
  sealed = false;

  /** Labels the primary span. */
  labelled(text: string): this {
    return this.label(this.spans.primary[0], text);
  }

  /** A suggestion that is safe to apply. */
  repair(message: string, edits: readonly Edit[], style: SuggestionStyle = "verbose"): this {
    return this.suggest(message, edits, "MachineApplicable", style);
  }

  /** A suggestion that may be wrong. */
  hint(message: string, edits: readonly Edit[], style: SuggestionStyle = "verbose"): this {
    return this.suggest(message, edits, "MaybeIncorrect", style);
  }

  override suggestAny(
    message: string,
    alternatives: readonly (readonly Edit[])[],
    applicability: Applicability,
    style: SuggestionStyle,
  ): this {
    return this.sealed ? this : super.suggestAny(message, alternatives, applicability, style);
  }
}

export function problem(place: Place, message: string, code?: string): Problem {
  return new Problem("error", message, place, code);
}

export function before(span: Span, text: string): Edit {
  return edit(shrinkToLo(span), text);
}

export function after(span: Span, text: string): Edit {
  return edit(shrinkToHi(span), text);
}

export function remove(span: Span): Edit {
  return edit(span, "");
}

export function wrap(span: Span, open = "(", close = ")"): Edit[] {
  return [before(span, open), after(span, close)];
}

const KEYWORD_DESCRIPTIONS = { special: "reserved identifier", used: "keyword", unused: "reserved keyword" };

/** A token as it follows "found". */
export function describeToken(token: Token): string {
  if (token.kind === "fragment") return `\`${token.fragment}\` metavariable`;
  const quoted = `\`${tokenText(token)}\``;
  if (token.kind === "doc-comment") return `doc comment ${quoted}`;
  const reserved = token.kind === "ident" && !token.raw && keywordClass(token.text, nameSpanOf(token));
  if (!reserved && token.nameSpan !== undefined)
    return `${token.kind === "ident" ? "identifier" : "lifetime"} ${quoted}`;
  return reserved ? `${KEYWORD_DESCRIPTIONS[reserved]} ${quoted}` : quoted;
}

export function expectedFound(expected: string, token: Token, span: Span = token.span): Problem {
  return problem(span, `expected ${expected}, found ${describeToken(token)}`);
}

/** The same, with a label that repeats what was expected. */
export function expectedHere(expected: string, token: Token): Problem {
  return expectedFound(expected, token).labelled(`expected ${expected}`);
}
