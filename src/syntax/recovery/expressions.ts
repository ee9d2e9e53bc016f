import { editionOf } from "../../source/source-map.js";
import { shrinkToHi } from "../../source/span.js";
import type { Expr } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import { suggestParenthesizedBlock } from "../errors/operators.js";
import type { Problem } from "../errors/problem.js";
import type { Parser } from "../parser/parser.js";
import { skipToCloser } from "./skipping.js";

const EXPRESSION_STARTS =
  "( [ { | || _ <path> become break continue for if let loop match move return static unsafe use while yield";

/** The error for a token that starts no expression. */
export function expectedExpression(p: Parser): Problem {
  for (const start of EXPRESSION_STARTS.split(" ")) p.note(start);
  if (editionOf(p.token.span) >= 2018) p.note("async");
  const ended = p.at("eof") && p.subject !== undefined;
  const problem = errors.expectedExpression(
    ended ? shrinkToHi(p.previous.span) : p.token.span,
    ended ? p.subject : p.token,
  );
  const block = p.state.splitBlocks.get(p.token.span);
  return block === undefined ? problem : suggestParenthesizedBlock(problem, block);
}

/** At a `try` that is a keyword: reports and skips `try!(..)`, if that is what follows. */
export function recoverTryMacro(p: Parser): Expr | undefined {
  if (!p.recover || p.treeAhead(1)?.kind !== "!" || p.treeAhead(2)?.kind !== "(") return undefined;
  const start = p.token.span;
  p.bump();
  p.bump();
  p.bump();
  const opening = p.since(start);
  const isEmpty = p.at(")");
  skipToCloser(p, "(");
  const call = p.since(start);
  p.emit(errors.deprecatedTryMacro(call, opening, isEmpty ? undefined : p.previous.span));
  return errorExpr(call);
}
