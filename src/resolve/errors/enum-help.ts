/** Lists the variants of an enum that was used in place of one of them. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { fullPath } from "../def-path.js";
import { type EnumDef, enumOf, shapeOf, type VariantDef } from "../defs.js";
import { lookup } from "../lookup.js";
import { TYPES } from "../scope.js";
import { declarationSpan } from "./describe.js";
import { isCallee, type Site } from "./site.js";
import { suggestPathSeparator } from "./wrong-kind.js";

function offer(diagnostic: Diagnostic, site: Site, message: string, texts: readonly string[]): void {
  const edits = texts.toSorted().map((text) => [edit(site.path.span, text)]);
  if (edits.length > 0) diagnostic.suggestAny(message, edits, "MaybeIncorrect", "inline");
}

/** By the name that the crate's root has for the enum, if it has one. */
function variantPath({ cx }: Site, variant: VariantDef): string {
  const owner = enumOf(variant);
  const atRoot = lookup(cx.scope.crate.root.scope, owner.name, TYPES)?.res === owner;
  return atRoot ? `${owner.name}::${variant.name}` : fullPath(variant);
}

/** Variants with braces have no constructor, and are not counted. */
function withShape(def: EnumDef, shape: "unit" | "tuple"): VariantDef[] {
  return def.variants.filter((variant) => shapeOf(variant) === shape);
}

function suggestTupleVariants(diagnostic: Diagnostic, site: Site, def: EnumDef): void {
  const verb = site.use === "tuple-pattern" ? "match against" : "construct";
  const tuples = withShape(def, "tuple");
  const units = withShape(def, "unit").length;
  offer(
    diagnostic,
    site,
    `try to ${verb} ${def.variants.length === 1 ? "the enum's variant" : "one of the enum's variants"}`,
    tuples.map((variant) => variantPath(site, variant)),
  );
  if (tuples.length === 0) diagnostic.help(`the enum has no tuple variants to ${verb}`);
  if (units === 1) diagnostic.help(`you might have meant to ${verb} the enum's non-tuple variant`);
  else if (units > 1) diagnostic.help(`you might have meant to ${verb} one of the enum's non-tuple variants`);
}

function suggestValues(diagnostic: Diagnostic, site: Site, def: EnumDef): void {
  const tuples = withShape(def, "tuple");
  const empty = tuples
    .filter(({ fields }) => fields.length === 0)
    .map((variant) => `(${variantPath(site, variant)}())`);
  const ready = [...withShape(def, "unit").map((variant) => variantPath(site, variant)), ...empty];
  const what = ready.length === 1 ? "the following enum variant" : "one of the following enum variants";
  offer(diagnostic, site, `you might have meant to use ${what}`, ready);
  const rest = tuples
    .filter(({ fields }) => fields.length > 0)
    .map((variant) => `(${variantPath(site, variant)}(/* fields */))`);
  const one = rest.length === 1;
  const available = `the following enum ${one ? "variant is" : "variants are"}${ready.length > 0 && !one ? " also" : ""} available`;
  offer(diagnostic, site, ready.length > 0 ? `alternatively, ${available}` : available, rest);
}

export function explainEnum(diagnostic: Diagnostic, site: Site, def: EnumDef): void {
  if (site.use === "tuple-pattern" || isCallee(site)) suggestTupleVariants(diagnostic, site, def);
  else if (!suggestPathSeparator(diagnostic, site, "a variant")) suggestValues(diagnostic, site, def);
  if (def.crate.isLocal) diagnostic.note("the enum is defined here", declarationSpan(def));
}
