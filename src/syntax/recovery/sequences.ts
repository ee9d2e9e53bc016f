import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/tokens.js";
import { type Mark, ParseError, type Parser } from "../parser/parser.js";

/** After an element with no comma: reports it, and returns the next element if one can be read. */
export function recoverMissingSeparator<T>(
  p: Parser,
  problem: Problem,
  end: Mark,
  element: (p: Parser) => T,
): T | undefined {
  const previous = p.previous;
  const similar = p.bumpIf(p.at(".") || p.at("<") || p.at(";"));
  const typo = similar && p.session.extraHelp ? p.previous.span : undefined;
  if (p.previous.kind === "ident" && p.at("..")) {
    errors.suggestRestBinding(problem, previous, p.token.span);
    p.fail(problem);
  }
  p.lastUnexpected = undefined;
  p.note(",");
  const next = p.attempt(element);
  if (!(next instanceof ParseError)) {
    p.emit(
      typo === undefined
        ? errors.suggestMissingComma(problem, previous.span)
        : errors.suggestCommaInstead(problem, typo),
    );
    return next;
  }
  problem.children.push(...next.diagnostic.children);
  // Callers know better what a colon means, and can skip to a closing parenthesis.
  if (p.at(":") || end === ")") p.fail(problem);
  p.emit(problem);
  return undefined;
}
