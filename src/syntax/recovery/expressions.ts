import { editionOf } from "../../source/source-map.js";
import { shrinkToHi } from "../../source/span.js";
import * as errors from "../errors/expressions.js";
import { suggestParenthesizedBlock } from "../errors/operators.js";
import type { Problem } from "../errors/problem.js";
import type { Parser } from "../parser/parser.js";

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
