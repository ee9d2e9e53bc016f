import { rangeOf } from "../../types/integers.js";
import type { IntInfo, Ty } from "../../types/ty.js";
import type { IntegerRange, IntegersShape } from "../../usefulness/model.js";

const CHARS: IntegersShape = {
  kind: "integers",
  ranges: [
    { lo: 0n, hi: 0xd7ffn },
    { lo: 0xe000n, hi: 0x10ffffn },
  ],
};

/** Where an open end of a range lies. It is beyond every type, so `255..` is no single value even in a `u8`. */
export const FAR = 1n << 130n;

/** The last value of a range with no end. rustc has no number above the greatest of 128 bits, so there it is that. */
export function openEnd(ty: Ty): bigint {
  return ty.kind === "int" && ty.def.bits === 128 ? rangeOf(ty).max : FAR;
}

const shapes = new Map<IntInfo, IntegersShape>();

/** `usize` and `isize` may be wider on another machine, so they get one more value past each limit that can move. */
export function integerShape(ty: Ty): IntegersShape {
  if (ty.kind !== "int") return CHARS;
  let shape = shapes.get(ty.def);
  if (shape === undefined) {
    const { min, max } = rangeOf(ty);
    const margin = ty.def.pointerSized ? 1n : 0n;
    shape = { kind: "integers", ranges: [{ lo: ty.def.signed ? min - margin : min, hi: max + margin }] };
    shapes.set(ty.def, shape);
  }
  return shape;
}

/** Whether a range holds only values that the type does not have on this machine. */
export function isBeyondLimits(ty: Ty, { lo, hi }: IntegerRange): boolean {
  if (ty.kind !== "int") return false;
  const { min, max } = rangeOf(ty);
  return hi < min || lo > max;
}
