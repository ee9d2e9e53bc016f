/** A constant's type does not derive `PartialEq`. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { ImplDef } from "../../resolve/defs.js";
import type { Span } from "../../source/span.js";
import { printErased } from "../../types/print.js";
import type { AdtTy, Ty } from "../../types/ty.js";
import { equalityImpls, hasStructuralEquality, isDerived } from "../structural.js";

const DERIVE = "must be annotated with `#[derive(PartialEq)]` to be usable in patterns";
const DETAILS = "see https://doc.rust-lang.org/stable/std/marker/trait.StructuralPartialEq.html for details";
const NOT_MANUAL = `manual \`impl\`s are not sufficient; ${DETAILS}`;
const MANUAL_IMPL = `the \`PartialEq\` trait must be derived, ${NOT_MANUAL}`;

function headline(ty: Ty, span: Span): Diagnostic {
  const diagnostic = error(span, `constant of non-structural type \`${printErased(ty)}\` in a pattern`);
  return diagnostic.label(span, "constant of non-structural type");
}

function localManualImpl({ def }: AdtTy): Span | undefined {
  const isManual = (impl: ImplDef): boolean =>
    !isDerived(impl) && !impl.attrs.some(({ name }) => name === "automatically_derived");
  return equalityImpls(def).findLast((impl) => impl.crate.isLocal && isManual(impl))?.span;
}

/** The value itself holds such a type. */
export function notStructural(ty: AdtTy, span: Span): Diagnostic {
  const diagnostic = headline(ty, span).label(ty.def.span, `\`${printErased(ty)}\` ${DERIVE}`);
  const impl = localManualImpl(ty);
  return impl === undefined ? diagnostic.note(DETAILS) : diagnostic.note(MANUAL_IMPL, impl);
}

function nonStructuralParts(ty: Ty, into: Map<string, AdtTy>): Map<string, AdtTy> {
  if (ty.kind === "adt" && hasStructuralEquality(ty.def) === false) into.set(printErased(ty), ty);
  if (ty.kind !== "dyn" && ty.kind !== "closure") for (const arg of ty.args) nonStructuralParts(arg, into);
  return into;
}

/** The value holds no such type, but its type as a whole cannot be compared. */
export function notComparable(ty: Ty, span: Span, hasEquality: (part: Ty) => boolean): Diagnostic {
  const diagnostic = headline(ty, span).note(DETAILS);
  const parts = [...nonStructuralParts(ty, new Map())];
  const foreign = parts.filter(([, part]) => !part.def.crate.isLocal).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [, part] of parts) {
    const impl = hasEquality(part) ? localManualImpl(part) : undefined;
    if (impl !== undefined) diagnostic.note(MANUAL_IMPL, impl);
    else if (part.def.crate.isLocal) diagnostic.label(part.def.span, DERIVE);
  }
  for (const [name, part] of foreign) if (hasEquality(part)) diagnostic.note(`\`${name}\` ${DERIVE}, ${NOT_MANUAL}`);
  for (const [name, part] of foreign) if (!hasEquality(part)) diagnostic.note(`\`${name}\` ${DERIVE}`);
  return diagnostic;
}
