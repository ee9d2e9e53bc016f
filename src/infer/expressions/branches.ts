/** `if`, `match` and the `let` of a condition. */

import type * as ast from "../../syntax/ast.js";
import { BOOL, isUnit, NEVER, type Ty } from "../../types/ty.js";
import { CONTINUES, DIVERGES, type InferContext } from "../context.js";
import { demandArm, demandElse, demandJoin, demandNoElse } from "../demand.js";
import { hintForBranches, targetOf } from "../expectation.js";
import { checkExpr, checkExprCoercing } from "../expr.js";
import { Join } from "../join.js";
import { checkPattern } from "../patterns/check.js";
import type { PatternSource } from "../patterns/site.js";
import { checkScrutinee } from "../scrutinee.js";
import { checkBlock } from "./blocks.js";

export function checkLet(cx: InferContext, { pat, scrutinee, recovered }: ast.LetExpr): Ty {
  const ty = checkScrutinee(cx, scrutinee, [pat]);
  checkPattern(cx, pat, ty, { origin: scrutinee, site: "condition" });
  return recovered ? cx.taint() : BOOL;
}

export function checkIf(cx: InferContext, expr: ast.IfExpr, outerHint: Ty | undefined): Ty {
  const condition = checkExprCoercing(cx, expr.condition, BOOL);
  const afterCondition = cx.diverges;
  const hint = hintForBranches(cx, outerHint);
  cx.diverges = CONTINUES;
  const consequent = checkBlock(cx, expr.consequent, hint);
  const afterConsequent = cx.diverges;
  cx.diverges = CONTINUES;
  const alternate = expr.alternate && checkExpr(cx, expr.alternate, hint);
  cx.diverges = Math.max(afterCondition, Math.min(afterConsequent, cx.diverges));

  const join = new Join(cx, targetOf(hint));
  demandJoin(cx, join, expr, consequent);
  if (alternate) demandElse(cx, join, expr, alternate);
  else demandNoElse(cx, join, expr);
  return condition.kind === "error" ? condition : join.result();
}

export function checkMatch(cx: InferContext, expr: ast.MatchExpr, outerHint: Ty | undefined): Ty {
  const { scrutinee, arms } = expr;
  const ty = checkScrutinee(
    cx,
    scrutinee,
    arms.map((arm) => arm.pat),
  );
  const afterScrutinee = cx.diverges;
  const source: PatternSource = { origin: scrutinee, site: "arm" };
  for (let index = 0; index < arms.length; index++) checkPattern(cx, arms[index].pat, ty, source);

  const hint = hintForBranches(cx, outerHint);
  // Where `()` is expected, arms that agree with each other are blamed as a whole.
  const join = new Join(cx, hint && !isUnit(hint) ? targetOf(hint) : undefined);
  let afterArms = DIVERGES;
  for (const arm of arms) {
    if (arm.guard) checkExprCoercing(cx, arm.guard, BOOL);
    cx.diverges = arm.body ? CONTINUES : DIVERGES;
    demandArm(cx, join, expr, arm, arm.body ? checkExpr(cx, arm.body, hint) : NEVER);
    afterArms = Math.min(afterArms, cx.diverges);
  }
  cx.diverges = Math.max(afterScrutinee, afterArms);
  return join.result();
}
