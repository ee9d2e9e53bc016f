/** The values of constants. They carry no types: whoever reads one knows its type. */
import type { Span } from "../source/span.js";
import type { ParenExpr } from "../syntax/ast.js";
import type { VariantLike } from "../types/adt.js";
import type { Instance } from "../types/generics.js";
import type { Ty } from "../types/ty.js";

/** A tuple or array (which have no `variant`), a struct or an enum variant. A union holds the one field it was given. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly variant: VariantLike | undefined;
  readonly fields: Value[];
}

/** A slot that holds a value: a variable, a field or an element. A reference or raw pointer is the place it points to. */
export interface Place {
  readonly kind: "place";
  readonly slots: Value[];
  readonly index: number;
  /** Whether it lies in a `static mut` or an external static. */
  readonly volatile: boolean;
  /** Whether a cast gave the pointer another target type. Values have no bytes to read in that way. */
  readonly reinterpreted: boolean;
}

export interface Text {
  readonly kind: "str";
  readonly text: string;
}

export interface FunctionValue {
  readonly kind: "function";
  readonly instance: Instance;
}

/** A value that we could not work out. It can be stored and passed around, but not looked into. */
export interface Opaque {
  readonly kind: "opaque";
  readonly cause: string;
}

/** Integers, characters and addresses are `bigint`s, and floats are `number`s. */
export type Value = bigint | number | boolean | Aggregate | Place | Text | FunctionValue | Opaque;

/** Why a constant has no value. */
export type Stop =
  | { readonly kind: "unknown"; readonly cause: string }
  /** It has been reported: as the constant `ran`, or as a mistake in its body. */
  | { readonly kind: "failed"; readonly ran: boolean }
  /** It depends on a generic parameter. */
  | { readonly kind: "generic" };

/** Thrown to end an evaluation. */
export class Stopped {
  constructor(readonly stop: Stop) {}
}

/** Thrown where the program would panic. */
export class Panic {
  /** The calls that it has passed through, innermost first, each with the place in the callee that it came from. */
  readonly calls: { readonly callee: Instance; readonly span: Span }[] = [];

  constructor(
    readonly message: string,
    /** The place that it comes from in the body that it has reached. */
    public span: Span,
  ) {}
}

/** An expression in parentheses takes their span in rustc. */
export function inParentheses<T>({ inner, span }: ParenExpr, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Panic && thrown.span === inner.span) thrown.span = span;
    throw thrown;
  }
}

export function giveUp(cause: string): never {
  throw new Stopped({ kind: "unknown", cause });
}

export function opaque(cause: string): Opaque {
  return { kind: "opaque", cause };
}

export function aggregate(fields: Value[], variant?: VariantLike): Aggregate {
  return { kind: "aggregate", variant, fields };
}

export function placeIn(slots: Value[], index: number, volatile = false): Place {
  return { kind: "place", slots, index, volatile, reinterpreted: false };
}

export function fieldIn({ variant, fields }: Aggregate, index: number, volatile = false): Place {
  // The fields of a union share their bytes, which we do not model.
  if (variant?.kind === "union" && is(fields[index], "opaque")) giveUp("another field of a union");
  return placeIn(fields, index, volatile);
}

/** A pointer after a cast to another target type. */
export function reinterpreted(pointer: Value): Value {
  return is(pointer, "place") ? { ...pointer, reinterpreted: true } : pointer;
}

/** A new place that holds a value, which is also a reference to that value. */
export function temporary(value: Value): Place {
  return placeIn([value], 0);
}

export const UNIT_VALUE = aggregate([]);

export function load(place: Place): Value {
  return place.slots[place.index];
}

/** An aggregate is overwritten part by part, so that pointers to its parts see the new value. */
export function store({ slots, index }: Place, value: Value): void {
  const old = slots[index];
  if (is(old, "aggregate") && is(value, "aggregate") && old.variant === value.variant) {
    for (const [position, field] of value.fields.entries()) store(placeIn(old.fields, position), field);
  } else {
    slots[index] = value;
  }
}

export function is<Kind extends string>(value: Value, kind: Kind): value is Extract<Value, { kind: Kind }> {
  return typeof value === "object" && value.kind === kind;
}

/** References nest no deeper than this unless a static refers to itself. */
const MAX_REFERENCE_DEPTH = 1000;

/** The place behind all the references that a place holds. This stands in for autoderef and deref coercions. */
export function behindReferences(start: Place): Place {
  let place = start;
  for (let depth = 0; depth < MAX_REFERENCE_DEPTH; depth++) {
    const value = load(place);
    if (!is(value, "place")) return place;
    place = value;
  }
  return giveUp("references that nest too deeply");
}

/**
 * The place of type `ty` that a pointer leads to. Deref coercions leave no trace in a value, so a `&mut T` may really be
 * a `&mut &mut T`, with layers to skip.
 */
export function pointee(pointer: Value, ty: Ty): Place {
  if (!is(pointer, "place")) return unexpected(pointer);
  const layers = [pointer];
  for (let next = load(pointer); is(next, "place"); next = load(next)) {
    if (layers.push(next) > MAX_REFERENCE_DEPTH) giveUp("references that nest too deeply");
  }
  for (let rest = ty; layers.length > 1 && (rest.kind === "ref" || rest.kind === "ptr"); rest = rest.inner)
    layers.pop();
  if (layers.some((layer) => layer.reinterpreted)) giveUp("a pointer that was cast to another type");
  return layers[layers.length - 1];
}

export function dereferenced(value: Value): Value {
  return is(value, "place") ? load(behindReferences(value)) : value;
}

export function unexpected(value: Value): never {
  return giveUp(is(value, "opaque") ? value.cause : "an operation that constant evaluation does not support");
}

export function asInteger(value: Value): bigint {
  const inner = dereferenced(value);
  return typeof inner === "bigint" ? inner : unexpected(inner);
}

export function asBoolean(value: Value): boolean {
  const inner = dereferenced(value);
  return typeof inner === "boolean" ? inner : unexpected(inner);
}

export function asAggregate(value: Value): Aggregate {
  const inner = dereferenced(value);
  return is(inner, "aggregate") ? inner : unexpected(inner);
}

export function bytesOf(bytes: Iterable<number>): Aggregate {
  const values: Value[] = [];
  for (const byte of bytes) values.push(BigInt(byte));
  return aggregate(values);
}
