/** Runs the engine on a site, and keeps only what holds however the unknown things in it turn out. */
import { isKnownValidPlace, typeOf } from "../infer/results.js";
import type { TypedPattern } from "../patterns/typed-pattern.js";
import { HAS_ERROR } from "../types/ty.js";
import { exceedsComplexity } from "../usefulness/complexity.js";
import { type Analysis, analyze, type Match, type Witness } from "../usefulness/index.js";
import type { BodyContext } from "./context.js";
import { IRREFUTABLE_SITES } from "./errors/refutable.js";
import { BrokenType, Reading, Slot } from "./model/slot.js";
import { translate } from "./model/translate.js";
import { listWitnesses, type Missing } from "./print/witness.js";
import type { Site } from "./sites.js";

export type RustMatch = Match<Slot, TypedPattern>;
export type RustWitness = Witness<Slot>;

export interface Verdict extends Omit<Analysis<Slot, TypedPattern>, "steps"> {
  readonly match: RustMatch;
  /** Why we cannot tell which cases are missing, if we cannot. `missing` then means nothing. */
  readonly doubt: string | undefined;
}

/** Messages show five cases at most. The rest keep the count exact where a union's cases multiply. */
const WITNESS_LIMIT = 200;

function mustBeExhaustive({ form }: Site): boolean {
  return form === "match" || form in IRREFUTABLE_SITES;
}

const shapeOf = (slot: Slot): Slot["shape"] => slot.shape;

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
    witnessLimit: mustBeExhaustive(site) ? WITNESS_LIMIT : 0,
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
  const settled = wary.missingCount === 0 || doubt === undefined || surelyMisses(cx, site, match, wary);
  const { missing, missingCount, redundant } = wary;
  return { missing, missingCount, redundant, slips, match, doubt: settled ? undefined : doubt };
}

function surelyMisses(cx: BodyContext, site: Site, match: RustMatch, wary: Missing): boolean {
  const hopeful = analyze(describeSite(cx, site, true));
  if (hopeful.missingCount === 0) return false;
  // Types without values are rare, so where only that is in doubt the wary list is the one that rustc prints.
  if (!match.type.reading.vague || !mustBeExhaustive(site)) return true;
  return listWitnesses(wary) === listWitnesses(hopeful) && !wary.missing.some(isGuess);
}

function isGuess({ type, fields }: RustWitness): boolean {
  return type.guessed || fields.some(isGuess);
}
