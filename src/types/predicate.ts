import type { TraitDef, TypeAliasDef } from "../resolve/defs.js";
import { sameType, substitute, substituteAll } from "./fold.js";
import type { Ty, UnknownTy } from "./ty.js";

/** `args[0]: Trait<args[1…]>`, or with a `member`, `<args[0] as Trait<…>>::Member == value`. */
export interface Predicate {
  /** None for a trait that we cannot see; `value` is then the unknown type that says why. */
  readonly trait: TraitDef | undefined;
  readonly args: readonly Ty[];
  readonly member: TypeAliasDef | undefined;
  readonly value: Ty | undefined;
}

export function traitPredicate(trait: TraitDef, args: readonly Ty[]): Predicate {
  return { trait, args, member: undefined, value: undefined };
}

export function projectionPredicate(member: TypeAliasDef, args: readonly Ty[], value: Ty): Predicate {
  return { trait: member.parent as TraitDef, args, member, value };
}

export function unknownPredicate(self: Ty, cause: UnknownTy): Predicate {
  return { trait: undefined, args: [self], member: undefined, value: cause };
}

export function substitutePredicate({ trait, args, member, value }: Predicate, by: readonly Ty[]): Predicate {
  return { trait, args: substituteAll(args, by), member, value: value && substitute(value, by) };
}

export function sameTypes(a: readonly Ty[], b: readonly Ty[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!sameType(a[index], b[index])) return false;
  return true;
}

/** Adds a predicate to a list unless one on the same subject is there. */
export function addPredicate(list: Predicate[], added: Predicate): void {
  const repeats = (one: Predicate): boolean =>
    one.trait === added.trait && one.member === added.member && sameTypes(one.args, added.args);
  if (!list.some(repeats)) list.push(added);
}
