/** Errors for a path whose last segment names nothing, or the wrong kind of thing. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { to } from "../../source/join.js";
import { editionOf } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import { contains, hi, lo, overlaps, shrinkToHi } from "../../source/span.js";
import { printIdent } from "../../syntax/print/index.js";
import { isCapitalised } from "../late/context.js";
import { namespaceOf, type PathUse, suits } from "../late/uses.js";
import { lexicalOpening, lookupLexically } from "../lexical.js";
import { lookup } from "../lookup.js";
import { type Missing, resolveSegments } from "../paths.js";
import type { Res } from "../res.js";
import { MACROS, NAMESPACES, type Scope, TYPES, VALUES } from "../scope.js";
import { describeBuiltIn } from "./built-in-names.js";
import { noteConfiguredOut } from "./configured-out.js";
import { describe, pathText, withArticle } from "./describe.js";
import { suggestImports } from "./import-help.js";
import { type Candidate, importable } from "./importable.js";
import { suggestAnnotation, suggestAssignment, suggestLet, suggestPatternMatching } from "./let-help.js";
import { explainKeyword, suggestItemOfImpl, suggestMemberOfSelf } from "./members.js";
import {
  labelShadowed,
  patternsSkipping,
  suggestAsLastResort,
  suggestForName,
  suggestOtherBlock,
  suggestVariantsEnum,
} from "./name-help.js";
import { reportPrefix } from "./prefixes.js";
import { suggestForRangeBound } from "./range-help.js";
import { mostSimilar, namesInSight, namesInside, suggestSimilar } from "./similar.js";
import { expectation, type Found, isAlone, isCallee, lastIdent, type Site } from "./site.js";
import { explainWrongKind } from "./wrong-kind.js";

/** For each use, the code when the name is of the wrong kind, and when it is not found. */
const CODES: Record<PathUse, readonly [string, string]> = {
  type: ["E0573", "E0425"],
  trait: ["E0404", "E0405"],
  struct: ["E0574", "E0422"],
  value: ["E0423", "E0425"],
  "unit-pattern": ["E0532", "E0531"],
  "tuple-pattern": ["E0532", "E0531"],
};

/** The error, and the label that it gets if nothing better is said. */
interface Base {
  readonly diagnostic: Diagnostic;
  readonly span: Span;
  readonly fallback: string;
}

function wrongKind(site: Site, noun: string): Base {
  const { span } = site.path;
  const expected = expectation(site);
  const isCall = site.use === "tuple-pattern" && noun === "function";
  const message = `expected ${expected}, found ${noun} \`${pathText(site.path)}\``;
  const diagnostic = error(span, isCall ? "expected a pattern, found a function call" : message, CODES[site.use][0]);
  if (isCall)
    diagnostic.note(
      "function calls are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>",
    );
  return { diagnostic, span, fallback: `not ${withArticle(expected)}` };
}

/** For a name that a macro was handed and put in a path of its own. */
function labelMacroVariable(diagnostic: Diagnostic, { path }: Site, name: Span): void {
  const variable = to(name, shrinkToHi(path.span));
  if (contains(path.span, variable) && lo(variable) < hi(variable) && !overlaps(variable, name))
    diagnostic.label(variable, "due to this macro variable");
}

function notFound(site: Site, container: Scope | undefined): Base {
  const { path } = site;
  const { name, span } = lastIdent(site);
  const prefix = pathText(path, path.segments.length - 1);
  let expected = expectation(site);
  let place = `\`${prefix}\``;
  let noun = container ? `${describe(container.owner, TYPES)} ` : "";
  if (prefix === "" || prefix === "crate") {
    const listsCrates = path.global && editionOf(path.span) > 2015;
    if (listsCrates) expected = "crate";
    place = isAlone(site) ? "this scope" : listsCrates ? "the list of imported crates" : "the crate root";
    noun = "";
  }
  const diagnostic = error(
    span,
    `cannot find ${expected} \`${printIdent({ name, span })}\` in ${noun}${place}`,
    CODES[site.use][1],
  );
  labelMacroVariable(diagnostic, site, span);
  return { diagnostic, span, fallback: `not found in ${place}` };
}

/** What the path names in the other namespaces. */
function foundElsewhere(site: Site): Found | Missing | undefined {
  const { cx, path } = site;
  const namespace = namespaceOf(site.use) === TYPES ? VALUES : TYPES;
  const res = resolveSegments(cx, path, path.segments.length, namespace);
  if (res.kind !== "missing" && res.kind !== "relative") return { res, namespace };
  if (res.kind === "missing" && lastIdent(site).name === "super") return res;
  const name = pathText(path);
  const macro =
    cx.scope.crate.source?.macros.find((def) => def.name === name) ?? lookupLexically(cx.scope, name, MACROS)?.res;
  return macro?.kind === "macro" ? { res: macro, namespace: MACROS } : undefined;
}

/** Adds all that rustc says before it thinks of imports. Returns whether imports are still worth suggesting. */
function advise(
  site: Site,
  base: Base,
  found: Found | undefined,
  container: Scope | undefined,
  candidates: readonly Candidate[],
): boolean {
  const { diagnostic } = base;
  const ident = lastIdent(site);
  const namespace = namespaceOf(site.use);
  suggestForName(diagnostic, site, found);
  suggestForRangeBound(diagnostic, site);
  if (found === undefined) suggestItemOfImpl(diagnostic, site);
  if (suggestPatternMatching(diagnostic, site)) {
    diagnostic.label(base.span, base.fallback);
    return false;
  }
  if (explainKeyword(diagnostic, site)) return false;
  if (candidates.length === 0 && site.use === "type")
    suggestVariantsEnum(diagnostic, site.cx.scope, ident, base.span, found !== undefined);
  const names = container
    ? namesInside(container, namespace)
    : isAlone(site)
      ? namesInSight(site.cx, ident, namespace)
      : [];
  const similar = mostSimilar(names, ident.name, (res) => suits(site.use, res));
  const explained = suggestMemberOfSelf(diagnostic, site) || (found && explainWrongKind(diagnostic, site, found));
  if (!explained && suggestOtherBlock(diagnostic, site)) return true;
  const corrected = suggestSimilar(diagnostic, similar, ident, namespace);
  if (explained) return true;
  if (!corrected && found?.namespace === VALUES) suggestAssignment(diagnostic, site);
  const annotated =
    !corrected && found?.namespace === TYPES && found.res.kind !== "module" && suggestAnnotation(diagnostic, site);
  if (!suggestLet(diagnostic, site) && !corrected && !annotated) diagnostic.label(base.span, base.fallback);
  suggestAsLastResort(diagnostic, site, found !== undefined, candidates.length > 0);
  return !(found && labelShadowed(diagnostic, site));
}

function report(site: Site, found: Found | undefined, container: Scope | undefined): void {
  const { cx, path, use, reporter } = site;
  const noun = found ? describe(found.res, found.namespace) : isAlone(site) && describeBuiltIn(lastIdent(site).name);
  const base = noun ? wrongKind(site, noun) : notFound(site, container);
  const { name, span } = lastIdent(site);
  const accepts = (res: Res): boolean => suits(use, res) && res !== found?.res;
  let candidates = importable({ name, span, namespace: namespaceOf(use), from: cx.scope, accepts });
  if (!advise(site, base, found, container, candidates)) candidates = [];
  if (!noun) noteConfiguredOut(base.diagnostic, cx, container, name);
  suggestImports(base.diagnostic, candidates, cx.scope.module, {
    path,
    end: path.segments.length,
    instead: Boolean(noun),
  });
  if (candidates.length === 0 && isAlone(site) && isCallee(site)) reporter.hold(path, base.diagnostic);
  else reporter.defer(base.diagnostic);
}

/** The scope that a path's last segment is looked for in. */
function scopeOfPrefix({ cx, path }: Site): Scope | undefined {
  if (path.segments.length === 1)
    return path.global && editionOf(path.span) === 2015 ? cx.scope.crate.root.scope : undefined;
  const res = resolveSegments(cx, path, path.segments.length - 1, TYPES);
  return "contents" in res ? res.contents : undefined;
}

function isDocumented(module: Scope, name: string): boolean {
  return NAMESPACES.some((namespace) => lookup(module, name, namespace));
}

/** Whether a name that was not found may exist all the same. */
function mayExist({ cx, path }: Site, { index, container }: Missing): boolean {
  // The library's tables leave out what its documentation does.
  if (container?.owner.library) return !isDocumented(container, path.segments[index].ident.name);
  // Something unread at the root may be an `extern crate`.
  return index === 0 && path.segments.length > 1 && cx.scope.crate.root.scope.open !== undefined;
}

/** Reports a macro that writes a call and stands as a pattern. The library's helpers for its macros are undocumented. */
export function reportCallFromMacro(site: Site, outcome: Res | Missing): boolean {
  const { name, span } = lastIdent(site);
  if (!inExternalMacro(span) || isCapitalised(name)) return false;
  const isHelper = (outcome.kind === "unknown" || outcome.kind === "missing") && scopeOfPrefix(site)?.owner.library;
  if (outcome.kind !== "function" && !isHelper) return false;
  const { diagnostic, fallback } = wrongKind(site, "function");
  site.reporter.defer(diagnostic.label(site.path.span, fallback));
  return true;
}

/** Reports a path that does not resolve or does not suit its place. Returns false if that is not certain. */
export function reportPath(site: Site, outcome: Res | Missing): boolean {
  const { cx, path } = site;
  // Another crate's macro may name that crate's private or undocumented items.
  if (lexicalOpening(cx.scope) || path.segments.some(({ ident }) => inExternalMacro(ident.span))) return false;
  if (outcome.kind !== "missing") {
    report(site, { res: outcome, namespace: namespaceOf(site.use) }, scopeOfPrefix(site));
    return true;
  }
  if (mayExist(site, outcome)) return false;
  // The syntax error that lost the field has been reported.
  if (patternsSkipping(site).some(({ recovered }) => recovered)) return true;
  const other = outcome.index === path.segments.length - 1 ? foundElsewhere(site) : outcome;
  if (other && "index" in other) reportPrefix(site, other);
  else if (other?.res.kind === "unknown" || other?.res.kind === "error") return other.res.kind === "error";
  else report(site, other, outcome.container);
  return true;
}
