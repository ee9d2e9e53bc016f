import type { Span } from "../../source/span.js";
import type { Expr, Pat } from "../ast.js";
import { errorExpr, pathExpr } from "../build.js";
import * as errors from "../errors/patterns.js";
import { reportMissingRangeEnd } from "../recovery/operators.js";
import { recoverExpressionInPattern } from "../recovery/pattern-expressions.js";
import { recoverConstBlock } from "../recovery/patterns.js";
import { canBeginLiteral, canBeginPath, isExprFragment } from "../starts.js";
import { isKeyword } from "../token.js";
import { parseSignedLiteral } from "./literals.js";
import { isRangeOperator } from "./operators.js";
import type { Parser } from "./parser.js";
import { checkPath, eatLessThan, parsePath, parseQualifiedPath } from "./paths.js";

export function checkRangeOperator(p: Parser): boolean {
  return p.noted(isRangeOperator(p.token.kind), "... ..= ..");
}

/** Whether the bound of a range starts `distance` tokens on. */
export function atRangeBound(p: Parser, distance: number, parenthesized = false): boolean {
  const token = p.lookAhead(distance);
  if (canBeginPath(token) || canBeginLiteral(token) || isExprFragment(token)) return true;
  if (token.kind === "." || token.kind === "lifetime") return true;
  if (isKeyword(token, "const")) return p.lookAhead(distance + 1).kind === "{";
  return token.kind === "(" && p.recover && !parenthesized && atRangeBound(p, distance + 1, true);
}

function parseBoundValue(p: Parser): Expr {
  const constBlock = p.atKeyword("const") ? recoverConstBlock(p) : undefined;
  if (constBlock) return errorExpr(constBlock.span);
  if (!checkPath(p)) return parseSignedLiteral(p);
  return pathExpr(eatLessThan(p) ? parseQualifiedPath(p, "pattern") : parsePath(p, "pattern"));
}

export function parseEndBound(p: Parser): Expr {
  const open = p.bumpIf(p.recover && p.at("(")) ? p.previous.span : undefined;
  const bound = parseBoundValue(p);
  const mistaken = recoverExpressionInPattern(p, bound.span, true);
  if (open !== undefined) {
    p.expect(")");
    p.emit(errors.parenthesizedBound(open, p.previous.span));
  }
  return mistaken === undefined ? bound : errorExpr(mistaken);
}

/** From the range's operator on. */
export function parseRangePattern(p: Parser, from: Span, start: Expr | undefined): Pat {
  const { kind, span: operatorSpan } = p.bumpTree();
  let operator = isRangeOperator(kind) ? kind : "..";
  const end = start === undefined || atRangeBound(p, 0) ? parseEndBound(p) : undefined;
  if (end === undefined && operator !== "..") {
    reportMissingRangeEnd(p);
    operator = "..";
  }
  if (start === undefined && operator === "...") {
    p.emit(errors.threeDotsWithoutStart(operatorSpan));
    operator = "..=";
  }
  return { kind: "range-pat", span: p.since(from), ty: undefined, start, end, operator, operatorSpan };
}

/** `(1)..2`, just after the `)`. */
export function recoverParenthesizedStart(p: Parser, open: Span, inner: Pat): Pat | undefined {
  if (!p.recover || (inner.kind !== "expr-pat" && inner.kind !== "error-pat") || !checkRangeOperator(p))
    return undefined;
  p.emit(errors.parenthesizedBound(open, p.previous.span));
  return parseRangePattern(p, open, inner.kind === "expr-pat" ? inner.expr : errorExpr(inner.span));
}
