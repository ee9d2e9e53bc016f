/** The lint `non_exhaustive_omitted_patterns`, as far as it concerns variants. */
import { type Diagnostic, edit, warning } from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToLo } from "../../source/span.js";
import type { Ty } from "../../types/ty.js";
import { notCovered } from "../print/witness.js";
import type { RustWitness } from "../verdict.js";
import { matchedValueIs } from "./shared.js";

export const OMITTED_PATTERNS = "non_exhaustive_omitted_patterns";

export function variantsOmitted(scrutinee: Span, ty: Ty, omitted: readonly RustWitness[]): Diagnostic {
  return warning(scrutinee, "some variants are not matched explicitly")
    .label(scrutinee, notCovered({ missing: omitted, missingCount: omitted.length }))
    .help("ensure that all variants are matched explicitly by adding the suggested match arms")
    .note(`${matchedValueIs(ty)} and the \`${OMITTED_PATTERNS}\` attribute was found`);
}

export function levelSetOnArm(pattern: Span, lintName: Span, level: string, match: Span): Diagnostic {
  const attribute = edit(shrinkToLo(match), `#[${level}(${OMITTED_PATTERNS})]\n`);
  return warning(pattern, "the lint level must be set on the whole match")
    .label(lintName, "remove this attribute")
    .help("it no longer has any effect to set the lint level on an individual match arm")
    .suggest("set the lint level on the whole match", [attribute], "MaybeIncorrect", "inline");
}
