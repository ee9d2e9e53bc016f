/** The parts that E0004 and E0005 have in common. */
import { type Diagnostic, multiSpan } from "../../diagnostics/diagnostic.js";
import type { TypedPattern } from "../../patterns/typed-pattern.js";
import { type AdtDef, type ConstDef, containerOf, type Def } from "../../resolve/defs.js";
import { snippet } from "../../source/source-map.js";
import { peelRefs } from "../../types/fold.js";
import { printErased } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import type { RustWitness } from "../verdict.js";

/** Points at the matched type's definition, and at the variants that the missing cases name. */
export function noteDefinition(diagnostic: Diagnostic, matched: Ty, missing: readonly RustWitness[]): void {
  const ty = peelRefs(matched);
  if (ty.kind !== "adt") return;
  const variants = new Set<Def>();
  collectVariants(ty.def, missing, variants);
  const labels = [...variants].map((variant) => ({ span: variant.span, text: "not covered" }));
  const span = ty.def.crate.isLocal ? ty.def.nameSpan : ty.def.span;
  diagnostic.note(`\`${printErased(ty)}\` defined here`, multiSpan(span, [{ span, text: "" }, ...labels]));
}

function collectVariants(def: AdtDef, witnesses: readonly RustWitness[], found: Set<Def>): void {
  for (const { type, head, fields } of witnesses) {
    const variant = head.kind === "variant" ? type.variant(head.index) : undefined;
    if (variant?.kind === "variant" && variant.parent === def) {
      if (found.has(variant)) continue;
      found.add(variant);
    }
    collectVariants(def, fields, found);
  }
}

export function matchedValueIs(ty: Ty): string {
  return `the matched value is of type \`${printErased(ty)}\``;
}

/** The constant that a pattern names with one word, as a variable would be. */
export function constantLikeBinding({ constant, span }: TypedPattern): ConstDef | undefined {
  if (constant === undefined || containerOf(constant)) return undefined;
  return /^[\p{Alphabetic}\p{N}_]+$/u.test(snippet(span) ?? "") ? constant : undefined;
}
