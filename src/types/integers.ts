/** The values of the integer types. */
import type { IntTy } from "./ty.js";

export interface IntBounds {
  readonly min: bigint;
  readonly max: bigint;
}

const bounds = new Map<IntTy, IntBounds>();

export function rangeOf(ty: IntTy): IntBounds {
  let range = bounds.get(ty);
  if (range === undefined) {
    const size = 1n << BigInt(ty.def.bits);
    range = ty.def.signed ? { min: -size / 2n, max: size / 2n - 1n } : { min: 0n, max: size - 1n };
    bounds.set(ty, range);
  }
  return range;
}

export function inRange(value: bigint, ty: IntTy): boolean {
  const { min, max } = rangeOf(ty);
  return min <= value && value <= max;
}

/** The value of a type that has the same low bits. */
export function wrap(value: bigint, ty: IntTy): bigint {
  return ty.def.signed ? BigInt.asIntN(ty.def.bits, value) : BigInt.asUintN(ty.def.bits, value);
}
