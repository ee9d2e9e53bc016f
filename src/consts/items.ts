/** The values of constants and statics, each worked out once in a check. */
import { checkAnonConst } from "../infer/body.js";
import type { ConstDef, ConstParamDef, Def, StaticDef } from "../resolve/defs.js";
import { Abort, type Session } from "../session/session.js";
import { lo, type Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { withoutParens } from "../syntax/shapes.js";
import { sameType } from "../types/fold.js";
import { type Instance, paramOf, paramsOf } from "../types/generics.js";
import { declaredType } from "../types/signatures.js";
import type { Ty } from "../types/ty.js";
import { provider, soundBody } from "./calls.js";
import { evaluateBody } from "./control.js";
import { aliasCycleError, cycleError, erroneousConstant, evaluationFailed, takingTooLong, type Use } from "./errors.js";
import { Frame, Run, TooLong } from "./frame.js";
import { libraryValue } from "./literals.js";
import { scheduleOf } from "./schedule.js";
import { opaque, Panic, type Place, placeIn, type Stop, Stopped, type Value } from "./value.js";

export type Outcome = { readonly kind: "value"; readonly value: Value } | Stop;

interface Memo {
  readonly args: readonly Ty[];
  /** Missing while the constant is being evaluated. */
  outcome: Outcome | undefined;
}

interface Evaluations {
  readonly memos: Map<Def, Memo[]>;
  /** The constants that are being evaluated, outermost first, each with the place that named it. */
  readonly active: Use[];
}

const evaluations = new WeakMap<Session, Evaluations>();

/** A chain of constants this long comes from one that names itself with ever larger arguments. */
const MAX_INSTANCES_ACTIVE = 128;

function evaluationsOf(session: Session): Evaluations {
  let found = evaluations.get(session);
  if (found === undefined) {
    found = { memos: new Map(), active: [] };
    evaluations.set(session, found);
  }
  return found;
}

function attempt(work: () => Value): Outcome {
  try {
    return { kind: "value", value: work() };
  } catch (thrown) {
    if (thrown instanceof Stopped) return thrown.stop;
    if (thrown instanceof Panic || thrown instanceof TooLong)
      return { kind: "unknown", cause: "a constant that fails" };
    throw thrown;
  }
}

/** Runs an item's body, and reports how it fails, under the name that it was asked for by, if it is the checked crate's. */
function runItem(run: Run, { def, args }: Instance, named: Instance): Value {
  const { session } = run;
  const item = def as ConstDef | StaticDef;
  if (def.crate.origin === "library") {
    const { value } = item.node;
    return value ? libraryValue(value, declaredType(item)) : opaque(`the library's \`${def.name}\``);
  }
  const body = soundBody(session, item);
  try {
    return evaluateBody(new Frame(run, args, 0), body);
  } catch (thrown) {
    if (!def.crate.isLocal || !(thrown instanceof Panic || thrown instanceof TooLong)) throw thrown;
    if (thrown instanceof Panic) session.emit(evaluationFailed(named, thrown));
    else if (session.lintLevel("long_running_const_eval", item.node) !== "deny") throw thrown;
    else session.lint("long_running_const_eval", item.node, takingTooLong(def, thrown.span));
    throw new Stopped({ kind: "failed", ran: true });
  }
}

function reportCycle(session: Session, def: Def, span: Span): Outcome {
  const { active } = evaluationsOf(session);
  const entry = active.findIndex((use) => use.def === def);
  const ring = [...active.slice(entry + 1), { def, span }];
  // Unless another constant led here, rustc meets the cycle at the member that is declared first.
  const places = ring.map((use) => lo(use.def.span));
  const first = entry === 0 ? places.indexOf(Math.min(...places)) : ring.length - 1;
  const cycle = [...ring.slice(first), ...ring.slice(0, first + 1)];
  // Statics may refer to each other.
  if (cycle.some((use) => use.def.kind === "static" || !use.def.crate.isLocal)) {
    return { kind: "unknown", cause: "a constant that refers to itself" };
  }
  session.emit(cycle.every((use) => isAlias(use.def)) ? aliasCycleError(cycle) : cycleError(cycle));
  throw new Abort();
}

/** Whether a constant is only another's name. rustc follows these without evaluating anything. */
function isAlias(def: Def): boolean {
  const value = def.kind === "const" ? def.node.value : undefined;
  return value !== undefined && withoutParens(value).kind === "path";
}

function outcomeOf(run: Run, named: Instance, span: Span): Outcome {
  const { session, user } = run;
  const instance = provider(run, named);
  const { def, args } = instance;
  const { memos, active } = evaluationsOf(session);
  const known = memos.get(def) ?? [];
  const earlier = known.find((memo) => memo.args.every((arg, index) => sameType(arg, args[index])));
  if (earlier) return earlier.outcome ?? reportCycle(session, def, span);
  if (args.length > 0 && active.length > MAX_INSTANCES_ACTIVE) {
    return { kind: "unknown", cause: "generic constants that nest too deeply" };
  }
  const memo: Memo = { args, outcome: undefined };
  known.push(memo);
  memos.set(def, known);
  active.push({ def, span });
  memo.outcome = scheduleOf(session).atTurnOf(def, () =>
    attempt(() => runItem(new Run(session, user), instance, named)),
  );
  active.pop();
  return memo.outcome;
}

/** An unknown value may still be stored, as one field of many. */
function storable(outcome: Outcome): Value {
  if (outcome.kind === "value") return outcome.value;
  if (outcome.kind === "unknown") return opaque(outcome.cause);
  throw new Stopped(outcome);
}

/** The value is shared: copy it before changing it. */
export function constantValue(run: Run, instance: Instance, span: Span): Value {
  return storable(outcomeOf(run, instance, span));
}

/** As `constantValue`, for an expression: rustc points out each one that names a constant which failed. */
export function operandValue(run: Run, instance: Instance, span: Span): Value {
  const outcome = outcomeOf(run, instance, span);
  if (outcome.kind === "failed" && outcome.ran) run.session.emit(erroneousConstant(span));
  return storable(outcome);
}

export function staticPlace(run: Run, def: StaticDef, span: Span): Place {
  if (def.node.mutable || def.foreign) return placeIn([opaque("a mutable or external static")], 0, true);
  return placeIn([storable(outcomeOf(run, { def, args: [] }, span))], 0);
}

export function parameterValue(frame: Frame, def: ConstParamDef): Value {
  const arg = frame.concrete(paramOf(def));
  if (arg.kind === "param") throw new Stopped({ kind: "generic" });
  if (arg.kind !== "const") return opaque("a constant argument that is not known");
  return declaredType(def).kind === "bool" ? arg.def !== 0n : arg.def;
}

/** Evaluates a named constant that `user` mentions at `span`. A failure inside it is reported once. */
export function evaluateConstant(session: Session, user: Def, instance: Instance, span: Span): Outcome {
  return attempt(() => constantValue(new Run(session, user), instance, span));
}

const anonymous = new WeakMap<ast.Expr, bigint | undefined>();

/** The value of an array length, a constant argument or a discriminant. A `bool` is 0 or 1. */
export function evaluateAnonymous(session: Session, expr: ast.Expr, ty: Ty, owner: Def): bigint | undefined {
  if (anonymous.has(expr)) return anonymous.get(expr);
  // A length that depends on itself finds this entry.
  anonymous.set(expr, undefined);
  if (owner.crate.origin === "library") return undefined;
  const body = checkAnonConst(session, expr, ty, owner);
  if (body.tainted || body.doubt !== undefined || !scheduleOf(session).build(expr)) return undefined;
  const outcome = attempt(() => evaluateBody(new Frame(new Run(session, owner), paramsOf(owner), 0), expr));
  const value = outcome.kind === "value" ? outcome.value : undefined;
  if (typeof value === "bigint" || typeof value === "boolean") anonymous.set(expr, BigInt(value));
  return anonymous.get(expr);
}
