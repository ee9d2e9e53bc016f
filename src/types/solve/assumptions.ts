/** What holds of a type without any impl: by a `where` clause, or by the bounds that the type itself carries. */
import { boundsOfMember, boundsOfOpaque, elaborate } from "../bounds.js";
import { sameType, shallow } from "../fold.js";
import { type Predicate, projectionPredicate, substitutePredicate, traitPredicate } from "../predicate.js";
import type { DynTy, Ty } from "../ty.js";

const NONE: readonly Predicate[] = [];

function boundsOfDyn(ty: DynTy): Predicate[] {
  const { principal, bindings, markers } = ty.def;
  const count = ty.args.length - bindings.length;
  const traits = markers.map((marker) => traitPredicate(marker, [ty]));
  if (principal) traits.push(traitPredicate(principal, [ty, ...ty.args.slice(0, count)]));
  const all = elaborate(traits);
  for (const [index, member] of bindings.entries()) {
    const declaring = all.find((predicate) => predicate.trait === member.parent && !predicate.member);
    if (declaring) all.unshift(projectionPredicate(member, declaring.args, ty.args[count + index]));
  }
  return all;
}

function carriedBounds(ty: Ty): readonly Predicate[] {
  if (ty.kind === "dyn") return boundsOfDyn(ty);
  if (ty.kind === "opaque") return boundsOfOpaque(ty.def).map((bound) => substitutePredicate(bound, ty.args));
  if (ty.kind !== "projection") return NONE;
  // `type A: Trait<B: Bound>` bounds `A::B`, so the type that this one is projected from has a say too.
  const own = boundsOfMember(ty.def).map((bound) => substitutePredicate(bound, ty.args));
  return [...own, ...carriedBounds(shallow(ty.args[0]))];
}

const known = new WeakMap<Ty, readonly Predicate[]>();

/** The bounds of a `dyn` type, an `impl Trait` or a rigid associated type, not yet normalised. */
export function boundsOfType(ty: Ty): readonly Predicate[] {
  if (ty.kind !== "dyn" && ty.kind !== "opaque" && ty.kind !== "projection") return NONE;
  let bounds = known.get(ty);
  if (bounds === undefined) {
    bounds = carriedBounds(ty).filter(({ args }) => args[0].def === ty.def || sameType(args[0], ty));
    known.set(ty, bounds);
  }
  return bounds;
}
