import { type EnumDef, enumOf, type VariantDef } from "../resolve/defs.js";
import { ISIZE, primitiveTy, type Ty } from "../types/ty.js";
import type { Run } from "./frame.js";
import { evaluateAnonymous } from "./items.js";
import { giveUp } from "./value.js";

/** The integer type in an enum's `#[repr]`. */
function discriminantType(def: EnumDef): Ty {
  const hints = def.attrs.flatMap((attribute) => (attribute.name === "repr" ? (attribute.args?.trees ?? []) : []));
  return hints.map((hint) => primitiveTy(hint.text)).find((ty) => ty.kind === "int") ?? ISIZE;
}

/** The nearest written discriminant at or before a variant, plus one for each variant since. */
export function discriminantOf(run: Run, variant: VariantDef): bigint {
  const def = enumOf(variant);
  if (def.library) return def.library.path === "core::cmp::Ordering" ? BigInt(variant.index - 1) : unknown();
  let index = variant.index;
  while (index > 0 && def.variants[index].node.discriminant === undefined) index--;
  const anchor = def.variants[index];
  const written = anchor.node.discriminant;
  run.spend(variant.index - index);
  const base = written ? evaluateAnonymous(run.session, written, discriminantType(def), anchor) : 0n;
  return (base ?? unknown()) + BigInt(variant.index - index);
}

function unknown(): never {
  return giveUp("a discriminant that is not known");
}
