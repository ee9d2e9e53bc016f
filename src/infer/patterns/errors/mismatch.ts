/** E0308 in a pattern: where the expected type came from, and how to make the two agree. */

import { type Diagnostic, edit, type Label } from "../../../diagnostics/diagnostic.js";
import { snippet } from "../../../source/source-map.js";
import type * as ast from "../../../syntax/ast.js";
import { isBox } from "../../../types/adt.js";
import { hasVariables, sameType } from "../../../types/fold.js";
import { printTy } from "../../../types/print.js";
import type { Mismatch } from "../../../types/solve/table.js";
import { isOpenVar, type Ty } from "../../../types/ty.js";
import { derefsUntil } from "../../autoderef.js";
import type { InferContext } from "../../context.js";
import { suggestAwait } from "../../errors/awaiting.js";
import { suggestCall } from "../../errors/calls.js";
import { mismatchedTypes } from "../../errors/mismatch.js";
import { operandOf } from "../../errors/operands.js";
import { holds, suggestWrappingPattern } from "../../errors/wrapping.js";
import { blamedExpr, type Site } from "../site.js";
import { suggestRespelling } from "./literals.js";

/** A pattern, or one end of a range. */
export type Blamed = ast.Pat | ast.Expr;

export function patternMismatch(
  site: Site,
  { kind, span }: Blamed,
  expected: Ty,
  found: Ty,
  mismatch: Mismatch,
): Diagnostic {
  const { cx } = site;
  const rootTy = cx.settled(site.rootTy);
  const diagnostic = mismatchedTypes(span, expected, found, mismatch);
  diagnostic.spans.labels.push(...originLabels(site, rootTy));
  suggestRespelling(diagnostic, cx, span, expected, found);
  const origin = site.source.site === "for" ? undefined : blamedExpr(site);
  if (cx.canUnify(rootTy, expected) && site.source.site !== "for") {
    suggestWrappingPattern(cx, diagnostic, span, expected, found);
    suggestField(diagnostic, site, expected, found);
    if (origin) suggestAwait(cx, diagnostic, [origin.span], span, { expected, found });
  }
  if (origin) suggestDereference(diagnostic, cx, origin, rootTy, found);
  const isValue = kind === "expr-pat" || kind === "path-pat" || kind === "ident-pat";
  if (origin && !isValue) suggestCall(cx, diagnostic, operandOf(cx, origin), expected, found);
  return diagnostic;
}

function originLabels({ source, root }: Site, rootTy: Ty): Label[] {
  // A closure's parameter with no type is blamed on itself.
  const written = source.typeSpan ?? (source.site === "param" ? root.span : undefined);
  if (written !== undefined) return [{ span: written, text: "expected due to this" }];
  if (source.origin === undefined || isOpenVar(rootTy)) return [];
  const subject = source.site === "for" ? "this is an iterator with items of type" : "this expression has type";
  return [{ span: source.origin.span, text: `${subject} \`${printTy(rootTy)}\`` }];
}

function suggestField(diagnostic: Diagnostic, { cx, source }: Site, expected: Ty, found: Ty): void {
  const span = source.typeSpan ?? source.origin?.span;
  const text = span === undefined ? undefined : snippet(span);
  if (expected.kind !== "adt" || span === undefined || text === undefined) return;
  const field = expected.def.fields.find((field) => holds(cx, expected, field, found));
  if (field === undefined) return;
  const access = `${text}.${field.name}`;
  const type = printTy(cx.settled(cx.fieldType(field, expected.args)));
  diagnostic.suggest(
    `you might have meant to use field \`${field.name}\` whose type is \`${type}\``,
    [edit(span, expected.def.kind === "union" ? `unsafe { ${access} }` : access)],
    "MaybeIncorrect",
    "verbose",
  );
}

function needsParentheses(expr: ast.Expr): boolean {
  return expr.kind === "binary" || expr.kind === "cast" || expr.kind === "range" || expr.kind === "assign";
}

function suggestDereference(diagnostic: Diagnostic, cx: InferContext, origin: ast.Expr, rootTy: Ty, found: Ty): void {
  let operand = origin;
  let borrows = 0;
  for (; operand.kind === "borrow" && !operand.raw; borrows++) operand = operand.operand;
  const written = snippet(operand.span);
  if (written === undefined) return;
  const text = needsParentheses(operand) ? `(${written})` : written;
  if (isBox(rootTy) && !hasVariables(found) && sameType(rootTy.args[0], found)) {
    const edits = [edit(origin.span, `*${text}`)];
    diagnostic.suggest("consider dereferencing the boxed value", edits, "MachineApplicable", "verbose");
    return;
  }
  const [count, target] = derefsUntil(cx, rootTy, (ty) => cx.canUnify(ty, found)) ?? [0, rootTy];
  if (count <= borrows) return;
  const prefix = (rootTy.kind === "ref" && target.kind !== "ref" ? "&" : "") + "*".repeat(count - borrows);
  const message = "consider dereferencing to access the inner value using the Deref trait";
  diagnostic.suggest(message, [edit(origin.span, prefix + text)], "MaybeIncorrect", "verbose");
}
