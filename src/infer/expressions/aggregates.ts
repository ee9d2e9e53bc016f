/** Tuples, arrays, structs and ranges. */

import type * as ast from "../../syntax/ast.js";
import { fieldNamed, isUnsized, type VariantLike } from "../../types/adt.js";
import { hasError, unknownIn } from "../../types/fold.js";
import { libraryAdt } from "../../types/lang.js";
import { lowerConstant } from "../../types/lower/constants.js";
import { arrayTy, constTy, ERROR_TY, HAS_ERROR, type Ty, tupleTy, USIZE } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { demandJoin } from "../demand.js";
import { missingBase } from "../errors/structs.js";
import { targetOf } from "../expectation.js";
import { checkExpr, checkExprCoercing } from "../expr.js";
import { Join } from "../join.js";
import { resolveStructPath } from "../paths.js";
import { checkBlindly } from "./calls.js";

export function checkTuple(cx: InferContext, { elements }: ast.TupleExpr, hint: Ty | undefined): Ty {
  const expected = hint && cx.known(hint);
  const targets = expected?.kind === "tuple" ? expected.args : undefined;
  const ty = tupleTy(
    elements.map((element, index) => {
      const target = targetOf(targets?.[index]);
      return target && target.kind !== "unknown" ? checkExprCoercing(cx, element, target) : checkExpr(cx, element);
    }),
  );
  return ty.flags & HAS_ERROR ? ERROR_TY : ty;
}

function elementHint(cx: InferContext, hint: Ty | undefined): Ty | undefined {
  const expected = hint && cx.known(hint);
  return expected?.kind === "array" || expected?.kind === "slice" ? expected.element : undefined;
}

/** The one type of a list of elements. */
export function checkElements(cx: InferContext, elements: readonly ast.Expr[], target: Ty | undefined): Ty {
  const join = new Join(cx, target);
  for (const element of elements) demandJoin(cx, join, element, checkExpr(cx, element, join.target));
  return elements.length === 0 ? join.ty : join.result();
}

export function checkArray(cx: InferContext, { elements }: ast.ArrayExpr, hint: Ty | undefined): Ty {
  const element = checkElements(cx, elements, elementHint(cx, hint));
  return element.kind === "error" ? ERROR_TY : arrayTy(element, constTy(elements.length));
}

export function checkRepeat(cx: InferContext, { element, length }: ast.RepeatExpr, hint: Ty | undefined): Ty {
  const count = lowerConstant(length, USIZE, cx);
  const ty = checkExprCoercing(cx, element, elementHint(cx, hint) ?? cx.freshVar());
  return hasError(ty) ? ERROR_TY : arrayTy(ty, count);
}

/** Takes a struct's arguments from the hint, unless the value is about to lose its size. */
function followHint(cx: InferContext, ty: Ty, hint: Ty | undefined): void {
  const expected = hint && ty.args.length > 0 ? cx.known(hint) : undefined;
  if (expected?.def === ty.def && expected && !expected.args.some(isUnsized) && !unknownIn(expected))
    cx.unify(expected, ty);
}

function lacksFields(expr: ast.StructExpr, variant: VariantLike): boolean {
  if (expr.base || expr.rest !== undefined || expr.recovered || variant.node.data.recovered) return false;
  return expr.fields.length !== (variant.kind === "union" ? 1 : variant.fields.length);
}

export function checkStruct(cx: InferContext, expr: ast.StructExpr, hint: Ty | undefined): Ty {
  const path = resolveStructPath(cx, expr.path);
  if (path.kind !== "variant") {
    const parts = [...expr.fields.map((field) => field.value), ...(expr.base ? [expr.base] : [])];
    return checkBlindly(
      cx,
      parts,
      path.kind === "silent" ? path.ty : cx.suspect("a struct expression that names no struct"),
    );
  }
  const { variant, ty } = path;
  followHint(cx, ty, hint);
  for (const { ident, value } of expr.fields) {
    const field = fieldNamed(variant, ident.name);
    const missing = (): Ty =>
      variant.node.data.recovered ? cx.taint() : cx.suspect(`no field \`${ident.name}\` was found`);
    checkExprCoercing(cx, value, field ? cx.fieldType(field, ty.args) : missing());
  }
  if (expr.base) checkExprCoercing(cx, expr.base, ty);
  if (expr.rest !== undefined && !expr.recovered && !cx.session.features.has("default_field_values"))
    cx.emit(missingBase(expr.rest, expr.fields.length === variant.fields.length));
  if (lacksFields(expr, variant)) cx.suspect("a struct expression that lacks fields");
  return ty;
}

function rangeName({ start, end, inclusive }: ast.RangeExpr): string {
  if (end === undefined) return start ? "RangeFrom" : "RangeFull";
  return `${start ? "Range" : "RangeTo"}${inclusive ? "Inclusive" : ""}`;
}

export function checkRange(cx: InferContext, expr: ast.RangeExpr, hint: Ty | undefined): Ty {
  const bounds = [expr.start, expr.end].filter((bound) => bound !== undefined);
  if (cx.session.features.has("new_range")) return checkBlindly(cx, bounds, cx.giveUp("the feature `new_range`"));
  const element = cx.freshVar();
  const ty = libraryAdt(`core::ops::${rangeName(expr)}`, bounds.length > 0 ? [element] : []);
  followHint(cx, ty, hint);
  // One bound that we know is enough.
  const join = new Join(cx, element);
  for (const bound of bounds) demandJoin(cx, join, bound, checkExpr(cx, bound, element));
  return join.result().kind === "error" ? ERROR_TY : ty;
}
