import { to, until } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import type { Expr, Ident } from "../ast.js";
import { blockExpr, blockOf, errorExpr, exprStmt, leafPat } from "../build.js";
import * as errors from "../errors/control-flow.js";
import type { ForHead } from "../parser/control-flow.js";
import { eatLabel } from "../parser/idents.js";
import { closedCharacter, litExpr } from "../parser/literals.js";
import { NO_STRUCT, parseExpr, parseExprWith } from "../parser/operators.js";
import type { Parser } from "../parser/parser.js";
import { parsePattern } from "../parser/patterns.js";
import { isCloser, isGroup, isKeyword, isPunctuation } from "../token.js";
import { walk } from "../visit.js";

export function atBlockLabel(p: Parser): boolean {
  return p.token.kind === "lifetime" && p.lookAhead(1).kind === ":" && p.lookAhead(2).kind === "{";
}

/** A label on a block that takes none, such as a loop's body. */
export function skipBlockLabel(p: Parser, loopStart?: Span): boolean {
  if (!atBlockLabel(p)) return false;
  const label = eatLabel(p) ?? p.unexpected();
  p.bump();
  p.emit(errors.misplacedBlockLabel(label, p.since(label.span), until(label.span, p.token.span), loopStart));
  return true;
}

function breaksToLabel(expr: Expr): boolean {
  let found = false;
  walk(expr, (node) => {
    found ||= node.kind === "break" && node.label !== undefined;
    return !found;
  });
  return found;
}

export interface AfterLabel {
  readonly expr: Expr;
  /** False if the label itself was the mistake. */
  readonly isLabeled: boolean;
}

/** After a label that no loop or block follows. */
export function recoverAfterLabel(p: Parser, label: Ident, colon: boolean): AfterLabel {
  const problem = errors.nothingToLabel(p.token.span);
  const unclosed = [...label.name].length === 2;
  if (!colon && p.recover && unclosed && (isPunctuation(p.token) || isCloser(p.token))) {
    p.emit(errors.suggestClosingQuote(problem, label));
    return { expr: litExpr(closedCharacter({ text: label.name, span: label.span })), isLabeled: false };
  }
  if (!colon && (p.at(",") || p.at(">"))) {
    p.emit(problem);
    return { expr: errorExpr(label.span), isLabeled: false };
  }
  const expr = p.within(parseExpr, () => p.emit(problem));
  if (!breaksToLabel(expr)) {
    p.emit(errors.suggestRemovingLabel(problem, until(label.span, expr.span)));
    return { expr, isLabeled: true };
  }
  p.emit(errors.suggestEnclosingBlock(problem, expr.span));
  return { expr: blockExpr(expr.span, blockOf(expr.span, [exprStmt(expr)]), "plain", label), isLabeled: true };
}

/** `for (x in xs)`. */
export function recoverParenthesizedHead(p: Parser): ForHead | undefined {
  const open = p.token;
  if (!isGroup(open) || !open.trees.some((token) => isKeyword(token, "in"))) return undefined;
  return p.speculate(() => {
    p.bump();
    const pat = parsePattern(p);
    while (p.eat(",")) parsePattern(p);
    if (!p.eatKeyword("in")) return undefined;
    const iterable = parseExprWith(p, NO_STRUCT);
    if (!p.eat(")")) return undefined;
    p.emit(errors.parenthesizedForHead(open.span, open.close.span, to(pat.span, iterable.span)));
    return { pat: leafPat("wild-pat", pat.span), iterable };
  });
}
