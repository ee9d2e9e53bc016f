/** Reading the bits of a scalar as another type. */
import { wrap } from "../types/integers.js";
import type { Ty } from "../types/ty.js";
import { discriminantOf } from "./discriminants.js";
import type { Run } from "./frame.js";
import { layoutOf } from "./layout.js";
import { aggregate, is, type Value } from "./value.js";

export function floatToBits(value: number, ty: Ty): bigint | undefined {
  const view = new DataView(new ArrayBuffer(8));
  if (Number.isNaN(value) || (ty.name !== "f32" && ty.name !== "f64")) return undefined;
  if (ty.name === "f32") view.setFloat32(4, value);
  else view.setFloat64(0, value);
  return view.getBigUint64(0);
}

export function floatFromBits(bits: bigint, ty: Ty): number | undefined {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, BigInt.asUintN(64, bits));
  return ty.name === "f32" ? view.getFloat32(4) : ty.name === "f64" ? view.getFloat64(0) : undefined;
}

export function isScalarValue(code: bigint): boolean {
  return code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn);
}

/** An enum whose variants have no fields is its discriminant. */
function isPlainEnum(ty: Ty): ty is Ty & { kind: "adt" } {
  return ty.kind === "adt" && ty.def.kind === "enum" && ty.def.variants.every((variant) => variant.fields.length === 0);
}

function bitsOf(run: Run, value: Value, ty: Ty): bigint | undefined {
  if (typeof value === "number") return floatToBits(value, ty);
  if (typeof value !== "object") return ty.kind === "int" ? BigInt.asUintN(ty.def.bits, BigInt(value)) : BigInt(value);
  const variant = is(value, "aggregate") && isPlainEnum(ty) ? value.variant : undefined;
  return variant?.kind === "variant" ? discriminantOf(run, variant) : undefined;
}

function sizesDiffer(from: Ty, to: Ty): boolean {
  const [before, after] = [layoutOf(from), layoutOf(to)];
  return before !== undefined && after !== undefined && before.size !== after.size;
}

/** Returns nothing unless both types are scalars of one size and the bits are valid. */
export function transmute(run: Run, value: Value, from: Ty, to: Ty): Value | undefined {
  const bits = bitsOf(run, value, from);
  if (bits === undefined || sizesDiffer(from, to)) return undefined;
  if (isPlainEnum(to) && from.kind === "int") {
    const variant = to.def.variants.find((one) => BigInt.asUintN(from.def.bits, discriminantOf(run, one)) === bits);
    return variant && aggregate([], variant);
  }
  if (to.kind === "int") return wrap(bits, to);
  if (to.kind === "float") return floatFromBits(bits, to);
  if (to.kind === "bool") return bits === 0n || bits === 1n ? bits === 1n : undefined;
  return to.kind === "ptr" || (to.kind === "char" && isScalarValue(bits)) ? bits : undefined;
}
