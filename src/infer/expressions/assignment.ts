import type * as ast from "../../syntax/ast.js";
import { hasError, shallow } from "../../types/fold.js";
import { type Ty, UNIT } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { demandAssigned } from "../demand.js";
import { assignmentAsCondition, destructuringAsCondition, invalidAssignee } from "../errors/assignment.js";
import { parentOf } from "../errors/surroundings.js";
import { checkExpr, checkOperand } from "../expr.js";
import { checkDestructuringAssignment, destructuringOf, isDestructuring } from "../patterns/assignment.js";
import { currentTypeOf } from "../results.js";
import { checkOperation } from "./operators.js";
import { isPlace } from "./places.js";

function isAssignable(left: ast.Expr): boolean {
  return isPlace(left) || left.kind === "macro" || left.kind === "error";
}

/** `while Some(0) = x` has had its error, about the part that cannot be assigned to. */
function hasFaultyTarget(expr: ast.AssignExpr): boolean {
  return (
    destructuringOf(expr)?.targets.some(({ place }) => !isAssignable(place) || hasError(currentTypeOf(place))) ?? false
  );
}

export function checkAssign(cx: InferContext, expr: ast.AssignExpr, hint: Ty | undefined): Ty {
  const isCondition = hint !== undefined && shallow(hint).kind === "bool";
  if (isDestructuring(expr.left)) {
    checkDestructuringAssignment(cx, expr);
    if (!isCondition) return UNIT;
    return parentOf(cx, expr)?.kind === "while" && hasFaultyTarget(expr)
      ? cx.taint()
      : cx.emit(destructuringAsCondition(cx, expr));
  }
  const left = checkOperand(cx, expr.left, undefined, false);
  if (isCondition) {
    const hasErrors = hasError(checkExpr(cx, expr.right)) || hasError(left);
    return hasErrors ? cx.taint() : cx.emit(assignmentAsCondition(cx, expr, isPlace(expr.left)));
  }
  const right = checkExpr(cx, expr.right, left);
  if (isAssignable(expr.left)) demandAssigned(cx, expr, right, left);
  else cx.emit(invalidAssignee(cx, expr));
  return left.kind === "error" ? left : UNIT;
}

export function checkCompoundAssign(cx: InferContext, expr: ast.CompoundAssignExpr): Ty {
  checkOperation(cx, expr, cx.known(checkExpr(cx, expr.left)));
  if (!isAssignable(expr.left)) cx.emit(invalidAssignee(cx, expr));
  return UNIT;
}
