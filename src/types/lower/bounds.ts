import type { Def, TraitDef } from "../../resolve/defs.js";
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { isAutoTrait } from "../lang.js";
import { type Predicate, projectionPredicate, traitPredicate, unknownPredicate } from "../predicate.js";
import { dynTy, NO_LIFETIMES, projectionTy, type Ty, UNIT, unknownTy } from "../ty.js";
import { lowerArguments } from "./arguments.js";
import { findAssociatedType } from "./associated.js";
import { type Lowering, lowerType } from "./types.js";

export function lowerTraitArgs(
  trait: Def,
  segment: ast.PathSegment | undefined,
  self: Ty,
  cx: Lowering,
  inferring = false,
): readonly Ty[] {
  return lowerArguments(trait, segment, [self], cx, inferring);
}

/** Adds what `Trait<Name = T>`, `Trait<Name: Bound>` and `Fn() -> T` say about associated types. */
function lowerConstraints(
  trait: TraitDef,
  args: readonly Ty[],
  written: ast.GenericArgs,
  cx: Lowering,
  into: Predicate[],
): void {
  if (written.kind === "parenthesized") {
    const output = findAssociatedType(trait, args, "Output");
    if (output)
      into.push(projectionPredicate(output.member, output.args, written.output ? lowerType(written.output, cx) : UNIT));
    return;
  }
  for (const constraint of written.constraints) {
    const found = findAssociatedType(trait, args, constraint.ident.name);
    if (found === undefined) continue;
    const all = lowerArguments(found.member, constraint, found.args, cx, false);
    const { value } = constraint;
    if (value && value.kind !== "const-arg") into.push(projectionPredicate(found.member, all, lowerType(value, cx)));
    lowerBounds(constraint.bounds, projectionTy(found.member, all), cx, into);
  }
}

/** Adds the predicates that `self: bounds` stands for to a list. */
export function lowerBounds(bounds: readonly ast.Bound[], self: Ty, cx: Lowering, into: Predicate[]): Predicate[] {
  for (const bound of bounds) {
    if (bound.kind === "lifetime" || bound.polarity !== "positive") continue;
    const trait = resOf(bound.path);
    if (trait.kind !== "trait") {
      into.push(
        unknownPredicate(self, unknownTy(trait.kind === "unknown" ? trait.cause : "a trait that cannot be read")),
      );
      continue;
    }
    const segment = bound.path.segments.at(-1);
    const args = lowerTraitArgs(trait, segment, self, cx);
    into.push(traitPredicate(trait, args));
    if (segment?.args) lowerConstraints(trait, args, segment.args, cx, into);
  }
  return into;
}

const OBJECT_SELF = unknownTy("the type behind a trait object");

export function lowerDyn(bounds: readonly ast.Bound[], cx: Lowering): Ty {
  let principal: Predicate | undefined;
  const markers: TraitDef[] = [];
  const bindings = [];
  for (const predicate of lowerBounds(bounds, OBJECT_SELF, cx, [])) {
    const { trait, member, value } = predicate;
    if (trait === undefined) return value ?? OBJECT_SELF;
    if (trait.node.alias) return unknownTy("a trait alias as a type");
    if (member && value) bindings.push({ member, value });
    else if (!isAutoTrait(trait)) principal ??= predicate;
    else if (!markers.includes(trait)) markers.push(trait);
  }
  bindings.sort((a, b) => (a.member.name < b.member.name ? -1 : 1));
  const lifetime = bounds.find((bound) => bound.kind === "lifetime");
  return dynTy(
    { principal: principal?.trait, bindings: bindings.map(({ member }) => member), markers },
    [...(principal?.args.slice(1) ?? []), ...bindings.map(({ value }) => value)],
    lifetime && lifetime.name !== "'_" ? [lifetime.name] : NO_LIFETIMES,
  );
}
