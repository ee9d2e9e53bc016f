/** Turns the engine's findings about patterns that are there into lints. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { subpatternsOf, type TypedPattern } from "../patterns/typed-pattern.js";
import { compareSpans, NO_SPAN, type Span } from "../source/span.js";
import type { Ty } from "../types/ty.js";
import type { Redundancy } from "../usefulness/index.js";
import { unmentionedVariants } from "../usefulness/unmentioned.js";
import { armWithComma } from "./arm-edits.js";
import type { BodyContext } from "./context.js";
import { levelSetOnArm, OMITTED_PATTERNS, variantsOmitted } from "./errors/omitted.js";
import { missedEnd, overlappingEnds } from "./errors/ranges.js";
import { coveredByCatchAll, coveredByMany, coveredByOne, matchesNoValues, unreachable } from "./errors/unreachable.js";
import { intentionOf } from "./intention.js";
import type { EnginePattern } from "./model/translate.js";
import type { Site } from "./sites.js";
import type { Verdict } from "./verdict.js";

const spanOf = (pattern: EnginePattern): Span => pattern.source?.span ?? NO_SPAN;

export function lintRanges({ session }: BodyContext, { node }: Site, { slips }: Verdict): void {
  for (const { kind, value, pattern, others } of slips) {
    const range = pattern.source;
    if (range?.kind !== "int-range") continue;
    const spans = others.map(spanOf);
    if (kind === "overlap") session.lint("overlapping_range_endpoints", node, overlappingEnds(range, value, spans));
    else session.lint("non_contiguous_range_endpoints", node, missedEnd(range, value, spans));
  }
}

function isWholeArm({ arm, pattern }: Redundancy<TypedPattern>, { match }: Verdict): boolean {
  return pattern === match.arms[arm].pattern;
}

export function lintAlternatives(cx: BodyContext, site: Site, verdict: Verdict): void {
  const alternatives = verdict.redundant.filter((item) => !isWholeArm(item, verdict));
  alternatives.sort((a, b) => a.arm - b.arm || compareSpans(spanOf(a.pattern), spanOf(b.pattern)));
  for (const item of alternatives) lintUnreachable(cx, site, item, undefined);
}

export function lintArms(cx: BodyContext, site: Site, verdict: Verdict): void {
  for (const item of verdict.redundant) {
    const { node } = site.arms[item.arm];
    if (isWholeArm(item, verdict)) lintUnreachable(cx, site, item, node.kind === "arm" ? node.span : undefined);
  }
}

function lintUnreachable(cx: BodyContext, site: Site, item: Redundancy<TypedPattern>, arm: Span | undefined): void {
  const { node } = site.arms[item.arm];
  if (cx.session.lintLevel("unreachable_patterns", node) === "allow") return;
  cx.session.lint("unreachable_patterns", node, explain(cx, site, item, arm));
}

function explain(cx: BodyContext, site: Site, item: Redundancy<TypedPattern>, arm: Span | undefined): Diagnostic {
  const { pattern, coveredBy } = item;
  const span = spanOf(pattern);
  if (coveredBy.length > 1) return coveredByMany(span, coveredBy.map(spanOf));
  const cover = coveredBy[0]?.source;
  if (cover === undefined) {
    const { source } = pattern;
    const strict = cx.session.features.has("exhaustive_patterns");
    const empty = source && (lastEmptyType(cx, source) ?? (strict ? source.ty : undefined));
    // Otherwise the search for covering patterns ran out of steps.
    return empty ? matchesNoValues(span, empty, arm && armWithComma(arm)) : unreachable(span);
  }
  if (!catchesAll(cover)) return coveredByOne(span, cover.span);
  return coveredByCatchAll(
    span,
    cover.span,
    cover.kind === "binding" ? intentionOf(cx, cover, site.around) : undefined,
  );
}

/** Whether a pattern matches any value by its form alone. */
export function catchesAll(pattern: TypedPattern): boolean {
  switch (pattern.kind) {
    case "wild":
    case "never":
      return true;
    case "binding":
      return pattern.sub === undefined || catchesAll(pattern.sub);
    case "deref":
      return pattern.ty.kind === "ref" && catchesAll(pattern.inner);
    case "variant": {
      const isStruct = pattern.variant === undefined || pattern.variant.kind === "struct";
      return isStruct && pattern.fields.every((field) => catchesAll(field.pattern));
    }
    default:
      return false;
  }
}

function lastEmptyType(cx: BodyContext, pattern: TypedPattern): Ty | undefined {
  if (cx.emptiness.ofType(pattern.ty) === true) return pattern.ty;
  if (pattern.ty.kind === "ref" || (pattern.kind === "variant" && pattern.variant?.kind === "union")) return undefined;
  return subpatternsOf(pattern)
    .map((part) => lastEmptyType(cx, part))
    .findLast((ty) => ty !== undefined);
}

export function lintOmittedVariants({ session }: BodyContext, site: Site, { match }: Verdict): void {
  if (!session.features.has("non_exhaustive_omitted_patterns_lint") || match.type.reading.vague) return;
  if (session.lintLevel(OMITTED_PATTERNS, site.node) !== "allow") {
    const omitted = unmentionedVariants(match);
    const span = site.scrutinee?.span ?? site.span;
    if (omitted.length > 0) session.lint(OMITTED_PATTERNS, site.node, variantsOmitted(span, match.type.ty, omitted));
    return;
  }
  site.arms.forEach(({ node }, index) => {
    const level = session.lintLevel(OMITTED_PATTERNS, node);
    if (level === "allow" || node.kind !== "arm") return;
    const name = node.attrs.flatMap(({ args }) => args?.trees ?? []).findLast(({ text }) => text === OMITTED_PATTERNS);
    if (name) session.emit(levelSetOnArm(spanOf(match.arms[index].pattern), name.span, level, site.span));
  });
}
