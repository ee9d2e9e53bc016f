import type { Span } from "../../source/span.js";
import type { Token } from "../token.js";
import { after, before, expectedFound, type Problem, remove, wrap } from "./problem.js";

const OPEN_BODY = "you might have meant to open the body of the closure";

export function labelClosure(error: Problem, head: Span): void {
  error.label(head, "while parsing the body of this closure");
}

export function suggestMovingBrace(error: Problem, brace: Span, head: Span): void {
  error.hint(`${OPEN_BODY}, instead of enclosing the closure in a block`, [remove(brace), after(head, " {")]);
}

export function suggestBraces(error: Problem, head: Span, end: Span): void {
  error.hint(OPEN_BODY, [after(head, " {"), before(end, "}")]);
}

export function suggestOpeningBrace(error: Problem, head: Span): Problem {
  return error.suggest(OPEN_BODY, [after(head, " {")], "HasPlaceholders", "verbose");
}

export function bodyWithoutBraces(body: Span, output: Span, first: Token): Problem {
  return expectedFound("`{`", first)
    .label(output, "explicit return type requires closure body to be enclosed in braces")
    .repair("wrap the expression in curly braces", wrap(body, "{ ", " }"));
}
