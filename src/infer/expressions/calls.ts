import { containerOf, type FunctionDef } from "../../resolve/defs.js";
import { emitHeldError } from "../../resolve/resolve.js";
import type * as ast from "../../syntax/ast.js";
import type { Signature } from "../../types/cache.js";
import { mapArgs, shallow } from "../../types/fold.js";
import { isAsyncFnTrait, langMember, langTrait } from "../../types/lang.js";
import { lowerArguments } from "../../types/lower/arguments.js";
import { traitPredicate } from "../../types/predicate.js";
import { callSignature } from "../../types/solve/builtin.js";
import { fnItemTy, HAS_OPAQUE, isOpenVar, isSilent, type Ty, tupleTy } from "../../types/ty.js";
import { findByDeref } from "../autoderef.js";
import { coerce } from "../coerce.js";
import type { InferContext } from "../context.js";
import { demandArgument } from "../demand.js";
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

/** An `impl Trait` is not opaque inside its own function, nor when a trait's method is called on a known type. */
function withoutRevealed(ty: Ty, cx: InferContext): Ty {
  if ((ty.flags & HAS_OPAQUE) === 0) return ty;
  if (ty.kind === "opaque") {
    const refinable = containerOf(ty.def.owner)?.kind === "trait" && shallow(ty.args[0]).kind !== "param";
    if (refinable || ty.def.owner === cx.owner) return cx.giveUp("the type behind an `impl Trait`", ty);
  }
  return mapArgs(ty, withoutRevealed, cx);
}

function normalSignature(cx: InferContext, callee: Ty): Signature | undefined {
  const signature = callSignature(callee);
  if (signature === undefined || callee.kind !== "fn-item") return signature;
  return {
    inputs: signature.inputs.map((input) => cx.normalize(input)),
    output: withoutRevealed(cx.normalize(signature.output), cx),
  };
}

function isBounded(cx: InferContext, formal: Ty): boolean {
  const ty = cx.known(formal);
  return ty.kind === "var" && ty.def.waiting !== undefined;
}

function checkArgument(
  cx: InferContext,
  call: ast.CallExpr | ast.MethodCallExpr,
  arg: ast.Expr,
  formal: Ty,
  hint: Ty,
): void {
  // A closure takes its signature from the bounds, which are on the parameter and not on what the result must be.
  const found = checkExpr(cx, arg, isBounded(cx, formal) && isOpenVar(shallow(hint)) ? formal : hint);
  // The hint comes first, so that `Some(&array)` can be an `Option<&[T]>`.
  const target = hint === formal ? undefined : targetOf(hint);
  if (target && cx.canUnify(formal, target) && !coerce(cx, found, target)) cx.unify(formal, target);
  else demandArgument(cx, call, arg, found, target ?? formal);
}

function checkArguments(
  cx: InferContext,
  call: ast.CallExpr | ast.MethodCallExpr,
  { inputs, output }: Signature,
  hint: Ty | undefined,
): Ty {
  const { args } = call;
  const hints = hintsFromOutput(cx, inputs, output, hint);
  // Closures go last, when the other arguments have said all that they can about their parameters.
  for (let index = 0; index < args.length; index++) {
    if (args[index].kind !== "closure") checkArgument(cx, call, args[index], inputs[index], hints[index]);
  }
  for (let index = 0; index < args.length; index++) {
    if (args[index].kind === "closure") checkArgument(cx, call, args[index], inputs[index], hints[index]);
  }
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

/** The signature by which a type can be called, or the unknown or error type that stands for the call. */
function signatureForCall(cx: InferContext, ty: Ty, arity: number): Signature | Ty | undefined {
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
  cx.subtle = true;
  const inputs = Array.from({ length: arity }, () => cx.freshVar());
  const args = [ty, tupleTy(inputs)];
  if (cx.implements(ty, langTrait("FnOnce"), [args[1]]) === "no") {
    return cx.assumptionsOn(ty).some(({ trait }) => trait && isAsyncFnTrait(trait))
      ? cx.giveUp("a call of an async closure")
      : undefined;
  }
  cx.require(traitPredicate(langTrait("FnOnce"), args));
  return { inputs, output: cx.associatedType(langMember("FnOnce", "Output"), args) };
}

export function checkCall(cx: InferContext, call: ast.CallExpr, hint: Ty | undefined): Ty {
  const callee = checkExpr(cx, call.callee);
  if (callee.kind === "error" && call.callee.kind === "path") {
    checkBlindly(cx, call.args, callee);
    emitHeldError(cx.owner.crate, call.callee.path);
    return callee;
  }
  const signature =
    findByDeref(cx, callee, (step) => signatureForCall(cx, step, call.args.length)) ??
    cx.suspect("a call of something that is not a function");
  return "kind" in signature ? checkBlindly(cx, call.args, signature) : checkAgainst(cx, call, signature, hint);
}

export function checkMethodCall(cx: InferContext, call: ast.MethodCallExpr, hint: Ty | undefined): Ty {
  const receiver = cx.known(checkExpr(cx, call.receiver));
  const { name } = call.method.ident;
  if (isSilent(receiver)) return checkBlindly(cx, call.args, receiver);
  const found = lookUpMethod(cx, receiver, name) ?? cx.suspect(`no method \`${name}\` was found`);
  if (found.kind !== "member")
    return checkBlindly(cx, call.args, found.kind === "unknown" ? cx.giveUp(found, receiver) : found);
  const def = found.member as FunctionDef;
  const args = lowerArguments(def, call.method, found.args, cx, true).map((arg) => cx.normalize(arg));
  cx.subtle = true;
  cx.requireBoundsOf(def, args);
  recordInstance(call.method, { def, args });
  const signature = normalSignature(cx, fnItemTy(def, args));
  if (signature === undefined) return checkBlindly(cx, call.args, cx.giveUp("a type that is too large"));
  cx.unify(signature.inputs[0], found.subject);
  return checkAgainst(cx, call, { inputs: signature.inputs.slice(1), output: signature.output }, hint);
}
