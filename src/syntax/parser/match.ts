import { to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import { type Arm, type Expr, NO_ATTRIBUTES, type Pat } from "../ast.js";
import { compact, errorExpr, leafPat } from "../build.js";
import * as errors from "../errors/arms.js";
import { labelExpression } from "../errors/control-flow.js";
import * as recovery from "../recovery/arms.js";
import { checkLetPlacement } from "../recovery/let-placement.js";
import { skipBlockLabel } from "../recovery/loops.js";
import { skipStatement } from "../recovery/skipping.js";
import { couldBeNever, isBlockLike, isNeverPattern } from "../shapes.js";
import { parseInnerAttributes, parseOuterAttributes } from "./attributes.js";
import { ALLOW_LET, IN_GUARD, NO_STRUCT, parseExprWith, STATEMENT } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePatternWith } from "./patterns.js";

export function parseMatch(p: Parser): Expr {
  const keyword = p.bumpTree().span;
  const depth = p.depth;
  try {
    return parseMatchBody(p, keyword, keyword, parseExprWith(p, NO_STRUCT), false);
  } catch (thrown) {
    labelExpression(p.caught(thrown, depth), keyword, "match");
    throw thrown;
  }
}

export function parseMatchBody(p: Parser, start: Span, keyword: Span, scrutinee: Expr, postfix: boolean): Expr {
  if (!p.bumpIf(p.at("{")) && !(skipBlockLabel(p) && p.eat("{"))) {
    p.within(
      () => p.expect("{"),
      (problem) => p.at(";") && errors.suggestRemovingMatch(problem, keyword),
    );
  }
  const attrs = parseInnerAttributes(p, NO_ATTRIBUTES);
  const arms: Arm[] = [];
  const depth = p.depth;
  try {
    while (!p.at("}")) arms.push(parseArm(p));
  } catch (thrown) {
    p.emit(p.caught(thrown, depth));
    skipStatement(p);
    // This arm stands for those that were lost, so that none is reported missing.
    const span = to(start, p.token.span);
    arms.push({
      kind: "arm",
      span,
      attrs: NO_ATTRIBUTES,
      pat: leafPat("error-pat", span),
      guard: undefined,
      body: errorExpr(span),
      bare: false,
    });
  }
  p.bumpIf(p.at("}"));
  return { kind: "match", span: p.since(start), attrs, ty: undefined, scrutinee, arms: compact(arms), postfix };
}

function parseGuard(p: Parser): Expr | undefined {
  if (!p.eatKeyword("if")) return undefined;
  const depth = p.depth;
  try {
    const guard = parseExprWith(p, ALLOW_LET | IN_GUARD);
    checkLetPlacement(p, guard, true);
    return guard;
  } catch (thrown) {
    recovery.suggestArrowAfterGuard(p, p.caught(thrown, depth));
    throw thrown;
  }
}

function parseArm(p: Parser): Arm {
  const attrs = parseOuterAttributes(p);
  const { landmarks } = p;
  const start = p.token.span;
  const pat: Pat = parsePatternWith(p, "tuple-or-bar", true);
  const arm: Arm = { kind: "arm", span: start, attrs, pat, guard: undefined, body: undefined, bare: false };
  if (!recovery.recoverParenthesizedGuard(p, arm)) arm.guard = parseGuard(p);
  if (p.check("=>") || !isBodiless(p, pat)) parseArmBody(p, arm);
  else {
    arm.span = p.since(start);
    const recovered = recovery.expectArmEnd(p, arm, undefined);
    if (!recovered && !isNeverPattern(pat)) p.gate("never_patterns", arm.span);
  }
  arm.bare = p.landmarks === landmarks;
  return arm;
}

function isBodiless(p: Parser, pat: Pat): boolean {
  return p.at(",") || p.at("}") || (!recovery.atAlmostArrow(p) && couldBeNever(pat));
}

function parseArmBody(p: Parser, arm: Arm): void {
  if (!p.eat("=>")) recovery.recoverArrow(p);
  const arrow = p.previous.span;
  const first = p.token.span;
  const depth = p.depth;
  try {
    arm.body = parseExprWith(p, STATEMENT);
  } catch (thrown) {
    errors.labelArm(p.caught(thrown, depth), arrow);
    throw thrown;
  }
  const start = arm.span;
  arm.span = to(start, arm.body.span);
  if (p.bumpIf(p.at(",")) || p.at("}")) return;
  if (isBlockLike(arm.body)) {
    p.note(",");
    return;
  }
  const unbraced = recovery.recoverUnbracedStatements(p, arm.body, arrow);
  if (unbraced === undefined) recovery.expectArmEnd(p, arm, { arrow, first });
  else {
    arm.body = errorExpr(unbraced);
    arm.span = to(start, unbraced);
  }
}
