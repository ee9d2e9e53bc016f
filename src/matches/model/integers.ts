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

export function limitsOf({ signed, bits }: IntInfo): IntegerRange {
  const size = 1n << BigInt(bits);
  return signed ? { lo: -size / 2n, hi: size / 2n - 1n } : { lo: 0n, hi: size - 1n };
}

/** The last value of a range with no end. rustc has no number above the greatest of 128 bits, so there it is that. */
export function openEnd(ty: Ty): bigint {
  return ty.kind === "int" && ty.def.bits === 128 ? limitsOf(ty.def).hi : FAR;
}

const shapes = new Map<IntInfo, IntegersShape>();

/** `usize` and `isize` may be wider on another machine, so they get one more value past each limit that can move. */
export function integerShape(ty: Ty): IntegersShape {
  if (ty.kind !== "int") return CHARS;
  let shape = shapes.get(ty.def);
  if (shape === undefined) {
    const { lo, hi } = limitsOf(ty.def);
    const margin = ty.def.pointerSized ? 1n : 0n;
    shape = { kind: "integers", ranges: [{ lo: ty.def.signed ? lo - margin : lo, hi: hi + margin }] };
    shapes.set(ty.def, shape);
  }
  return shape;
}

/** Whether a range holds only values that the type does not have on this machine. */
export function isBeyondLimits(ty: Ty, { lo, hi }: IntegerRange): boolean {
  if (ty.kind !== "int") return false;
  const limits = limitsOf(ty.def);
  return hi < limits.lo || lo > limits.hi;
}
