/** Chooses among candidates for one form of the receiver. */

import type { ImplDef, MemberDef, TraitDef } from "../../resolve/defs.js";
import { traitImpls } from "../../resolve/impls.js";
import { shallow, substitute } from "../../types/fold.js";
import { type Predicate, traitPredicate } from "../../types/predicate.js";
import { signatureOf } from "../../types/signatures.js";
import { headOf, mayMatch, peelFundamental } from "../../types/solve/heads.js";
import type { Outcome } from "../../types/solve/prover.js";
import { applyImpl } from "../../types/solve/select.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import type { Candidate } from "./candidates.js";

/** What a candidate must fit: the type of `self` in a method call, or `Self` in a path. */
export interface Subject {
  readonly ty: Ty;
  readonly isReceiver: boolean;
}

export interface Pick {
  readonly candidate: Candidate;
  readonly subject: Subject;
  readonly outcome: Outcome;
  /** Whether another member fits as well. */
  readonly ambiguous: boolean;
  /** Whether an earlier one was passed over that may fit by an impl which we cannot see. */
  readonly passedOver: boolean;
}

function receiverOf(member: MemberDef): Ty | undefined {
  return member.kind === "function" && member.node.hasSelf ? signatureOf(member).inputs[0] : undefined;
}

/** Unifies a candidate with the subject, and returns the arguments of its impl or trait. */
export function applyCandidate(
  cx: InferContext,
  candidate: Candidate,
  subject: Subject,
  nested: Predicate[],
): readonly Ty[] | undefined {
  const { member, foundOn, bound } = candidate;
  const args = foundOn
    ? applyImpl(cx, member.parent as ImplDef, [foundOn], nested)
    : (bound?.args ?? cx.freshArgs(member.parent as TraitDef));
  if (args === undefined) return undefined;
  if (!foundOn && !bound) nested.push(traitPredicate(member.parent as TraitDef, args));
  const receiver = subject.isReceiver ? receiverOf(member) : undefined;
  const declared = receiver ? cx.normalizeInto(substitute(receiver, args), nested) : (foundOn ?? args[0]);
  return cx.unify(declared, subject.ty) ? undefined : args;
}

/** Arrays before edition 2021, and boxed slices before 2024, hide their `into_iter` from method calls. */
function hidesIntoIter(cx: InferContext, { member }: Candidate, { ty, isReceiver }: Subject): boolean {
  if (!isReceiver || member.name !== "into_iter" || member.crate.origin !== "library") return false;
  const { edition } = cx.owner.crate;
  if (ty.kind === "array") return edition < 2021;
  return edition < 2024 && ty.kind === "adt" && ty.def.name === "Box" && shallow(ty.args[0]).kind === "slice";
}

/**
 * An impl that is written for this very type is taken to apply, even if its bounds are on something unknown.
 * Those for pointers only pass a trait on, so they tell nothing.
 */
function hasVisibleImpl({ member, foundOn }: Candidate, args: readonly Ty[]): boolean {
  if (foundOn) return true;
  const self = shallow(args[0]);
  const head = peelFundamental(self) === self ? headOf(self) : undefined;
  return head !== undefined && traitImpls(member.parent as TraitDef, head).length > 0;
}

function test(cx: InferContext, candidate: Candidate, subject: Subject): Outcome {
  if (subject.isReceiver) {
    const receiver = receiverOf(candidate.member);
    if (receiver === undefined || !mayMatch(receiver, subject.ty) || hidesIntoIter(cx, candidate, subject))
      return "failed";
  }
  const mark = cx.mark();
  const nested: Predicate[] = [];
  const args = applyCandidate(cx, candidate, subject, nested);
  let outcome = args ? cx.evaluate(nested) : "failed";
  if (args && outcome === "unknown" && hasVisibleImpl(candidate, args)) outcome = "stalled";
  cx.rollBack(mark);
  return outcome;
}

export function pickAmong(cx: InferContext, candidates: readonly Candidate[], subject: Subject): Pick | undefined {
  let pick: Pick | undefined;
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    const outcome = test(cx, candidate, subject);
    if (outcome === "failed") continue;
    // Two that both applied would be an error, so one that surely does beats one that only may.
    if (pick === undefined || (outcome === "holds" && pick.outcome !== "holds"))
      pick = { candidate, subject, outcome, ambiguous: false, passedOver: false };
    else if (pick.candidate.member === candidate.member)
      pick = { ...pick, candidate: { ...candidate, bound: undefined } };
    else if (outcome === "holds" || pick.outcome !== "holds") pick = { ...pick, ambiguous: true };
  }
  return pick;
}
