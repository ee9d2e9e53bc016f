/** Edits that make an expression part of a larger one, with the parentheses that it then needs. */
import { type Edit, edit } from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { POSTFIX, precedenceOf } from "../../syntax/precedence.js";
import { withoutParens } from "../../syntax/shapes.js";
import type { InferContext } from "../context.js";
import { parentOf } from "./surroundings.js";

/** An expression that help may edit. */
export interface Operand {
  /** Without its parentheses. */
  readonly expr: Expr;
  /** With its parentheses. */
  readonly span: Span;
  /** The `name: ` that a shorthand field needs once its value is more than a name. */
  readonly field: string;
}

export function operandOf(cx: InferContext, written: Expr): Operand {
  const expr = withoutParens(written);
  const parent = parentOf(cx, expr);
  const field = parent?.kind === "expr-field" && parent.shorthand ? `${parent.ident.name}: ` : "";
  return { expr, span: written.span, field };
}

export function around({ span, field }: Pick<Operand, "span" | "field">, before: string, after: string): Edit[] {
  return [edit(shrinkToLo(span), field + before), edit(shrinkToHi(span), after)].filter(({ text }) => text !== "");
}

/** rustc leaves an assignment or a closure bare. */
export function withPrefix(operand: Operand, text: string): Edit[] {
  const { kind } = operand.expr;
  const isLoose = kind === "binary" || kind === "cast" || kind === "range";
  return isLoose ? around(operand, `${text}(`, ")") : around(operand, text, "");
}

export function withSuffix(operand: Operand, text: string): Edit[] {
  return precedenceOf(operand.expr) < POSTFIX ? around(operand, "(", `)${text}`) : around(operand, "", text);
}
