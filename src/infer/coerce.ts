/** The implicit conversions. Only types matter here, so no record is kept of which one applied. */
import { isUnsized } from "../types/adt.js";
import { shallow, somePart } from "../types/fold.js";
import { fnQualifiers } from "../types/lower/types.js";
import type { Predicate } from "../types/predicate.js";
import { boundsOfType } from "../types/solve/assumptions.js";
import { callSignature } from "../types/solve/builtin.js";
import type { Mismatch } from "../types/solve/table.js";
import { type DynTy, fnPointerTy, isOpenVar, type Ty } from "../types/ty.js";
import { findByDeref } from "./autoderef.js";
import type { InferContext } from "./context.js";

/** The library's pointers, whose first argument may lose its size, and its wrappers around such pointers. */
const POINTERS = new Set(["Box", "Rc", "Arc", "Weak", "NonNull", "Ref", "RefMut"]);
const WRAPPERS = new Set(["Pin", "Cell", "RefCell", "UnsafeCell"]);

function isLibraryOneOf(ty: Ty, names: ReadonlySet<string>): boolean {
  return ty.kind === "adt" && ty.def.library !== undefined && names.has(ty.def.name);
}

/** Whether a value of this type could turn into one of another. */
export function isCoercible(ty: Ty): boolean {
  if (ty.kind === "ref") return shallow(ty.inner).kind !== "str";
  return (
    ty.kind === "ptr" ||
    ty.kind === "fn-item" ||
    ty.kind === "closure" ||
    isLibraryOneOf(ty, POINTERS) ||
    isLibraryOneOf(ty, WRAPPERS)
  );
}

/** What a type must implement to stand behind a `dyn` type. */
function boundsForObject(source: Ty, target: DynTy): Predicate[] {
  return boundsOfType(target)
    .filter((bound) => bound.member !== undefined || bound.trait === target.def.principal)
    .map(({ trait, args, member, value }) => ({ trait, args: [source, ...args.slice(1)], member, value }));
}

function unsizeToObject(cx: InferContext, source: Ty, target: DynTy): boolean {
  if (source.kind === "dyn" && source.def.principal === target.def.principal)
    return cx.unifyAll(target.args, source.args);
  const bounds = boundsForObject(source, target);
  if (cx.evaluate(bounds) === "failed") return false;
  for (const bound of bounds) cx.require(bound);
  return true;
}

/** Turns what a pointer points to into something without a size, if that is what the target asks for. */
function unsize(cx: InferContext, from: Ty, to: Ty): boolean {
  const target = shallow(to);
  if (target.kind !== "slice" && target.kind !== "dyn" && target.kind !== "adt") return false;
  const source = target.kind === "adt" ? shallow(from) : cx.known(from);
  if (target.kind === "dyn") return unsizeToObject(cx, source, target);
  if (target.kind === "slice") return source.kind === "array" && !cx.unify(target.element, source.element);
  if (source.def !== target.def || !target.args.some((arg) => somePart(arg, isUnsized))) return false;
  return target.args.every((arg, index) => unsize(cx, source.args[index], arg) || !cx.unify(arg, source.args[index]));
}

function unsizePointer(cx: InferContext, from: Ty, to: Ty): boolean {
  if (from.kind === "ref" || from.kind === "ptr") {
    const reachable = (to.kind === "ptr" || to.kind === from.kind) && (from.mutable || !to.mutable);
    return reachable && unsize(cx, from.inner, to.args[0]);
  }
  if (from.kind !== "adt" || from.def !== to.def) return false;
  if (isLibraryOneOf(from, WRAPPERS)) return unsizePointer(cx, shallow(from.args[0]), shallow(to.args[0]));
  return (
    isLibraryOneOf(from, POINTERS) &&
    unsize(cx, from.args[0], to.args[0]) &&
    cx.unifyAll(to.args.slice(1), from.args.slice(1))
  );
}

/** The pointer that a function or closure can become. */
export function asFnPointer(cx: InferContext, ty: Ty): Ty | undefined {
  const signature = callSignature(ty);
  if (signature === undefined || ty.kind === "fn-ptr") return signature && ty;
  const qualifiers =
    ty.kind === "fn-item" && ty.def.kind === "function"
      ? fnQualifiers(ty.def.node.unsafe || ty.def.foreign, ty.def.node.abi)
      : "";
  return cx.normalize(fnPointerTy(signature.inputs, signature.output, qualifiers));
}

function converts(cx: InferContext, from: Ty, to: Ty): boolean {
  if (unsizePointer(cx, from, to)) return true;
  if (to.kind === "fn-ptr") {
    // Qualifiers are let pass: a safe function fits an unsafe pointer, and a foreign one takes its block's ABI.
    const pointer = asFnPointer(cx, from);
    return pointer !== undefined && cx.unifyAll(to.args, pointer.args);
  }
  if (to.mutable && !from.mutable) return false;
  if (to.kind === "ptr") return (from.kind === "ref" || from.kind === "ptr") && !cx.unify(to.inner, from.inner);
  if (to.kind !== "ref" || from.kind !== "ref") return false;
  return (
    !cx.unify(to.inner, from.inner) ||
    (findByDeref(cx, from.inner, (step) => !cx.unify(to.inner, step) || undefined) ?? false)
  );
}

/** Makes a value of one type serve as another, or says where they differ. */
export function coerce(cx: InferContext, source: Ty, target: Ty): Mismatch | undefined {
  if (source === target) return undefined;
  const from = cx.known(source);
  const to = cx.known(target);
  if (from.kind === "never") {
    if (to.kind === "var" && isOpenVar(to)) cx.markDiverging(to);
    return undefined;
  }
  // Something unknown may have decided the target already, and the value may be converting to that.
  if (to.kind === "var")
    return cx.unify(to, isOpenVar(to) && to.def.blurredBy && isCoercible(from) ? to.def.blurredBy : from);
  if (converts(cx, from, to)) return undefined;
  // A mutable reference may serve as a shared one, so the fault lies behind it.
  return from.kind === "ref" && to.kind === "ref" && from.mutable ? cx.unify(to.inner, from.inner) : cx.unify(to, from);
}
