import { between, to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import { type Block, type BlockExpr, type Expr, type Ident, NO_ATTRIBUTES, type Pat } from "../ast.js";
import { blockExpr, blockOf, errorExpr, exprStmt } from "../build.js";
import * as errors from "../errors/control-flow.js";
import { recoverAfterLabel, recoverParenthesizedHead } from "../recovery/loops.js";
import { fragmentOf } from "../token.js";
import { parseBlockWithAttributes } from "./blocks.js";
import { parseCondition } from "./conditions.js";
import { eatLabel } from "./idents.js";
import { NO_STRUCT, parseExpr, parseExprWith } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePatternWith } from "./patterns.js";

export function parseBlockExpr(
  p: Parser,
  start: Span,
  flavor: BlockExpr["flavor"] = "plain",
  label?: Ident,
): BlockExpr {
  const substituted = fragmentOf(p.token) === "block";
  if (substituted && (label || flavor === "unsafe"))
    p.emit(errors.blockFragmentNotAllowed(p.token.span, to(start, p.token.span)));
  const { block, attrs } = parseBlockWithAttributes(p, NO_ATTRIBUTES);
  const expr = blockExpr(substituted && flavor === "plain" ? block.span : p.since(start), block, flavor, label);
  expr.attrs = attrs;
  return expr;
}

export function parseFlavoredBlock(p: Parser, flavor: BlockExpr["flavor"]): Expr {
  const start = p.bumpTree().span;
  const move = flavor !== "unsafe" && p.bumpIf(p.atKeyword("move"));
  const expr = p.within(
    () => parseBlockExpr(p, start, flavor),
    (problem) => flavor === "unsafe" && errors.labelExpression(problem, start, flavor),
  );
  expr.move = move;
  if (flavor === "try") p.gate("try_blocks", expr.span);
  return expr;
}

/** An expression that starts with a label. */
export function parseLabeled(p: Parser): Expr {
  return parseAfterLabel(p, eatLabel(p) ?? p.unexpected());
}

export function parseAfterLabel(p: Parser, label: Ident): Expr {
  const colon = p.eat(":");
  const start = label.span;
  let expr: Expr;
  if (p.checkKeyword("while")) expr = parseWhile(p, start, label);
  else if (p.checkKeyword("for")) expr = parseFor(p, start, label);
  else if (p.checkKeyword("loop")) expr = parseLoop(p, start, label);
  else if (p.at("{") || fragmentOf(p.token) === "block") expr = parseBlockExpr(p, start, "plain", label);
  else {
    const recovered = recoverAfterLabel(p, label, colon);
    if (!recovered.isLabeled) return recovered.expr;
    expr = recovered.expr;
  }
  if (!colon) p.emit(errors.labelWithoutColon(expr.span, start));
  return expr;
}

function rejectElse(p: Parser, keyword: string, keywordSpan: Span): void {
  if (!p.atKeyword("else") || !p.recover) return;
  const start = p.bumpTree().span;
  p.emit(errors.loopWithElse(to(start, parseExpr(p).span), keyword, keywordSpan));
}

export function parseLoop(p: Parser, start: Span, label: Ident | undefined): Expr {
  const keywordSpan = p.bumpTree().span;
  const { block: body, attrs } = p.within(
    () => parseBlockWithAttributes(p, NO_ATTRIBUTES, keywordSpan),
    (problem) => label ?? errors.labelExpression(problem, keywordSpan, "loop"),
  );
  rejectElse(p, "loop", start);
  return { kind: "loop", span: p.since(start), attrs, ty: undefined, label, body, keywordSpan };
}

export function parseWhile(p: Parser, start: Span, label: Ident | undefined): Expr {
  const keyword = p.bumpTree().span;
  const condition = p.within(
    () => parseCondition(p, keyword),
    (problem) => errors.labelWhileCondition(problem, start),
  );
  const { block: body, attrs } = p.within(
    () => parseBlockWithAttributes(p, NO_ATTRIBUTES, label ? undefined : start),
    (problem) => errors.labelWhileBody(problem, start, condition.span),
  );
  rejectElse(p, "while", start);
  return { kind: "while", span: p.since(start), attrs, ty: undefined, label, condition, body };
}

export interface ForHead {
  readonly pat: Pat;
  readonly iterable: Expr;
}

function parseForHead(p: Parser): ForHead {
  const parenthesized = p.at("(") ? recoverParenthesizedHead(p) : undefined;
  if (parenthesized) return parenthesized;
  const pat = parsePatternWith(p, "tuple", true);
  if (!p.eatKeyword("in")) {
    const wrong = p.atKeyword("of") || p.at("=") ? p.bumpTree().span : undefined;
    p.emit(
      wrong === undefined ? errors.missingIn(between(p.previous.span, p.token.span)) : errors.wrongWordForIn(wrong),
    );
  }
  if (p.atKeyword("in")) p.emit(errors.repeatedIn(p.bumpTree().span, p.token.span));
  return { pat, iterable: parseExprWith(p, NO_STRUCT) };
}

export function parseFor(p: Parser, start: Span, label: Ident | undefined): Expr {
  p.bump();
  if (p.atKeyword("await") && p.lookAhead(1).text !== "in") p.unsupported("async_for_loop");
  let { pat, iterable } = parseForHead(p);
  let body: Block;
  let attrs = NO_ATTRIBUTES;
  if (p.recover && iterable.kind === "block-expr" && !p.at("{") && !p.at("fragment")) {
    p.emit(errors.missingIterable(iterable.span));
    iterable = errorExpr(iterable.span);
    body = blockOf(p.previous.span, [exprStmt(errorExpr(p.previous.span))]);
  } else ({ block: body, attrs } = parseBlockWithAttributes(p, NO_ATTRIBUTES, label ? undefined : start));
  rejectElse(p, "for", start);
  return { kind: "for", span: p.since(start), attrs, ty: undefined, label, pat, iterable, body };
}
