/** Patterns that stand for one value or a range of them: literals, constants, unit structs and unit variants. */
import type * as ast from "../../syntax/ast.js";
import { shallow } from "../../types/fold.js";
import { isNumeric, isSilent, refTy, sliceTy, type Ty, U8 } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { literalType } from "../literals.js";
import { resolveValuePath } from "../paths.js";
import { knownType } from "./check.js";
import { explainNamedValue } from "./errors/bindings.js";
import { type Endpoint, labelOtherEndpoint, negatedUnsigned, notNegatable, unorderedRange } from "./errors/ranges.js";
import { canPrint, expectType } from "./expect.js";
import { noteLiteral } from "./late.js";
import { type Named, reportMissing } from "./names.js";
import type { Site } from "./site.js";

export function checkNamedValue(site: Site, pat: ast.Pat, { def, ty }: Named, expected: Ty): void {
  expectType(site, pat.span, expected, ty, (error) => def && explainNamedValue(error, site, pat, def, ty));
}

/** The literal in `1` or `-1`. */
export function literalIn(expr: ast.Expr): ast.Lit | undefined {
  const operand = expr.kind === "unary" && expr.operator === "-" ? expr.operand : expr;
  return operand.kind === "lit" ? operand.lit : undefined;
}

/** Any expression but a literal has been reported by now. */
function typeOfLiteral(cx: InferContext, expr: ast.Expr): Ty {
  const lit = literalIn(expr);
  if (lit === undefined) return expr.kind === "macro" ? cx.giveUp("a macro that was not expanded") : cx.taint();
  const ty = literalType(cx, lit);
  if (lit.kind === "int") noteLiteral(cx, expr, ty);
  return ty;
}

/** With `peeledText`, a string stands for the `str` or bytes themselves and not for a reference to them. */
export function checkLiteralPattern(site: Site, pat: ast.ExprPat, expected: Ty, peeledText: boolean): void {
  const { cx } = site;
  let ty = typeOfLiteral(cx, pat.expr);
  if (pat.expr.kind === "lit" && pat.expr.lit.kind === "byte-str") {
    const target = expected.kind === "ref" ? knownType(cx, expected.inner) : peeledText ? expected : undefined;
    if (target?.kind === "slice") ty = refTy(sliceTy(U8), false, "'static");
    else if (target && isSilent(target)) ty = target;
  }
  if (peeledText && ty.kind === "ref" && expected.kind !== "var") ty = ty.inner;
  pat.expr.ty = ty;
  if (expectType(site, pat.span, expected, ty) || !isNumeric(ty)) checkNegation(cx, pat.expr, ty);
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

function typeOfBound(cx: InferContext, bound: ast.Expr): Ty {
  if (bound.kind !== "path") return typeOfLiteral(cx, bound);
  const value = resolveValuePath(cx, bound.path);
  return value.kind === "missing" ? reportMissing(cx, value.selfTy, value.ident) : value.ty;
}

function endpointOf(cx: InferContext, expr: ast.Expr | undefined): Endpoint | undefined {
  if (expr === undefined) return undefined;
  const ty = knownType(cx, typeOfBound(cx, expr));
  expr.ty = ty;
  return { expr, ty, ordered: isNumeric(ty) || isSilent(ty) || ty.kind === "char" || ty.kind === "var" };
}

export function checkRangePattern(site: Site, pat: ast.RangePat, expected: Ty): void {
  const { cx } = site;
  const ends = [endpointOf(cx, pat.start), endpointOf(cx, pat.end)].filter((end) => end !== undefined);
  if (ends.some((end) => !end.ordered)) {
    const printed = ends.map((end) => end.ty);
    if (canPrint(cx, printed)) cx.emit(unorderedRange(pat.span, ends));
    return;
  }
  for (const end of ends) {
    const other = end === ends[0] ? ends[1] : ends[0];
    const fits = expectType(site, end.expr.span, expected, end.ty, (error) => labelOtherEndpoint(error, other));
    if (fits) checkNegation(cx, end.expr, end.ty);
  }
}
