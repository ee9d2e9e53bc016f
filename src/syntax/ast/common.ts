import type { Span } from "../../source/span.js";
import type { Group, LiteralKind, Token } from "../token.js";
import type { Expr } from "./expressions.js";
import type { Bound, Type } from "./types.js";

/** A name without `r#`. A lifetime's or label's name starts with its quote. Hygiene is the span's context. */
export interface Ident {
  readonly name: string;
  readonly span: Span;
}

/**
 * `<T as a::Trait>::Item` has the segments `a`, `Trait`, `Item` and a `qself` with `position` 2.
 * `<T>::Item` has position 0.
 */
export interface Path {
  /** Includes the `<T as …>` part and a leading `::`. */
  span: Span;
  qself: QualifiedSelf | undefined;
  /** Whether the segments start with `::`. */
  global: boolean;
  segments: PathSegment[];
  res: unknown;
}

export interface QualifiedSelf {
  type: Type;
  /** How many segments name the trait. */
  position: number;
  traitSpan: Span;
}

export interface PathSegment {
  ident: Ident;
  args: GenericArgs | undefined;
  res: unknown;
}

export type GenericArgs = AngleArgs | ParenArgs;

export interface AngleArgs {
  readonly kind: "angle";
  span: Span;
  args: GenericArg[];
  constraints: Constraint[];
}

/** `Fn(A, B) -> C`. */
export interface ParenArgs {
  readonly kind: "parenthesized";
  span: Span;
  inputs: Type[];
  output: Type | undefined;
}

/** A bare name is parsed as a type, though it may turn out to be a constant. */
export type GenericArg = Type | Lifetime | ConstArg;

export interface Lifetime extends Ident {
  readonly kind: "lifetime";
}

export interface ConstArg {
  readonly kind: "const-arg";
  span: Span;
  value: Expr;
}

/** `Item = T` has a value; `Item: Bound` has bounds. */
export interface Constraint {
  span: Span;
  ident: Ident;
  args: GenericArgs | undefined;
  value: Type | ConstArg | undefined;
  bounds: Bound[];
}

/** A literal as written; `literals.ts` decodes it. */
export interface Lit {
  readonly kind: LiteralKind;
  /** With its prefix and quotes, without its suffix. `1f32` is an `int` with the suffix `f32`. */
  readonly text: string;
  readonly suffix: string;
  readonly span: Span;
}

/** A doc comment is an attribute named `doc` with no arguments. */
export interface Attribute {
  readonly span: Span;
  readonly inner: boolean;
  readonly docComment: boolean;
  /** The path joined with `::`. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The group of `#[name(…)]`. */
  readonly args: Group | undefined;
  /** The tokens after the `=` of `#[name = …]`. */
  readonly value: readonly Token[] | undefined;
}

/** Outer attributes, then inner ones. Replace the list to change it: empty ones are shared. */
export type Attributes = readonly Attribute[];
export const NO_ATTRIBUTES: Attributes = [];

export interface MaybeBare {
  /** Set if there is surely no attribute, item or macro call anywhere inside. The walks that look for those skip it. */
  bare: boolean;
}

export interface MacroCall {
  span: Span;
  path: Path;
  args: Group;
}

export interface Visibility {
  readonly kind: "inherited" | "public" | "restricted";
  /** Empty when inherited. */
  readonly span: Span;
  /** The `crate`, `self`, `super` or `in` path of a restricted one. */
  readonly path: Path | undefined;
}

/** The one identifier that a path consists of, if that is all it is. */
export function soleIdent(path: Path): Ident | undefined {
  const plain = path.segments.length === 1 && !path.global && !path.qself && !path.segments[0].args;
  return plain ? path.segments[0].ident : undefined;
}

export function identPath(ident: Ident): Path {
  const segments = [{ ident, args: undefined, res: undefined }];
  return { span: ident.span, qself: undefined, global: false, segments, res: undefined };
}
