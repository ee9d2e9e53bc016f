/** Built-in operators and casts, with the overflow checks that constants always have. */

import type { Span } from "../source/span.js";
import type { BinaryOperator } from "../syntax/ast.js";
import { inRange, rangeOf, wrap } from "../types/integers.js";
import type { IntTy, Ty } from "../types/ty.js";
import { floatFromInteger, roundFloat } from "./floats.js";
import { giveUp, is, Panic, unexpected, type Value } from "./value.js";

/** An integer as rustc writes it in a panic message. */
function show(value: bigint, ty: Ty): string {
  if (ty.kind !== "int") return String(value);
  const { min, max } = rangeOf(ty);
  if (value === max) return `${ty.name}::MAX`;
  return value === min && ty.def.signed ? `${ty.name}::MIN` : `${value}_${ty.name}`;
}

function compare<T>(operator: BinaryOperator, a: T, b: T): boolean | undefined {
  switch (operator) {
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
    default:
      return undefined;
  }
}

/** The exact result, which may not fit the operands' type. The divisor is not zero. */
export function exactly(operator: BinaryOperator, a: bigint, b: bigint): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << b;
    default:
      return a >> b;
  }
}

/** An operator with the types of its operands and its place in the source. */
export interface Operation {
  readonly operator: BinaryOperator;
  readonly left: Ty;
  readonly right: Ty;
  readonly span: Span;
}

function onIntegers({ operator, left, right, span }: Operation, a: bigint, b: bigint): bigint {
  if (left.kind !== "int") return giveUp("arithmetic on a type that is not known");
  if (operator === "<<" || operator === ">>") {
    if (b >= 0n && b < left.def.bits) return wrap(exactly(operator, a, b), left);
    const direction = operator === "<<" ? "left" : "right";
    throw new Panic(`attempt to shift ${direction} by \`${show(b, right)}\`, which would overflow`, span);
  }
  if (b === 0n && operator === "/") throw new Panic(`attempt to divide \`${show(a, left)}\` by zero`, span);
  if (b === 0n && operator === "%") {
    throw new Panic(`attempt to calculate the remainder of \`${show(a, left)}\` with a divisor of zero`, span);
  }
  const result = exactly(operator, a, b);
  if (inRange(operator === "%" ? a / b : result, left)) return result;
  throw new Panic(`attempt to compute \`${show(a, left)} ${operator} ${show(b, left)}\`, which would overflow`, span);
}

function onFloats(operator: BinaryOperator, a: number, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "/" ? a / b : a % b;
}

/** An operator on references is a trait's method, which no constant may call. */
export function binary(operation: Operation, a: Value, b: Value): Value {
  const { operator } = operation;
  if (typeof a === "object") return unexpected(a);
  if (typeof a !== typeof b) return unexpected(b);
  const ordering = compare<Value>(operator, a, b);
  if (ordering !== undefined) return ordering;
  if (typeof a === "bigint") return onIntegers(operation, a, b as bigint);
  if (operation.left.name === "f128") return giveUp("arithmetic on `f128`");
  if (typeof a === "number") return roundFloat(onFloats(operator, a, b as number), operation.left);
  return exactly(operator, BigInt(a), BigInt(b as boolean)) !== 0n;
}

export function unary(operator: "-" | "!", value: Value, ty: Ty, span: Span): Value {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return -value;
  if (typeof value !== "bigint" || ty.kind !== "int") return unexpected(value);
  if (operator === "!") return wrap(~value, ty);
  if (inRange(-value, ty)) return -value;
  throw new Panic(`attempt to negate \`${show(value, ty)}\`, which would overflow`, span);
}

export function saturate(value: bigint, ty: IntTy): bigint {
  const { min, max } = rangeOf(ty);
  return value < min ? min : value > max ? max : value;
}

function truncate(value: number, ty: IntTy): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Number.isFinite(value)) return saturate(BigInt(Math.trunc(value)), ty);
  return value < 0 ? rangeOf(ty).min : rangeOf(ty).max;
}

const ADDRESS_BITS = 64;

/** Any cast but that of an enum. One between pointers changes nothing. */
export function cast(value: Value, target: Ty): Value {
  if (is(value, "opaque")) return value;
  switch (target.kind) {
    case "int":
      if (typeof value === "object") return unexpected(value);
      return typeof value === "number" ? truncate(value, target) : wrap(BigInt(value), target);
    case "float":
      if (typeof value === "bigint") return floatFromInteger(value, target);
      return typeof value === "number" ? roundFloat(value, target) : unexpected(value);
    case "ptr":
      return typeof value === "bigint" ? BigInt.asUintN(ADDRESS_BITS, value) : value;
    case "unknown":
      return giveUp(target.cause);
    default:
      return value;
  }
}
