/** E0004. */
import { type Diagnostic, type Edit, edit, error } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { MatchExpr } from "../../syntax/ast.js";
import { printErased } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import { addArms } from "../arm-edits.js";
import type { BodyContext } from "../context.js";
import { isForeignOpenEnum } from "../model/attributes.js";
import { isBeyondLimits } from "../model/integers.js";
import { listWitnesses, type Missing, notCovered, printWitness } from "../print/witness.js";
import type { SiteArm } from "../sites.js";
import type { RustWitness } from "../verdict.js";
import { constantLikeBinding, matchedValueIs, noteDefinition } from "./shared.js";

const ENSURE = "ensure that all possible cases are being handled by adding a match arm with a wildcard pattern";

export function nonExhaustive(
  cx: BodyContext,
  match: MatchExpr,
  ty: Ty,
  arms: readonly SiteArm[],
  cases: Missing,
): Diagnostic {
  const { missing } = cases;
  const hasVariants = ty.kind === "adt" && ty.def.variants.length > 0;
  if (arms.length === 0 && !hasVariants) return typeIsNotEmpty(cx, match, ty);
  const { span } = match.scrutinee;
  const diagnostic = error(span, `non-exhaustive patterns: ${listWitnesses(cases)} not covered`, "E0004");
  diagnostic.label(span, notCovered(cases));
  noteDefinition(diagnostic, ty, missing);
  diagnostic.note(matchedValueIs(ty));
  if (arms.length > 0) noteUnmatchableTypes(cx, diagnostic, missing[0]);
  noteReference(cx, diagnostic, ty);
  for (const arm of arms) noteConstant(diagnostic, arm);
  if (arms.length > 0 && arms.every((arm) => arm.guarded)) {
    diagnostic.note("match arms with guards don't count towards exhaustivity");
  }
  return suggestArm(diagnostic, missing.length, addArms(match, [suggestedArm(cx, missing)]));
}

function typeIsNotEmpty(cx: BodyContext, match: MatchExpr, ty: Ty): Diagnostic {
  const message = `non-exhaustive patterns: type \`${printErased(ty)}\` is non-empty`;
  const diagnostic = error(match.scrutinee.span, message, "E0004");
  noteDefinition(diagnostic, ty, []);
  const open = ty.kind === "adt" && isForeignOpenEnum(ty.def);
  diagnostic.note(`${matchedValueIs(ty)}${open ? ", which is marked as non-exhaustive" : ""}`);
  noteReference(cx, diagnostic, ty);
  const addition = addArms(match, ["_ => todo!()"]);
  if (addition === undefined) return diagnostic.help(ENSURE);
  return diagnostic.suggest(`${ENSURE} as shown`, [addition], "HasPlaceholders", "verbose");
}

function noteReference(cx: BodyContext, diagnostic: Diagnostic, ty: Ty): void {
  if (ty.kind !== "ref" || cx.emptiness.ofType(ty.inner) !== true) return;
  diagnostic.note("references are always considered inhabited");
}

function noteUnmatchableTypes(cx: BodyContext, diagnostic: Diagnostic, witness: RustWitness): void {
  const notes = new Set<string>();
  const visit = ({ type: { ty }, head, fields }: RustWitness): void => {
    const special =
      head.kind === "range" ? isBeyondLimits(ty, head) : head.kind === "unlisted" || head.kind === "never";
    const note = special ? whyUnmatchable(cx, ty) : undefined;
    if (note) notes.add(note);
    fields.forEach(visit);
  };
  visit(witness);
  for (const note of notes) diagnostic.note(note);
}

function whyUnmatchable(cx: BodyContext, ty: Ty): string | undefined {
  if (ty.kind === "int") {
    const limits = ty.def.signed ? "`isize::MIN` and `isize::MAX` are" : "`usize::MAX` is";
    return `${limits} not treated as exhaustive, so half-open ranges are necessary to match exhaustively`;
  }
  if (ty.kind === "str") return "`&str` cannot be matched exhaustively, so a wildcard `_` is necessary";
  if (ty.kind === "adt" && isForeignOpenEnum(ty.def)) {
    return `\`${printErased(ty)}\` is marked as non-exhaustive, so a wildcard \`_\` is necessary to match exhaustively`;
  }
  if (cx.emptiness.ofType(ty) !== true) return undefined;
  return `\`${printErased(ty)}\` is uninhabited but is not being matched by value, so a wildcard \`_\` is required`;
}

function noteConstant(diagnostic: Diagnostic, { pattern }: SiteArm): void {
  const constant = constantLikeBinding(pattern);
  if (constant === undefined) return;
  const { name } = constant;
  const label =
    "this pattern doesn't introduce a new catch-all binding, " +
    `but rather pattern matches against the value of constant \`${name}\``;
  const rename = [edit(pattern.span, `${snippet(pattern.span)}_var`)];
  diagnostic
    .label(pattern.span, label)
    .note(`constant \`${name}\` defined here`, constant.span)
    .suggest("if you meant to introduce a binding, use a different name", rename, "MaybeIncorrect", "verbose");
}

const MOST_CASES_SUGGESTED = 3;

function suggestedArm(cx: BodyContext, missing: readonly RustWitness[]): string {
  if (missing.length > MOST_CASES_SUGGESTED) return "_ => todo!()";
  const pattern = missing.map(printWitness).join(" | ");
  return cx.session.features.has("never_patterns") && missing.every(hasNever) ? pattern : `${pattern} => todo!()`;
}

function hasNever({ head, fields }: RustWitness): boolean {
  return head.kind === "never" || fields.some(hasNever);
}

function suggestArm(diagnostic: Diagnostic, cases: number, addition: Edit | undefined): Diagnostic {
  if (addition === undefined) {
    return diagnostic.help(`${ENSURE} or ${cases === 1 ? "an explicit pattern" : "multiple match arms"}`);
  }
  const alternatives = cases <= MOST_CASES_SUGGESTED ? ", a match arm with multiple or-patterns" : "";
  const ending = cases === 1 ? " or an explicit pattern as shown" : `${alternatives} as shown, or multiple match arms`;
  return diagnostic.suggest(ENSURE + ending, [addition], "HasPlaceholders", "verbose");
}

export function pastComplexityLimit(span: Span): Diagnostic {
  return error(span, "reached pattern complexity limit");
}

export function tooComplex(span: Span, limit: number): Diagnostic {
  return pastComplexityLimit(span)
    .note(`matchcheck gives up on a match after ${limit} steps, so this one has not been checked`)
    .help("split it into several smaller matches");
}
