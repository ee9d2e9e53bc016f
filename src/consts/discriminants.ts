import { enumOf, type VariantDef } from "../resolve/defs.js";
import { discriminantType } from "../types/adt.js";
import type { Run } from "./frame.js";
import { evaluateAnonymous } from "./items.js";
import { giveUp } from "./value.js";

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
