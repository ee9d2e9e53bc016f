import type { Span } from "../../source/span.js";
import type { Attributes, Ident, Lifetime, MacroCall, Path } from "./common.js";
import type { Expr } from "./expressions.js";
import type { Param } from "./items.js";

interface TypeBase<Kind extends string> {
  readonly kind: Kind;
  span: Span;
}

export interface PathType extends TypeBase<"path-type"> {
  path: Path;
}

export interface RefType extends TypeBase<"ref-type"> {
  lifetime: Lifetime | undefined;
  mutable: boolean;
  inner: Type;
}

export interface PointerType extends TypeBase<"pointer-type"> {
  mutable: boolean;
  inner: Type;
}

export interface SliceType extends TypeBase<"slice-type"> {
  element: Type;
}

export interface ArrayType extends TypeBase<"array-type"> {
  element: Type;
  length: Expr;
}

export interface TupleType extends TypeBase<"tuple-type"> {
  elements: Type[];
}

export interface ParenType extends TypeBase<"paren-type"> {
  inner: Type;
}

export interface FnPointerType extends TypeBase<"fn-type"> {
  binder: GenericParam[];
  unsafe: boolean;
  /** `"C"` for a bare `extern`. */
  abi: string | undefined;
  params: Param[];
  variadic: boolean;
  output: Type | undefined;
}

export interface DynType extends TypeBase<"dyn-type"> {
  /** False for `A + B` without `dyn`. A bare trait with no `+` is parsed as a path type. */
  keyword: boolean;
  bounds: Bound[];
}

export interface ImplType extends TypeBase<"impl-type"> {
  bounds: Bound[];
  def: unknown;
}

export interface MacroType extends TypeBase<"macro-type"> {
  call: MacroCall;
}

export type Type =
  | PathType
  | RefType
  | PointerType
  | SliceType
  | ArrayType
  | TupleType
  | ParenType
  | FnPointerType
  | DynType
  | ImplType
  | MacroType
  | TypeBase<"never-type">
  /** `_`, or the missing type of a closure's parameter. */
  | TypeBase<"infer-type">
  /** The `Self` that `self` and `&self` imply. */
  | TypeBase<"self-type">
  | TypeBase<"error-type">;

export interface TraitBound {
  readonly kind: "trait-bound";
  span: Span;
  binder: GenericParam[];
  /** `?Sized` is `maybe`. `const`, `[const]` and `async` modifiers are dropped, and so is `use<…>`. */
  polarity: "positive" | "maybe" | "negative";
  path: Path;
}

export type Bound = TraitBound | Lifetime;

export interface GenericParam {
  readonly kind: "generic-param";
  span: Span;
  attrs: Attributes;
  sort: "lifetime" | "type" | "const";
  ident: Ident;
  bounds: Bound[];
  /** The type of a const parameter. */
  type: Type | undefined;
  defaultType: Type | undefined;
  defaultValue: Expr | undefined;
  def: unknown;
}

/** `for<…> Type: Bounds`. Predicates on lifetimes are dropped. */
export interface WherePredicate {
  span: Span;
  binder: GenericParam[];
  type: Type;
  bounds: Bound[];
}

export interface Generics {
  /** The `<…>`, or empty just after the name. */
  span: Span;
  params: GenericParam[];
  predicates: WherePredicate[];
  /** From `where` to the last predicate, or empty where the clause would stand. */
  whereSpan: Span;
}
