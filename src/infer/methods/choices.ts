/** Remembers which method a call meant, since a module calls the same few on the same types again and again. */
import type { Def } from "../../resolve/defs.js";
import type { TraitsInScope } from "../../resolve/traits-in-scope.js";
import { predicatesOf } from "../../types/bounds.js";
import { sameType } from "../../types/fold.js";
import type { Predicate } from "../../types/predicate.js";
import { HAS_LIFETIME, HAS_PARAM, type Ty } from "../../types/ty.js";
import type { Candidate } from "./candidates.js";
import type { Subject } from "./pick.js";

export interface Choice {
  readonly kind: "choice";
  readonly candidate: Candidate;
  readonly subject: Subject;
  /** Whether a member that we cannot see, or one whose bounds we judge leniently, may be meant instead. */
  readonly isDoubtful: boolean;
}

interface Remembered {
  readonly receiver: Ty;
  readonly bounds: readonly Predicate[];
  readonly choice: Choice;
}

/** How many receivers are kept for one name. */
const MAX_KEPT = 8;

/** A key stands for one method name in one scope, which settles both the traits in view and what is private. */
const choices = new WeakMap<TraitsInScope, Remembered[]>();

/** Whether a type means the same in every body with the same bounds. */
function isSettled({ flags }: Ty): boolean {
  return (flags & ~(HAS_PARAM | HAS_LIFETIME)) === 0;
}

export function recallChoice(key: TraitsInScope, owner: Def, receiver: Ty): Choice | undefined {
  const kept = isSettled(receiver) ? choices.get(key) : undefined;
  if (kept === undefined) return undefined;
  const bounds = predicatesOf(owner);
  for (let index = kept.length - 1; index >= 0; index--) {
    if (kept[index].bounds === bounds && sameType(kept[index].receiver, receiver)) return kept[index].choice;
  }
  return undefined;
}

/** `steps` are the receiver and all that it dereferences to. */
export function rememberChoice(key: TraitsInScope, owner: Def, steps: readonly Ty[], choice: Choice): void {
  if (!steps.every(isSettled)) return;
  const entry = { receiver: steps[0], bounds: predicatesOf(owner), choice };
  const kept = choices.get(key);
  if (kept === undefined) choices.set(key, [entry]);
  else if (kept.push(entry) > MAX_KEPT) kept.shift();
}
