/** Integers, characters and their ranges, as rustc writes them in patterns. */

import { rangeOf } from "../../types/integers.js";
import { printChar } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import type { IntegerRange } from "../../usefulness/model.js";
import { openEnd } from "../model/integers.js";

export function printValue(ty: Ty, value: bigint): string {
  if (ty.kind !== "int") return printChar(Number(value));
  const { min, max } = rangeOf(ty);
  if (value === max) return `${ty.name}::MAX`;
  return value === min && ty.def.signed ? `${ty.name}::MIN` : `${value}_${ty.name}`;
}

/** A range of `usize` or `isize` that goes past the type's limits has an open end. */
export function printRange(ty: Ty, range: IntegerRange): string {
  const { min, max } = ty.kind === "int" ? rangeOf(ty) : { min: range.lo, max: range.hi };
  if (range.hi < min) return `..${printValue(ty, min)}`;
  if (range.lo > max) return `${printValue(ty, max)}..`;
  if (range.lo < min) return range.hi > max ? "_" : `..=${printValue(ty, range.hi)}`;
  if (range.lo === range.hi) return printValue(ty, range.lo);
  if (range.hi > max || range.hi === openEnd(ty)) return `${printValue(ty, range.lo)}..`;
  return `${printValue(ty, range.lo)}..=${printValue(ty, range.hi)}`;
}
