import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/tokens.js";
import { ParseError, type Parser } from "../parser/parser.js";

/** After an element with no comma: reports it, and returns the next element if one can be read. */
export function recoverMissingSeparator<T>(p: Parser, problem: Problem, element: (p: Parser) => T): T | undefined {
  const previous = p.previous;
  p.bumpIf(p.at(".") || p.at("<") || p.at(";"));
  if (previous.kind === "ident" && p.at("..")) errors.suggestRestBinding(problem, previous, p.token.span);
  const next = p.attempt(element);
  if (!(next instanceof ParseError)) {
    p.emit(errors.suggestMissingComma(problem, previous.span));
    return next;
  }
  problem.children.push(...next.diagnostic.children);
  // A colon is left to whoever can tell that it is a mistyped `::`.
  if (p.at(":")) p.fail(problem);
  p.emit(problem);
  return undefined;
}
