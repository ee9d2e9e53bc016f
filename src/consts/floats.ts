/** Rounding to the float types, whose values are all kept as `f64`s. */
import type { Lit } from "../syntax/ast.js";
import { floatValue, intValue } from "../syntax/literals.js";
import type { Ty } from "../types/ty.js";
import { opaque, type Value } from "./value.js";

const SAFE_FLOAT_DIGITS = 15;
const LARGE_EXPONENT = /e[-+]?\d{3}/i;

const HALF = { fractionBits: 10, minExponent: -14, max: 65504 };

function roundToHalf(value: number): number {
  if (!Number.isFinite(value) || value === 0) return value;
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), HALF.minExponent);
  const unit = 2 ** (exponent - HALF.fractionBits);
  const nearest = Math.round(value / unit);
  const isOddTie = Math.abs(value / unit - nearest) === 0.5 && nearest % 2 !== 0;
  const rounded = (isOddTie ? nearest - 1 : nearest) * unit;
  return Math.abs(rounded) > HALF.max ? rounded * Infinity : rounded;
}

/** The nearest value of a float type. An `f128` has only the precision of an `f64` here. */
export function roundFloat(value: number, ty: Ty): number {
  return ty.name === "f32" ? Math.fround(value) : ty.name === "f16" ? roundToHalf(value) : value;
}

/** Enough binary places to hold any `f64` that lies halfway between two `f32`s. */
const PLACES = 200;

/**
 * Rounds a number by way of `near`, its nearest `f64`. That is wrong only if `near` is halfway between two values of
 * the type while the number itself is not, so only then is the exact fraction asked for.
 */
function roundOnce(near: number, ty: Ty, fraction: () => [numerator: bigint, denominator: bigint]): number {
  if (ty.name !== "f32" && ty.name !== "f16") return near;
  const step = Math.abs(near) * Number.EPSILON;
  const [below, above] = [roundFloat(near - step, ty), roundFloat(near + step, ty)];
  if (!(below < above)) return roundFloat(near, ty);
  const [numerator, denominator] = fraction();
  const halfway = Number.isFinite(above - below) ? (below + above) / 2 : near;
  const excess = (numerator << BigInt(PLACES)) - BigInt(halfway * 2 ** PLACES) * denominator;
  return excess < 0n ? below : excess > 0n ? above : roundFloat(halfway, ty);
}

const TOO_PRECISE = opaque("an `f128` that no `f64` stands for");

export function floatFromInteger(value: bigint, ty: Ty): Value {
  const near = Number(value);
  return ty.name === "f128" && !Number.isSafeInteger(near) ? TOO_PRECISE : roundOnce(near, ty, () => [value, 1n]);
}

function decimalFraction(text: string): [bigint, bigint] {
  const [mantissa, exponent = "0"] = text.replaceAll("_", "").split(/e/i);
  const [whole, places = ""] = mantissa.split(".");
  const [digits, power] = [BigInt(whole + places), BigInt(Number(exponent) - places.length)];
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/** Two such literals are equal as `f64`s only if they are the same number. */
function fitsDouble({ text }: Lit): boolean {
  return text.length <= SAFE_FLOAT_DIGITS && !LARGE_EXPONENT.test(text.replaceAll("_", ""));
}

export function floatFromLiteral(lit: Lit, ty: Ty): Value {
  if (lit.kind === "int") return floatFromInteger(intValue(lit), ty);
  if (ty.name === "f128" && !fitsDouble(lit)) return TOO_PRECISE;
  return roundOnce(floatValue(lit), ty, () => decimalFraction(lit.text));
}
