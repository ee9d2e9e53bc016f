/** What the path of a pattern names, once types can say. */

import { type Def, isAccessible } from "../../resolve/defs.js";
import { inherentMembers } from "../../resolve/impls.js";
import { resOf, resOfPat } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import type { VariantLike } from "../../types/adt.js";
import { adtOf } from "../../types/adt.js";
import { uncertaintyIn } from "../../types/fold.js";
import { declaredType } from "../../types/signatures.js";
import { adtTy, isSilent, type Ty, unknownTy } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { instantiateValue, resolveStructPath, resolveValuePath } from "../paths.js";
import { missingMember, missingVariant, privateMember } from "./errors/missing.js";
import {
  notAStruct,
  notATupleConstructor,
  notAUnitValue,
  selfIsNoConstructor,
  selfIsNoTuple,
  selfIsNoUnit,
} from "./errors/names.js";

/** An item and the type of the values that it matches. Without an item, the type is unknown or an error. */
export interface Named {
  readonly def: Def | undefined;
  readonly ty: Ty;
}

type ValuePath = ReturnType<typeof resolveValuePath>;

function nothing(ty: Ty): Named {
  return { def: undefined, ty };
}

/** Returns nothing for a pattern that has no path. */
export function resolvePattern(cx: InferContext, pat: ast.Pat): Named | undefined {
  switch (pat.kind) {
    case "ident-pat":
      return resolveIdent(cx, pat);
    case "path-pat":
    case "tuple-struct-pat":
      return rejectSelf(cx, pat) ?? resolveValue(cx, pat, resolveValuePath(cx, pat.path));
    case "struct-pat":
      return resolveStruct(cx, pat.path);
    default:
      return undefined;
  }
}

function resolveIdent(cx: InferContext, pat: ast.IdentPat): Named {
  const res = resOfPat(pat);
  if (res.kind === "error") return nothing(cx.taint());
  if (res.kind === "const" || res.kind === "const-param" || res.kind === "struct" || res.kind === "variant") {
    return { def: res, ty: instantiateValue(cx, res).ty };
  }
  return nothing(unknownTy(res.kind === "unknown" ? res.cause : "a name that was not resolved"));
}

function shapeOf(def: Def): ast.VariantData["shape"] | undefined {
  return def.kind === "struct" || def.kind === "variant" ? def.node.data.shape : undefined;
}

/** `Self` is a pattern only for a struct of the right shape. */
function rejectSelf(cx: InferContext, pat: ast.PathPat | ast.TupleStructPat): Named | undefined {
  const res = resOf(pat.path);
  if (res.kind !== "self" || res.owner.kind !== "impl") return undefined;
  const ty = cx.normalize(declaredType(res.owner));
  if (isSilent(ty)) return nothing(ty);
  const shape = ty.kind === "adt" ? shapeOf(ty.def) : undefined;
  if (pat.kind === "path-pat") return shape === "unit" ? undefined : nothing(cx.emit(selfIsNoUnit(pat)));
  if (shape === "unit" || shape === "tuple") return undefined;
  cx.emit(selfIsNoConstructor(pat, ty));
  return nothing(cx.emit(selfIsNoTuple(pat)));
}

function resolveValue(cx: InferContext, pat: ast.PathPat | ast.TupleStructPat, value: ValuePath): Named {
  if (value.kind === "silent") return nothing(value.ty);
  if (value.kind === "missing") return nothing(reportMissing(cx, value.selfTy, value.ident));
  if (value.kind === "local") return nothing(cx.suspect("a variable as the path of a pattern"));
  const { def } = value;
  const shape = shapeOf(def);
  if (pat.kind === "tuple-struct-pat" && shape !== "tuple") return nothing(cx.emit(notATupleConstructor(pat, def)));
  if (pat.kind === "path-pat" && shape !== "unit" && def.kind !== "const" && def.kind !== "const-param") {
    return nothing(cx.emit(notAUnitValue(pat, def)));
  }
  if (shape !== "tuple") return value;
  return { def, ty: value.args.length === 0 ? declaredType(def) : adtTy(adtOf(def as VariantLike), value.args) };
}

/** Reports a path such as `Enum::Missing` in a pattern. */
export function reportMissing(cx: InferContext, selfTy: Ty, ident: ast.Ident): Ty {
  const ty = cx.settled(selfTy);
  const members = ty.kind === "adt" ? inherentMembers(ty.def, ident.name) : [];
  const hidden = members.find((member) => !isAccessible(member, cx.owner));
  if (hidden) return cx.emit(privateMember(hidden, ident));
  // A trait's name before a member that is no value reads as a trait object, which has errors of its own.
  if (uncertaintyIn(ty) || ty.kind === "dyn") return cx.suspect("a missing associated item");
  return cx.emit(
    missingMember(ty, ident, cx.scope, (trait) => cx.implements(ty, trait, cx.freshArgs(trait).slice(1)) === "yes"),
  );
}

function resolveStruct(cx: InferContext, path: ast.Path): Named {
  const found = resolveStructPath(cx, path);
  switch (found.kind) {
    case "variant":
      return { def: found.variant, ty: found.ty };
    case "silent":
      return nothing(found.ty);
    case "not-struct":
      return nothing(uncertaintyIn(found.ty) ? cx.suspect("a path to no struct") : cx.emit(notAStruct(path, found.ty)));
    case "missing": {
      const ty = cx.settled(found.selfTy);
      const isEnum = ty.kind === "adt" && ty.def.kind === "enum" && !uncertaintyIn(ty);
      return nothing(isEnum ? cx.emit(missingVariant(ty, found.ident)) : cx.suspect("an ambiguous associated type"));
    }
  }
}
