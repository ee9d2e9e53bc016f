/** What paths in expressions and patterns name, with fresh variables for the generic arguments that are left out. */

import { containerOf, type Def, enumOf, type VariantDef } from "../resolve/defs.js";
import { variantNamed } from "../resolve/impls.js";
import { type Local, type RelativeRes, type Res, resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import type { VariantLike } from "../types/adt.js";
import { shallow, substitute } from "../types/fold.js";
import { lowerArguments } from "../types/lower/arguments.js";
import { lowerPath, selfTypeOf, traitArgsInPath } from "../types/lower/types.js";
import { declaredType } from "../types/signatures.js";
import { type AdtTy, adtTy, fnItemTy, isSilent, NO_TYPES, type Ty } from "../types/ty.js";
import type { InferContext } from "./context.js";
import { lookUpAssociated } from "./methods/lookup.js";
import { recordInstance } from "./results.js";

/** The type surely has no member of this name. */
interface Missing {
  readonly kind: "missing";
  readonly selfTy: Ty;
  readonly ident: ast.Ident;
}

interface Silent {
  readonly kind: "silent";
  readonly ty: Ty;
}

export interface ItemValue {
  readonly kind: "item";
  readonly def: Def;
  readonly args: readonly Ty[];
  /** For a variant with named fields, which is no value, this is the enum. */
  readonly ty: Ty;
}

export type ValuePath =
  ItemValue | { readonly kind: "local"; readonly local: Local; readonly ty: Ty } | Missing | Silent;

export type StructPath =
  | { readonly kind: "variant"; readonly variant: VariantLike; readonly ty: AdtTy }
  | { readonly kind: "not-struct"; readonly ty: Ty }
  | Missing
  | Silent;

function silent(cx: InferContext, ty: Ty): Silent {
  return { kind: "silent", ty: cx.noticed(ty) };
}

function typeOfValue(cx: InferContext, def: Def, args: readonly Ty[]): Ty {
  if (def.kind === "function") return fnItemTy(def, args);
  if (def.kind === "variant" || def.kind === "struct") {
    if (def.node.data.shape === "tuple") return fnItemTy(def, args);
    return args.length === 0 ? declaredType(def) : adtTy(def.kind === "variant" ? enumOf(def) : def, args);
  }
  return cx.normalize(def.kind === "const-param" ? declaredType(def) : substitute(declaredType(def), args));
}

function itemValue(cx: InferContext, def: Def, written: readonly Ty[]): ItemValue {
  if (written.length === 0 && (def.kind === "function" || def.kind === "variant")) {
    def.pathCache ??= { kind: "item", def, args: written, ty: typeOfValue(cx, def, written) };
    return def.pathCache as ItemValue;
  }
  const args = cx.normalizeEach(written);
  cx.requireBoundsOf(def, args);
  return { kind: "item", def, args, ty: typeOfValue(cx, def, args) };
}

/** An item that is named with no generic arguments. */
export function instantiateValue(cx: InferContext, def: Def): ItemValue {
  return itemValue(cx, def, def.kind === "const-param" ? NO_TYPES : cx.freshArgs(def));
}

/** The arguments may stand on either segment: `Option::<u8>::None` or `None::<u8>`. */
function variantArgs(cx: InferContext, variant: VariantDef, { segments }: ast.Path): readonly Ty[] {
  const last = segments.length - 1;
  const segment = segments[last].args || last === 0 ? segments[last] : segments[last - 1];
  return lowerArguments(enumOf(variant), segment, NO_TYPES, cx, true);
}

function argsInPath(cx: InferContext, def: Def, path: ast.Path): readonly Ty[] {
  if (def.kind === "variant") return variantArgs(cx, def, path);
  if (def.kind === "const-param") return NO_TYPES;
  const last = path.segments.length - 1;
  const container = containerOf(def);
  const inherited = container ? traitArgsInPath(container, path, last, cx, true) : NO_TYPES;
  return lowerArguments(def, path.segments[last], inherited, cx, true);
}

/** The type before a path's last segment. */
function baseOf(cx: InferContext, path: ast.Path): Ty {
  return cx.known(cx.normalize(lowerPath(path, path.segments.length - 1, cx, true)));
}

function variantOf(ty: Ty, name: string): VariantDef | undefined {
  return ty.kind === "adt" && ty.def.kind === "enum" ? variantNamed(ty.def, name) : undefined;
}

function relativeValue(cx: InferContext, path: ast.Path): ValuePath {
  const segment = path.segments[path.segments.length - 1];
  const selfTy = baseOf(cx, path);
  if (isSilent(selfTy)) return silent(cx, selfTy);
  const variant = variantOf(selfTy, segment.ident.name);
  if (variant) return itemValue(cx, variant, selfTy.args);
  const found = lookUpAssociated(cx, selfTy, segment.ident.name);
  if (found === undefined) return { kind: "missing", selfTy, ident: segment.ident };
  if (found.kind !== "member") return silent(cx, found);
  return itemValue(cx, found.member, lowerArguments(found.member, segment, found.args, cx, true));
}

function namedValue(cx: InferContext, res: Res, path: ast.Path): ValuePath {
  switch (res.kind) {
    case "local":
      return { kind: "local", local: res, ty: cx.localType(res) };
    case "relative":
      return relativeValue(cx, path);
    case "self": {
      const ty = shallow(cx.normalize(selfTypeOf(res.owner)));
      if (ty.kind === "adt" && ty.def.kind === "struct" && ty.def.node.data.shape !== "named")
        return itemValue(cx, ty.def, ty.args);
      return silent(cx, isSilent(ty) ? ty : cx.suspect("`Self` used as a constructor"));
    }
    case "unknown":
      return silent(cx, cx.giveUp(res.cause));
    case "error":
      return silent(cx, cx.taint());
    case "primitive":
      return silent(cx, cx.suspect("a type used as a value"));
    default:
      return itemValue(cx, res, argsInPath(cx, res, path));
  }
}

export function resolveValuePath(cx: InferContext, path: ast.Path): ValuePath {
  const value = namedValue(cx, resOf(path), path);
  if (value.kind === "item") recordInstance(path.segments[path.segments.length - 1], value);
  return value;
}

function variantPath(cx: InferContext, variant: VariantLike, ty: Ty, path: ast.Path): StructPath {
  if (ty.kind !== "adt") return silent(cx, ty);
  cx.requireBoundsOf(ty.def, ty.args);
  recordInstance(path.segments[path.segments.length - 1], { def: variant, args: ty.args });
  return { kind: "variant", variant, ty };
}

/** `Self::Variant`, `Alias::Variant`; nothing if the last segment may be an associated type. */
function relativeVariant(cx: InferContext, res: RelativeRes, path: ast.Path): StructPath | undefined {
  const { ident } = path.segments[path.segments.length - 1];
  const selfTy = baseOf(cx, path);
  const variant = variantOf(selfTy, ident.name);
  if (variant) return variantPath(cx, variant, selfTy, path);
  const isEnum = selfTy.kind === "adt" && selfTy.def.kind === "enum";
  const mayBeType = res.base?.kind === "self" && lowerPath(path, path.segments.length, cx, true).kind === "projection";
  return isEnum && !mayBeType ? { kind: "missing", selfTy, ident } : undefined;
}

/** The path of `Path { … }`. */
export function resolveStructPath(cx: InferContext, path: ast.Path): StructPath {
  const res = resOf(path);
  if (res.kind === "variant")
    return variantPath(cx, res, cx.normalize(adtTy(enumOf(res), variantArgs(cx, res, path))), path);
  const variant = res.kind === "relative" ? relativeVariant(cx, res, path) : undefined;
  if (variant) return variant;
  const ty = cx.known(cx.normalize(lowerPath(path, path.segments.length, cx, true)));
  if (isSilent(ty)) return silent(cx, ty);
  if (ty.kind === "var") return silent(cx, cx.undecided(ty));
  return ty.kind === "adt" && ty.def.kind !== "enum" ? variantPath(cx, ty.def, ty, path) : { kind: "not-struct", ty };
}
