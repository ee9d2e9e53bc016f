/** Finds what `receiver.name(…)` and `Type::name` mean. */

import type { ImplDef, MemberDef, TraitDef } from "../../resolve/defs.js";
import { BLANKET, hasHiddenMembers, traitImpls } from "../../resolve/impls.js";
import type { TraitsInScope } from "../../resolve/traits-in-scope.js";
import { traitsInScope } from "../../resolve/traits-in-scope.js";
import { isDivergingVar, shallow, uncertaintyIn } from "../../types/fold.js";
import type { Predicate } from "../../types/predicate.js";
import { implementedTrait } from "../../types/signatures.js";
import { blindSpot } from "../../types/solve/select.js";
import { isOpenVar, isSilent, pointerTy, refTy, sliceTy, type Ty, type UnknownTy, unknownTy } from "../../types/ty.js";
import { derefSteps } from "../autoderef.js";
import type { InferContext } from "../context.js";
import { type Candidate, inherentCandidates, isUnavailable, traitCandidates } from "./candidates.js";
import { type Choice, recallChoice, rememberChoice } from "./choices.js";
import { applyCandidate, type Pick, pickAmong, type Subject } from "./pick.js";

export interface FoundMember {
  readonly kind: "member";
  readonly member: MemberDef;
  /** The arguments of its impl or trait. */
  readonly args: readonly Ty[];
  /** The receiver after dereferencing and borrowing, or the type in the path. */
  readonly subject: Ty;
}

/** There is no result if the member surely does not exist. */
export type Lookup = FoundMember | UnknownTy | undefined;

/** The forms that a receiver can take, in the order in which they are tried. */
function receiverForms(steps: readonly Ty[]): Subject[] {
  const forms: Ty[] = [];
  for (const step of steps) {
    if (isSilent(step) || isOpenVar(step)) break;
    // Any method of what it points to would come first.
    if (step.kind === "ref" && (isSilent(shallow(step.inner)) || isOpenVar(shallow(step.inner)))) break;
    forms.push(step, refTy(step), refTy(step, true));
    if (step.kind === "ptr" && step.mutable) forms.push(pointerTy(step.inner, false));
  }
  return forms.map((ty) => ({ ty, isReceiver: true }));
}

/**
 * The first candidate that fits. One that fits only by an impl that we cannot see gives way to another member that
 * does fit, and is taken if there is none, since the call must mean something.
 */
function search(
  cx: InferContext,
  ranks: readonly (readonly Candidate[])[],
  subjects: readonly Subject[],
): Pick | undefined {
  let doubtful: Pick | undefined;
  for (const subject of subjects) {
    for (const candidates of ranks) {
      const pick = pickAmong(cx, candidates, subject);
      if (pick === undefined) continue;
      const isSameMember = pick.candidate.member === doubtful?.candidate.member;
      if (pick.outcome !== "unknown")
        return doubtful ? { ...pick, ambiguous: pick.ambiguous || isSameMember, passedOver: true } : pick;
      // Which of a type and a reference to it has the impl decides the result.
      doubtful = doubtful ? { ...doubtful, ambiguous: true } : pick;
    }
  }
  return doubtful;
}

function confirm(cx: InferContext, { candidate, subject, isDoubtful }: Choice): Lookup {
  cx.mayBeMistaken ||= isDoubtful;
  const nested: Predicate[] = [];
  const args = applyCandidate(cx, candidate, subject, nested);
  for (const predicate of nested) cx.require(predicate);
  return args && { kind: "member", member: candidate.member, args, subject: subject.ty };
}

function blindSpotAmong(cx: InferContext, types: readonly Ty[]): UnknownTy | undefined {
  const hasOpenTrait = (ty: Ty): boolean => cx.assumptionsOn(ty).some(({ trait }) => trait && hasHiddenMembers(trait));
  const container = cx.owner.parent?.kind === "impl" ? implementedTrait(cx.owner.parent)?.trait : undefined;
  if (types.some(hasOpenTrait) || (container && hasHiddenMembers(container)))
    return unknownTy("a trait with members that were not read");
  return types.map((ty) => uncertaintyIn(ty) ?? blindSpot(cx, ty)).find(Boolean);
}

/** Whether a member applies only to some of the types that its impls are written for. */
function isConditional({ member, foundOn, bound }: Candidate): boolean {
  const container = member.parent as ImplDef | TraitDef;
  if (container.kind === "impl") return foundOn !== undefined && foundOn.args.length > 0;
  return bound === undefined && traitImpls(container, BLANKET).length > 0;
}

/** Auto traits, `Sized` and the `Fn` traits are proved leniently, so a bound may hold for us and leave rustc to a rival. */
function hasRival({ candidate }: Pick, ranks: readonly (readonly Candidate[])[]): boolean {
  if (candidate.member.crate.origin === "library" || !isConditional(candidate)) return false;
  return ranks.some((rank) => rank.some(({ member }) => member !== candidate.member));
}

/** The member to use, or why there is none. */
function choose(
  cx: InferContext,
  types: readonly Ty[],
  subjects: readonly Subject[],
  name: string,
  { traits, hidden }: TraitsInScope,
): Choice | UnknownTy | undefined {
  const all = [inherentCandidates(cx, types, name), traitCandidates(traits, name)];
  const available = all.map((rank) => rank.filter(({ member }) => !isUnavailable(cx, member)));
  const pick = search(cx, available, subjects);
  // A trait that we cannot see may offer the name too, and would come before any but an exact inherent method.
  const mayBeShadowed = hidden !== undefined || types.some((ty) => ty.kind === "param" && blindSpot(cx, ty));
  const isGuess = mayBeShadowed && pick?.outcome === "unknown" && types.some((ty) => blindSpot(cx, ty));
  if (pick && !pick.ambiguous && !isGuess) {
    const isExact = pick.candidate.foundOn !== undefined && pick.subject === subjects[0];
    const isDoubtful = pick.passedOver || (mayBeShadowed && !isExact) || hasRival(pick, available);
    return { kind: "choice", candidate: pick.candidate, subject: pick.subject, isDoubtful };
  }
  cx.mayBeMistaken ||= pick?.passedOver ?? false;
  const blind = blindSpotAmong(cx, types) ?? (hidden === undefined ? undefined : unknownTy(hidden));
  if (blind || pick) return blind ?? unknownTy(`more than one \`${name}\``);
  return search(cx, all, subjects) && unknownTy(`the unstable \`${name}\``);
}

export function lookUpMethod(cx: InferContext, receiver: Ty, name: string): Lookup | Ty {
  const inScope = traitsInScope(cx.scope, cx.owner, name);
  const known = recallChoice(inScope, cx.owner, receiver);
  if (known) return confirm(cx, known);
  const steps = derefSteps(cx, receiver);
  const last = steps[steps.length - 1];
  if (last.kind === "array") steps.push(sliceTy(last.element));
  if (steps.length === 1 && isDivergingVar(last)) return cx.undecided(last);
  const choice = choose(cx, steps, receiverForms(steps), name, inScope);
  if (choice?.kind === "choice") rememberChoice(inScope, cx.owner, steps, choice);
  const found = choice?.kind === "choice" ? confirm(cx, choice) : choice;
  if (found?.kind === "member") return found;
  return last.kind === "error" ? last : (found ?? (last.kind === "var" ? cx.undecided(last) : undefined));
}

export function lookUpAssociated(cx: InferContext, selfTy: Ty, name: string): Lookup {
  const inScope = traitsInScope(cx.scope, cx.owner, name);
  const choice = choose(cx, [selfTy], [{ ty: selfTy, isReceiver: false }], name, inScope);
  return choice?.kind === "choice" ? confirm(cx, choice) : choice;
}
