/**
 * Finds the trait that `T::Name` means. Bounds are searched as written and only the one that has the name is lowered,
 * since the others may themselves mention `T::Name`.
 */
import type { Def, TraitDef, TypeAliasDef } from "../../resolve/defs.js";
import { memberNamed } from "../../resolve/impls.js";
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { supertraitBounds } from "../bounds.js";
import { substituteAll } from "../fold.js";
import { genericParent, genericsNodeOf, paramOf, paramsOf } from "../generics.js";
import { implementedTrait } from "../signatures.js";
import { isSilent, type ParamTy, projectionTy, type Ty, unknownTy } from "../ty.js";
import { lowerArguments } from "./arguments.js";
import { lowerTraitArgs } from "./bounds.js";
import { inItem, type Lowering, selfTypeOf } from "./types.js";

/** An associated type, with the arguments of the trait that declares it. */
export interface AssociatedType {
  readonly member: TypeAliasDef;
  readonly args: readonly Ty[];
}

/** The bounds that are being lowered, which only a cycle can ask for again. */
const inProgress = new Set<ast.Bound>();

function declares(trait: TraitDef, name: string, seen: Set<TraitDef>): boolean {
  if (seen.has(trait)) return false;
  seen.add(trait);
  if (memberNamed(trait, name, "type")) return true;
  return supertraitBounds(trait).some((bound) => {
    const parent = bound.kind === "trait-bound" ? resOf(bound.path) : undefined;
    return parent?.kind === "trait" && declares(parent, name, seen);
  });
}

function findInBounds(bounds: readonly ast.Bound[], self: Ty, name: string, owner: Def): AssociatedType | undefined {
  for (const bound of bounds) {
    if (bound.kind === "lifetime" || inProgress.has(bound)) continue;
    const trait = resOf(bound.path);
    if (trait.kind !== "trait" || !declares(trait, name, new Set())) continue;
    inProgress.add(bound);
    try {
      return findAssociatedType(trait, lowerTraitArgs(trait, bound.path.segments.at(-1), self, inItem(owner)), name);
    } finally {
      inProgress.delete(bound);
    }
  }
  return undefined;
}

/** The associated type of this name in a trait or its supertraits. */
export function findAssociatedType(trait: TraitDef, args: readonly Ty[], name: string): AssociatedType | undefined {
  const member = memberNamed(trait, name, "type");
  if (member?.kind === "type-alias") return { member, args };
  const inherited = findInBounds(supertraitBounds(trait), paramsOf(trait)[0], name, trait);
  return inherited && { member: inherited.member, args: substituteAll(inherited.args, args) };
}

function namesParam(type: ast.Type, param: ParamTy): boolean {
  const res = type.kind === "path-type" ? resOf(type.path) : undefined;
  if (res?.kind === "self") return res.owner.kind === "trait" && selfTypeOf(res.owner) === param;
  return res?.kind === "type-param" && paramOf(res) === param;
}

function findOnParam(param: ParamTy, name: string, from: Def): AssociatedType | undefined {
  const { owner, node } = param.def;
  const isSelf = node === undefined && owner.kind === "trait";
  let found = isSelf
    ? findAssociatedType(owner, paramsOf(owner), name)
    : findInBounds(node?.bounds ?? [], param, name, owner);
  for (let item: Def | undefined = from; item && !found; item = genericParent(item)) {
    for (const clause of genericsNodeOf(item)?.predicates ?? []) {
      if (namesParam(clause.type, param)) found ??= findInBounds(clause.bounds, param, name, item);
    }
  }
  return found;
}

/** `base::segment`. If the base is written `Self`, `selfOwner` is the item that it refers to. */
export function lowerAssociatedType(base: Ty, selfOwner: Def | undefined, segment: ast.PathSegment, cx: Lowering): Ty {
  const { name } = segment.ident;
  const header = selfOwner?.kind === "impl" ? implementedTrait(selfOwner) : undefined;
  let found = header?.trait && findAssociatedType(header.trait, header.args, name);
  if (!found && base.kind === "param") found = findOnParam(base, name, cx.owner);
  if (!found) return isSilent(base) ? base : unknownTy(`the associated type \`${name}\``);
  return projectionTy(found.member, lowerArguments(found.member, segment, found.args, cx, false));
}
