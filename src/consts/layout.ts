/** Sizes and alignments on a 64-bit target, for the types whose layout the language promises. */

import { attributeArguments } from "../infer/patterns/attributes.js";
import type { Def } from "../resolve/defs.js";
import { isUnsized, rawFieldType } from "../types/adt.js";
import { type AdtTy, primitiveTy, type Ty } from "../types/ty.js";
import { Stopped } from "./value.js";

export interface Layout {
  readonly size: bigint;
  readonly align: bigint;
}

const WORD = 8n;
const EMPTY: Layout = { size: 0n, align: 1n };

/** Structs nest no deeper than this unless they are infinitely large. */
const MAX_DEPTH = 32;

function scalar(size: bigint): Layout {
  return { size, align: size };
}

function roundUp(size: bigint, align: bigint): bigint {
  return ((size + align - 1n) / align) * align;
}

/** Unless their order is fixed, fields are sorted so that only the end needs padding. */
function ofFields(types: readonly Ty[], inOrder: boolean, depth: number): Layout | undefined {
  let { size, align } = EMPTY;
  for (const ty of types) {
    const field = layoutOf(ty, depth + 1);
    if (field === undefined) return undefined;
    size = (inOrder ? roundUp(size, field.align) : size) + field.size;
    if (field.align > align) align = field.align;
  }
  return { size: roundUp(size, align), align };
}

function reprHints(def: Def): string[] {
  return attributeArguments(def, "repr").map((token) => token.text);
}

function ofStruct(ty: AdtTy, depth: number): Layout | undefined {
  const { def } = ty;
  if (def.library) return def.library.path === "core::marker::PhantomData" ? EMPTY : undefined;
  const hints = reprHints(def);
  if (def.kind !== "struct" || hints.some((hint) => hint !== "C" && hint !== "transparent")) return undefined;
  const types = def.fields.map((field) => rawFieldType(field, ty.args));
  return ofFields(types, hints.length > 0, depth);
}

const MAX_BYTE_VARIANTS = 256;

/** Enums with no fields, and the `Option` of a pointer that is never null. */
function ofEnum({ def, args }: AdtTy, depth: number): Layout | undefined {
  if (def.library) {
    const hasNiche =
      def.library.path === "core::option::Option" && (args[0].kind === "ref" || args[0].kind === "fn-ptr");
    return hasNiche ? layoutOf(args[0], depth + 1) : undefined;
  }
  const { variants } = def;
  if (variants.some((variant) => variant.fields.length > 0)) return undefined;
  const [hint, ...others] = reprHints(def);
  if (others.length > 0) return undefined;
  if (hint !== undefined && hint !== "C") return layoutOf(primitiveTy(hint));
  if (hint === undefined && variants.length <= 1) return EMPTY;
  // Without an integer type, the enum grows to hold its discriminants.
  const isSmall = variants.length <= MAX_BYTE_VARIANTS && variants.every((variant) => !variant.node.discriminant);
  return isSmall ? scalar(hint === "C" ? 4n : 1n) : undefined;
}

export function layoutOf(ty: Ty, depth = 0): Layout | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (ty.kind) {
    case "bool":
      return scalar(1n);
    case "char":
      return scalar(4n);
    case "int":
      return scalar(BigInt(ty.def.bits / 8));
    case "float":
      return scalar(BigInt(ty.name.slice(1)) / 8n);
    case "fn-ptr":
      return scalar(WORD);
    case "ref":
    case "ptr":
      if (ty.inner.kind === "unknown" || ty.inner.kind === "param") return undefined;
      return { size: isUnsized(ty.inner) ? 2n * WORD : WORD, align: WORD };
    case "array": {
      const element = layoutOf(ty.element, depth + 1);
      if (ty.length.kind === "param") return layoutOf(ty.length);
      return element && ty.length.kind === "const" ? { ...element, size: element.size * ty.length.def } : undefined;
    }
    case "tuple":
      return ofFields(ty.args, false, depth);
    case "adt":
      return ty.def.kind === "enum" ? ofEnum(ty, depth) : ofStruct(ty, depth);
    case "param":
      throw new Stopped({ kind: "generic" });
    default:
      return undefined;
  }
}
