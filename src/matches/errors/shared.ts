/** The parts that E0004 and E0005 have in common. */
import { type Diagnostic, multiSpan } from "../../diagnostics/diagnostic.js";
import type { TypedPattern } from "../../patterns/typed-pattern.js";
import { type AdtDef, type ConstDef, containerOf, type Def } from "../../resolve/defs.js";
import { snippet } from "../../source/source-map.js";
import { peelRefs } from "../../types/fold.js";
import { printErased } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import type { RustWitness } from "../verdict.js";

const MOST_CASES_LABELLED = 5;

/** Points at the matched type's definition, and at the variants that the missing cases name. */
export function noteDefinition(diagnostic: Diagnostic, matched: Ty, missing: readonly RustWitness[]): void {
  const ty = peelRefs(matched);
  if (ty.kind !== "adt") return;
  const variants = variantsIn(ty.def, missing.slice(0, MOST_CASES_LABELLED));
  const labels = variants.map((variant) => ({ span: variant.span, text: "not covered" }));
  const span = ty.def.crate.isLocal ? ty.def.nameSpan : ty.def.span;
  diagnostic.note(`\`${printErased(ty)}\` defined here`, multiSpan(span, [{ span, text: "" }, ...labels]));
}

/** Repeats are dropped only among siblings, so below a `&` a variant gets one label for each case, as in rustc. */
function variantsIn(def: AdtDef, witnesses: readonly RustWitness[]): Def[] {
  let found: Def[] = [];
  for (const { type, head, fields } of witnesses) {
    const variant = head.kind === "variant" ? type.variant(head.index) : undefined;
    if (variant?.kind === "variant" && variant.parent === def) {
      if (found.includes(variant)) continue;
      found.push(variant);
    }
    found = found.concat(variantsIn(def, fields));
  }
  return found;
}

export function matchedValueIs(ty: Ty): string {
  return `the matched value is of type \`${printErased(ty)}\``;
}

/** The constant that a pattern names with one word, as a variable would be. */
export function constantLikeBinding({ constant, span }: TypedPattern): ConstDef | undefined {
  if (constant === undefined || containerOf(constant)) return undefined;
  return /^[\p{Alphabetic}\p{N}_]+$/u.test(snippet(span) ?? "") ? constant : undefined;
}
