/** Whether a type's `PartialEq` compares field by field, as a pattern does. */
import type { AdtDef, ImplDef } from "../resolve/defs.js";
import { hiddenImpls, traitImpls } from "../resolve/impls.js";
import { libraryDef } from "../resolve/library.js";
import { expansionOf } from "../source/hygiene.js";
import { langTrait } from "../types/lang.js";

export function isDerived(impl: ImplDef): boolean {
  return expansionOf(impl.node.span)?.kind === "derive";
}

export function equalityImpls(def: AdtDef): readonly ImplDef[] {
  return traitImpls(langTrait("PartialEq"), def);
}

/** There is no answer if a macro that we cannot run may have derived it. */
export function hasStructuralEquality(def: AdtDef): boolean | undefined {
  if (def.library) return def.library.structuralEq;
  if (equalityImpls(def).some(isDerived)) return true;
  const marker = libraryDef("core::marker::StructuralPartialEq");
  if (marker?.kind === "trait" && traitImpls(marker, def).length > 0) return true;
  return hiddenImpls(def) === undefined ? false : undefined;
}
