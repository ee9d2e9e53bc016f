/** Patterns that say that they match through a pointer: `&p`, `box p` and `deref!(p)`. */

import { localOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { patWithoutParens } from "../../syntax/shapes.js";
import { isBox } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import { libraryAdt } from "../../types/lang.js";
import { isSilent, refTy, type Ty } from "../../types/ty.js";
import { typeForPatterns } from "../scrutinee.js";
import { checkSubpattern } from "./check.js";
import { dereferencedTraitObject, explainNeedlessReference } from "./errors/pointers.js";
import { abandon, canPrint, expectType } from "./expect.js";
import { pureDerefTarget } from "./peeling.js";
import type { BindingMode, Site } from "./site.js";

/** The pattern as a binding, if it is one. */
export function asBinding(pat: ast.Pat): ast.IdentPat | undefined {
  const inner = patWithoutParens(pat);
  return inner.kind === "ident-pat" && localOf(inner) ? inner : undefined;
}

/** The type to check the inside against if the pointer is of no use: unknown, or a trait object that is being bound. */
function unusablePointer({ cx }: Site, pat: ast.RefPat | ast.BoxPat, pointer: Ty): Ty | undefined {
  if (isSilent(pointer)) return pointer;
  const isPointer = pointer.kind === "ref" || pointer.kind === "ptr" || isBox(pointer);
  if (!isPointer || shallow(pointer.args[0]).kind !== "dyn" || !asBinding(pat.inner)) return undefined;
  return canPrint(cx, [pointer]) ? cx.emit(dereferencedTraitObject(pat, cx.settled(pointer))) : undefined;
}

/** These features change what `&` means in a pattern. */
function hasOtherReferenceRules({ cx }: Site): boolean {
  const { features } = cx.session;
  return features.has("ref_pat_eat_one_layer_2024") || features.has("ref_pat_eat_one_layer_2024_structural");
}

export function checkRefPattern(site: Site, pat: ast.RefPat, expected: Ty, mode: BindingMode): void {
  const { cx } = site;
  const ty = typeForPatterns(cx, expected);
  const fits = ty.kind === "ref" && ty.mutable === pat.mutable;
  const experimental = (mode !== "no" || !fits) && hasOtherReferenceRules(site);
  const unusable = experimental ? cx.suspect("experimental reference patterns") : unusablePointer(site, pat, ty);
  if (unusable || fits) {
    checkSubpattern(site, pat.inner, unusable ?? ty.args[0], "no");
    return;
  }
  const inner = cx.freshVar();
  const own = refTy(inner, pat.mutable);
  const matches = expectType(site, pat, ty, own, (error) => explainNeedlessReference(error, site, pat));
  checkSubpattern(site, pat.inner, inner, "no");
  if (!matches) abandon(cx, [inner]);
}

export function checkBoxPattern(site: Site, pat: ast.BoxPat, expected: Ty, mode: BindingMode): void {
  const { cx } = site;
  const unusable = unusablePointer(site, pat, expected);
  if (unusable || isBox(expected)) {
    checkSubpattern(site, pat.inner, unusable ?? expected.args[0], mode);
    return;
  }
  const inner = cx.freshVar();
  const matches = expectType(site, pat, expected, libraryAdt("alloc::boxed::Box", [inner]));
  checkSubpattern(site, pat.inner, inner, mode);
  if (!matches) abandon(cx, [inner]);
}

export function checkDerefPattern(site: Site, pat: ast.DerefPat, expected: Ty, mode: BindingMode): void {
  const target = isSilent(expected) ? expected : pureDerefTarget(expected);
  checkSubpattern(site, pat.inner, target ?? site.cx.giveUp("a deref pattern of an unusual type", expected), mode);
}
