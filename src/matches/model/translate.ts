/** From Rust's typed patterns to the engine's. */
import type { DerefPattern, SlicePattern, TypedPattern, VariantPattern } from "../../patterns/typed-pattern.js";
import { adtOf } from "../../types/adt.js";
import { paramsOf } from "../../types/generics.js";
import { adtTy, BOOL, HAS_ERROR, type Ty, tupleTy, type UnknownTy } from "../../types/ty.js";
import type { Pattern } from "../../usefulness/index.js";
import { FAR, openEnd } from "./integers.js";
import { BrokenType, MixedDeref, Slot } from "./slot.js";

export type EnginePattern = Pattern<TypedPattern>;

const NO_FIELDS: readonly never[] = [];

export function translate(source: TypedPattern, slot: Slot): EnginePattern {
  if (source.kind === "binding" && source.sub) return translate(source.sub, slot);
  if (source.kind === "binding" || source.kind === "wild" || source.kind === "never")
    return { kind: "wildcard", source };
  if (source.kind === "or") {
    return { kind: "or", source, alternatives: translateAlternatives(source, slot, []) };
  }
  if (source.kind === "unknown") return unreadable(source, slot, source.cause);
  if (slot.ty.kind === "opaque") slot.ty = source.ty;
  if (source.kind === "deref") return translateDeref(source, slot);
  if (slot.ty.kind === "unknown" && !guessType(slot, slot.ty, source)) return unreadable(source, slot, slot.ty.cause);
  switch (source.kind) {
    case "variant":
      return translateVariant(source, slot);
    case "slice":
      return translateSlice(source, slot);
    case "bool":
      return { kind: "variant", source, index: source.value ? 0 : 1, fields: NO_FIELDS };
    case "int":
      if (source.ty.kind === "ptr") return { kind: "opaque", source };
      return range(source, source.value, source.value, false);
    case "int-range":
      return range(
        source,
        source.lo ?? -FAR,
        source.hi ?? openEnd(source.ty),
        source.hi !== undefined && !source.inclusive,
      );
    case "float":
    case "str":
      return { kind: "constant", source, value: source.value };
    case "float-range": {
      const { lo = -Infinity, hi = Infinity } = source;
      const exclusive = source.hi !== undefined && !source.inclusive;
      return lo === hi ? { kind: "constant", source, value: lo } : { kind: "interval", source, lo, hi, exclusive };
    }
    case "error":
      return { kind: "opaque", source };
  }
}

function range(source: TypedPattern, lo: bigint, end: bigint, exclusive: boolean): EnginePattern {
  return { kind: "range", source, lo, hi: exclusive ? end - 1n : end, exclusive };
}

/** Nested alternatives count as one list. */
function translateAlternatives(source: TypedPattern, slot: Slot, into: EnginePattern[]): EnginePattern[] {
  if (source.kind !== "or") into.push(translate(source, slot));
  else for (const alternative of source.alternatives) translateAlternatives(alternative, slot, into);
  return into;
}

function unreadable(source: TypedPattern, { reading }: Slot, cause: string): EnginePattern {
  reading.doubt ??= cause;
  reading.vague = true;
  return { kind: reading.hopeful ? "wildcard" : "opaque", source };
}

/** Even where we could not infer a type, `Some(_)` and `None` together are known to cover it. */
function guessType(slot: Slot, unknown: UnknownTy, source: TypedPattern): boolean {
  const ty = source.ty.kind === "unknown" ? typeOfForm(source, unknown) : source.ty;
  if (ty.kind === "unknown") return false;
  slot.ty = ty;
  slot.guessed = true;
  slot.reading.doubt ??= unknown.cause;
  slot.reading.vague = true;
  return true;
}

function typeOfForm(pattern: TypedPattern, unknown: UnknownTy): Ty {
  if (pattern.kind !== "variant") return pattern.kind === "bool" ? BOOL : unknown;
  if (pattern.variant === undefined) return tupleTy(pattern.fields.map(() => unknown));
  const def = adtOf(pattern.variant);
  return adtTy(
    def,
    paramsOf(def).map(() => unknown),
  );
}

function translateDeref(source: DerefPattern, slot: Slot): EnginePattern {
  if (slot.ty.kind === "unknown" || slot.guessed) return translate(source.inner, slot);
  if (slot.lastPattern?.kind === "variant") throw new MixedDeref(source, slot.lastPattern);
  slot.lastPattern = source;
  if (slot.ty.kind !== "ref") slot.target ??= new Slot(slot.reading, source.inner.ty);
  return { kind: "variant", source, index: 0, fields: [translate(source.inner, slot.fields()[0])] };
}

function isBroken({ ty }: Slot): boolean {
  return (ty.flags & HAS_ERROR) !== 0;
}

function lastIndexIn({ fields }: VariantPattern): number {
  let last = 0;
  for (let at = 0; at < fields.length; at++) last = Math.max(last, fields[at].index);
  return last;
}

function translateVariant(source: VariantPattern, slot: Slot): EnginePattern {
  if (slot.target && slot.lastPattern) throw new MixedDeref(slot.lastPattern, source);
  slot.lastPattern = source;
  const index = source.variant?.kind === "variant" ? source.variant.index : 0;
  const fits = source.variant ? slot.variant(index) === source.variant : slot.ty.kind === "tuple";
  if (!fits) return unreadable(source, slot, "patterns of different types");
  const slots = slot.fields(index);
  if (slots.length > 0 && slots.some(isBroken)) throw new BrokenType();
  if (source.fields.length === 0) return { kind: "variant", source, index, fields: NO_FIELDS };
  const fields = new Array<EnginePattern | undefined>(lastIndexIn(source) + 1).fill(undefined);
  for (let at = 0; at < source.fields.length; at++) {
    const field = source.fields[at];
    if (field.index >= slots.length) return unreadable(source, slot, "patterns of different types");
    fields[field.index] = translate(field.pattern, slots[field.index]);
  }
  return { kind: "variant", source, index, fields };
}

function translateSlice(source: SlicePattern, slot: Slot): EnginePattern {
  const { ty } = slot;
  if (ty.kind !== "array" && ty.kind !== "slice") return unreadable(source, slot, "patterns of different types");
  const [element] = slot.fields();
  const prefix = source.prefix.map((item) => translate(item, element));
  const suffix = source.rest && source.suffix.map((item) => translate(item, element));
  if (ty.kind === "array" && ty.length.kind === "unknown") {
    const fitsAnyArray = prefix.concat(suffix ?? []).every((item) => item.kind === "wildcard");
    return fitsAnyArray ? { kind: "wildcard", source } : unreadable(source, slot, ty.length.cause);
  }
  const fillsArray = ty.kind === "array" && ty.length.def === BigInt(prefix.length + (suffix?.length ?? 0));
  return suffix && fillsArray
    ? { kind: "sequence", source, prefix: prefix.concat(suffix), suffix: undefined }
    : { kind: "sequence", source, prefix, suffix };
}
