import { to } from "../../source/join.js";
import { editionOf } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import { type Block, type Expr, type IfExpr, NO_ATTRIBUTES } from "../ast.js";
import { blockExpr, errorExpr } from "../build.js";
import * as errors from "../errors/conditions.js";
import { LOGICAL_AND } from "../precedence.js";
import { recoverElseCondition, recoverThenBlock, rejectBranchAttributes } from "../recovery/branches.js";
import { checkLetPlacement } from "../recovery/let-placement.js";
import { atBlockLabel } from "../recovery/loops.js";
import { fragmentOf } from "../token.js";
import { parseBlock } from "./blocks.js";
import { ALLOW_LET, NO_STRUCT, parseExprWith, type Restrictions, STATEMENT } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePatternWith } from "./patterns.js";

/** The condition of the `if` or `while` at `keyword`, whose edition decides whether `let` may be chained. */
export function parseCondition(p: Parser, keyword: Span): Expr {
  const condition = parseExprWith(p, NO_STRUCT | ALLOW_LET);
  return checkLetPlacement(p, condition, editionOf(keyword) >= 2024) ? condition : errorExpr(condition.span);
}

export function parseLet(p: Parser, restrictions: Restrictions): Expr {
  const start = p.token.span;
  const recovered = !(restrictions & ALLOW_LET);
  if (recovered) {
    // After a bar this is more likely a pattern that was taken for a closure.
    if (p.previous.kind === "|") p.fail(errors.letAsExpression(start));
    p.emit(errors.letAsExpression(start));
  }
  p.bump();
  const pat = parsePatternWith(p, "tuple", true);
  if (p.at("==")) p.emit(errors.doubleEqualsInLet(p.bumpTree().span));
  else p.expect("=");
  const scrutinee = parseExprWith(p, restrictions & ~(STATEMENT | ALLOW_LET), LOGICAL_AND + 1);
  const span = to(start, scrutinee.span);
  return { kind: "let", span, attrs: NO_ATTRIBUTES, ty: undefined, pat, scrutinee, recovered };
}

function atBody(p: Parser): boolean {
  return p.check("{") || fragmentOf(p.token) === "block" || atBlockLabel(p);
}

function parseBranch(p: Parser, keyword: Span, parsed: Expr): IfExpr {
  const attrs = rejectBranchAttributes(p);
  let condition = parsed;
  let consequent: Block;
  if (atBody(p)) consequent = parseBlock(p);
  else [condition, consequent] = recoverThenBlock(p, keyword, parsed);
  attrs?.(keyword, "if", consequent.span);
  return {
    kind: "if",
    span: keyword,
    attrs: NO_ATTRIBUTES,
    ty: undefined,
    condition,
    consequent,
    alternate: undefined,
  };
}

/** A chain of `else if` is read in a loop, so that its length is no depth. */
export function parseIf(p: Parser): Expr {
  let keyword = p.bumpTree().span;
  const chain = [parseBranch(p, keyword, parseCondition(p, keyword))];
  for (let last = chain[0]; p.eatKeyword("else"); chain.push(last)) {
    const elseSpan = p.previous.span;
    const attrs = rejectBranchAttributes(p);
    keyword = p.token.span;
    if (!p.checkKeyword("if") && atBody(p)) {
      const block = parseBlock(p);
      last.alternate = blockExpr(block.span, block);
      attrs?.(elseSpan, "else", block.span);
      break;
    }
    const next = parseBranch(
      p,
      keyword,
      p.eatKeyword("if") ? parseCondition(p, keyword) : recoverElseCondition(p, elseSpan),
    );
    attrs?.(elseSpan, "else", p.since(keyword));
    last.alternate = next;
    last = next;
  }
  for (const branch of chain) branch.span = p.since(branch.span);
  return chain[0];
}
