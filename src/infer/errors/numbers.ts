/** Help for a number of one type where another is expected. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isIntegral, type Ty } from "../../types/ty.js";
import { withSuffix } from "./operands.js";
import { type Advice, fix, type Problem } from "./problem.js";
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

function convert(problem: Problem): Diagnostic | undefined {
  const { cx, expr, expected, found } = problem;
  const sides = `${withArticle(found)} to ${withArticle(expected)}`;
  const rounding = found.kind === expected.kind ? "" : ", producing the floating point representation of the integer";
  if (widens(found, expected))
    return fix(problem, `you can convert ${sides}${rounding}`, withSuffix(problem, ".into()"));
  if (found.kind !== "int") return undefined;
  if (expected.kind === "float")
    return fix(
      problem,
      `you can cast ${sides}${rounding}, rounded if necessary`,
      withSuffix(problem, ` as ${expected.name}`),
    );
  const parent = parentOf(cx, expr);
  if (parent?.kind === "binary" && widens(expected, found)) {
    const { span } = parent.left;
    const message =
      `you can convert \`${snippet(span)}\` from \`${expected.name}\` to \`${found.name}\`, ` +
      `matching the type of \`${snippet(expr.span)}\``;
    return fix(problem, message, [edit(shrinkToLo(span), `${found.name}::from(`), edit(shrinkToHi(span), ")")]);
  }
  const message = `you can convert ${sides} and panic if the converted value doesn't fit`;
  return fix(problem, message, withSuffix(problem, ".try_into().unwrap()"));
}

function castChar(problem: Problem): Diagnostic | undefined {
  const { expected } = problem;
  if (expected.kind !== "int" || expected.def.bits < 32 || expected.def.pointerSized) return undefined;
  const message = `you can cast a \`char\` to ${withArticle(expected)}, since a \`char\` always occupies 4 bytes`;
  return fix(problem, message, withSuffix(problem, ` as ${expected.name}`));
}

export const changeNumber: Advice = (problem) => {
  const { cx, diagnostic, expr, expected, found } = problem;
  if (expected.kind !== "int" && expected.kind !== "float") return undefined;
  if (found.kind === "char") return castChar(problem);
  const respelt = expr.kind === "lit" ? respell(diagnostic, expr, expected, found) : undefined;
  const canCall = cx.root.kind === "fn-item" && (found.kind === "int" || found.kind === "float");
  return respelt ?? (canCall ? convert(problem) : undefined);
};
