/**
 * Patterns as match checking sees them: every node has its type, implicit dereferences are written out,
 * parentheses are gone, and constants are expanded into the patterns of their values.
 */
import type { ConstDef, StructDef, UnionDef, VariantDef } from "../resolve/defs.js";
import type { Local } from "../resolve/res.js";
import type { Span } from "../source/span.js";
import type { IdentPat } from "../syntax/ast.js";
import type { Ty } from "../types/ty.js";

interface PatternBase<Kind extends string> {
  readonly kind: Kind;
  /** The type of the value that it is matched against. */
  readonly ty: Ty;
  /** Every node of an expanded constant has the span of the constant's name. */
  readonly span: Span;
  /** On the outermost node of an expanded constant: the constant that was named. */
  constant: ConstDef | undefined;
}

export type WildPattern = PatternBase<"wild">;

/** `!`. */
export type NeverPattern = PatternBase<"never">;

/** Stands for a mistake that has been reported. rustc checks no match that holds one. */
export type ErrorPattern = PatternBase<"error">;

/** A pattern that we cannot read: it may match anything or nothing. Nothing has been reported. */
export interface UnknownPattern extends PatternBase<"unknown"> {
  readonly cause: string;
  /** Whether it is a constant of a known type whose value alone is unknown. */
  readonly valueOnly: boolean;
}

export interface BindingPattern extends PatternBase<"binding"> {
  /** As written, with its name and its `ref` and `mut`. */
  readonly syntax: IdentPat;
  readonly local: Local;
  /** How it binds, whether by `ref` or by the default binding mode. */
  readonly byRef: IdentPat["byRef"];
  readonly sub: TypedPattern | undefined;
}

export interface FieldPattern {
  readonly index: number;
  readonly pattern: TypedPattern;
}

/** A tuple (which has no `variant`), struct, union or enum variant. Fields are in source order; any may be left out. */
export interface VariantPattern extends PatternBase<"variant"> {
  readonly variant: StructDef | UnionDef | VariantDef | undefined;
  readonly fields: readonly FieldPattern[];
}

/** `&p`, written or implied, and `box p`; or, when `overloaded`, a call of `Deref::deref` by a deref pattern. */
export interface DerefPattern extends PatternBase<"deref"> {
  readonly overloaded: boolean;
  readonly inner: TypedPattern;
}

/** A value of an integer type, a `char`'s code point, or the address in a raw pointer. */
export interface IntPattern extends PatternBase<"int"> {
  readonly value: bigint;
}

export interface BoolPattern extends PatternBase<"bool"> {
  readonly value: boolean;
}

/** Rounded to its type, and never NaN. */
export interface FloatPattern extends PatternBase<"float"> {
  readonly value: number;
}

/** Has the type `str`, so a string literal is a `deref` around one. A byte string is a `deref` around a `slice`. */
export interface StrPattern extends PatternBase<"str"> {
  readonly value: string;
}

/** A range of integers or characters, never empty. An end that was not written is missing. */
export interface IntRangePattern extends PatternBase<"int-range"> {
  readonly lo: bigint | undefined;
  readonly hi: bigint | undefined;
  /** Whether `hi` is part of the range. */
  readonly inclusive: boolean;
}

export interface FloatRangePattern extends PatternBase<"float-range"> {
  readonly lo: number | undefined;
  readonly hi: number | undefined;
  readonly inclusive: boolean;
}

/** Of an array or a slice. `rest` is the `..`, as a wildcard or a binding; without it the suffix is empty. */
export interface SlicePattern extends PatternBase<"slice"> {
  readonly prefix: readonly TypedPattern[];
  readonly rest: TypedPattern | undefined;
  readonly suffix: readonly TypedPattern[];
}

/** Nested alternatives stay nested. */
export interface OrPattern extends PatternBase<"or"> {
  readonly alternatives: readonly TypedPattern[];
}

export type TypedPattern =
  | WildPattern
  | NeverPattern
  | ErrorPattern
  | UnknownPattern
  | BindingPattern
  | VariantPattern
  | DerefPattern
  | IntPattern
  | BoolPattern
  | FloatPattern
  | StrPattern
  | IntRangePattern
  | FloatRangePattern
  | SlicePattern
  | OrPattern;

const NONE: readonly TypedPattern[] = [];

export function subpatternsOf(pattern: TypedPattern): readonly TypedPattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.sub ? [pattern.sub] : NONE;
    case "variant":
      return pattern.fields.length === 0 ? NONE : pattern.fields.map(patternOfField);
    case "deref":
      return [pattern.inner];
    case "slice":
      return pattern.rest ? [...pattern.prefix, pattern.rest, ...pattern.suffix] : pattern.prefix;
    case "or":
      return pattern.alternatives;
    default:
      return NONE;
  }
}

function patternOfField(field: FieldPattern): TypedPattern {
  return field.pattern;
}

/** The first node, parents before children, that passes a test. */
export function findPattern(pattern: TypedPattern, test: (node: TypedPattern) => boolean): TypedPattern | undefined {
  if (test(pattern)) return pattern;
  const parts = subpatternsOf(pattern);
  for (let index = 0; index < parts.length; index++) {
    const found = findPattern(parts[index], test);
    if (found) return found;
  }
  return undefined;
}
