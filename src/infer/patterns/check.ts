/** Typing of patterns: each is checked against the type of the value that it matches, from the outside in. */

import type { Def } from "../../resolve/defs.js";
import { localOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { subpatterns } from "../../syntax/shapes.js";
import { hasVariables, uncertaintyIn } from "../../types/fold.js";
import { BOOL, HAS_VAR, isSilent, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { checkExprCoercing } from "../expr.js";
import { typeForPatterns } from "../scrutinee.js";
import { checkBinding } from "./bindings.js";
import { type Named, resolvePattern } from "./names.js";
import { implicitDerefTarget, isTextLiteral, mayDerefImplicitly, modeInside, peelsReferences } from "./peeling.js";
import { checkBoxPattern, checkDerefPattern, checkRefPattern } from "./pointers.js";
import type { BindingMode, PatternSource, Site } from "./site.js";
import { checkSlicePattern } from "./slices.js";
import { checkStructPattern } from "./structs.js";
import { checkTuplePattern, checkTupleStructPattern } from "./tuples.js";
import { checkLiteralPattern, checkNamedValue, checkRangePattern } from "./values.js";

/** The parameters of an async function are bound by a `let` inside its future, where nothing is blamed for the type. */
const ASYNC_PARAM: PatternSource = { site: "let" };

function isAsyncParam(owner: Def, pat: ast.Pat): boolean {
  return owner.kind === "function" && owner.node.async && owner.node.params.some((param) => param.pat === pat);
}

/** Checks a whole pattern, and gives a type to each of its nodes and variables. */
export function checkPattern(cx: InferContext, pat: ast.Pat, expected: Ty, source: PatternSource): void {
  const site = {
    cx,
    source: source.site === "param" && isAsyncParam(cx.owner, pat) ? ASYNC_PARAM : source,
    root: pat,
    rootTy: expected,
  };
  checkSubpattern(site, pat, expected, "no");
  if (expected.flags & HAS_VAR && hasVariables(expected)) cx.deferred.push(() => requireDecided(cx, expected));
}

/** rustc asks for an annotation where nothing decides a pattern's type, and then checks no match in the body. */
function requireDecided(cx: InferContext, ty: Ty): void {
  if (cx.tainted || cx.metUnknown || !hasVariables(cx.settled(ty)) || uncertaintyIn(ty)) return;
  cx.suspect("a type that was not inferred");
}

export function checkSubpattern(site: Site, pat: ast.Pat, expected: Ty, mode: BindingMode): void {
  pat.ty = expected;
  switch (pat.kind) {
    case "wild-pat":
    case "rest-pat":
    // rustc skips the match that holds a pattern it could not parse, but not the rest of the body.
    case "error-pat":
      return;
    case "macro-pat":
      site.cx.giveUp("a macro that was not expanded", expected);
      return;
    case "paren-pat":
    case "or-pat":
      checkChildren(site, pat, expected, mode);
      return;
    case "guard-pat":
      checkSubpattern(site, pat.inner, expected, mode);
      checkExprCoercing(site.cx, pat.guard, BOOL);
      return;
    case "ref-pat":
      checkRefPattern(site, pat, expected, mode);
      return;
    default: {
      const local = pat.kind === "ident-pat" ? localOf(pat) : undefined;
      if (local) checkBinding(site, pat as ast.IdentPat, local, expected, mode);
      else checkThroughPointers(site, pat, expected, mode);
    }
  }
}

/** Checks every pattern directly inside `pat` against one type. */
export function checkChildren(site: Site, pat: ast.Pat, ty: Ty, mode: BindingMode = "no"): void {
  for (const child of subpatterns(pat)) checkSubpattern(site, child, ty, mode);
}

function checkThroughPointers(site: Site, pat: ast.Pat, expected: Ty, outerMode: BindingMode): void {
  const { cx } = site;
  const named = resolvePattern(cx, pat);
  if (named && named.def === undefined) {
    if (named.ty.kind === "unknown") cx.giveUp(named.ty, expected);
    checkChildren(site, pat, named.ty);
    return;
  }
  let ty = typeForPatterns(cx, expected);
  let mode = outerMode;
  const smart = cx.session.features.has("deref_patterns");
  const peels = peelsReferences(pat, named?.def) || (smart && pat.kind === "expr-pat");
  while (peels && site.source.site !== "assignment") {
    const inner = innerType(pat, named?.def, ty, smart);
    if (inner === undefined) break;
    if (ty.kind === "ref") mode = modeInside(mode, ty.mutable);
    ty = typeForPatterns(cx, inner);
  }
  if (smart && peels && hasUnmodelledDeref(cx, pat, named?.def, ty)) {
    ty = cx.giveUp("a deref pattern of an unusual type", ty);
    pat.ty = ty;
  }
  if (isSilent(ty) && named) cx.unify(ty, named.ty);
  checkPeeled(site, pat, named, ty, mode);
}

function hasUnmodelledDeref(cx: InferContext, pat: ast.Pat, item: Def | undefined, ty: Ty): boolean {
  return mayDerefImplicitly(pat, item, ty) && cx.derefOnce(ty) !== undefined;
}

function innerType(pat: ast.Pat, item: Def | undefined, ty: Ty, smart: boolean): Ty | undefined {
  if (ty.kind === "ref") return ty.inner;
  return smart ? implicitDerefTarget(pat, item, ty) : undefined;
}

function checkPeeled(site: Site, pat: ast.Pat, named: Named | undefined, ty: Ty, mode: BindingMode): void {
  if (named?.def !== undefined) {
    if (pat.kind === "struct-pat") checkStructPattern(site, pat, named, ty, mode);
    else if (pat.kind === "tuple-struct-pat") checkTupleStructPattern(site, pat, named, ty, mode);
    else checkNamedValue(site, pat, named, ty);
  } else if (pat.kind === "expr-pat") {
    const peeledText = isTextLiteral(pat.expr) && site.cx.session.features.has("deref_patterns");
    checkLiteralPattern(site, pat, ty, peeledText);
  } else if (pat.kind === "range-pat") checkRangePattern(site, pat, ty);
  else if (pat.kind === "tuple-pat") checkTuplePattern(site, pat, ty, mode);
  else if (pat.kind === "slice-pat") checkSlicePattern(site, pat, ty, mode);
  else if (pat.kind === "box-pat") checkBoxPattern(site, pat, ty, mode);
  else if (pat.kind === "deref-pat") checkDerefPattern(site, pat, ty, mode);
}
