import type { Def, FieldDef, TraitDef, TypeAliasDef } from "../../resolve/defs.js";
import { isBox, rawFieldType } from "../adt.js";
import { predicatesOf } from "../bounds.js";
import { blur, collectVariables, hasProjections, hasVariables, resolved, shallow, uncertaintyIn } from "../fold.js";
import { langMember, langTrait, libraryName } from "../lang.js";
import { type Predicate, substitutePredicate, traitPredicate } from "../predicate.js";
import { F64, HAS_PROJECTION, I32, isSilent, projectionTy, type Ty, unknownTy, type VarTy } from "../ty.js";
import { type Outcome, Prover } from "./prover.js";

/** A predicate that waits for one of its variables. */
interface Goal {
  readonly predicate: Predicate;
  woken: boolean;
}

/** Bounds that never decide a type in practice. We report no unmet bound, so these need no proof. */
const UNINFORMATIVE = new Set([
  "Sized",
  "Send",
  "Sync",
  "Unpin",
  "Copy",
  "Clone",
  "Debug",
  "Display",
  "Eq",
  "Ord",
  "Hash",
]);

/** What each waiting goal adds to the steps that one flush may take, so that a long body is not held against it. */
const STEPS_PER_GOAL = 16;

/** How far uncertainty is passed from one stalled goal to the next. */
const MAX_BLUR_ROUNDS = 8;

function typesOf({ args, value }: Predicate): readonly Ty[] {
  return value ? [...args, value] : args;
}

function canInform(predicate: Predicate): boolean {
  if (predicate.trait && UNINFORMATIVE.has(libraryName(predicate.trait) ?? "")) return false;
  return predicate.args.some(hasVariables) || (predicate.value !== undefined && hasVariables(predicate.value));
}

/**
 * Keeps the predicates that a body needs, and returns to each when a variable in it gets a value.
 * The methods here keep what they infer, so none may run inside `probe`.
 */
export class Solver extends Prover {
  /** The first bound that was found not to hold. */
  unmet: Predicate | undefined = undefined;
  private ready: Predicate[] = [];
  private readonly goals: Goal[] = [];
  /** How much of the trail has had its waiting goals woken. */
  private seen = 0;

  require(predicate: Predicate): void {
    this.ready.push(predicate);
  }

  requireBoundsOf(def: Def, args: readonly Ty[]): void {
    if (args.length === 0) return;
    const predicates = predicatesOf(def);
    for (let index = 0; index < predicates.length; index++)
      this.ready.push(substitutePredicate(predicates[index], args));
  }

  normalize(ty: Ty): Ty {
    if ((ty.flags & HAS_PROJECTION) === 0) return ty;
    this.steps = 0;
    return this.normalizeInto(ty, this.ready);
  }

  normalizeEach(types: readonly Ty[]): readonly Ty[] {
    return hasProjections(types) ? types.map((ty) => this.normalize(ty)) : types;
  }

  associatedType(member: TypeAliasDef, args: readonly Ty[]): Ty {
    return this.normalize(projectionTy(member, args));
  }

  fieldType(field: FieldDef, args: readonly Ty[]): Ty {
    return this.normalize(rawFieldType(field, args));
  }

  /** Infers all that can be inferred so far. */
  flush(): void {
    this.wake();
    this.steps = -STEPS_PER_GOAL * this.ready.length;
    while (this.ready.length > 0) {
      const batch = this.ready;
      this.ready = [];
      for (const predicate of batch) if (canInform(predicate)) this.advance(predicate);
      this.wake();
    }
  }

  /** A type with its head as well known as it can be so far. */
  known(ty: Ty): Ty {
    const head = shallow(ty);
    if (head.kind !== "var") return head;
    this.flush();
    return shallow(head);
  }

  /** A type with all its parts as well known as they can be so far. */
  settled(ty: Ty): Ty {
    if (hasVariables(ty)) this.flush();
    return resolved(ty);
  }

  /** Whether some predicates could hold. It infers nothing, and may run inside `probe`. */
  evaluate(predicates: readonly Predicate[]): Outcome {
    const mark = this.mark();
    this.steps = 0;
    const outcome = this.proveAll(predicates);
    this.rollBack(mark);
    return outcome;
  }

  implements(ty: Ty, trait: TraitDef, otherArgs: readonly Ty[] = []): "yes" | "no" | "maybe" {
    const outcome = this.evaluate([traitPredicate(trait, [ty, ...otherArgs])]);
    return outcome === "holds" ? "yes" : outcome === "failed" ? "no" : "maybe";
  }

  /** What `*` gives on a reference, a box or a type with `Deref`. */
  derefOnce(pointer: Ty): Ty | undefined {
    const ty = this.known(pointer);
    if (ty.kind === "ref" || isBox(ty)) return ty.args[0];
    if (isSilent(ty)) return ty;
    const mayDeref =
      ty.kind === "adt" || ty.kind === "param" || ty.kind === "projection" || ty.kind === "opaque" || ty.kind === "dyn";
    if (!mayDeref || this.implements(ty, langTrait("Deref")) === "no") return undefined;
    return this.associatedType(langMember("Deref", "Target"), [ty]);
  }

  /** The stalled predicates whose subject is a variable. */
  pendingOn(variable: VarTy): Predicate[] {
    const goals = (variable.def.waiting ?? []) as Goal[];
    return goals
      .filter(({ predicate, woken }) => !woken && shallow(predicate.args[0]) === variable)
      .map((goal) => goal.predicate);
  }

  /** Whether some stalled predicate has an argument that passes a test. */
  waitsOn(test: (arg: Ty) => boolean): boolean {
    return this.goals.some(({ predicate, woken }) => !woken && predicate.args.some(test));
  }

  /** Gives the variables that nothing decided their defaults. `diverging` is what an unused `!` becomes. */
  fallBack(diverging: Ty): void {
    this.flush();
    this.spreadUncertainty();
    for (const original of this.defaultable) {
      const variable = shallow(original);
      if (variable.kind !== "var") continue;
      const { sort, blurredBy } = variable.def;
      this.bind(variable.def, blurredBy ?? (sort === "int" ? I32 : sort === "float" ? F64 : diverging));
    }
    this.flush();
  }

  private advance(predicate: Predicate): void {
    const outcome = this.step(predicate, this.ready);
    if (outcome === "stalled") this.suspend(this.ready.pop() as Predicate);
    if (outcome !== "failed") return;
    this.unmet ??= predicate;
    this.abandon(predicate, unknownTy(`a bound on \`${predicate.trait?.name}\` that does not hold`));
  }

  private suspend(predicate: Predicate): void {
    const goal: Goal = { predicate, woken: false };
    const variables: VarTy[] = [];
    const cause = uncertaintyIn(predicate.args[0]);
    if (cause && predicate.value) blur(predicate.value, cause);
    for (const arg of predicate.args) collectVariables(arg, variables);
    for (const { def } of variables) {
      def.waiting ??= [];
      def.waiting.push(goal);
    }
    this.goals.push(goal);
  }

  private wake(): void {
    while (this.seen < this.trail.length) {
      const variable = this.trail[this.seen++];
      if (variable.waiting === undefined) continue;
      for (const goal of variable.waiting as Goal[]) {
        if (!goal.woken) this.ready.push(goal.predicate);
        goal.woken = true;
      }
      variable.waiting = undefined;
    }
  }

  /** A goal that stalls on something unknown might have decided its other variables. */
  private spreadUncertainty(): void {
    let certain = this.goals.filter((goal) => !goal.woken).map((goal) => typesOf(goal.predicate));
    for (let round = 0, before = -1; round < MAX_BLUR_ROUNDS && certain.length !== before; round++) {
      before = certain.length;
      certain = certain.filter((types) => {
        const cause = types.map(uncertaintyIn).find(Boolean);
        if (cause) for (const ty of types) blur(ty, cause);
        return cause === undefined;
      });
    }
  }
}
