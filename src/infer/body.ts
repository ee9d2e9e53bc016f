/** Checks one body at a time, each once. */
import { bodyOf } from "../resolve/bodies.js";
import type { Body } from "../resolve/crate.js";
import type { ConstDef, Def, FunctionDef, StaticDef } from "../resolve/defs.js";
import type { Scope } from "../resolve/scope.js";
import type { Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";
import { discriminantType } from "../types/adt.js";
import { writtenBounds } from "../types/bounds.js";
import { isDivergingVar, mapArgs, mapTypes, shallow, uncertaintyIn } from "../types/fold.js";
import { declaredType, signatureOf } from "../types/signatures.js";
import { HAS_OPAQUE, NEVER, type OpaqueInfo, type Ty, UNIT, USIZE, unknownTy } from "../types/ty.js";
import { DIVERGES, InferContext } from "./context.js";
import { demandJoin, demandReturned } from "./demand.js";
import { lacksLifetime } from "./elision.js";
import { checkExprCoercing } from "./expr.js";
import { checkBlock } from "./expressions/blocks.js";
import { Join } from "./join.js";
import { checkJumps } from "./jumps.js";
import { checkPattern } from "./patterns/check.js";
import type { TypedBody } from "./results.js";
import { divergesOnBinding } from "./scrutinee.js";

/** Replaces the function's own `impl Trait` types by variables with the same bounds, for its body to decide. */
function revealOpaques(cx: InferContext, output: Ty): Ty {
  const hidden = new Map<OpaqueInfo, Ty>();
  const reveal = (ty: Ty): Ty => {
    if ((ty.flags & HAS_OPAQUE) === 0) return ty;
    if (ty.kind !== "opaque") return mapArgs(ty, reveal, undefined);
    const known = hidden.get(ty.def);
    if (known) return known;
    const variable = cx.freshVar();
    hidden.set(ty.def, variable);
    for (const bound of writtenBounds(ty.def)) {
      cx.require({
        ...bound,
        args: mapTypes(bound.args, reveal, undefined),
        value: bound.value && reveal(bound.value),
      });
    }
    return variable;
  };
  return reveal(output);
}

function checkFunction(cx: InferContext, def: FunctionDef, block: ast.Block): void {
  const { node } = def;
  const signature = signatureOf(def);
  if (lacksLifetime(node)) cx.suspect("a return type that lacks a lifetime");
  const output = cx.noticed(
    cx.normalize(revealOpaques(cx, node.async ? (signature.output.args[0] ?? signature.output) : signature.output)),
  );
  const join = new Join(cx, output);
  cx.returns = { node, join };
  for (const [index, { pat, type }] of node.params.entries()) {
    checkPattern(cx, pat, cx.noticed(cx.normalize(signature.inputs[index])), { typeSpan: type.span, site: "param" });
    if (divergesOnBinding(cx, pat)) cx.diverges = DIVERGES;
  }
  demandJoin(cx, join, block, checkBlock(cx, block, output));
  demandReturned(cx, join);
}

function isUndecided(ty: Ty): boolean {
  return shallow(ty).kind === "var" && uncertaintyIn(ty) === undefined;
}

/** A variable that met something unknown becomes unknown instead. */
function willFallBack(ty: Ty): boolean {
  return isDivergingVar(ty) && isUndecided(ty);
}

/** What `!` falls back to supports few operations, and we do not check which. rustc would stop at the first that fails. */
function doubtFallback(cx: InferContext): void {
  cx.flush();
  if (cx.usedWithoutValue.some(willFallBack) || cx.waitsOn(willFallBack))
    cx.suspect("a use of a value that never exists");
}

function finish(cx: InferContext): TypedBody {
  doubtFallback(cx);
  cx.fallBack(cx.owner.crate.edition >= 2024 ? NEVER : UNIT);
  for (let index = 0; index < cx.deferred.length; index++) cx.deferred[index]();
  cx.flush();
  if (!cx.metUnknown && !cx.tainted && cx.waitsOn(isUndecided)) cx.suspect("a type that was not inferred");
  if (cx.unmet) cx.suspect(`a bound on \`${cx.unmet.trait?.name}\` that does not hold`);
  return { owner: cx.owner, tainted: cx.tainted, doubt: cx.doubt };
}

/** `undefined` marks a body that is being checked, which only a cycle of constants asks for again. */
const checked = new WeakMap<ast.Node, TypedBody | undefined>();

function checkOnce(
  session: Session,
  owner: Def,
  scope: Scope,
  value: ast.Block | ast.Expr,
  expected: () => Ty,
): TypedBody | undefined {
  if (checked.has(value)) return checked.get(value);
  checked.set(value, undefined);
  const check = (): TypedBody => {
    const isFunction = value.kind === "block" && owner.kind === "function";
    const cx = new InferContext(session, owner, scope, isFunction ? owner.node : value);
    if (owner.crate.isLocal) checkJumps(cx, value);
    if (isFunction) checkFunction(cx, owner, value);
    else if (value.kind !== "block") checkExprCoercing(cx, value, cx.noticed(cx.normalize(expected())));
    return finish(cx);
  };
  const body = owner.crate.isLocal ? check() : session.quietly(check);
  checked.set(value, body);
  return body;
}

function inCycle(owner: Def): TypedBody {
  return { owner, tainted: false, doubt: "a constant that depends on itself" };
}

function expectedOf({ kind, owner }: Body): Ty {
  if (kind === "length") return USIZE;
  if (kind === "argument") return unknownTy("the type of a constant argument");
  return kind === "discriminant" ? discriminantType(owner.parent as Def) : declaredType(owner);
}

export function checkBody(session: Session, body: Body): TypedBody {
  return checkOnce(session, body.owner, body.scope, body.value, () => expectedOf(body)) ?? inCycle(body.owner);
}

/** The body of a function, constant or static of any crate. There is none if it has none, or is being checked. */
export function checkDefBody(session: Session, def: FunctionDef | ConstDef | StaticDef): TypedBody | undefined {
  const value = bodyOf(def);
  return value && checkOnce(session, def, def.scope, value, () => declaredType(def));
}

/** An array length, constant argument or discriminant, written inside `owner`. */
export function checkAnonConst(session: Session, expr: ast.Expr, ty: Ty, owner: Def): TypedBody {
  return checkOnce(session, owner, owner.scope, expr, () => ty) ?? inCycle(owner);
}
