import { containerOf, type FunctionDef } from "../../resolve/defs.js";
import { emitHeldError } from "../../resolve/resolve.js";
import type * as ast from "../../syntax/ast.js";
import type { Signature } from "../../types/cache.js";
import { finalType, mapArgs, shallow } from "../../types/fold.js";
import { langMember, langTrait } from "../../types/lang.js";
import { lowerArguments } from "../../types/lower/arguments.js";
import { traitPredicate } from "../../types/predicate.js";
import { resolveInstance } from "../../types/queries.js";
import { signatureOf } from "../../types/signatures.js";
import { callSignature } from "../../types/solve/builtin.js";
import { fnItemTy, futureTy, HAS_OPAQUE, isOpenVar, isSilent, type Ty, tupleTy } from "../../types/ty.js";
import { findByDeref } from "../autoderef.js";
import { coerce } from "../coerce.js";
import type { InferContext } from "../context.js";
import { rejectArguments, type WrongArgument } from "../demand.js";
import { hintsFromOutput, targetOf } from "../expectation.js";
import { checkExpr } from "../expr.js";
import { lookUpMethod } from "../methods/lookup.js";
import { recordInstance } from "../results.js";

/** Checks the arguments of a call that we cannot follow, which may decide anything about them. */
export function checkBlindly(cx: InferContext, args: readonly ast.Expr[], result: Ty): Ty {
  for (const arg of args) {
    const ty = checkExpr(cx, arg, arg.kind === "closure" ? result : undefined);
    if (result.kind === "unknown") cx.giveUp(result, ty);
    else cx.unify(ty, result);
  }
  return result;
}

/** An impl may name the type that its trait's method leaves as `impl Trait` or `async`, and callers then see it. */
function mayBeRefined(cx: InferContext, def: FunctionDef, args: readonly Ty[]): boolean {
  if (containerOf(def)?.kind !== "trait") return false;
  const method = resolveInstance(cx.owner, { def, args: args.map(finalType) });
  if (method === "generic") return false;
  return (
    method?.def.kind !== "function" || signatureOf(method.def).output.kind !== (def.node.async ? "future" : "opaque")
  );
}

/** An `impl Trait` is not opaque inside its own function, nor where it is refined. */
function withoutRevealed(ty: Ty, cx: InferContext): Ty {
  if ((ty.flags & HAS_OPAQUE) === 0) return ty;
  if (ty.kind === "opaque") {
    if (mayBeRefined(cx, ty.def.owner, ty.args) || ty.def.owner === cx.owner)
      return cx.giveUp("the type behind an `impl Trait`", ty);
  }
  return mapArgs(ty, withoutRevealed, cx);
}

function normalSignature(cx: InferContext, callee: Ty): Signature | undefined {
  const signature = callSignature(callee);
  if (signature === undefined || callee.kind !== "fn-item") return signature;
  const { def, args } = callee;
  const inputs = cx.normalizeEach(signature.inputs);
  const output = withoutRevealed(cx.normalize(signature.output), cx);
  const isRefined =
    output.kind === "future" && def.kind === "function" && def.node.async && mayBeRefined(cx, def, args);
  return { inputs, output: isRefined ? cx.giveUp("the future of a trait's method", output) : output };
}

function isBounded(cx: InferContext, formal: Ty): boolean {
  const ty = cx.known(formal);
  return ty.kind === "var" && ty.def.waiting !== undefined;
}

function checkArgument(cx: InferContext, arg: ast.Expr, formal: Ty, hint: Ty, wrong: WrongArgument[]): void {
  // A closure takes its signature from the bounds, which are on the parameter and not on what the result must be.
  const found = checkExpr(cx, arg, isBounded(cx, formal) && isOpenVar(shallow(hint)) ? formal : hint);
  // The hint comes first, so that `Some(&array)` can be an `Option<&[T]>`.
  const target = hint === formal ? undefined : targetOf(hint);
  if (target && cx.canUnify(formal, target) && !coerce(cx, found, target)) {
    cx.unify(formal, target);
    return;
  }
  const expected = target ?? formal;
  const mismatch = coerce(cx, found, expected);
  if (mismatch) wrong.push({ arg, expected, found, mismatch });
}

function checkArguments(
  cx: InferContext,
  call: ast.CallExpr | ast.MethodCallExpr,
  { inputs, output }: Signature,
  hint: Ty | undefined,
): Ty {
  const { args } = call;
  const hints = hintsFromOutput(cx, inputs, output, hint);
  const wrong: WrongArgument[] = [];
  // Closures go last, when the other arguments have said all that they can about their parameters.
  for (let index = 0; index < args.length; index++) {
    if (args[index].kind !== "closure") checkArgument(cx, args[index], inputs[index], hints[index], wrong);
  }
  for (let index = 0; index < args.length; index++) {
    if (args[index].kind === "closure") checkArgument(cx, args[index], inputs[index], hints[index], wrong);
  }
  if (wrong.length > 0) rejectArguments(cx, call, wrong);
  return output;
}

function checkAgainst(
  cx: InferContext,
  call: ast.CallExpr | ast.MethodCallExpr,
  signature: Signature,
  hint: Ty | undefined,
): Ty {
  if (signature.inputs.length === call.args.length) return checkArguments(cx, call, signature, hint);
  checkBlindly(cx, call.args, cx.suspect("a call with the wrong number of arguments"));
  return signature.output;
}

const CALL_TRAITS = ["FnOnce", "AsyncFnOnce"] as const;

/** The signature by which a type can be called, or the unknown or error type that stands for the call. */
function signatureForCall(cx: InferContext, ty: Ty, call: ast.CallExpr): Signature | Ty | undefined {
  const arity = call.args.length;
  if (isSilent(ty)) return ty;
  if (isOpenVar(ty)) return cx.undecided(ty);
  if (ty.kind === "ref") return undefined;
  const direct = normalSignature(cx, ty);
  if (direct) {
    const variadic = ty.kind === "fn-item" && ty.def.kind === "function" && ty.def.node.variadic;
    return variadic
      ? {
          inputs: Array.from({ length: arity }, (_, index) => direct.inputs[index] ?? cx.freshVar()),
          output: direct.output,
        }
      : direct;
  }
  const inputs = Array.from({ length: arity }, () => cx.freshVar());
  const args = [ty, tupleTy(inputs)];
  const trait = CALL_TRAITS.find((name) => cx.implements(ty, langTrait(name), [args[1]]) !== "no");
  if (trait === undefined) return undefined;
  cx.require(traitPredicate(langTrait(trait), args));
  const output = cx.associatedType(langMember(trait, "Output"), args);
  return { inputs, output: trait === "FnOnce" ? output : futureTy(call, output) };
}

export function checkCall(cx: InferContext, call: ast.CallExpr, hint: Ty | undefined): Ty {
  const callee = checkExpr(cx, call.callee);
  if (callee.kind === "error" && call.callee.kind === "path") {
    checkBlindly(cx, call.args, callee);
    emitHeldError(cx.owner.crate, call.callee.path);
    return callee;
  }
  const signature =
    findByDeref(cx, callee, (step) => signatureForCall(cx, step, call)) ??
    cx.suspect("a call of something that is not a function");
  return "kind" in signature ? checkBlindly(cx, call.args, signature) : checkAgainst(cx, call, signature, hint);
}

/** A chain of adapters makes a type that grows with each call, and so does the work of the next. */
const MAX_RECEIVER_SIZE = 500;

export function checkMethodCall(cx: InferContext, call: ast.MethodCallExpr, hint: Ty | undefined): Ty {
  const whole = cx.settled(checkExpr(cx, call.receiver));
  const receiver = whole.size > MAX_RECEIVER_SIZE ? cx.giveUp("a type that is too large", whole) : whole;
  const { name } = call.method.ident;
  if (isSilent(receiver)) return checkBlindly(cx, call.args, receiver);
  const found = lookUpMethod(cx, receiver, name) ?? cx.suspect(`no method \`${name}\` was found`);
  if (found.kind !== "member")
    return checkBlindly(cx, call.args, found.kind === "unknown" ? cx.giveUp(found, receiver) : found);
  const def = found.member as FunctionDef;
  const args = cx.normalizeEach(lowerArguments(def, call.method, found.args, cx, true));
  cx.requireBoundsOf(def, args);
  recordInstance(call.method, { def, args });
  const signature = normalSignature(cx, fnItemTy(def, args));
  if (signature === undefined) return checkBlindly(cx, call.args, cx.giveUp("a type that is too large"));
  cx.unify(signature.inputs[0], found.subject);
  return checkAgainst(cx, call, { inputs: signature.inputs.slice(1), output: signature.output }, hint);
}
