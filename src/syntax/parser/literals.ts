import { to } from "../../source/join.js";
import { hi, lo, type Span } from "../../source/span.js";
import { type Expr, type Lit, NO_ATTRIBUTES } from "../ast.js";
import { unaryExpr } from "../build.js";
import { suggestClosingQuote } from "../errors/control-flow.js";
import * as errors from "../errors/tokens.js";
import { litOf } from "../literals.js";
import { isBoolLiteral, isExprFragment } from "../starts.js";
import type { Token } from "../token.js";
import { identOf } from "./idents.js";
import { parseExpr } from "./operators.js";
import type { Parser } from "./parser.js";
import { parseInsideFragment } from "./sequences.js";

/** `.5`, for `0.5`. */
function recoverLeadingDot(p: Parser): Lit | undefined {
  const digits = p.lookAhead(1);
  if (digits.kind !== "literal" || digits.literal !== "int" || hi(p.token.span) !== lo(digits.span)) return undefined;
  const { text, suffix } = litOf(digits);
  if (!/^[\d_]+$/.test(text) || !["", "f32", "f64"].includes(suffix)) return undefined;
  const span = to(p.token.span, digits.span);
  p.emit(errors.floatWithoutIntegerPart(span));
  p.bump();
  p.bump();
  return { kind: "float", text: `0.${text}`, suffix, span };
}

export function eatLiteral(p: Parser): Lit | undefined {
  const token = p.token;
  if (token.kind === "literal") {
    p.bump();
    return litOf(token);
  }
  if (p.bumpIf(isBoolLiteral(token))) return { kind: "bool", text: token.text, suffix: "", span: token.span };
  if (token.kind === ".") return recoverLeadingDot(p);
  return isExprFragment(token) ? p.speculate(() => parseInsideFragment(p, eatLiteral)) : undefined;
}

export function litExpr(lit: Lit, span: Span = lit.span): Expr {
  return { kind: "lit", span, attrs: NO_ATTRIBUTES, ty: undefined, lit };
}

/** A literal that may be negated, or whatever expression a macro put in its place. */
export function parseSignedLiteral(p: Parser): Expr {
  if (isExprFragment(p.token)) return parseInsideFragment(p, parseExpr);
  const start = p.token.span;
  const negated = p.eat("-");
  const lit = eatLiteral(p) ?? recoverLiteral(p);
  return negated ? unaryExpr(p.since(start), "-", litExpr(lit)) : litExpr(lit);
}

export function mayBeUnclosedCharacter(token: Token): boolean {
  return token.kind === "lifetime" && [...token.text].length === 2;
}

export function closedCharacter({ text, span }: Pick<Token, "text" | "span">): Lit {
  return { kind: "char", text: `${text}'`, suffix: "", span };
}

function recoverLiteral(p: Parser): Lit {
  const problem = errors.notALiteral(p.token);
  if (!mayBeUnclosedCharacter(p.token)) p.fail(problem);
  p.emit(suggestClosingQuote(problem, identOf(p.token)));
  return closedCharacter(p.bumpTree());
}
