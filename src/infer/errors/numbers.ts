/** Help for a number of one type where another is expected. */

import { type Diagnostic, type Edit, edit } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isIntegral, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { withSuffix } from "./operands.js";
import { parentOf } from "./surroundings.js";

function bitsOf(ty: Ty): number {
  return ty.kind === "int" ? ty.def.bits : Number(ty.name.slice(1));
}

/** Whether `From` converts one into the other. A pointer-sized integer is only known to have 16 bits. */
function widens(from: Ty, to: Ty): boolean {
  if (from.kind !== "int" || to.kind !== "int") return to.kind === "float" && bitsOf(from) < bitsOf(to);
  if (from.def.pointerSized || (from.def.signed && !to.def.signed)) return false;
  return to.def.pointerSized ? bitsOf(from) <= (from.def.signed === to.def.signed ? 16 : 8) : bitsOf(from) < bitsOf(to);
}

function withArticle({ name }: Ty): string {
  return `${name.startsWith("u") ? "a" : "an"} \`${name}\``;
}

function respell(diagnostic: Diagnostic, { lit, span }: ast.LitExpr, expected: Ty, found: Ty): Diagnostic | undefined {
  if (expected.kind === "float" && found.kind === "var" && isIntegral(found) && /^[\d_]+$/.test(lit.text)) {
    return diagnostic.suggest("use a float literal", [edit(shrinkToHi(span), ".0")], "MachineApplicable", "verbose");
  }
  if (lit.suffix === "" || found.kind !== expected.kind) return undefined;
  const message = `change the type of the numeric literal from \`${lit.suffix}\` to \`${expected.name}\``;
  return diagnostic.suggest(message, [edit(span, lit.text + expected.name)], "MachineApplicable", "verbose");
}

function convert(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): Diagnostic | undefined {
  const sides = `${withArticle(found)} to ${withArticle(expected)}`;
  const rounding = found.kind === expected.kind ? "" : ", producing the floating point representation of the integer";
  const suggest = (message: string, edits: readonly Edit[]): Diagnostic =>
    diagnostic.suggest(message, edits, "MachineApplicable", "verbose");
  if (widens(found, expected)) return suggest(`you can convert ${sides}${rounding}`, withSuffix(expr, ".into()"));
  if (found.kind !== "int") return undefined;
  if (expected.kind === "float")
    return suggest(`you can cast ${sides}${rounding}, rounded if necessary`, withSuffix(expr, ` as ${expected.name}`));
  const parent = parentOf(cx, expr);
  if (parent?.kind === "binary" && widens(expected, found)) {
    const { span } = parent.left;
    const message =
      `you can convert \`${snippet(span)}\` from \`${expected.name}\` to \`${found.name}\`, ` +
      `matching the type of \`${snippet(expr.span)}\``;
    return suggest(message, [edit(shrinkToLo(span), `${found.name}::from(`), edit(shrinkToHi(span), ")")]);
  }
  const message = `you can convert ${sides} and panic if the converted value doesn't fit`;
  return suggest(message, withSuffix(expr, ".try_into().unwrap()"));
}

export function suggestNumberConversion(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): Diagnostic | undefined {
  if (expected.kind !== "int" && expected.kind !== "float") return undefined;
  const respelt = expr.kind === "lit" ? respell(diagnostic, expr, expected, found) : undefined;
  const canCall = cx.root.kind === "fn-item" && (found.kind === "int" || found.kind === "float");
  return respelt ?? (canCall ? convert(cx, diagnostic, expr, expected, found) : undefined);
}
