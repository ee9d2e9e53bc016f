import type { Def, TraitDef, TypeAliasDef } from "../../resolve/defs.js";
import { elaborate, predicatesOf } from "../bounds.js";
import { blur, finalType, hasProjections, mapTypes, shallow } from "../fold.js";
import { paramsOf } from "../generics.js";
import { type Predicate, projectionPredicate, sameTypes } from "../predicate.js";
import {
  HAS_PROJECTION,
  isSilent,
  NO_TYPES,
  type Ty,
  UNIT,
  type UnknownTy,
  unknownTy,
  type Variable,
  withArgs,
} from "../ty.js";
import { boundsOfType } from "./assumptions.js";
import { project } from "./project.js";
import { select } from "./select.js";
import { Table } from "./table.js";

/** `stalled` waits on a variable; `unknown` depends on something that we cannot see. */
export type Outcome = "holds" | "stalled" | "unknown" | "failed";

/** Limits on one question: how deep the impls that it leads to may nest, and how many steps it may take. */
const MAX_PROOF_DEPTH = 64;
const MAX_PROOF_STEPS = 4000;
/** How many of the latest answers about one trait or associated type are searched. */
const RECENT_ANSWERS = 24;

const TOO_HARD = unknownTy("a trait bound that is too hard to decide");
const NONE: readonly Predicate[] = [];

/** It stands while `token` has a value, that is until the attempt that gave it is rolled back. */
interface Answer {
  readonly args: readonly Ty[];
  readonly value: Ty;
  readonly token: Variable;
}

/** Decides single predicates, and normalises types, under the bounds of one item. */
export class Prover extends Table {
  protected steps = 0;
  private depth = 0;
  private clauses: readonly Predicate[] | undefined = undefined;
  /** Without these, each link of an iterator chain would triple the work for the next. */
  private readonly answers = new Map<Def, Answer[]>();

  constructor(readonly owner: Def) {
    super();
  }

  freshArgs(def: Def): readonly Ty[] {
    const params = paramsOf(def);
    return params.length === 0 ? NO_TYPES : params.map(() => this.freshVar());
  }

  /** The bounds of the owner with all that they imply, normalised under themselves. */
  get environment(): readonly Predicate[] {
    if (this.clauses === undefined) {
      const written = elaborate(predicatesOf(this.owner)).filter(({ args }) => !isSilent(args[0]));
      this.clauses = written;
      if (written.some(({ args }) => args.some((arg) => arg.flags & HAS_PROJECTION)))
        this.clauses = this.normalized(written);
    }
    return this.clauses;
  }

  isClause(bound: Predicate): boolean {
    return this.environment.includes(bound);
  }

  /** The bounds that may concern a type: all of the environment, and those that the type carries. */
  assumptionsOn(self: Ty): readonly Predicate[] {
    const carried = boundsOfType(self);
    return carried.length === 0 ? this.environment : [...this.environment, ...carried];
  }

  /** The assumptions that fit. Those of the environment hide those that the type carries. */
  matchingAssumptions(trait: TraitDef, member: TypeAliasDef | undefined, args: readonly Ty[]): readonly Predicate[] {
    const clauses = this.fitting(this.environment, trait, member, args);
    return clauses.length > 0 ? clauses : this.fitting(boundsOfType(shallow(args[0])), trait, member, args);
  }

  applyAssumption(bound: Predicate, args: readonly Ty[], nested: Predicate[]): boolean {
    // The subject of a carried bound is rigid already, and normalising it would ask for these bounds again.
    const normal = this.isClause(bound)
      ? bound.args
      : [bound.args[0], ...this.normalizeAll(bound.args.slice(1), nested)];
    return this.unifyAll(normal, args);
  }

  /** Replaces associated types by their values, or by variables that `nested` will decide. */
  normalizeInto(ty: Ty, nested: Predicate[]): Ty {
    if ((ty.flags & HAS_PROJECTION) === 0) return ty;
    const args = this.normalizeAll(ty.args, nested);
    if (ty.kind !== "projection") return args === ty.args ? ty : withArgs(ty, args);
    const value = this.project(ty.def, args, nested);
    if (value !== undefined) return value;
    const variable = this.freshVar();
    nested.push(projectionPredicate(ty.def, args, variable));
    return variable;
  }

  normalizeAll(types: readonly Ty[], nested: Predicate[]): readonly Ty[] {
    if (!hasProjections(types)) return types;
    return mapTypes(types, (ty) => this.normalizeInto(ty, nested), undefined);
  }

  /** Works on some predicates and all that they lead to, keeping what is inferred. Returns the worst outcome. */
  proveAll(predicates: readonly Predicate[]): Outcome {
    let outcome: Outcome = "holds";
    let waiting = predicates;
    for (let progress = true; progress && waiting.length > 0; ) {
      const stalled: Predicate[] = [];
      progress = false;
      for (const predicate of waiting) {
        const step = this.step(predicate, stalled);
        if (step === "failed") return step;
        if (step === "unknown") outcome = step;
        progress ||= step !== "stalled";
      }
      waiting = stalled;
    }
    return waiting.length > 0 && outcome === "holds" ? "stalled" : outcome;
  }

  /**
   * Takes one step on a predicate. `rest` gains what is left to do: the bounds of the impl that was chosen,
   * or if it stalled, the predicate itself.
   */
  protected step(written: Predicate, rest: Predicate[]): Outcome {
    const { trait, member } = written;
    if (trait === undefined) return this.abandon(written, written.value as UnknownTy);
    if (++this.steps > MAX_PROOF_STEPS || this.depth > MAX_PROOF_DEPTH) return this.abandon(written, TOO_HARD);
    const args = this.normalizeAll(written.args, rest);
    const value = written.value && this.normalizeInto(written.value, rest);
    const goal = args === written.args && value === written.value ? written : { trait, args, member, value };
    const outcome = member && value ? this.equate(goal, member, value, rest) : this.implement(goal, trait, rest);
    if (outcome === "stalled") rest.push(goal);
    return outcome;
  }

  protected abandon({ args, value }: Predicate, cause: UnknownTy): Outcome {
    for (const arg of args) blur(arg, cause);
    if (value) blur(value, cause);
    return "unknown";
  }

  private equate(goal: Predicate, member: TypeAliasDef, value: Ty, rest: Predicate[]): Outcome {
    const found = this.project(member, goal.args, rest);
    if (found === undefined) return "stalled";
    if (found.kind === "unknown") return this.abandon(goal, found);
    return this.unify(value, found) ? "failed" : "holds";
  }

  private implement(goal: Predicate, trait: TraitDef, rest: Predicate[]): Outcome {
    if (this.recall(trait, goal.args)) return "holds";
    this.depth++;
    const selection = select(this, trait, goal.args, rest);
    this.depth--;
    if (selection.kind === "unknown") return this.abandon(goal, selection);
    if (selection.kind === "stalled" || selection.kind === "failed") return selection.kind;
    if (selection.kind === "impl" && selection.args.length > 0) this.remember(trait, goal.args, UNIT);
    return "holds";
  }

  private project(member: TypeAliasDef, args: readonly Ty[], nested: Predicate[]): Ty | undefined {
    const recalled = this.recall(member, args);
    if (recalled) return recalled;
    if (++this.steps > MAX_PROOF_STEPS || this.depth > MAX_PROOF_DEPTH) return TOO_HARD;
    this.depth++;
    const value = project(this, member, args, nested);
    this.depth--;
    if (value?.kind === "unknown") for (const arg of args) blur(arg, value);
    else if (value) this.remember(member, args, value);
    return value;
  }

  private fitting(
    bounds: readonly Predicate[],
    trait: TraitDef,
    member: TypeAliasDef | undefined,
    args: readonly Ty[],
  ): readonly Predicate[] {
    let found: Predicate[] | undefined;
    for (let index = 0; index < bounds.length; index++) {
      const bound = bounds[index];
      if (bound.trait !== trait || bound.member !== member) continue;
      const mark = this.mark();
      const fits = this.applyAssumption(bound, args, []);
      this.rollBack(mark);
      if (!fits || found?.some((other) => sameTypes(other.args, bound.args))) continue;
      found ??= [];
      found.push(bound);
    }
    return found ?? NONE;
  }

  /** Uses a prover of its own, since this one may be in the middle of an attempt that will be rolled back. */
  private normalized(written: readonly Predicate[]): readonly Predicate[] {
    const prover = new Prover(this.owner);
    prover.clauses = written;
    return written.map(({ trait, args, member, value }) => {
      const nested: Predicate[] = [];
      prover.steps = 0;
      const normal = prover.normalizeAll(args, nested);
      prover.proveAll(nested);
      return { trait, args: mapTypes(normal, finalType, undefined), member, value };
    });
  }

  private recall(subject: Def, args: readonly Ty[]): Ty | undefined {
    const answers = this.answers.get(subject);
    if (answers === undefined) return undefined;
    while (answers.length > 0 && answers[answers.length - 1].token.value === undefined) answers.pop();
    for (let index = answers.length - 1; index >= 0 && index >= answers.length - RECENT_ANSWERS; index--) {
      const answer = answers[index];
      if (answer.token.value !== undefined && sameTypes(answer.args, args)) return answer.value;
    }
    return undefined;
  }

  private remember(subject: Def, args: readonly Ty[], value: Ty): void {
    const token = this.freshVar().def;
    this.bind(token, UNIT);
    const answers = this.answers.get(subject);
    if (answers) answers.push({ args, value, token });
    else this.answers.set(subject, [{ args, value, token }]);
  }
}
