import { to } from "../../source/join.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import type { Block, Expr } from "../ast.js";
import { errorBlock, errorExpr } from "../build.js";
import * as errors from "../errors/conditions.js";
import { suggestGreaterOrEqual } from "../errors/tokens.js";
import { parseOuterAttributes } from "../parser/attributes.js";
import { parseBlock } from "../parser/blocks.js";
import { parseExpr } from "../parser/operators.js";
import type { Parser } from "../parser/parser.js";
import { isBlockLike } from "../shapes.js";
import { isKeyword } from "../token.js";
import { expectedBlock } from "./blocks.js";

type AttributeReport = (keywordSpan: Span, keyword: string, branch: Span) => void;

/** Skips attributes on a branch. What it returns reports them, once the branch has been read. */
export function rejectBranchAttributes(p: Parser): AttributeReport | undefined {
  const attrs = parseOuterAttributes(p);
  if (attrs.length === 0) return undefined;
  const last = attrs[attrs.length - 1].span;
  return (keywordSpan, keyword, branch) =>
    p.emit(errors.attributesOnBranch(last, to(attrs[0].span, last), keywordSpan, keyword, branch));
}

/** The block may have been taken for the condition, or for its last operand. */
function blockFromCondition(p: Parser, keyword: Span, condition: Expr): [Expr, Block] | undefined {
  if (condition.kind === "binary" && condition.right.kind === "block-expr" && !condition.right.label) {
    const { block } = condition.right;
    p.emit(errors.unfinishedCondition(keyword, condition.left.span, condition.operatorSpan));
    condition.right = errorExpr(shrinkToHi(condition.operatorSpan));
    return [condition, block];
  }
  if (condition.kind !== "block-expr" || condition.label) return undefined;
  p.emit(errors.missingCondition(keyword, condition.span));
  return [errorExpr(shrinkToHi(condition.span)), condition.block];
}

function rejectExtraIf(p: Parser, condition: Expr): void {
  if (condition.kind !== "binary" || condition.operator !== "&&" || condition.right.kind !== "if") return;
  p.fail(errors.extraIf(condition.operatorSpan, condition.right.condition.span));
}

/** Where an `if` has no `{` after its condition. Returns the condition and the block to go on with. */
export function recoverThenBlock(p: Parser, keyword: Span, condition: Expr): [Expr, Block] {
  const recovered = blockFromCondition(p, keyword, condition);
  if (recovered) return recovered;
  if (p.atKeyword("else")) {
    p.emit(errors.missingThenBlock(keyword, condition));
    return [condition, errorBlock(shrinkToHi(condition.span))];
  }
  rejectExtraIf(p, condition);
  const token = p.token;
  const block = p.within(parseBlock, (problem) => {
    if (p.previous.kind === ";" && p.at("&&") && isKeyword(p.lookAhead(1), "let")) {
      errors.suggestJoiningChain(problem, p.previous.span, to(p.token.span, p.lookAhead(1).span));
      return;
    }
    if (token.kind === "=>") suggestGreaterOrEqual(problem, token.span);
    errors.noteMissingBlock(problem, condition.span);
  });
  return [condition, block];
}

/** `else condition {`, with the `if` left out. */
export function recoverElseCondition(p: Parser, elseSpan: Span): Expr {
  const first = p.token;
  const condition = p.speculate(() => {
    const parsed = parseExpr(p);
    return p.check("{") && (!isBlockLike(parsed) || parsed.kind === "block-expr") ? parsed : undefined;
  });
  if (condition === undefined) return p.fail(expectedBlock(p));
  p.emit(errors.elseWithoutIf(first, elseSpan, condition.span));
  return condition;
}
