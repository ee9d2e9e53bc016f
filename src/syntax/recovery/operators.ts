import { between, to } from "../../source/join.js";
import { hi, lo, type Span } from "../../source/span.js";
import type { Expr, Type } from "../ast.js";
import { errorExpr, pathType, unaryExpr } from "../build.js";
import * as errors from "../errors/operators.js";
import type { Restrictions } from "../parser/operators.js";
import { ParseError, type Parser } from "../parser/parser.js";
import { parsePath } from "../parser/paths.js";
import { atRangeBound, parseEndBound } from "../parser/range-patterns.js";
import { ASSIGN, infixPrecedence, LOGICAL_AND, LOGICAL_OR } from "../precedence.js";
import type { Token } from "../token.js";

/** `and` and `or` are read as `&&` and `||`. Like rustc, this reports them each time that it is asked. */
export function wordOperatorPrecedence(p: Parser): number {
  if (!p.recover || (!p.atKeyword("and") && !p.atKeyword("or"))) return -1;
  p.emit(errors.wordOperator(p.token, p.atKeyword("and") ? "&&" : "||"));
  return p.atKeyword("and") ? LOGICAL_AND : LOGICAL_OR;
}

/** The operator that was meant by the one just taken, which may be another language's. */
export function intendedOperator(p: Parser, operator: Token): string {
  const { kind, span } = operator;
  if (kind === "ident") return operator.text === "and" ? "&&" : "||";
  if (kind === "<-") {
    p.emit(errors.leftArrow(span));
    return "<";
  }
  const next = p.token;
  if ((next.kind !== "=" && next.kind !== ">") || hi(span) !== lo(next.span)) return kind;
  const written = kind + next.kind;
  if (!["===", "!==", "<>", "<=>"].includes(written)) return kind;
  p.emit(errors.foreignComparison(to(span, p.bumpTree().span), written));
  return kind;
}

/** Whether an operator after a block that opens a statement can only be meant to continue it. */
export function continuesAfterBlock(p: Parser, block: Expr): boolean {
  const kind = p.token.kind;
  if (["*", "-", "+", "&&", "||", "|"].includes(kind)) {
    p.state.splitBlocks.set(p.token.span, block.span);
    return false;
  }
  const continues = infixPrecedence(kind) === ASSIGN || ["^", "/", "%", ">>", "<=", ">", ">="].includes(kind);
  if (!continues && !p.atKeyword("as")) return false;
  p.emit(errors.operatorAfterBlock(p.token, block.span));
  return true;
}

/** Just after a `..=` or `...` that has no end. */
export function reportMissingRangeEnd(p: Parser): void {
  const operator = p.previous;
  const touching = hi(operator.span) === lo(p.token.span);
  if (touching && p.at("=")) {
    p.emit(errors.rangeWithExtraEquals(to(operator.span, p.bumpTree().span)));
    if (atRangeBound(p, 0)) p.attempt(parseEndBound);
  } else if (touching && p.at(">") && operator.kind === "..=")
    p.emit(errors.rangeBeforeArrow(operator.span, p.token.span));
  else p.emit(errors.inclusiveRangeWithoutEnd(operator.span));
}

/** In `a as usize < b`, the `<` opens generic arguments. */
export function parseCastType(p: Parser, start: Span, parse: (p: Parser) => Type): Type {
  const before = p.snapshot();
  const type = p.attempt(parse);
  if (!(type instanceof ParseError)) return type;
  const failure = p.snapshot();
  p.restore(before);
  const path = p.recover ? p.speculate(() => parsePath(p, "expression")) : undefined;
  if (path === undefined || (!p.at("<") && !p.at("<<"))) {
    p.restore(failure);
    throw type;
  }
  p.emit(errors.genericsAfterCast(p.token, path, to(start, path.span), to(p.lookAhead(1).span, failure.token.span)));
  return pathType(path);
}

type OperandParser = (p: Parser, restrictions: Restrictions) => Expr;

/** The prefix operators of other languages: `~x`, `+1`, `not x`, and the `box x` that Rust once had. */
export function recoverPrefix(p: Parser, restrictions: Restrictions, parseOperand: OperandParser): Expr | undefined {
  const token = p.token;
  if (token.kind === "+") {
    const next = p.lookAhead(1);
    if (next.kind !== "literal" || (next.literal !== "int" && next.literal !== "float")) return undefined;
    p.emit(errors.leadingPlus(token.span, p.state.splitBlocks.get(token.span)));
    p.bump();
    return parseOperand(p, restrictions);
  }
  if (token.kind === "~") p.emit(errors.tildeOperator(token.span));
  else if (p.atKeyword("not") && p.recover && ["ident", "literal", "#"].includes(p.lookAhead(1).kind)) {
    if (["as", "in", "else", "if"].includes(p.lookAhead(1).text)) return undefined;
    p.emit(errors.notAsOperator(token.span, between(token.span, p.lookAhead(1).span), p.lookAhead(1)));
  } else if (!p.atKeyword("box")) return undefined;
  p.bump();
  const operand = parseOperand(p, restrictions);
  const span = to(token.span, operand.span);
  if (token.text !== "box") return unaryExpr(span, "!", operand);
  p.emit(errors.boxExpression(span, token.span, operand.span));
  return errorExpr(span);
}
