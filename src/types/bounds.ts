/** What items require of their parameters, and what a bound implies. */
import type { Def, TraitDef, TypeAliasDef } from "../resolve/defs.js";
import { resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { cacheOf } from "./cache.js";
import { firstOwnParam, genericParent, genericsNodeOf, paramOf, paramsOf } from "./generics.js";
import { lowerBounds } from "./lower/bounds.js";
import { inItem, lowerType } from "./lower/types.js";
import { addPredicate, type Predicate, substitutePredicate, traitPredicate } from "./predicate.js";
import { type OpaqueInfo, projectionTy, type Ty } from "./ty.js";

const NONE: readonly Predicate[] = [];

function readPredicates(def: Def): readonly Predicate[] {
  const parent = genericParent(def);
  const inherited = parent ? predicatesOf(parent) : NONE;
  const params = paramsOf(def);
  const own: Predicate[] = def.kind === "trait" ? [traitPredicate(def, params)] : [];
  const cx = inItem(def);
  for (const param of params.slice(firstOwnParam(def))) lowerBounds(param.def.node?.bounds ?? [], param, cx, own);
  for (const clause of genericsNodeOf(def)?.predicates ?? [])
    lowerBounds(clause.bounds, lowerType(clause.type, cx), cx, own);
  return own.length === 0 ? inherited : [...inherited, ...own];
}

/** The bounds of an item and of the trait or impl around it. A trait's include `Self: Trait`. */
export function predicatesOf(def: Def): readonly Predicate[] {
  const cache = cacheOf(def);
  if (cache.predicates === undefined) {
    cache.predicates = NONE;
    cache.predicates = readPredicates(def);
  }
  return cache.predicates;
}

/** The bounds that a trait puts on `Self`, after the colon or in its `where` clause. */
export function supertraitBounds(trait: TraitDef): readonly ast.Bound[] {
  const { supertraits, generics } = trait.node;
  const onSelf = generics.predicates.filter(
    ({ type }) => type.kind === "path-type" && resOf(type.path).kind === "self",
  );
  return onSelf.length === 0 ? supertraits : [...supertraits, ...onSelf.flatMap((clause) => clause.bounds)];
}

/** Everything that follows from `Self: Trait`, in terms of the trait's parameters. */
function impliedBy(trait: TraitDef): readonly Predicate[] {
  const cache = cacheOf(trait);
  if (cache.implied === undefined) {
    cache.implied = NONE;
    cache.implied = elaborate(lowerBounds(supertraitBounds(trait), paramsOf(trait)[0], inItem(trait), []));
  }
  return cache.implied;
}

/** Some predicates and all that they imply. */
export function elaborate(predicates: readonly Predicate[]): Predicate[] {
  const all: Predicate[] = [];
  for (const predicate of predicates) {
    addPredicate(all, predicate);
    if (predicate.trait === undefined || predicate.member !== undefined) continue;
    for (const implied of impliedBy(predicate.trait)) addPredicate(all, substitutePredicate(implied, predicate.args));
  }
  return all;
}

/** What a trait promises of one of its associated types, elaborated. */
export function boundsOfMember(member: TypeAliasDef): readonly Predicate[] {
  const cache = cacheOf(member);
  if (cache.implied === undefined) {
    cache.implied = NONE;
    const bounds = lowerBounds(member.node.bounds, projectionTy(member, paramsOf(member)), inItem(member), []);
    const clauses = predicatesOf(member.parent as Def).filter(({ args }) => args[0].def === member);
    cache.implied = elaborate([...bounds, ...clauses]);
  }
  return cache.implied;
}

/** The bounds of an `impl Trait` as written, in terms of its function's parameters. */
export function writtenBounds({ owner, node }: OpaqueInfo): Predicate[] {
  return lowerBounds(node.bounds, node.def as Ty, inItem(owner), []);
}

const opaqueBounds = new WeakMap<OpaqueInfo, readonly Predicate[]>();

export function boundsOfOpaque(info: OpaqueInfo): readonly Predicate[] {
  const bounds = opaqueBounds.get(info) ?? elaborate(writtenBounds(info));
  opaqueBounds.set(info, bounds);
  return bounds;
}

function isRelaxed(bounds: readonly ast.Bound[]): boolean {
  return bounds.some((bound) => bound.kind === "trait-bound" && bound.polarity === "maybe");
}

/** The indices of an item's own type parameters that are not `?Sized`. */
export function sizedParamsOf(def: Def): readonly number[] {
  const cache = cacheOf(def);
  cache.sizedParams ??= def.generics.flatMap((param) => {
    const relaxes = ({ type, bounds }: ast.WherePredicate): boolean =>
      type.kind === "path-type" && resOf(type.path) === param && isRelaxed(bounds);
    const ty = paramOf(param);
    const relaxed = isRelaxed(param.node.bounds) || genericsNodeOf(def)?.predicates.some(relaxes);
    return ty.kind === "param" && !relaxed ? [ty.def.index] : [];
  });
  return cache.sizedParams;
}
