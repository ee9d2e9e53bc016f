import type * as ast from "../../syntax/ast.js";
import type { VariantLike } from "../../types/adt.js";
import { isOpenVar, isSilent, type Ty, tupleTy } from "../../types/ty.js";
import { checkChildren, checkSubpattern } from "./check.js";
import { countOf, type Elements, fits, splitElements } from "./elements.js";
import { wrongFieldCount } from "./errors/field-count.js";
import { abandon, expectType } from "./expect.js";
import type { Named } from "./names.js";
import type { BindingMode, Site } from "./site.js";

function checkElements(site: Site, { before, after }: Elements, types: readonly Ty[], mode: BindingMode): void {
  for (let index = 0; index < before.length; index++) checkSubpattern(site, before[index], types[index], mode);
  const offset = types.length - after.length;
  for (let index = 0; index < after.length; index++) checkSubpattern(site, after[index], types[offset + index], mode);
}

export function checkTuplePattern(site: Site, pat: ast.TuplePat, expected: Ty, mode: BindingMode): void {
  const { cx } = site;
  const elements = splitElements(pat);
  if (expected.kind === "tuple" && fits(elements, expected.args.length)) {
    checkElements(site, elements, expected.args, mode);
  } else if (isSilent(expected)) {
    checkChildren(site, pat, expected);
  } else if (elements.rest && isOpenVar(expected)) {
    checkChildren(site, pat, cx.undecided(expected));
  } else {
    const types = Array.from({ length: countOf(elements) }, () => cx.freshVar());
    if (!expectType(site, pat, expected, tupleTy(types))) abandon(cx, types);
    checkElements(site, elements, types, mode);
  }
}

export function checkTupleStructPattern(
  site: Site,
  pat: ast.TupleStructPat,
  named: Named,
  expected: Ty,
  mode: BindingMode,
): void {
  const { cx } = site;
  const variant = named.def as VariantLike;
  const matches = expectType(site, pat, expected, named.ty);
  const elements = splitElements(pat);
  const types = variant.fields.map((field) =>
    isSilent(expected) ? expected : cx.noticed(cx.fieldType(field, named.ty.args)),
  );
  if (fits(elements, types.length)) {
    checkElements(site, elements, types, mode);
  } else if (variant.node.data.recovered) {
    checkChildren(site, pat, cx.taint());
  } else {
    const soleField = matches && types.length === 1 ? cx.known(types[0]) : undefined;
    checkChildren(
      site,
      pat,
      cx.emit(wrongFieldCount(pat, [...elements.before, ...elements.after], variant, soleField)),
    );
  }
  if (!matches) abandon(cx, named.ty.args);
}
