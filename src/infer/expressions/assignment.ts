import type { Span } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { hasError, shallow } from "../../types/fold.js";
import { type Ty, UNIT } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { assignmentAsCondition, destructuringAsCondition, invalidAssignee } from "../errors/assignment.js";
import { checkExpr, checkExprCoercing, checkOperand } from "../expr.js";
import { checkDestructuringAssignment, isDestructuring } from "../patterns/assignment.js";
import { checkOperation } from "./operators.js";
import { isPlace } from "./places.js";

/** Reports a left-hand side that is not a place. */
export function demandAssignable(
  cx: InferContext,
  left: ast.Expr,
  operatorSpan: Span,
  code: "E0070" | "E0067" = "E0070",
): void {
  if (!isPlace(left) && left.kind !== "macro" && left.kind !== "error")
    cx.emit(invalidAssignee(left, operatorSpan, code));
}

export function checkAssign(cx: InferContext, expr: ast.AssignExpr, hint: Ty | undefined): Ty {
  const isCondition = hint !== undefined && shallow(hint).kind === "bool";
  if (isDestructuring(expr.left)) {
    checkDestructuringAssignment(cx, expr);
    return isCondition ? cx.emit(destructuringAsCondition(cx, expr)) : UNIT;
  }
  const left = checkOperand(cx, expr.left, undefined, false);
  if (isCondition) {
    const hasErrors = hasError(checkExpr(cx, expr.right)) || hasError(left);
    return hasErrors ? cx.taint() : cx.emit(assignmentAsCondition(cx, expr, isPlace(expr.left)));
  }
  checkExprCoercing(cx, expr.right, left);
  demandAssignable(cx, expr.left, expr.operatorSpan);
  return UNIT;
}

export function checkCompoundAssign(cx: InferContext, expr: ast.CompoundAssignExpr): Ty {
  checkOperation(cx, expr, cx.known(checkExpr(cx, expr.left)));
  demandAssignable(cx, expr.left, expr.operatorSpan, "E0067");
  return UNIT;
}
