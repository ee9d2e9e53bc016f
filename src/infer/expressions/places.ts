/** Paths, fields, indexing and borrows. */
import { isAccessible } from "../../resolve/defs.js";
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import { fieldNamed, isLibraryAdt } from "../../types/adt.js";
import { isDivergingVar } from "../../types/fold.js";
import { langMember, langTrait } from "../../types/lang.js";
import { traitPredicate } from "../../types/predicate.js";
import { isIntegral, isOpenVar, isSilent, pointerTy, refTy, sliceTy, type Ty, USIZE } from "../../types/ty.js";
import { findByDeref } from "../autoderef.js";
import type { InferContext } from "../context.js";
import { demandCoerce } from "../demand.js";
import { checkExpr, checkOperand } from "../expr.js";
import { resolveValuePath } from "../paths.js";

/** Whether an expression names memory, rather than making a value. */
export function isPlace(outer: ast.Expr): boolean {
  const expr = withoutParens(outer);
  if (expr.kind === "unary") return expr.operator === "*";
  if (expr.kind !== "path") return expr.kind === "field" || expr.kind === "index";
  const { kind } = resOf(expr.path);
  return kind === "local" || kind === "static" || kind === "unknown" || kind === "error";
}

export function checkPath(cx: InferContext, expr: ast.PathExpr): Ty {
  const res = resOf(expr.path);
  if (res.kind === "local") {
    const ty = cx.localType(res);
    if (isDivergingVar(ty)) cx.usedWithoutValue.push(ty);
    return ty;
  }
  const value = resolveValuePath(cx, expr.path);
  if (value.kind === "missing") return cx.suspect(`no \`${value.ident.name}\` was found on its type`);
  const needsFields = value.kind === "item" && value.def.kind === "variant" && value.def.node.data.shape === "named";
  return needsFields ? cx.suspect("a struct variant used as a value") : value.ty;
}

function fieldOf(cx: InferContext, ty: Ty, name: string): Ty | undefined {
  if (isSilent(ty)) return ty;
  if (ty.kind === "tuple") return ty.args[Number(name)];
  if (ty.kind === "var") return cx.undecided(ty);
  const field = ty.kind === "adt" && ty.def.kind !== "enum" ? fieldNamed(ty.def, name) : undefined;
  return field && isAccessible(field, cx.owner) ? cx.fieldType(field, ty.args) : undefined;
}

export function checkField(cx: InferContext, { base, ident }: ast.FieldExpr): Ty {
  const ty = findByDeref(cx, checkExpr(cx, base), (step) => fieldOf(cx, step, ident.name));
  return ty ?? cx.suspect(`no field \`${ident.name}\` was found`);
}

function elementOf(cx: InferContext, ty: Ty, expr: ast.IndexExpr, index: Ty): Ty | undefined {
  if (isSilent(ty)) return ty.kind === "unknown" ? cx.giveUp(ty, index) : ty;
  if (isOpenVar(ty)) return cx.giveUp(cx.undecided(ty), index);
  if (ty.kind === "ref") return undefined;
  const isSequence = ty.kind === "array" || ty.kind === "slice" || isLibraryAdt(ty, "alloc::vec::Vec");
  if (isSequence && isIntegral(index) && !cx.unify(USIZE, index)) return ty.args[0];
  const args = [ty, cx.freshVar()];
  if (cx.implements(ty, langTrait("Index"), [args[1]]) === "no") {
    return ty.kind === "array" ? elementOf(cx, sliceTy(ty.element), expr, index) : undefined;
  }
  cx.require(traitPredicate(langTrait("Index"), args));
  demandCoerce(cx, expr.index, index, args[1]);
  return cx.associatedType(langMember("Index", "Output"), args);
}

export function checkIndex(cx: InferContext, expr: ast.IndexExpr): Ty {
  const base = checkExpr(cx, expr.base);
  const index = cx.known(checkExpr(cx, expr.index));
  return (
    findByDeref(cx, base, (step) => elementOf(cx, step, expr, index)) ?? cx.suspect("a value that cannot be indexed")
  );
}

export function checkBorrow(cx: InferContext, expr: ast.BorrowExpr, hint: Ty | undefined): Ty {
  const expected = hint && cx.known(hint);
  const pointee = expected?.kind === "ref" || expected?.kind === "ptr" ? expected.inner : undefined;
  const inner = checkOperand(cx, expr.operand, expected?.kind === "unknown" ? expected : pointee, false);
  if (inner.kind === "error") return inner;
  return expr.raw ? pointerTy(inner, expr.mutable) : refTy(inner, expr.mutable);
}
