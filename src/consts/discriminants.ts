import { type EnumDef, enumOf, type VariantDef } from "../resolve/defs.js";
import { discriminantType } from "../types/adt.js";
import type { Run } from "./frame.js";
import { evaluateAnonymous } from "./items.js";
import { literalValue } from "./literals.js";
import { asInteger, giveUp } from "./value.js";

const anchorsByEnum = new WeakMap<EnumDef, VariantDef[]>();

/** For each variant, the nearest at or before it whose discriminant is written, or else the first. */
function anchorsOf(def: EnumDef): VariantDef[] {
  let anchors = anchorsByEnum.get(def);
  if (anchors === undefined) {
    let anchor = def.variants[0];
    anchors = def.variants.map((variant) => {
      if (variant.node.discriminant) anchor = variant;
      return anchor;
    });
    anchorsByEnum.set(def, anchors);
  }
  return anchors;
}

export function discriminantOf(run: Run, variant: VariantDef): bigint {
  const def = enumOf(variant);
  // The library's declarations give a discriminant only where it is documented, and then for every variant.
  if (def.library) return asInteger(literalValue(variant.node.discriminant ?? unknown(), discriminantType(def)));
  const anchor = anchorsOf(def)[variant.index];
  const written = anchor.node.discriminant;
  const base = written ? evaluateAnonymous(run.session, written, discriminantType(def), anchor) : 0n;
  return (base ?? unknown()) + BigInt(variant.index - anchor.index);
}

function unknown(): never {
  return giveUp("a discriminant that is not known");
}
