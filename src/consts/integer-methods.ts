/** The `const fn`s of the integer types. */

import type { BinaryOperator } from "../syntax/ast.js";
import { inRange, rangeOf, wrap } from "../types/integers.js";
import type { IntTy } from "../types/ty.js";
import { exactly, saturate } from "./operators.js";
import { aggregate, asAggregate, asInteger, bytesOf, type Value } from "./value.js";

const OPERATORS: Readonly<Record<string, BinaryOperator | undefined>> = {
  add: "+",
  sub: "-",
  mul: "*",
  div: "/",
  rem: "%",
};

/** Any base but 0 and ±1 overflows every type with a larger exponent. */
const MAX_EXPONENT = 128n;

/** The exact result of an operation that has `checked_`, `wrapping_` and such forms, if it has one. */
function arithmetic(name: string, a: bigint, b: bigint): bigint | undefined {
  const operator = OPERATORS[name];
  if (operator) return b === 0n && (name === "div" || name === "rem") ? undefined : exactly(operator, a, b);
  if (name === "pow") return b <= MAX_EXPONENT ? a ** b : undefined;
  if (name === "neg") return -a;
  return name === "abs" ? (a < 0n ? -a : a) : undefined;
}

function ifInRange(value: bigint | undefined, ty: IntTy): bigint | undefined {
  return value !== undefined && inRange(value, ty) ? value : undefined;
}

function binaryDigits(value: bigint, ty: IntTy): string {
  return BigInt.asUintN(ty.def.bits, value).toString(2).padStart(ty.def.bits, "0");
}

function littleEndian(value: bigint, ty: IntTy): number[] {
  return Array.from({ length: ty.def.bits / 8 }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn));
}

function fromLittleEndian(bytes: readonly (number | bigint)[], ty: IntTy): bigint {
  return wrap(
    bytes.reduceRight((value: bigint, byte) => (value << 8n) | BigInt(byte), 0n),
    ty,
  );
}

function onBits(name: string, a: bigint, b: bigint, ty: IntTy): Value | undefined {
  const { bits } = ty.def;
  const digits = binaryDigits(a, ty);
  const fromDigits = (text: string): bigint => wrap(BigInt(`0b${text}`), ty);
  const turn = Number(b % BigInt(bits));
  const ones = digits.replaceAll("0", "").length;
  switch (name) {
    case "count_ones":
      return BigInt(ones);
    case "count_zeros":
      return BigInt(bits - ones);
    case "leading_zeros":
      return BigInt(ones === 0 ? bits : digits.indexOf("1"));
    case "trailing_zeros":
      return BigInt(bits - 1 - digits.lastIndexOf("1"));
    case "ilog2":
      return a > 0n ? BigInt(bits - 1 - digits.indexOf("1")) : undefined;
    case "is_power_of_two":
      return ones === 1;
    case "next_power_of_two":
      return ifInRange(a <= 1n ? 1n : 1n << BigInt((a - 1n).toString(2).length), ty);
    case "rotate_left":
      return fromDigits(digits.slice(turn) + digits.slice(0, turn));
    case "rotate_right":
      return fromDigits(digits.slice(bits - turn) + digits.slice(0, bits - turn));
    case "reverse_bits":
      return fromDigits([...digits].reverse().join(""));
    case "wrapping_shl":
      return wrap(a << BigInt(turn), ty);
    case "wrapping_shr":
      return a >> BigInt(turn);
    default:
      return undefined;
  }
}

/** The target is little-endian. */
function onBytes(name: string, [first]: readonly Value[], ty: IntTy): Value | undefined {
  const ordered = <T>(bytes: readonly T[]) => (name.includes("_be") ? bytes.toReversed() : bytes);
  if (/^from_.e_bytes$/.test(name)) return fromLittleEndian(ordered(asAggregate(first).fields.map(asInteger)), ty);
  if (/^to_.e_bytes$/.test(name)) return bytesOf(ordered(littleEndian(asInteger(first), ty)));
  if (/^(to|from)_[bl]e$/.test(name)) return fromLittleEndian(ordered(littleEndian(asInteger(first), ty)), ty);
  return name === "swap_bytes" ? fromLittleEndian(littleEndian(asInteger(first), ty).reverse(), ty) : undefined;
}

function onNumbers(name: string, a: bigint, b: bigint, ty: IntTy): Value | undefined {
  switch (name) {
    case "abs_diff":
      return a > b ? a - b : b - a;
    case "unsigned_abs":
      return a < 0n ? -a : a;
    case "signum":
      return a < 0n ? -1n : a > 0n ? 1n : 0n;
    case "is_negative":
      return a < 0n;
    case "is_positive":
      return a > 0n;
    case "div_ceil":
      return a >= 0n && b > 0n ? (a + b - 1n) / b : undefined;
    default:
      return ifInRange(arithmetic(name, a, b), ty);
  }
}

/** Returns nothing for a method that we do not know, or a call that would panic. */
export function callIntegerMethod(
  name: string,
  args: readonly Value[],
  ty: IntTy,
  optional: (value: Value | undefined) => Value,
): Value | undefined {
  if (name === "min_value" || name === "max_value") return rangeOf(ty)[name === "min_value" ? "min" : "max"];
  const bytes = args.length === 1 ? onBytes(name, args, ty) : undefined;
  if (bytes !== undefined) return bytes;
  const [a = 0n, b = 0n] = args.map(asInteger);
  const [form, operation, ...others] = name.split("_");
  const exact = others.length === 0 ? arithmetic(operation, a, b) : undefined;
  if (exact === undefined) return onNumbers(name, a, b, ty) ?? onBits(name, a, b, ty);
  if (form === "wrapping") return wrap(exact, ty);
  if (form === "saturating") return saturate(exact, ty);
  // A remainder overflows when its quotient does.
  const overflows = !inRange(operation === "rem" ? a / b : exact, ty);
  if (form === "overflowing") return aggregate([wrap(exact, ty), overflows]);
  return form === "checked" ? optional(overflows ? undefined : exact) : onNumbers(name, a, b, ty);
}
