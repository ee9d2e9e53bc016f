import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import { walk } from "../../syntax/visit.js";
import { hasError, peelRefs } from "../../types/fold.js";
import { BOOL, UNIT } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { mismatchedTypes } from "./mismatch.js";
import { parentOf } from "./surroundings.js";

/** Whether an expression would also parse as a pattern. */
function looksLikePattern(expr: ast.Expr): boolean {
  return ["lit", "path", "tuple", "array", "call", "struct", "borrow"].includes(expr.kind);
}

function suggestLet(diagnostic: Diagnostic, message: string, left: ast.Expr): Diagnostic {
  return diagnostic.suggest(message, [edit(shrinkToLo(left.span), "let ")], "MachineApplicable", "verbose");
}

export function invalidAssignee(
  cx: InferContext,
  { kind, left, operatorSpan }: ast.AssignExpr | ast.CompoundAssignExpr,
): Diagnostic {
  const diagnostic = error(operatorSpan, "invalid left-hand side of assignment", kind === "assign" ? "E0070" : "E0067");
  walk(cx.root, (node) => {
    const condition = node.kind === "while" ? node.condition : undefined;
    if (condition?.kind === "assign" && condition.operatorSpan === operatorSpan)
      suggestLet(diagnostic, "you might have meant to use pattern destructuring", condition.left);
    return true;
  });
  return diagnostic.label(left.span, "cannot assign to this expression");
}

function unitAsCondition(expr: ast.AssignExpr): Diagnostic {
  return mismatchedTypes(expr.span, BOOL, UNIT, { expected: BOOL, found: UNIT });
}

/** `if Some(x) = y`, once it has been checked as a destructuring assignment. */
export function destructuringAsCondition(cx: InferContext, expr: ast.AssignExpr): Diagnostic {
  const parent = parentOf(cx, expr);
  const diagnostic = unitAsCondition(expr);
  return parent?.kind === "if" || parent?.kind === "while"
    ? suggestLet(diagnostic, "consider adding `let`", expr.left)
    : diagnostic;
}

/** The operands that `==` in place of `=` would compare: in `a && b = c`, they are `b` and `c`. */
function wouldCompare({ left, right }: ast.AssignExpr): [ast.Expr, ast.Expr][] {
  const isLogical = (expr: ast.Expr): expr is ast.BinaryExpr =>
    expr.kind === "binary" && (expr.operator === "&&" || expr.operator === "||");
  if (isLogical(left))
    return [
      [left, right],
      [left.right, right],
    ];
  return isLogical(right)
    ? [
        [left, right],
        [left, right.left],
      ]
    : [[left, right]];
}

export function assignmentAsCondition(cx: InferContext, expr: ast.AssignExpr, leftIsPlace: boolean): Diagnostic {
  const diagnostic = unitAsCondition(expr);
  const left = withoutParens(expr.left);
  const fits = ([a, b]: [ast.Expr, ast.Expr]): boolean =>
    !hasError(currentTypeOf(a)) && cx.canUnify(peelRefs(currentTypeOf(a)), peelRefs(currentTypeOf(b)));
  if (!leftIsPlace && left.kind !== "lit" && looksLikePattern(left) && parentOf(cx, expr)?.kind === "if") {
    suggestLet(diagnostic, "you might have meant to use pattern matching", expr.left);
  }
  if (!wouldCompare(expr).some(fits)) return diagnostic;
  return diagnostic.suggest(
    "you might have meant to compare for equality",
    [edit(shrinkToHi(expr.operatorSpan), "=")],
    "MachineApplicable",
    "verbose",
  );
}
