/** Rewriting and searching types: substitution, and following the values of variables. */
import {
  HAS_ERROR,
  HAS_LIFETIME,
  HAS_PARAM,
  HAS_PROJECTION,
  HAS_UNKNOWN,
  HAS_VAR,
  MAX_TYPE_SIZE,
  NO_LIFETIMES,
  type Ty,
  type UnknownTy,
  unknownTy,
  type VarTy,
  withArgs,
} from "./ty.js";

/** Applies `change` to each type, and returns the same list if nothing changed. */
export function mapTypes<Extra>(
  types: readonly Ty[],
  change: (ty: Ty, extra: Extra) => Ty,
  extra: Extra,
): readonly Ty[] {
  let changed: Ty[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const ty = change(types[index], extra);
    if (ty === types[index]) continue;
    changed ??= types.slice();
    changed[index] = ty;
  }
  return changed ?? types;
}

export function mapArgs<Extra>(ty: Ty, change: (ty: Ty, extra: Extra) => Ty, extra: Extra): Ty {
  const args = mapTypes(ty.args, change, extra);
  return args === ty.args ? ty : withArgs(ty, args);
}

function isStatic(lifetime: string): boolean {
  return lifetime === "'static";
}

/** Puts arguments in place of an item's parameters. The item's lifetime names mean nothing outside it, so they go. */
export function substitute(ty: Ty, args: readonly Ty[]): Ty {
  if ((ty.flags & (HAS_PARAM | HAS_LIFETIME)) === 0) return ty;
  if (ty.kind === "param") return args[ty.def.index] ?? unknownTy(`the parameter \`${ty.name}\` outside its item`);
  if (ty.lifetimes.length === 0 || ty.lifetimes.every(isStatic)) return mapArgs(ty, substitute, args);
  return withArgs(ty, substituteAll(ty.args, args), NO_LIFETIMES);
}

export function substituteAll(types: readonly Ty[], args: readonly Ty[]): readonly Ty[] {
  return mapTypes(types, substitute, args);
}

/** A signature keeps its lifetimes, which tell `fn(&'static str)` from `for<'a> fn(&'a str)`. */
export function eraseLifetimes(ty: Ty): Ty {
  if ((ty.flags & HAS_LIFETIME) === 0 || ty.kind === "fn-ptr") return ty;
  const isSignature = ty.kind === "dyn" && ty.args[0]?.kind === "tuple";
  return withArgs(ty, isSignature ? ty.args : mapTypes(ty.args, eraseLifetimes, undefined), NO_LIFETIMES);
}

/** Follows variables until the head is known or is a variable with no value. */
export function shallow(ty: Ty): Ty {
  let current = ty;
  while (current.kind === "var" && current.def.value !== undefined) current = current.def.value;
  return current;
}

/** Variables can share parts so that a type doubles at each level. Each walk therefore has only so many steps. */
let stepsLeft = 0;
const TOO_LARGE = unknownTy("a type that is too large");

function stepInto(ty: Ty): Ty {
  return --stepsLeft < 0 ? TOO_LARGE : shallow(ty);
}

function resolveParts(ty: Ty, isFinal: boolean): Ty {
  if ((ty.flags & HAS_VAR) === 0) return ty;
  const head = stepInto(ty);
  if (head.kind === "var") return isFinal ? (head.def.blurredBy ?? NOT_INFERRED) : head;
  return mapArgs(head, resolveParts, isFinal);
}

/** Replaces every variable that has a value. */
export function resolved(ty: Ty): Ty {
  stepsLeft = MAX_TYPE_SIZE;
  return resolveParts(ty, false);
}

const NOT_INFERRED = unknownTy("a type that was not inferred");

/** The type once inference is over: a variable with no value is unknown. */
export function finalType(ty: Ty): Ty {
  stepsLeft = MAX_TYPE_SIZE;
  return resolveParts(ty, true);
}

function searchParts(ty: Ty, flags: number, test: (part: Ty) => boolean): Ty | undefined {
  if ((ty.flags & flags) === 0) return undefined;
  const head = stepInto(ty);
  if (test(head)) return head;
  for (let index = 0; index < head.args.length; index++) {
    const found = searchParts(head.args[index], flags, test);
    if (found) return found;
  }
  return undefined;
}

/** The first part of a type, looking through variables, that passes a test. Only parts with `flags` are searched. */
export function findPart(ty: Ty, flags: number, test: (part: Ty) => boolean): Ty | undefined {
  stepsLeft = MAX_TYPE_SIZE;
  return searchParts(ty, flags | HAS_VAR, test);
}

/** Whether any part of a type passes a test. */
export function somePart(ty: Ty, test: (part: Ty) => boolean): boolean {
  const head = resolved(ty);
  return test(head) || head.args.some((arg) => somePart(arg, test));
}

const isUnknown = (part: Ty): boolean => part.kind === "unknown";
const isError = (part: Ty): boolean => part.kind === "error";
const isVariable = (part: Ty): boolean => part.kind === "var";
const isUncertain = (part: Ty): boolean =>
  part.kind === "unknown" || (part.kind === "var" && part.def.blurredBy !== undefined);

export function unknownIn(ty: Ty): UnknownTy | undefined {
  return findPart(ty, HAS_UNKNOWN, isUnknown) as UnknownTy | undefined;
}

export function hasError(ty: Ty): boolean {
  return findPart(ty, HAS_ERROR, isError) !== undefined;
}

export function hasProjections(types: readonly Ty[]): boolean {
  for (let index = 0; index < types.length; index++) if (types[index].flags & HAS_PROJECTION) return true;
  return false;
}

export function hasVariables(ty: Ty): boolean {
  return (ty.flags & HAS_VAR) !== 0 && findPart(ty, HAS_VAR, isVariable) !== undefined;
}

/** Adds the variables without a value in a type to a list. */
export function collectVariables(ty: Ty, into: VarTy[]): VarTy[] {
  if ((ty.flags & HAS_VAR) === 0) return into;
  findPart(ty, HAS_VAR, (part) => {
    if (part.kind === "var") into.push(part);
    return false;
  });
  return into;
}

/** Notes that something unknown may have decided the variables in a type. */
export function blur(ty: Ty, cause: UnknownTy): void {
  if ((ty.flags & HAS_VAR) === 0) return;
  for (const variable of collectVariables(ty, [])) variable.def.blurredBy ??= cause;
}

/** Why a type may differ from what rustc infers, if it may: an unknown part, or a variable that met one. */
export function uncertaintyIn(ty: Ty): UnknownTy | undefined {
  const part = findPart(ty, HAS_UNKNOWN, isUncertain);
  return part?.kind === "var" ? part.def.blurredBy : (part as UnknownTy | undefined);
}

/** Whether two types, neither a variable with a value, agree apart from their arguments. */
export function sameHead(a: Ty, b: Ty): boolean {
  if (a.kind !== b.kind || a.args.length !== b.args.length || a.mutable !== b.mutable) return false;
  if (a.kind === "dyn" && b.kind === "dyn") {
    const { principal, markers } = b.def;
    const sameMarkers = a.def.markers.length === markers.length && a.def.markers.every((one) => markers.includes(one));
    return a.def.principal === principal && sameMarkers;
  }
  return a.def === b.def && (a.name === b.name || a.kind === "const");
}

function sameParts(first: Ty, second: Ty): boolean {
  const a = stepInto(first);
  const b = shallow(second);
  if (a === b) return true;
  if (a.kind === "unknown" || !sameHead(a, b)) return false;
  if (a.size !== b.size && ((a.flags | b.flags) & HAS_VAR) === 0) return false;
  for (let index = 0; index < a.args.length; index++) if (!sameParts(a.args[index], b.args[index])) return false;
  return true;
}

/** Structural equality as things stand, ignoring lifetimes. An unknown type equals only itself. */
export function sameType(first: Ty, second: Ty): boolean {
  stepsLeft = MAX_TYPE_SIZE;
  return sameParts(first, second);
}

/** The type behind all leading references. */
export function peelRefs(ty: Ty): Ty {
  let current = shallow(ty);
  while (current.kind === "ref") current = shallow(current.inner);
  return current;
}

/** Whether a type is a variable that nothing but a `!` has been given to. */
export function isDivergingVar(ty: Ty): boolean {
  const head = shallow(ty);
  return head.kind === "var" && head.def.diverging && head.def.sort === "general";
}
