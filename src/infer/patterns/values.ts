/** Patterns that stand for one value or a range of them: literals, constants, unit structs and unit variants. */

import type * as ast from "../../syntax/ast.js";
import { shallow } from "../../types/fold.js";
import { isNumeric, isSilent, refTy, sliceTy, type Ty, U8 } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { literalType } from "../literals.js";
import { resolveValuePath } from "../paths.js";
import { typeForPatterns } from "../scrutinee.js";
import { explainNamedValue } from "./errors/bindings.js";
import { type Endpoint, labelOtherEndpoint, negatedUnsigned, notNegatable, unorderedRange } from "./errors/ranges.js";
import { canPrint, expectType } from "./expect.js";
import { noteLiteral } from "./late.js";
import { type Named, reportMissing } from "./names.js";
import type { Site } from "./site.js";

export function checkNamedValue(site: Site, pat: ast.Pat, { def, ty }: Named, expected: Ty): void {
  if (ty !== expected)
    expectType(site, pat, expected, ty, (error) => def && explainNamedValue(error, site, pat, def, ty));
}

/** The literal in `1` or `-1`. */
export function literalIn(expr: ast.Expr): ast.Lit | undefined {
  const operand = expr.kind === "unary" && expr.operator === "-" ? expr.operand : expr;
  return operand.kind === "lit" ? operand.lit : undefined;
}

/** Any expression but a literal has been reported by now. */
function typeOfLiteral(cx: InferContext, expr: ast.Expr, hint: Ty | undefined): Ty {
  const lit = literalIn(expr);
  if (lit === undefined) return expr.kind === "macro" ? cx.giveUp("a macro that was not expanded") : cx.taint();
  const ty = literalType(cx, lit, hint);
  if (lit.kind === "int") noteLiteral(cx, expr, ty);
  return ty;
}

const STATIC_BYTES = refTy(sliceTy(U8), false, "'static");

/** The type of a byte string where it is not that of an array. */
function typeOfBytes(cx: InferContext, expected: Ty, peeledText: boolean): Ty | undefined {
  const target = expected.kind === "ref" ? typeForPatterns(cx, expected.inner) : peeledText ? expected : undefined;
  if (target?.kind === "slice") return STATIC_BYTES;
  return target && isSilent(target) ? target : undefined;
}

/** With `peeledText`, a string stands for the `str` or bytes themselves and not for a reference to them. */
export function checkLiteralPattern(site: Site, pat: ast.ExprPat, expected: Ty, peeledText: boolean): void {
  const { cx } = site;
  const { expr } = pat;
  const isBytes = expr.kind === "lit" && expr.lit.kind === "byte-str";
  let ty = (isBytes ? typeOfBytes(cx, expected, peeledText) : undefined) ?? typeOfLiteral(cx, expr, expected);
  const isPointee = isBytes ? expected.kind === "slice" || expected.kind === "array" : expected.kind === "str";
  if (peeledText && ty.kind === "ref" && isPointee) ty = ty.inner;
  expr.ty = ty;
  if (expectType(site, pat, expected, ty) || !isNumeric(ty)) checkNegation(cx, expr, ty);
}

function checkNegation(cx: InferContext, expr: ast.Expr, ty: Ty): void {
  if (expr.kind !== "unary") return;
  const check = (): void => {
    const head = shallow(ty);
    if (head.kind === "int" && !head.def.signed) cx.emit(negatedUnsigned(expr.span, head));
    else if (!isNumeric(head) && !isSilent(head)) cx.emit(notNegatable(expr.span, head));
  };
  if (shallow(ty).kind === "var") cx.deferred.push(check);
  else check();
}

function typeOfBound(cx: InferContext, bound: ast.Expr, hint: Ty | undefined): Ty {
  if (bound.kind !== "path") return typeOfLiteral(cx, bound, hint);
  const value = resolveValuePath(cx, bound.path);
  return value.kind === "missing" ? reportMissing(cx, value.selfTy, value.ident) : value.ty;
}

function endpointOf(cx: InferContext, expr: ast.Expr | undefined, hint: Ty | undefined): Endpoint | undefined {
  if (expr === undefined) return undefined;
  const ty = typeForPatterns(cx, typeOfBound(cx, expr, hint));
  expr.ty = ty;
  return { expr, ty, ordered: isNumeric(ty) || isSilent(ty) || ty.kind === "char" || ty.kind === "var" };
}

function isBareInteger(bound: ast.Expr | undefined): boolean {
  return bound?.kind === "lit" && bound.lit.kind === "int" && bound.lit.suffix === "";
}

function expectEndpoint(site: Site, expected: Ty, end: Endpoint, other: Endpoint | undefined): void {
  const fits =
    end.ty === expected || expectType(site, end.expr, expected, end.ty, (error) => labelOtherEndpoint(error, other));
  if (fits) checkNegation(site.cx, end.expr, end.ty);
}

export function checkRangePattern(site: Site, pat: ast.RangePat, expected: Ty): void {
  const { cx } = site;
  // An error about one end prints the type of the other, which must then still be `{integer}`.
  const hint = isBareInteger(pat.start) && isBareInteger(pat.end) ? expected : undefined;
  const start = endpointOf(cx, pat.start, hint);
  const end = endpointOf(cx, pat.end, hint);
  if (start?.ordered === false || end?.ordered === false) {
    const ends = [start, end].filter((one) => one !== undefined);
    const printed = ends.map(({ ty }) => ty);
    if (canPrint(cx, printed)) cx.emit(unorderedRange(pat.span, ends));
    return;
  }
  if (start) expectEndpoint(site, expected, start, end);
  if (end) expectEndpoint(site, expected, end, start);
}
