import type { Span } from "../../source/span.js";
import type { Expr } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/closures.js";
import type { Problem } from "../errors/problem.js";
import type { Parser } from "../parser/parser.js";
import type { Token } from "../token.js";
import { skipToAny } from "./skipping.js";

/** After an error in a body that starts at `first`. `before` is the token before the closure. */
export function recoverClosureBody(p: Parser, problem: Problem, head: Span, before: Token, first: Token): Expr {
  errors.labelClosure(problem, head);
  if (first.kind === "{") p.fail(problem);
  if (before.kind === "{") {
    skipToAny(p, ["}"]);
    errors.suggestMovingBrace(problem, before.span, head);
  } else if (before.kind === "(") {
    skipToAny(p, [")", ","]);
    errors.suggestBraces(problem, head, p.token.span);
  } else p.fail(errors.suggestOpeningBrace(problem, head));
  p.emit(problem);
  return errorExpr(p.since(head));
}
