/** Runs the engine on a site, and keeps only what holds however the unknown things in it turn out. */
import { isKnownValidPlace, typeOf } from "../infer/results.js";
import type { TypedPattern } from "../patterns/typed-pattern.js";
import { HAS_ERROR } from "../types/ty.js";
import { exceedsComplexity } from "../usefulness/complexity.js";
import { type Analysis, analyze, type Match, type Witness } from "../usefulness/index.js";
import type { BodyContext } from "./context.js";
import { BrokenType, Reading, Slot } from "./model/slot.js";
import { translate } from "./model/translate.js";
import { printWitness } from "./print/witness.js";
import type { Site } from "./sites.js";

export type RustMatch = Match<Slot, TypedPattern>;
export type RustWitness = Witness<Slot>;

export interface Verdict extends Omit<Analysis<Slot, TypedPattern>, "steps"> {
  readonly match: RustMatch;
  /** Why we cannot tell which cases are missing, if we cannot. `missing` then means nothing. */
  readonly doubt: string | undefined;
}

const shapeOf = (slot: Slot) => slot.shape;

function describeSite(cx: BodyContext, site: Site, hopeful = false): RustMatch {
  const { scrutinee, arms } = site;
  const reading = new Reading(cx, hopeful);
  const type = new Slot(reading, scrutinee && site.form === "match" ? typeOf(scrutinee) : arms[0].pattern.ty);
  if (type.ty.flags & HAS_ERROR) throw new BrokenType();
  const valid = scrutinee ? isKnownValidPlace(scrutinee) : true;
  if (valid === undefined) reading.doubt = "a place behind an unknown type";
  const strictEmptiness = cx.session.features.has("exhaustive_patterns");
  // A loop's item is really the field of a `Some`, so it gets no special treatment for being a whole empty value.
  const emptyItem = site.form === "for" && !strictEmptiness && cx.emptiness.ofType(type.ty) === true;
  return {
    type,
    arms: arms.map(({ pattern, guarded }) => ({ pattern: translate(pattern, type), guarded })),
    shapeOf,
    indirect: !(valid ?? hopeful) || (emptyItem && type.shape.kind === "empty"),
    strictEmptiness,
  };
}

/** Whether a site is more complex than `#![pattern_complexity_limit]` allows. */
export function isPastCrateLimit(cx: BodyContext, site: Site): boolean {
  if (!cx.session.features.has("rustc_attrs")) return false;
  const attribute = cx.owner.crate.root.attrs.find(({ name }) => name === "pattern_complexity_limit");
  const limit = /^"(\d+)"$/.exec(attribute?.value?.[0]?.text ?? "")?.[1];
  if (limit === undefined) return false;
  const match = describeSite(cx, site);
  return !match.type.reading.vague && exceedsComplexity(match, Number(limit));
}

export function judge(cx: BodyContext, site: Site): Verdict {
  const match = describeSite(cx, site);
  const wary = analyze(match);
  const { vague, doubt } = match.type.reading;
  // An unknown pattern may fill a gap.
  const slips = vague ? wary.slips.filter((slip) => slip.kind !== "gap") : wary.slips;
  const settled = wary.missing.length === 0 || doubt === undefined || surelyMisses(cx, site, match, wary.missing);
  const { missing, missingCount, redundant } = wary;
  return { missing, missingCount, redundant, slips, match, doubt: settled ? undefined : doubt };
}

function surelyMisses(cx: BodyContext, site: Site, match: RustMatch, missing: readonly RustWitness[]): boolean {
  const hopeful = analyze(describeSite(cx, site, true)).missing;
  if (hopeful.length === 0) return false;
  // Types without values are rare, so where only that is in doubt the wary list is the one that rustc prints.
  const printsCases =
    site.form === "match" || site.form === "let" || site.form === "for" || site.form.endsWith("parameter");
  if (!match.type.reading.vague || !printsCases) return true;
  const same = (witness: RustWitness, index: number) => printWitness(witness) === printWitness(hopeful[index]);
  return missing.length === hopeful.length && missing.every(same) && !missing.some(isGuess);
}

function isGuess({ type, fields }: RustWitness): boolean {
  return type.guessed || fields.some(isGuess);
}
