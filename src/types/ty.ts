/**
 * Types and constant arguments. All share one shape, a head and a list of `args`, so that one fold and one
 * unifier serve every kind. Lifetimes take no part in inference: they are kept only to be printed.
 */
import type { AdtDef, Def, FunctionDef, StructDef, TraitDef, TypeAliasDef, VariantDef } from "../resolve/defs.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";

/** What a type has somewhere inside it, so that folds can skip the rest. */
export const HAS_VAR = 1;
export const HAS_PARAM = 2;
export const HAS_PROJECTION = 4;
export const HAS_UNKNOWN = 8;
export const HAS_ERROR = 16;
export const HAS_LIFETIME = 32;
export const HAS_OPAQUE = 64;

/** A type with more parts than this is unknown. Only types that double at each step get there. */
export const MAX_TYPE_SIZE = 100_000;

interface Shape<Kind extends string, Head = undefined> {
  readonly kind: Kind;
  readonly def: Head;
  readonly args: readonly Ty[];
  readonly name: string;
  readonly mutable: boolean;
  readonly lifetimes: readonly string[];
  readonly flags: number;
  readonly size: number;
}

export interface IntInfo {
  readonly signed: boolean;
  /** 64 for `usize` and `isize`, which are `pointerSized`. */
  readonly bits: number;
  readonly pointerSized: boolean;
}

/** A generic parameter: a declared one, the `Self` of a trait, or an `impl Trait` among a function's parameters. */
export interface ParamInfo {
  /** Its place among the parameters of `owner`, which start with those of the trait or impl around it. */
  readonly index: number;
  readonly owner: Def;
  readonly node: ast.GenericParam | ast.ImplType | undefined;
  readonly span: Span;
}

/** The traits of a `dyn` type. Its `args` are those of the principal without `Self`, then one for each binding. */
export interface DynInfo {
  readonly principal: TraitDef | undefined;
  readonly bindings: readonly TypeAliasDef[];
  readonly markers: readonly TraitDef[];
}

/** An `impl Trait` in a return type. */
export interface OpaqueInfo {
  readonly owner: FunctionDef;
  readonly node: ast.ImplType;
}

export interface Variable {
  readonly id: number;
  readonly sort: "general" | "int" | "float";
  value: Ty | undefined;
  /** Whether a `!` was coerced to it, which decides its fallback. */
  diverging: boolean;
  /** Set once it has met something unknown, which may have decided it: it then has no fallback. */
  blurredBy: UnknownTy | undefined;
  /** The solver's goals that wait for its value. */
  waiting: unknown[] | undefined;
}

export type IntTy = Shape<"int", IntInfo>;
/** `name` is `f16`, `f32`, `f64` or `f128`. */
export type FloatTy = Shape<"float">;
export type AdtTy = Shape<"adt", AdtDef>;
export type RefTy = Shape<"ref"> & { readonly inner: Ty };
export type PointerTy = Shape<"ptr"> & { readonly inner: Ty };
export type SliceTy = Shape<"slice"> & { readonly element: Ty };
/** The length is a `const`, or else a parameter, a variable or unknown. */
export type ArrayTy = Shape<"array"> & { readonly element: Ty; readonly length: Ty };
/** The elements are its `args`. */
export type TupleTy = Shape<"tuple">;
export type FnItemTy = Shape<"fn-item", FunctionDef | StructDef | VariantDef>;
/** `args` are the inputs and then the output; `name` holds the qualifiers, as in `unsafe extern "C" `. */
export type FnPointerTy = Shape<"fn-ptr">;
/** `args` are the inputs and then the output. */
export type ClosureTy = Shape<"closure", ast.ClosureExpr>;
/** What an async function, block or closure makes. Its one argument is the output. */
export type FutureTy = Shape<"future", ast.FnItem | ast.BlockExpr | ast.ClosureExpr | ast.CallExpr>;
export type DynTy = Shape<"dyn", DynInfo>;
export type OpaqueTy = Shape<"opaque", OpaqueInfo>;
export type ParamTy = Shape<"param", ParamInfo>;
/** `<args[0] as Trait<…>>::Name<…>`. One that is left after normalising is as rigid as a parameter. */
export type ProjectionTy = Shape<"projection", TypeAliasDef>;
/** A constant argument: `def` is its value, and `name` is that of its primitive type. */
export type ConstTy = Shape<"const", bigint>;
export type VarTy = Shape<"var", Variable>;
/** A type that we cannot work out. It unifies with anything, and nothing that depends on it is reported. */
export type UnknownTy = Shape<"unknown"> & { readonly cause: string };
/** The type of something whose error has been reported. */
export type ErrorTy = Shape<"error">;

// biome-ignore format: a table
export type Ty =
  | Shape<"bool"> | Shape<"char"> | Shape<"str"> | Shape<"never"> | IntTy | FloatTy
  | AdtTy | RefTy | PointerTy | SliceTy | ArrayTy | TupleTy
  | FnItemTy | FnPointerTy | ClosureTy | FutureTy | DynTy | OpaqueTy | ParamTy | ProjectionTy
  | ConstTy | VarTy | UnknownTy | ErrorTy;

export const NO_TYPES: readonly Ty[] = [];
export const NO_LIFETIMES: readonly string[] = [];

class TyNode {
  readonly flags: number;
  readonly size: number;

  constructor(
    readonly kind: Ty["kind"],
    readonly def: unknown,
    readonly args: readonly Ty[],
    readonly name: string,
    readonly mutable: boolean,
    readonly lifetimes: readonly string[],
    ownFlags: number,
  ) {
    let flags = lifetimes.length > 0 ? ownFlags | HAS_LIFETIME : ownFlags;
    let size = 1;
    for (let index = 0; index < args.length; index++) {
      flags |= args[index].flags;
      size += args[index].size;
    }
    this.flags = flags;
    this.size = size;
  }

  get inner(): Ty {
    return this.args[0];
  }

  get element(): Ty {
    return this.args[0];
  }

  get length(): Ty {
    return this.args[1];
  }

  get cause(): string {
    return this.name;
  }
}

function leaf<T extends Ty>(kind: T["kind"], name: string, def?: T["def"], flags = 0): T {
  return new TyNode(kind, def, NO_TYPES, name, false, NO_LIFETIMES, flags) as unknown as T;
}

function compound(
  kind: Ty["kind"],
  def: unknown,
  args: readonly Ty[],
  name = "",
  mutable = false,
  lifetimes = NO_LIFETIMES,
): Ty {
  const flags = kind === "projection" ? HAS_PROJECTION : kind === "opaque" ? HAS_OPAQUE : 0;
  const ty = new TyNode(kind, def, args, name, mutable, lifetimes, flags);
  return ty.size > MAX_TYPE_SIZE ? unknownTy("a type that is too large") : (ty as Ty);
}

/** The same head over other arguments. */
export function withArgs(ty: Ty, args: readonly Ty[], lifetimes = ty.lifetimes): Ty {
  return compound(ty.kind, ty.def, args, ty.name, ty.mutable, lifetimes);
}

function integer(name: string): IntTy {
  const pointerSized = name.endsWith("size");
  return leaf<IntTy>("int", name, { signed: name[0] === "i", bits: pointerSized ? 64 : +name.slice(1), pointerSized });
}

export const BOOL: Ty = leaf("bool", "bool");
export const CHAR: Ty = leaf("char", "char");
export const STR: Ty = leaf("str", "str");
export const NEVER: Ty = leaf("never", "!");
export const UNIT: Ty = leaf("tuple", "");
export const ERROR_TY: Ty = leaf("error", "{type error}", undefined, HAS_ERROR);

const PRIMITIVES = new Map<string, Ty>([BOOL, CHAR, STR].map((ty) => [ty.name, ty]));
for (const size of ["8", "16", "32", "64", "128", "size"]) {
  for (const name of [`i${size}`, `u${size}`]) PRIMITIVES.set(name, integer(name));
}
for (const name of ["f16", "f32", "f64", "f128"]) PRIMITIVES.set(name, leaf("float", name));

/** There is one object for each primitive type, so `===` compares them. */
export function primitiveTy(name: string): Ty {
  return PRIMITIVES.get(name) ?? unknownTy(`the type \`${name}\``);
}

export const U8 = primitiveTy("u8");
export const I32 = primitiveTy("i32");
export const USIZE = primitiveTy("usize");
export const ISIZE = primitiveTy("isize");
export const F64 = primitiveTy("f64");

/** The cause is a short noun phrase, shown to people who ask what was skipped. */
export function unknownTy(cause: string): UnknownTy {
  return leaf<UnknownTy>("unknown", cause, undefined, HAS_UNKNOWN);
}

export function adtTy(def: AdtDef, args: readonly Ty[], lifetimes = NO_LIFETIMES): Ty {
  return compound("adt", def, args, "", false, lifetimes);
}

export function refTy(inner: Ty, mutable = false, lifetime?: string): Ty {
  return compound("ref", undefined, [inner], "", mutable, lifetime === undefined ? NO_LIFETIMES : [lifetime]);
}

export function pointerTy(inner: Ty, mutable: boolean): Ty {
  return compound("ptr", undefined, [inner], "", mutable);
}

export function sliceTy(element: Ty): Ty {
  return compound("slice", undefined, [element]);
}

export function arrayTy(element: Ty, length: Ty): Ty {
  return compound("array", undefined, [element, length]);
}

export function tupleTy(elements: readonly Ty[]): Ty {
  return elements.length === 0 ? UNIT : compound("tuple", undefined, elements);
}

export function fnItemTy(def: FnItemTy["def"], args: readonly Ty[]): Ty {
  return compound("fn-item", def, args);
}

export function fnPointerTy(inputs: readonly Ty[], output: Ty, qualifiers = ""): Ty {
  return compound("fn-ptr", undefined, [...inputs, output], qualifiers);
}

export function closureTy(node: ast.ClosureExpr, inputs: readonly Ty[], output: Ty): Ty {
  return compound("closure", node, [...inputs, output]);
}

export function futureTy(node: FutureTy["def"], output: Ty): Ty {
  return compound("future", node, [output]);
}

export function dynTy(info: DynInfo, args: readonly Ty[], lifetimes = NO_LIFETIMES): Ty {
  return compound("dyn", info, args, "", false, lifetimes);
}

export function opaqueTy(info: OpaqueInfo, args: readonly Ty[]): Ty {
  return compound("opaque", info, args);
}

export function projectionTy(member: TypeAliasDef, args: readonly Ty[]): Ty {
  return compound("projection", member, args);
}

export function paramTy(name: string, info: ParamInfo): ParamTy {
  return leaf<ParamTy>("param", name, info, HAS_PARAM);
}

export function constTy(value: bigint | number, type: Ty = USIZE): Ty {
  return leaf<ConstTy>("const", type.name, BigInt(value));
}

export function varTy(id: number, sort: Variable["sort"]): VarTy {
  const variable: Variable = { id, sort, value: undefined, diverging: false, blurredBy: undefined, waiting: undefined };
  return leaf<VarTy>("var", "", variable, HAS_VAR);
}

export function isUnit(ty: Ty): boolean {
  return ty.kind === "tuple" && ty.args.length === 0;
}

/** Whether a type is unknown or an error, so that nothing more should be said about it. */
export function isSilent(ty: Ty): ty is UnknownTy | ErrorTy {
  return ty.kind === "unknown" || ty.kind === "error";
}

export function isIntegral(ty: Ty): boolean {
  return ty.kind === "int" || (ty.kind === "var" && ty.def.sort === "int");
}

function isFloating(ty: Ty): boolean {
  return ty.kind === "float" || (ty.kind === "var" && ty.def.sort === "float");
}

export function isNumeric(ty: Ty): boolean {
  return isIntegral(ty) || isFloating(ty);
}

export function isScalar(ty: Ty): boolean {
  return isNumeric(ty) || ty.kind === "bool" || ty.kind === "char";
}

/** Whether a type is a variable that could still become anything. */
export function isOpenVar(ty: Ty): boolean {
  return ty.kind === "var" && ty.def.sort === "general";
}
