/** Closures and async blocks, whose signatures are deduced from what is expected of them. */
import type * as ast from "../../syntax/ast.js";
import { elaborate } from "../../types/bounds.js";
import { shallow } from "../../types/fold.js";
import { isAsyncFnTrait, isFnTrait, libraryName } from "../../types/lang.js";
import type { Predicate } from "../../types/predicate.js";
import { boundsOfType } from "../../types/solve/assumptions.js";
import { closureTy, futureTy, isSilent, type Ty } from "../../types/ty.js";
import { CONTINUES, type InferContext, type ReturnTarget } from "../context.js";
import { demandJoin, demandReturned } from "../demand.js";
import { checkExpr } from "../expr.js";
import { Join } from "../join.js";
import { checkPattern } from "../patterns/check.js";
import { typeForPatterns } from "../scrutinee.js";
import { checkBlock } from "./blocks.js";

/** Runs `work` for code that no jump can leave and whose divergence does not reach the code around it. */
export function inOwnFrame<T>(cx: InferContext, returns: ReturnTarget | undefined, work: () => T): T {
  const outer = { breakables: cx.breakables, returns: cx.returns, diverges: cx.diverges };
  Object.assign(cx, { breakables: [], returns, diverges: CONTINUES });
  const result = work();
  Object.assign(cx, outer);
  return result;
}

function boundsOn(cx: InferContext, expected: Ty | undefined): readonly Predicate[] {
  if (expected?.kind !== "var") return expected ? boundsOfType(expected) : [];
  cx.flush();
  return elaborate(cx.pendingOn(expected));
}

interface ExpectedSignature {
  inputs: readonly Ty[] | undefined;
  output: Ty | undefined;
}

function deduceSignature(cx: InferContext, hint: Ty | undefined, arity: number): ExpectedSignature {
  const expected = hint && cx.known(hint);
  if (expected?.kind === "fn-ptr") return { inputs: expected.args.slice(0, -1), output: expected.args.at(-1) };
  const signature: ExpectedSignature = { inputs: undefined, output: undefined };
  for (const { trait, args, member, value } of boundsOn(cx, expected)) {
    if (!trait || !(isFnTrait(trait) || isAsyncFnTrait(trait))) continue;
    const inputs = cx.known(cx.normalize(args[1]));
    if (inputs.kind === "tuple") signature.inputs ??= inputs.args;
    if (member && value && isFnTrait(trait)) signature.output ??= cx.normalize(value);
  }
  const silent =
    expected && (isSilent(expected) ? expected : expected.kind === "var" ? expected.def.blurredBy : undefined);
  return silent && !signature.inputs ? { inputs: new Array<Ty>(arity).fill(silent), output: undefined } : signature;
}

/** A written type wins over the expected one, and fills in its blanks from it. */
function partOfSignature(cx: InferContext, written: ast.Type | undefined, expected: Ty | undefined): Ty {
  if (written === undefined || written.kind === "infer-type") return expected ?? cx.freshVar();
  const ty = cx.lower(written);
  if (expected) cx.unify(expected, ty);
  return ty;
}

/** Checks the code of a closure or async block, whose value and `return`s must all be `output`. */
function checkReturning(cx: InferContext, node: ast.ClosureExpr | ast.BlockExpr, output: Ty): void {
  const join = new Join(cx, output);
  inOwnFrame(cx, { node, join }, () => {
    if (node.kind === "closure") demandJoin(cx, join, node.body, checkExpr(cx, node.body, output));
    else demandJoin(cx, join, node, checkBlock(cx, node.block, output));
  });
  demandReturned(cx, join);
}

export function checkClosure(cx: InferContext, node: ast.ClosureExpr, hint: Ty | undefined): Ty {
  const expected = deduceSignature(cx, hint, node.params.length);
  const fits = expected.inputs?.length === node.params.length;
  const inputs = node.params.map(({ type }, index) =>
    partOfSignature(cx, type, fits ? expected.inputs?.[index] : undefined),
  );
  const output = partOfSignature(cx, node.output, node.async ? undefined : expected.output);
  for (const [index, { pat, type }] of node.params.entries()) {
    const typeSpan = type.kind === "infer-type" ? undefined : type.span;
    checkPattern(cx, pat, cx.noticed(typeForPatterns(cx, inputs[index])), { typeSpan, site: "param" });
  }
  checkReturning(cx, node, output);
  return closureTy(node, inputs, node.async ? futureTy(node, output) : output);
}

export function checkAsyncBlock(cx: InferContext, node: ast.BlockExpr, hint: Ty | undefined): Ty {
  const bounds = boundsOn(cx, hint && shallow(hint));
  const expected = bounds.find(({ trait, member }) => member && trait && libraryName(trait) === "Future")?.value;
  const output = expected ? cx.normalize(expected) : cx.freshVar();
  checkReturning(cx, node, output);
  return futureTy(node, output);
}
