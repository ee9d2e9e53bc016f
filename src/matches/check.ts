/** Match checking: everything that rustc says about a body's patterns once their types are known. */
import type { TypedBody } from "../infer/results.js";
import { lowerPattern } from "../patterns/lower.js";
import { findPattern, type TypedPattern } from "../patterns/typed-pattern.js";
import type { Body } from "../resolve/crate.js";
import { moduleOf } from "../resolve/defs.js";
import type { PatternSite, Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";
import { HAS_ERROR } from "../types/ty.js";
import { TooComplex } from "../usefulness/index.js";
import { checkNodes } from "./bindings.js";
import type { BodyContext } from "./context.js";
import { mixedDeref } from "./errors/bindings.js";
import { nonExhaustive, pastComplexityLimit, tooComplex } from "./errors/non-exhaustive.js";
import { IRREFUTABLE_SITES, irrefutableTest, refutable } from "./errors/refutable.js";
import { missingArms } from "./fix.js";
import { catchesAll, lintAlternatives, lintArms, lintOmittedVariants, lintRanges } from "./lints.js";
import { EmptinessJudge } from "./model/emptiness.js";
import { BrokenType, MixedDeref } from "./model/slot.js";
import { forEachSiteList, type Site, type SiteForm } from "./sites.js";
import { isPastCrateLimit, judge, type RustMatch, type Verdict } from "./verdict.js";

/** Is told of each `match` that has been analysed. */
export type MatchObserver = (syntax: ast.MatchExpr, match: RustMatch) => void;

const KINDS: Readonly<Record<SiteForm, PatternSite>> = {
  match: "match",
  let: "let",
  "let-else": "let",
  "if-let": "condition",
  "while-let": "condition",
  "guard-let": "condition",
  "chained-let": "condition",
  for: "for",
  parameter: "parameter",
  "closure-parameter": "parameter",
};

/** Returns whether the body is free of the errors that keep rustc from building it. */
export function checkMatches(session: Session, body: Body, typed: TypedBody, observe?: MatchObserver): boolean {
  if (typed.tainted) return false;
  const { owner, doubt } = typed;
  const cx = { session, owner, emptiness: new EmptinessJudge(owner, moduleOf(owner)) };
  const lower = (pat: ast.Pat): TypedPattern => lowerPattern(pat, owner, session);
  let sound = true;
  forEachSiteList(body, {
    // Several features add rules that a table can break.
    needsEveryArm: observe !== undefined || session.features.size > 0,
    lower: doubt === undefined ? lower : (pat) => session.quietly(() => lower(pat)),
    check(sites) {
      for (const site of sites) {
        if (doubt !== undefined) skip(cx, site, doubt);
        else if (!checkSite(cx, site, observe)) sound = false;
      }
    },
  });
  return sound;
}

function skip({ session }: BodyContext, { form, span }: Site, cause: string): void {
  session.skip({ span, kind: KINDS[form], cause });
}

function isBroken({ kind, ty }: TypedPattern): boolean {
  return kind === "error" || (ty.flags & HAS_ERROR) !== 0;
}

function checkSite(cx: BodyContext, site: Site, observe: MatchObserver | undefined): boolean {
  const mayFail = site.form === "for" || !(site.form in IRREFUTABLE_SITES);
  if (site.arms.some((arm) => findPattern(arm.pattern, isBroken) || !checkNodes(cx, arm, mayFail))) return false;
  // The body of a loop over a type without values is unreachable, but only one feature makes rustc say so.
  const needsSearch = site.form === "for" ? cx.session.features.has("exhaustive_patterns") : mayFail;
  if (!needsSearch && catchesAll(site.arms[0].pattern)) {
    cx.session.checked(KINDS[site.form]);
    return true;
  }
  try {
    if (isPastCrateLimit(cx, site)) {
      cx.session.emit(pastComplexityLimit(site.form === "match" ? site.span : site.arms[0].pattern.span));
      return false;
    }
    const verdict = judge(cx, site);
    if (verdict.doubt === undefined) cx.session.checked(KINDS[site.form]);
    else skip(cx, site, verdict.doubt);
    if (site.form === "match" && site.node.kind === "match") observe?.(site.node, verdict.match);
    return report(cx, site, verdict, mayFail);
  } catch (thrown) {
    if (thrown instanceof TooComplex) cx.session.emit(tooComplex(site.span, thrown.limit));
    else if (thrown instanceof MixedDeref) cx.session.emit(mixedDeref(thrown.deref, thrown.direct));
    else if (!(thrown instanceof BrokenType)) throw thrown;
    return false;
  }
}

function report(cx: BodyContext, site: Site, verdict: Verdict, mayFail: boolean): boolean {
  const { session } = cx;
  const { missingCount, match, doubt } = verdict;
  lintRanges(cx, site, verdict);
  if (mayFail && missingCount === 0) lintOmittedVariants(cx, site, verdict);
  lintAlternatives(cx, site, verdict);
  if (mayFail) lintArms(cx, site, verdict);
  if (missingCount === 0) {
    const pointless = irrefutableTest(site);
    if (pointless) session.lint("irrefutable_let_patterns", site.node, pointless);
    return true;
  }
  if (doubt !== undefined) return true;
  if (site.form === "match" && site.node.kind === "match") {
    const diagnostic = nonExhaustive(cx, site.node, match.type.ty, site.arms, verdict);
    const { node, around } = site;
    // Listing every case takes more searches, which only `--fix` has a use for.
    session.emit(Object.defineProperty(diagnostic, "fix", { get: () => missingArms(node, match, around.scope) }));
    return false;
  }
  if (!(site.form in IRREFUTABLE_SITES)) return true;
  if (site.form === "for") {
    // rustc analyses the loop as a `match`, and then its pattern once more alone.
    checkNodes(cx, site.arms[0], false);
    lintRanges(cx, site, verdict);
    lintAlternatives(cx, site, verdict);
  }
  session.emit(refutable(cx, site, verdict));
  return false;
}
