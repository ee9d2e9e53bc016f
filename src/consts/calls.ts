import { checkDefBody } from "../infer/body.js";
import { bodyOf } from "../resolve/bodies.js";
import type { ConstDef, FunctionDef, ImplDef, StaticDef } from "../resolve/defs.js";
import { resOf } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import type { Instance } from "../types/generics.js";
import { resolveInstance } from "../types/queries.js";
import { signatureOf } from "../types/signatures.js";
import { evaluateBody } from "./control.js";
import { evaluate } from "./expressions.js";
import { Frame, type Run } from "./frame.js";
import { callLibrary } from "./library.js";
import { MAX_FRAMES } from "./limits.js";
import { matches } from "./matching.js";
import { placeOf } from "./places.js";
import { scheduleOf } from "./schedule.js";
import {
  aggregate,
  behindReferences,
  dereferenced,
  giveUp,
  is,
  load,
  Panic,
  Stopped,
  temporary,
  unexpected,
  type Value,
} from "./value.js";

/** Whether an impl's methods are called where no call is written. */
function mayRunUnseen({ node }: ImplDef): boolean {
  const trait = node.trait && resOf(node.trait);
  return trait?.kind === "trait" && /^core::ops::(Deref|Drop)$/.test(trait.library?.path ?? "");
}

/** An item's body, if it is known to be free of errors in its types and matches. */
export function soundBody(session: Session, def: FunctionDef | ConstDef | StaticDef): ast.Block | ast.Expr {
  const [value, body] = [bodyOf(def), checkDefBody(session, def)];
  if (value === undefined || body === undefined) giveUp("a constant whose body is not available");
  if (body.doubt !== undefined) giveUp(body.doubt);
  if (session.features.has("const_trait_impl") && def.crate.impls.some(mayRunUnseen)) {
    giveUp("a constant that may run a `Deref` or `Drop` of its crate");
  }
  if (!body.tainted && scheduleOf(session).build(value)) return value;
  // Errors in other crates are never shown, and are most likely our own.
  if (!body.owner.crate.isLocal) giveUp("a constant of another crate that could not be checked");
  throw new Stopped({ kind: "failed", ran: false });
}

/** The item that provides a trait's member. */
export function provider(run: Run, instance: Instance): Instance {
  const found = resolveInstance(run.user, instance);
  if (found === "generic") throw new Stopped({ kind: "generic" });
  return found ?? giveUp(`the impl that provides \`${instance.def.name}\``);
}

export function evaluateCall(frame: Frame, expr: ast.CallExpr): Value {
  if (frame.typeOf(expr.callee).kind === "fn-ptr") return giveUp("a call through a function pointer");
  const callee = dereferenced(evaluate(frame, expr.callee));
  if (!is(callee, "function")) return unexpected(callee);
  const args = expr.args.map((arg) => evaluate(frame, arg));
  const { def } = callee.instance;
  return def.kind === "struct" || def.kind === "variant"
    ? aggregate(args, def)
    : call(frame, callee.instance, args, expr);
}

export function evaluateMethodCall(frame: Frame, expr: ast.MethodCallExpr): Value {
  const instance = frame.instanceOf(expr);
  const self = instance.def.kind === "function" ? signatureOf(instance.def).inputs[0] : undefined;
  const written = placeOf(frame, expr.receiver);
  const place = self?.kind === "ptr" ? written : behindReferences(written);
  const receiver = self?.kind === "ref" ? place : frame.run.copy(load(place));
  return call(frame, instance, [receiver, ...expr.args.map((arg) => evaluate(frame, arg))], expr);
}

function call(caller: Frame, named: Instance, args: Value[], expr: ast.Expr): Value {
  const { run } = caller;
  const instance = provider(run, named);
  const { def } = instance;
  if (def.kind !== "function" || def.foreign) return giveUp("a call of an external function");
  if (def.crate.origin === "library") {
    const output = caller.typeOf(expr);
    return callLibrary(def, { run, name: def.name, typeArgs: instance.args, args, output, span: expr.span });
  }
  if (!def.node.const) return giveUp(`a call of \`${def.name}\`, which is not a \`const fn\``);
  const body = soundBody(run.session, def);
  run.jump(expr.span);
  const frame = enter(caller, instance, expr.span);
  def.node.params.forEach((param, index) => {
    matches(frame, param.pat, temporary(args[index] ?? giveUp("a call with too few arguments")));
  });
  try {
    return evaluateBody(frame, body);
  } catch (thrown) {
    if (!(thrown instanceof Panic)) throw thrown;
    if (!def.attrs.some(({ name }) => name === "track_caller"))
      thrown.calls.push({ callee: instance, span: thrown.span });
    thrown.span = expr.span;
    throw thrown;
  }
}

function enter({ run, depth }: Frame, instance: Instance, span: Span): Frame {
  if (depth + 1 < MAX_FRAMES) return new Frame(run, instance.args, depth + 1);
  const raised = run.user.crate.root.attrs.some((attribute) => attribute.name === "recursion_limit");
  if (raised) giveUp(`calls that nest more than ${MAX_FRAMES} deep`);
  throw new Panic("reached the configured maximum number of stack frames", span);
}
