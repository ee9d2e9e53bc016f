/** The members that a name could mean on some types, in rustc's two ranks. */
import { isAccessible, type MemberDef, type TraitDef } from "../../resolve/defs.js";
import { inherentMembers, memberNamed } from "../../resolve/impls.js";
import type { Predicate } from "../../types/predicate.js";
import { headOf } from "../../types/solve/heads.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

export interface Candidate {
  readonly member: MemberDef;
  /** For a member of an inherent impl, the type on which it was found. */
  readonly foundOn: Ty | undefined;
  /** For a trait's member that a bound or a `dyn` type brings along, that bound. */
  readonly bound: Predicate | undefined;
}

/** An unstable member gives way to any other, so that adding one to the library breaks nobody. */
export function isUnavailable(cx: InferContext, member: MemberDef): boolean {
  if (member.crate.origin !== "library") return false;
  const attribute = member.attrs.find(({ name }) => name === "unstable");
  const feature = attribute?.args?.trees.at(-1)?.text.slice(1, -1) ?? member.parent?.library?.unstable;
  return feature !== undefined && !cx.session.features.has(feature);
}

/** Members of inherent impls, and of the traits that a parameter or `dyn` type is known to have. */
export function inherentCandidates(cx: InferContext, types: readonly Ty[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const ty of types) {
    const head = headOf(ty);
    for (const member of head === undefined ? [] : inherentMembers(head, name)) {
      if (member.kind !== "type-alias" && isAccessible(member, cx.owner))
        candidates.push({ member, foundOn: ty, bound: undefined });
    }
    if (ty.kind !== "param" && ty.kind !== "dyn") continue;
    for (const bound of cx.assumptionsOn(ty)) {
      const member =
        bound.trait && !bound.member && bound.args[0].def === ty.def && memberNamed(bound.trait, name, "value");
      if (member) candidates.push({ member, foundOn: undefined, bound });
    }
  }
  return candidates;
}

export function traitCandidates(traits: readonly TraitDef[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const trait of traits) {
    const member = memberNamed(trait, name, "value");
    if (member) candidates.push({ member, foundOn: undefined, bound: undefined });
  }
  return candidates;
}
