import { to } from "../../source/join.js";
import { contextOf, type Span } from "../../source/span.js";
import { type Attributes, type BinaryOperator, type Expr, NO_ATTRIBUTES } from "../ast.js";
import { binaryExpr, errorExpr, unaryExpr } from "../build.js";
import * as errors from "../errors/operators.js";
import { ASSIGN, CAST, COMPARE, infixPrecedence, isComparison, RANGE } from "../precedence.js";
import { recoverChainedComparison } from "../recovery/comparisons.js";
import * as recovery from "../recovery/operators.js";
import { isBlockLike } from "../shapes.js";
import { canBeginExpr } from "../starts.js";
import { isKeyword } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseLoneOperand } from "./lone.js";
import type { Parser } from "./parser.js";
import { parsePostfix } from "./postfix.js";
import { parsePrimary } from "./primary.js";
import { parseTypeWithoutPlus, refusePinned } from "./types.js";

/** What the place of an expression allows, as bits. */
export type Restrictions = number;
export const ANYWHERE = 0;
/** It opens a statement or an arm's body, so a block ends it. */
export const STATEMENT = 1;
/** A `{` belongs to the `if`, `while`, `for` or `match` around it. */
export const NO_STRUCT = 2;
export const ALLOW_LET = 4;
export const IN_GUARD = 8;
/** It stands in a pattern by mistake, so `|`, `=` and `..` end it. */
export const IN_PATTERN = 16;
/** It stands among generic arguments by mistake, so `>` ends it. */
export const IN_GENERICS = 32;

export function parseExpr(p: Parser): Expr {
  return parseExprWith(p, ANYWHERE);
}

/** An expression whose operators all bind at least as tightly as `minimum`. Attributes that have been read are `given`. */
export function parseExprWith(p: Parser, restrictions: Restrictions, minimum = 0, given?: Attributes): Expr {
  const lone = given === undefined ? parseLoneOperand(p) : undefined;
  if (lone !== undefined) return lone;
  const attrs = given ?? parseOuterAttributes(p);
  p.descend();
  const expr = isRangeOperator(p.token.kind)
    ? parsePrefixRange(p, restrictions)
    : parseInfix(p, parsePrefix(p, restrictions, attrs), restrictions, minimum);
  p.depth--;
  return expr;
}

export function isRangeOperator(kind: string): kind is ".." | "..=" | "..." {
  return kind === ".." || kind === "..=" || kind === "...";
}

/** An operand that a macro substituted counts as standing at its `$name`. Ask just after parsing it. */
export function operandSpan(p: Parser, operand: Expr): Span {
  const { kind, span } = p.previous;
  return kind === "fragment-end" && contextOf(operand.span) !== contextOf(span) ? span : operand.span;
}

function precedenceAt(p: Parser, restrictions: Restrictions): number {
  const kind = p.token.kind;
  if (kind === "ident") return p.atKeyword("as") ? CAST : recovery.wordOperatorPrecedence(p);
  const precedence = infixPrecedence(kind);
  if (restrictions & IN_PATTERN && (precedence <= RANGE || kind === "|")) return -1;
  return restrictions & IN_GENERICS && kind[0] === ">" ? -1 : precedence;
}

/** Continues an expression whose first operand has been read. */
export function parseInfix(p: Parser, first: Expr, restrictions: Restrictions, minimum = 0): Expr {
  if (restrictions & STATEMENT && isBlockLike(first) && !recovery.continuesAfterBlock(p, first)) return first;
  p.note("<operator>");
  let left = first;
  for (let level = precedenceAt(p, restrictions); level >= minimum; level = precedenceAt(p, restrictions)) {
    const start = left.attrs.length > 0 ? to(left.attrs[0].span, left.span) : operandSpan(p, left);
    if (level === RANGE) return parseRange(p, left, start, restrictions & ~STATEMENT);
    if (level === CAST) left = parseCast(p, left, start);
    else {
      const combined = parseOperation(p, left, start, level, restrictions);
      if (combined.kind === "error") return combined;
      left = combined;
    }
  }
  return left;
}

function parseOperation(p: Parser, left: Expr, start: Span, level: number, restrictions: Restrictions): Expr {
  const token = p.token;
  p.bump();
  if (level === COMPARE && left.kind === "binary" && isComparison(left.operator)) {
    const recovered = recoverChainedComparison(p, left, token);
    if (recovered) return recovered;
  }
  const text = recovery.intendedOperator(p, token);
  const minimum = level === ASSIGN ? level : level + 1;
  const right = parseExprWith(p, restrictions & (level === ASSIGN ? NO_STRUCT : ~STATEMENT), minimum);
  const span = to(to(start, token.span), right.span);
  const operatorSpan = token.span;
  if (text === "=") return { kind: "assign", span, attrs: NO_ATTRIBUTES, ty: undefined, operatorSpan, left, right };
  if (level !== ASSIGN) return binaryExpr(span, text as BinaryOperator, operatorSpan, left, right);
  const operator = text.slice(0, -1) as BinaryOperator;
  return { kind: "compound-assign", span, attrs: NO_ATTRIBUTES, ty: undefined, operator, operatorSpan, left, right };
}

function parseCast(p: Parser, operand: Expr, start: Span): Expr {
  p.bump();
  const type = recovery.parseCastType(p, start, parseTypeWithoutPlus);
  const cast: Expr = { kind: "cast", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, operand, type };
  const followed = parsePostfix(p, cast, cast.span, ANYWHERE);
  if (followed !== cast && followed.kind !== "error") p.emit(errors.postfixAfterCast(cast.span, followed));
  return followed;
}

function parsePrefixRange(p: Parser, restrictions: Restrictions): Expr {
  return parseRange(p, undefined, p.token.span, restrictions);
}

function parseRange(p: Parser, start: Expr | undefined, startSpan: Span, restrictions: Restrictions): Expr {
  const operator = p.token;
  if (operator.kind === "...") p.emit(errors.threeDotsInExpression(operator.span));
  p.bump();
  const hasEnd = canBeginExpr(p.token) && !(p.at("{") && restrictions & NO_STRUCT);
  const end = hasEnd ? parseRangeEnd(p, restrictions) : undefined;
  const span = to(to(startSpan, operator.span), (end ?? operator).span);
  const inclusive = operator.kind !== "..";
  if (end || !inclusive) return { kind: "range", span, attrs: NO_ATTRIBUTES, ty: undefined, start, end, inclusive };
  recovery.reportMissingRangeEnd(p);
  return errorExpr(span);
}

function parseRangeEnd(p: Parser, restrictions: Restrictions): Expr {
  const first = p.token;
  if (first.kind !== "<") return parseExprWith(p, restrictions, RANGE + 1);
  return p.within(
    () => parseExprWith(p, restrictions, RANGE + 1),
    (problem) => errors.suggestExclusiveRange(problem, first.span),
  );
}

function parseOperand(p: Parser, restrictions: Restrictions): Expr {
  p.descend();
  const attrs = parseOuterAttributes(p);
  const operand = isRangeOperator(p.token.kind)
    ? parsePrefixRange(p, restrictions)
    : parsePrefix(p, restrictions, attrs);
  p.depth--;
  return operand;
}

function parseUnary(p: Parser, operator: "-" | "!" | "*", restrictions: Restrictions): Expr {
  const start = p.token.span;
  p.bump();
  const operand = parseOperand(p, restrictions);
  return unaryExpr(to(start, operandSpan(p, operand)), operator, operand);
}

function parseBorrow(p: Parser, restrictions: Restrictions): Expr {
  const start = p.token.span;
  p.expectFirst("&");
  const lifetime = p.at("lifetime") && p.lookAhead(1).kind !== ":" ? p.bumpTree() : undefined;

  refusePinned(p);
  const raw = p.bumpIf(p.checkKeyword("raw") && ["mut", "const"].some((word) => isKeyword(p.lookAhead(1), word)));
  const mutable = p.eatKeyword("mut");
  if (raw && !mutable) p.bump();

  const operandStart = p.token.span;
  const operand = parseOperand(p, restrictions);
  const span = to(start, operandSpan(p, operand));
  if (lifetime) p.emit(errors.lifetimeInBorrow(span, lifetime.span, operandStart));
  return { kind: "borrow", span, attrs: NO_ATTRIBUTES, ty: undefined, raw, mutable, operand };
}

function parsePrefix(p: Parser, restrictions: Restrictions, attrs: Attributes): Expr {
  const kind = p.token.kind;
  let expr: Expr;
  if (kind === "!" || kind === "-" || kind === "*") expr = parseUnary(p, kind, restrictions);
  else if (kind === "&" || kind === "&&") expr = parseBorrow(p, restrictions);
  else {
    const recovered = recovery.recoverPrefix(p, restrictions, parseOperand);
    if (recovered) return recovered;
    const primary = parsePrimary(p, restrictions);
    expr = parsePostfix(p, primary, operandSpan(p, primary), restrictions);
  }
  if (attrs.length > 0) expr.attrs = [...attrs, ...expr.attrs];
  return expr;
}
