/** Chooses the one impl or assumption by which a trait holds, and unifies with it. */
import type { ImplDef, TraitDef } from "../../resolve/defs.js";
import { traitImpls } from "../../resolve/impls.js";
import { BLANKET } from "../../stdlib/library.js";
import { isUnsized } from "../adt.js";
import { predicatesOf, sizedParamsOf } from "../bounds.js";
import { hasVariables, shallow, somePart, substituteAll, unknownIn } from "../fold.js";
import { type Predicate, substitutePredicate } from "../predicate.js";
import { declaredType, implementedTrait } from "../signatures.js";
import { HAS_PARAM, isOpenVar, isSilent, type Ty, type UnknownTy, unknownTy } from "../ty.js";
import { builtinImpl } from "./builtin.js";
import { headOf, hiddenImplsOf, isOutsideLibrary, mayAllMatch, numericHeads, peelFundamental } from "./heads.js";
import type { Prover } from "./prover.js";

export interface ChosenImpl {
  readonly kind: "impl";
  readonly impl: ImplDef;
  readonly args: readonly Ty[];
}

/** `stalled` may be decided once a variable is. */
export type Selection = ChosenImpl | UnknownTy | { readonly kind: "assumed" | "builtin" | "stalled" | "failed" };

const ASSUMED: Selection = { kind: "assumed" };
const BUILTIN: Selection = { kind: "builtin" };
const STALLED: Selection = { kind: "stalled" };
const FAILED: Selection = { kind: "failed" };

/** Unifies an impl's header with the types asked about, adds its bounds to `nested` and returns its arguments. */
export function applyImpl(
  prover: Prover,
  impl: ImplDef,
  actual: readonly Ty[],
  nested: Predicate[],
): readonly Ty[] | undefined {
  const args = prover.freshArgs(impl);
  const header = substituteAll(implementedTrait(impl)?.args ?? [declaredType(impl)], args);
  if (!prover.unifyAll(prover.normalizeAll(header, nested), actual)) return undefined;
  const sized = sizedParamsOf(impl);
  for (let index = 0; index < sized.length; index++) if (isUnsized(args[sized[index]])) return undefined;
  const bounds = predicatesOf(impl);
  for (let index = 0; index < bounds.length; index++) nested.push(substitutePredicate(bounds[index], args));
  return args;
}

/** The library documents `impl<T> From<!> for T`, but only to keep others from writing it. */
function isReserved(impl: ImplDef, { args }: Predicate): boolean {
  return impl.crate.origin === "library" && args[0].kind === "param" && args[1]?.kind === "never";
}

function addCandidates(impls: readonly ImplDef[], args: readonly Ty[], into: ImplDef[]): void {
  for (let index = 0; index < impls.length; index++) {
    const impl = impls[index];
    const header = implementedTrait(impl);
    // An impl for a type that we cannot read is not for one that we can.
    if (
      header &&
      !impl.node.negative &&
      !isReserved(impl, header) &&
      !isSilent(header.args[0]) &&
      mayAllMatch(header.args, args)
    )
      into.push(impl);
  }
}

/** The impls that may fit, or nothing if a number's type must be known first. */
function candidatesFor(trait: TraitDef, self: Ty, args: readonly Ty[]): ImplDef[] | undefined {
  const candidates: ImplDef[] = [];
  const head = headOf(self);
  if (head !== undefined) addCandidates(traitImpls(trait, head), args, candidates);
  if (self.kind === "var") {
    const heads = numericHeads(trait, self);
    if (heads.length > 1 && args.every((arg) => shallow(arg).kind === "var")) return undefined;
    for (const one of heads) addCandidates(traitImpls(trait, one), args, candidates);
  }
  addCandidates(traitImpls(trait, BLANKET), args, candidates);
  return candidates;
}

function isSignature(ty: Ty): boolean {
  return ty.kind === "fn-ptr" || ty.kind === "dyn";
}

/** Keeps the impls whose bounds may hold. Without variables, one that surely holds excludes the rest. */
function winnow(prover: Prover, candidates: readonly ImplDef[], args: readonly Ty[], mustBeSure: boolean): ImplDef[] {
  // Impls for signatures may differ only in lifetimes, which we do not compare.
  const decided = !args.some((arg) => hasVariables(arg) || unknownIn(arg) || somePart(arg, isSignature));
  const left: ImplDef[] = [];
  for (const impl of candidates) {
    const mark = prover.mark();
    const nested: Predicate[] = [];
    const outcome = applyImpl(prover, impl, args, nested) ? prover.proveAll(nested) : "failed";
    prover.rollBack(mark);
    if (outcome === "holds" && decided && !implementedTrait(impl)?.args.some(unknownIn)) return [impl];
    if (outcome === "failed" || (mustBeSure && outcome === "unknown" && declaredType(impl).kind === "param")) continue;
    // Two are as ambiguous as twenty.
    if (left.push(impl) > 1 && !decided) break;
  }
  return left;
}

/** Why a type may have a bound that we cannot see, if it may. */
function hiddenBoundOn(prover: Prover, ty: Ty): UnknownTy | undefined {
  const unreadable = prover.assumptionsOn(ty).find((bound) => !bound.trait && prover.canUnify(bound.args[0], ty));
  return unreadable?.value as UnknownTy | undefined;
}

/** Why a type may have an impl or a bound that we cannot see, if it may. */
export function blindSpot(prover: Prover, ty: Ty): UnknownTy | undefined {
  return hiddenBoundOn(prover, ty) ?? hiddenImplsOf(ty);
}

/** The orphan rule lets no other crate implement the library's traits for the library's types alone. */
function hiddenImplOf(trait: TraitDef, args: readonly Ty[]): UnknownTy | undefined {
  for (const arg of args) {
    const ty = peelFundamental(arg);
    const hidden = trait.library && !isOutsideLibrary(ty) ? undefined : hiddenImplsOf(ty);
    if (hidden) return hidden;
  }
  return trait.crate.hiddenImpls === undefined ? undefined : unknownTy(trait.crate.hiddenImpls);
}

function selectImpl(prover: Prover, trait: TraitDef, self: Ty, args: readonly Ty[], nested: Predicate[]): Selection {
  let candidates = candidatesFor(trait, self, args);
  if (candidates === undefined) return STALLED;
  const hidden = hiddenBoundOn(prover, self) ?? hiddenImplOf(trait, args);
  const onlyBlanket = candidates.length === 1 && declaredType(candidates[0]).kind === "param";
  if (candidates.length > 1 || (hidden && onlyBlanket))
    candidates = winnow(prover, candidates, args, hidden !== undefined);
  if (candidates.length > 1) {
    return args.some(hasVariables)
      ? STALLED
      : (args.map(unknownIn).find(Boolean) ?? unknownTy(`an ambiguous impl of \`${trait.name}\``));
  }
  // The only conversion from `_` that we see need not be the only one there is.
  const converts = trait.name === "From" || trait.name === "TryFrom";
  if (hidden && converts && isOpenVar(shallow(args[args.length - 1]))) return hidden;
  if (candidates.length === 1) {
    const mark = prover.mark();
    const count = nested.length;
    const implArgs = applyImpl(prover, candidates[0], args, nested);
    if (implArgs) return { kind: "impl", impl: candidates[0], args: implArgs };
    prover.rollBack(mark);
    nested.length = count;
  }
  return hidden ?? FAILED;
}

/** On success, `nested` gains what must hold in turn. */
export function select(prover: Prover, trait: TraitDef, args: readonly Ty[], nested: Predicate[]): Selection {
  const self = shallow(args[0]);
  if (self.kind === "unknown") return self;
  if (self.kind === "error") return unknownTy("a type with an error");
  if (isOpenVar(self)) return STALLED;
  const assumed = prover.matchingAssumptions(trait, undefined, args);
  // A bound that mentions no parameter says nothing that an impl does not, so it must not steer inference.
  const steering = assumed.filter(
    (bound) => !prover.isClause(bound) || bound.args.some((arg) => arg.flags & HAS_PARAM),
  );
  if (steering.length > 0 && assumed.length > 1 && args.some(hasVariables)) return STALLED;
  if (steering.length > 0) return prover.applyAssumption(steering[0], args, nested) ? ASSUMED : FAILED;
  const builtin = builtinImpl(prover, trait, self, args, nested);
  if (builtin !== undefined) return builtin ? BUILTIN : FAILED;
  if (trait.node.alias) return unknownTy("a trait alias");
  const selection = selectImpl(prover, trait, self, args, nested);
  return selection === FAILED && assumed.length > 0 ? ASSUMED : selection;
}
