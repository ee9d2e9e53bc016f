/** Edits that make an expression an operand, with the parentheses that it then needs. */
import { type Edit, edit } from "../../diagnostics/diagnostic.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { POSTFIX, precedenceOf } from "../../syntax/precedence.js";

/** rustc leaves an assignment or a closure bare. */
export function withPrefix(expr: Expr, text: string): Edit[] {
  const [start, end] = [shrinkToLo(expr.span), shrinkToHi(expr.span)];
  const isLoose = expr.kind === "binary" || expr.kind === "cast" || expr.kind === "range";
  return isLoose ? [edit(start, `${text}(`), edit(end, ")")] : [edit(start, text)];
}

export function withSuffix(expr: Expr, text: string): Edit[] {
  const [start, end] = [shrinkToLo(expr.span), shrinkToHi(expr.span)];
  return precedenceOf(expr) < POSTFIX ? [edit(start, "("), edit(end, `)${text}`)] : [edit(end, text)];
}
