/** From types as written to `Ty`. Nothing is reported: what is wrong or unreadable becomes unknown. */
import { containerOf, type Def, isAdt } from "../../resolve/defs.js";
import { type RelativeRes, type Res, resOf, type SelfRes } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { substitute } from "../fold.js";
import { paramOf, paramsOf } from "../generics.js";
import { declaredType } from "../signatures.js";
import {
  adtTy,
  arrayTy,
  ERROR_TY,
  fnPointerTy,
  NEVER,
  NO_TYPES,
  pointerTy,
  primitiveTy,
  projectionTy,
  refTy,
  sliceTy,
  type Ty,
  tupleTy,
  UNIT,
  USIZE,
  unknownTy,
} from "../ty.js";
import { lowerArguments, writtenLifetimes } from "./arguments.js";
import { lowerAssociatedType } from "./associated.js";
import { lowerDyn, lowerTraitArgs } from "./bounds.js";
import { lowerConstant } from "./constants.js";

/** Where a type is written. */
export interface Lowering {
  /** The item whose parameters and bounds are in scope. */
  readonly owner: Def;
  /** What `_` stands for. */
  inferred(): Ty;
}

const PLACEHOLDER = unknownTy("a type that is not public");

function placeholder(): Ty {
  return PLACEHOLDER;
}

export function inItem(owner: Def): Lowering {
  return { owner, inferred: placeholder };
}

export function lowerType(type: ast.Type, cx: Lowering): Ty {
  switch (type.kind) {
    case "path-type":
      return lowerPath(type.path, type.path.segments.length, cx, false);
    case "ref-type":
      return refTy(
        lowerType(type.inner, cx),
        type.mutable,
        type.lifetime?.name === "'_" ? undefined : type.lifetime?.name,
      );
    case "pointer-type":
      return pointerTy(lowerType(type.inner, cx), type.mutable);
    case "slice-type":
      return sliceTy(lowerType(type.element, cx));
    case "array-type":
      return arrayTy(lowerType(type.element, cx), lowerConstant(type.length, USIZE, cx));
    case "tuple-type":
      return tupleTy(type.elements.map((element) => lowerType(element, cx)));
    case "paren-type":
      return lowerType(type.inner, cx);
    case "fn-type":
      return lowerFnPointer(type, cx);
    case "dyn-type":
      return lowerDyn(type.bounds, cx);
    case "impl-type":
      return (type.def as Ty | undefined) ?? unknownTy("`impl Trait` outside a signature");
    case "self-type":
      return selfTypeOf(containerOf(cx.owner));
    case "never-type":
      return NEVER;
    case "infer-type":
      return cx.inferred();
    case "macro-type":
      return unknownTy("a macro that was not expanded");
    case "error-type":
      return ERROR_TY;
  }
}

export function fnQualifiers(unsafe: boolean, abi: string | undefined): string {
  return (unsafe ? "unsafe " : "") + (abi === undefined || abi === "Rust" ? "" : `extern "${abi}" `);
}

function lowerFnPointer(type: ast.FnPointerType, cx: Lowering): Ty {
  if (type.variadic) return unknownTy("a variadic function pointer");
  const inputs = type.params.map((param) => lowerType(param.type, cx));
  return fnPointerTy(inputs, type.output ? lowerType(type.output, cx) : UNIT, fnQualifiers(type.unsafe, type.abi));
}

export function selfTypeOf(owner: SelfRes["owner"] | undefined): Ty {
  if (owner === undefined) return ERROR_TY;
  return owner.kind === "trait" ? paramsOf(owner)[0] : declaredType(owner);
}

/**
 * The type that the first `count` segments of a path name.
 * In expressions and patterns, `inferring` is set: arguments that are left out are inferred and take no defaults.
 */
export function lowerPath(path: ast.Path, count: number, cx: Lowering, inferring: boolean): Ty {
  const res = resOf(path);
  return res.kind === "relative"
    ? lowerRelative(res, path, count, cx, inferring)
    : lowerNamed(res, path, count - 1, cx, inferring);
}

function lowerRelative(res: RelativeRes, path: ast.Path, count: number, cx: Lowering, inferring: boolean): Ty {
  let ty = ERROR_TY;
  if (res.base) ty = lowerNamed(res.base, path, res.from - 1, cx, inferring);
  else if (path.qself) ty = lowerType(path.qself.type, cx);
  const written = path.qself?.type;
  let base: Res | undefined = res.base ?? (written?.kind === "path-type" ? resOf(written.path) : undefined);
  for (let index = res.from; index < count; index++) {
    ty = lowerAssociatedType(ty, base?.kind === "self" ? base.owner : undefined, path.segments[index], cx);
    base = undefined;
  }
  return ty;
}

/** The arguments of the trait in `Trait::item` or `<T as Trait>::item`, where `index` is the item's segment. */
export function traitArgsInPath(
  trait: Def,
  path: ast.Path,
  index: number,
  cx: Lowering,
  inferring: boolean,
): readonly Ty[] {
  const self = path.qself ? lowerType(path.qself.type, cx) : cx.inferred();
  return lowerTraitArgs(trait, path.segments[index - 1], self, cx, inferring);
}

function lowerNamed(res: Res, path: ast.Path, index: number, cx: Lowering, inferring: boolean): Ty {
  const segment = path.segments[index];
  if (isAdt(res)) return adtTy(res, lowerArguments(res, segment, NO_TYPES, cx, inferring), writtenLifetimes(segment));
  switch (res.kind) {
    case "primitive":
      return primitiveTy(res.name);
    case "type-param":
    case "const-param":
      return paramOf(res);
    case "self":
      return selfTypeOf(res.owner);
    case "type-alias": {
      const trait = containerOf(res);
      if (!trait) return substitute(declaredType(res), lowerArguments(res, segment, NO_TYPES, cx, inferring));
      return projectionTy(res, lowerArguments(res, segment, traitArgsInPath(trait, path, index, cx, false), cx, false));
    }
    case "trait": {
      const bare = { ...path, segments: path.segments.slice(0, index + 1), res };
      return lowerDyn([{ kind: "trait-bound", span: path.span, binder: [], polarity: "positive", path: bare }], cx);
    }
    case "unknown":
      return unknownTy(res.cause);
    case "error":
      return ERROR_TY;
    default:
      return unknownTy("a name that is not a type");
  }
}
