/** E0308 for an expression, a `break` or a `return`, with what its surroundings add. */

import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { hi, shrinkToHi, withLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { tailOf, withoutParens } from "../../syntax/shapes.js";
import { resolved, shallow } from "../../types/fold.js";
import { printTy } from "../../types/print.js";
import { isUnit, type Ty } from "../../types/ty.js";
import type { Breakable, InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { blameAssignee, blameLoop, blameParent, blameReturnType, blameStatement, suggestSemicolon } from "./blame.js";
import { type Clash, clashAt } from "./branches.js";
import { suggestAssignable, suggestConversion } from "./conversions.js";
import { explainInPlace } from "./in-place.js";
import { differInSort } from "./mismatch.js";
import { suggestLeavingWith, suggestValueAfter } from "./missing-values.js";
import { blockEndedBy, parentOf } from "./surroundings.js";
import { ANY_VALUE, sampleValue } from "./values.js";

/** A value that is used as it is, with no coercion and no blame. */
export function mismatchedValue(cx: InferContext, expr: ast.Expr, clash: Clash): Diagnostic {
  const diagnostic = clashAt(cx, expr.span, clash);
  suggestConversion(cx, diagnostic, expr, clash);
  return diagnostic;
}

function explainTry(cx: InferContext, diagnostic: Diagnostic, expr: ast.TryExpr, expected: Ty, found: Ty): void {
  diagnostic.message = "`?` operator has incompatible types";
  diagnostic.note(`\`?\` operator cannot convert from \`${printTy(found)}\` to \`${printTy(expected)}\``);
  // This note goes ahead of the one that compares the types.
  diagnostic.children.reverse();
  if (!cx.canUnify(expected, currentTypeOf(expr.operand))) return;
  const mark = withLo(expr.span, hi(expr.span) - 1);
  diagnostic.suggest("try removing this `?`", [edit(mark, "")], "MachineApplicable", "verbose");
}

/** A `match` that ends a block is blamed through its arm, if only one has a value. */
function soleValue(cx: InferContext, expr: ast.Expr): ast.Expr | undefined {
  if (expr.kind !== "match" || !blockEndedBy(cx, expr)) return undefined;
  const values = expr.arms.flatMap(({ body }) => (body && shallow(currentTypeOf(body)).kind !== "never" ? [body] : []));
  if (values.length !== 1) return undefined;
  return (values[0].kind === "block-expr" && tailOf(values[0].block)) || values[0];
}

export function mismatchedExpression(cx: InferContext, written: ast.Expr, clash: Clash): Diagnostic {
  const expr = withoutParens(written);
  const [expected, found] = [resolved(clash.expected), resolved(clash.found)];
  const diagnostic = clashAt(cx, (soleValue(cx, expr) ?? written).span, clash);
  explainInPlace(diagnostic, expr, clash);
  if (expr.kind === "try") explainTry(cx, diagnostic, expr, expected, found);
  else blameParent(cx, diagnostic, expr, expected);
  if (isUnit(expected) && blockEndedBy(cx, expr)) {
    blameStatement(cx, diagnostic, expr);
    suggestLeavingWith(cx, diagnostic, expr, found);
  } else if (isUnit(expected) && parentOf(cx, expr)?.kind === "expr-stmt") suggestSemicolon(diagnostic, expr);
  blameReturnType(cx, diagnostic, expr, expected, found);
  if (isUnit(found)) suggestValueAfter(cx, diagnostic, expr, expected);
  // A block that ends in `()` lacks a value, and has none to convert.
  if (!(isUnit(found) && blockEndedBy(cx, expr))) suggestConversion(cx, diagnostic, written, clash);
  return diagnostic;
}

export function mismatchedAssignment(cx: InferContext, assignment: ast.AssignExpr, clash: Clash): Diagnostic {
  const diagnostic = clashAt(cx, assignment.right.span, clash);
  explainInPlace(diagnostic, assignment.right, clash);
  suggestAssignable(cx, diagnostic, assignment, clash);
  if (differInSort(clash.mismatch)) blameAssignee(cx, diagnostic, withoutParens(assignment.left));
  return diagnostic;
}

export function mismatchedBreak(cx: InferContext, jump: ast.BreakExpr, target: Breakable, clash: Clash): Diagnostic {
  const diagnostic = clashAt(cx, (jump.value ?? jump).span, clash);
  if (differInSort(clash.mismatch)) blameLoop(cx, diagnostic, jump, target, clash.expected);
  if (jump.value) {
    explainInPlace(diagnostic, jump.value, clash);
    suggestConversion(cx, diagnostic, jump.value, clash);
    return diagnostic;
  }
  if (shallow(clash.expected).kind === "never") return diagnostic;
  // rustc offers a real value only for a type that the loop was expected to have from the start.
  const value = edit(
    shrinkToHi(jump.span),
    ` ${target.join?.target.kind === "var" ? ANY_VALUE : sampleValue(cx, clash.expected)}`,
  );
  return diagnostic.suggest("give the `break` a value of the expected type", [value], "HasPlaceholders", "verbose");
}

export function returnWithoutValue(cx: InferContext, jump: ast.ReturnExpr, { expected }: Clash): Diagnostic {
  const diagnostic = error(jump.span, "`return;` in a function whose return type is not `()`", "E0069").label(
    jump.span,
    "return type is not `()`",
  );
  const fn = cx.returns?.node;
  if (fn?.kind !== "block-expr" && fn?.output)
    diagnostic.label(fn.output.span, `expected \`${printTy(expected)}\` because of this return type`);
  const value = edit(shrinkToHi(jump.span), ` ${sampleValue(cx, expected)}`);
  return diagnostic.suggest("give the `return` a value of the expected type", [value], "HasPlaceholders", "verbose");
}
