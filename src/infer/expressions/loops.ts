/** Loops, and the expressions that leave them. Jumps with no target are reported by `jumps.ts`. */
import { labelTarget } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { isLibraryAdt } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import { langMember } from "../../types/lang.js";
import { BOOL, isIntegral, NEVER, type Ty, UNIT } from "../../types/ty.js";
import { type Breakable, CONTINUES, DIVERGES, type InferContext, MAY_DIVERGE } from "../context.js";
import { demandBreak, demandJoin, demandUnit } from "../demand.js";
import { returnOutsideFunction } from "../errors/jumps.js";
import { parentOf } from "../errors/surroundings.js";
import { targetOf } from "../expectation.js";
import { checkExpr, checkExprCoercing } from "../expr.js";
import { Join } from "../join.js";
import { checkPattern } from "../patterns/check.js";
import { typeForPatterns } from "../scrutinee.js";
import { checkBlock } from "./blocks.js";

export function checkLoop(cx: InferContext, node: ast.LoopExpr, hint: Ty | undefined): Ty {
  const join = new Join(cx, targetOf(hint));
  const breakable: Breakable = { node, join, breaks: [], mayBreak: false };
  const macrosBefore = cx.unexpandedMacros;
  cx.breakables.push(breakable);
  checkBlock(cx, node.body, UNIT);
  cx.breakables.pop();
  const mayHideBreak = !breakable.mayBreak && cx.unexpandedMacros > macrosBefore;
  cx.diverges = breakable.mayBreak ? CONTINUES : mayHideBreak ? MAY_DIVERGE : DIVERGES;
  return mayHideBreak ? cx.giveUp("a loop that a macro may leave") : join.result();
}

export function checkWhile(cx: InferContext, node: ast.WhileExpr): Ty {
  cx.breakables.push({ node, join: undefined, breaks: [], mayBreak: false });
  checkExprCoercing(cx, node.condition, BOOL);
  checkBlock(cx, node.body, UNIT);
  cx.breakables.pop();
  cx.diverges = CONTINUES;
  return UNIT;
}

function itemOf(cx: InferContext, iterable: Ty): Ty {
  // The commonest loop needs none of the library's impls.
  if (isLibraryAdt(iterable, "core::ops::Range") && isIntegral(shallow(iterable.args[0]))) return iterable.args[0];
  return cx.associatedType(langMember("IntoIterator", "Item"), [
    iterable.kind === "never" ? cx.divergingVar() : iterable,
  ]);
}

export function checkFor(cx: InferContext, node: ast.ForExpr): Ty {
  const item = typeForPatterns(cx, itemOf(cx, cx.known(checkExpr(cx, node.iterable))));
  const afterIterable = cx.diverges;
  checkPattern(cx, node.pat, cx.noticed(item), { origin: node.iterable, site: "for" });
  cx.breakables.push({ node, join: undefined, breaks: [], mayBreak: false });
  checkBlock(cx, node.body, UNIT);
  cx.breakables.pop();
  cx.diverges = afterIterable;
  return UNIT;
}

function targetOfJump(cx: InferContext, jump: ast.BreakExpr | ast.ContinueExpr): Breakable | undefined {
  if (jump.label === undefined) return cx.breakables.findLast(({ node }) => node.kind !== "block-expr");
  const target = labelTarget(jump);
  return cx.breakables.findLast(({ node }) => node === target);
}

export function checkBreak(cx: InferContext, expr: ast.BreakExpr): Ty {
  const target = targetOfJump(cx, expr);
  const join = target?.join;
  const ty = expr.value && checkExpr(cx, expr.value, join?.target ?? cx.taint());
  if (target === undefined) return cx.taint();
  if (join) demandBreak(cx, join, target, expr, ty);
  target.breaks.push(expr);
  target.mayBreak ||= cx.diverges !== DIVERGES;
  return NEVER;
}

export function checkContinue(cx: InferContext, expr: ast.ContinueExpr): Ty {
  const target = targetOfJump(cx, expr);
  return target === undefined || target.node.kind === "block-expr" ? cx.taint() : NEVER;
}

function constantAround(cx: InferContext, node: ast.Node): ast.Node {
  const parent = parentOf(cx, node);
  return parent === undefined || (parent.kind === "block-expr" && parent.flavor === "const")
    ? node
    : constantAround(cx, parent);
}

export function checkReturn(cx: InferContext, expr: ast.ReturnExpr): Ty {
  const join = cx.returns?.join;
  if (join === undefined) {
    cx.emit(
      returnOutsideFunction(
        expr,
        constantAround(cx, expr).span,
        cx.owner.kind === "function" ? cx.owner.node.span : undefined,
      ),
    );
    if (expr.value) checkExpr(cx, expr.value);
  } else if (expr.value) demandJoin(cx, join, expr.value, checkExpr(cx, expr.value, join.target));
  else demandUnit(cx, join, expr);
  return NEVER;
}
