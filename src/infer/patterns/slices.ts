import type * as ast from "../../syntax/ast.js";
import { shallow, uncertaintyIn } from "../../types/fold.js";
import { type ArrayTy, arrayTy, constTy, isOpenVar, isSilent, type Ty } from "../../types/ty.js";
import { mismatchedTypes } from "../errors/mismatch.js";
import { checkChildren, checkSubpattern } from "./check.js";
import { countOf, type Elements, splitElements } from "./elements.js";
import { arrayTooShort, lengthNotFixed, notASequence, wrongArrayLength } from "./errors/slices.js";
import { canPrint } from "./expect.js";
import type { BindingMode, Site } from "./site.js";

export function checkSlicePattern(site: Site, pat: ast.SlicePat, expected: Ty, mode: BindingMode): void {
  const { cx } = site;
  const elements = splitElements(pat);
  // Only an array can match where the pattern must not fail.
  const irrefutable = site.source.site === "let" || site.source.site === "assignment";
  if (isOpenVar(expected) && irrefutable && !elements.rest) {
    cx.unify(expected, arrayTy(cx.freshVar(), constTy(countOf(elements))));
  }
  const ty = shallow(expected);
  if (ty.kind !== "array" && ty.kind !== "slice") {
    checkChildren(site, pat, rejectType(site, pat, ty));
    return;
  }
  const restTy = ty.kind === "array" ? checkLength(site, pat, elements, ty) : ty;
  for (const element of elements.before) checkSubpattern(site, element, ty.element, mode);
  if (elements.rest) checkSubpattern(site, elements.rest, restTy, mode);
  for (const element of elements.after) checkSubpattern(site, element, ty.element, mode);
}

function rejectType(site: Site, pat: ast.SlicePat, ty: Ty): Ty {
  const { cx } = site;
  if (isSilent(ty)) return ty;
  if (isOpenVar(ty)) return cx.undecided(ty);
  if (canPrint(cx, [ty])) return cx.emit(notASequence(site, pat, cx.settled(ty)));
  return uncertaintyIn(ty) ?? cx.taint();
}

/** Returns the type of the part that `..` stands for. */
function checkLength(site: Site, pat: ast.SlicePat, elements: Elements, array: ArrayTy): Ty {
  const { cx } = site;
  const count = BigInt(countOf(elements));
  const length = cx.known(array.length);
  if (length.kind === "const") {
    if (!elements.rest) return length.def === count ? array : cx.emit(wrongArrayLength(pat, count, length.def));
    if (length.def < count) return cx.emit(arrayTooShort(pat, count, length.def));
    return arrayTy(array.element, constTy(length.def - count));
  }
  if (length.kind === "error") return cx.taint();
  const unknown = uncertaintyIn(length);
  if (unknown) return arrayTy(array.element, unknown);
  if (elements.rest) return cx.emit(lengthNotFixed(pat));
  const fixed = arrayTy(array.element, constTy(count));
  const mismatch = cx.unify(fixed, array);
  if (mismatch && canPrint(cx, [array])) cx.emit(mismatchedTypes(pat.span, fixed, array, mismatch));
  return array;
}
