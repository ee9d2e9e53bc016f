import { shrinkToHi } from "../../source/span.js";
import * as errors from "../errors/expressions.js";
import { suggestParenthesizedBlock } from "../errors/operators.js";
import type { Problem } from "../errors/problem.js";
import type { Parser } from "../parser/parser.js";

export function expectedExpression(p: Parser): Problem {
  const ended = p.at("eof") && p.subject !== undefined;
  const problem = errors.expectedExpression(
    ended ? shrinkToHi(p.previous.span) : p.token.span,
    ended ? p.subject : p.token,
  );
  const block = p.state.splitBlocks.get(p.token.span);
  return block === undefined ? problem : suggestParenthesizedBlock(problem, block);
}
