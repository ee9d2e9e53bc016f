import type { Span } from "../../source/span.js";
import type { Attributes, Ident, MacroCall, Path } from "./common.js";
import type { Expr } from "./expressions.js";

interface PatBase<Kind extends string> {
  readonly kind: Kind;
  span: Span;
  ty: unknown;
}

/** A lone name: a binding, or a constant, unit struct or unit variant, as `res` will say. */
export interface IdentPat extends PatBase<"ident-pat"> {
  /** `ref x` is `shared`, `ref mut x` is `mutable`. */
  byRef: "no" | "shared" | "mutable";
  /** `mut x`. */
  mutable: boolean;
  ident: Ident;
  /** After `@`. */
  sub: Pat | undefined;
  res: unknown;
}

export interface PathPat extends PatBase<"path-pat"> {
  path: Path;
}

export interface TupleStructPat extends PatBase<"tuple-struct-pat"> {
  path: Path;
  elements: Pat[];
}

export interface StructPat extends PatBase<"struct-pat"> {
  path: Path;
  fields: PatField[];
  /** The `..`. */
  rest: Span | undefined;
  /** Whether the fields had a syntax error. `rest` is then set, and nothing should be said about missing fields. */
  recovered: boolean;
}

export interface PatField {
  readonly kind: "pat-field";
  span: Span;
  attrs: Attributes;
  ident: Ident;
  pat: Pat;
  shorthand: boolean;
}

/** Elements of tuples, tuple structs and slices include each `..` as a `rest-pat`, in slices also as `name @ ..`. */
export interface TuplePat extends PatBase<"tuple-pat"> {
  elements: Pat[];
}

export interface SlicePat extends PatBase<"slice-pat"> {
  elements: Pat[];
}

export interface OrPat extends PatBase<"or-pat"> {
  alternatives: Pat[];
}

export interface RefPat extends PatBase<"ref-pat"> {
  mutable: boolean;
  inner: Pat;
}

/** `box p`, `deref!(p)` and `(p)`. */
export interface WrapperPat<Kind extends string> extends PatBase<Kind> {
  inner: Pat;
}
export type BoxPat = WrapperPat<"box-pat">;
export type DerefPat = WrapperPat<"deref-pat">;
export type ParenPat = WrapperPat<"paren-pat">;

/** A literal or a negated one; from a macro's `$e:expr`, a path or any other expression (which lowering rejects). */
export interface ExprPat extends PatBase<"expr-pat"> {
  expr: Expr;
}

/** A bound is a literal, a negated literal, a path or an `error` expression. */
export interface RangePat extends PatBase<"range-pat"> {
  start: Expr | undefined;
  end: Expr | undefined;
  operator: ".." | "..=" | "...";
  operatorSpan: Span;
}

export interface GuardPat extends PatBase<"guard-pat"> {
  inner: Pat;
  guard: Expr;
}

export interface MacroPat extends PatBase<"macro-pat"> {
  call: MacroCall;
}

export type WildPat = PatBase<"wild-pat">;
export type RestPat = PatBase<"rest-pat">;
export type NeverPat = PatBase<"never-pat">;
export type ErrorPat = PatBase<"error-pat">;

export type Pat =
  | WildPat
  | RestPat
  | NeverPat
  | ErrorPat
  | IdentPat
  | PathPat
  | TupleStructPat
  | StructPat
  | TuplePat
  | SlicePat
  | OrPat
  | RefPat
  | BoxPat
  | DerefPat
  | ParenPat
  | ExprPat
  | RangePat
  | GuardPat
  | MacroPat;
