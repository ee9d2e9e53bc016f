import { type Diagnostic, edit, error } from "../../../diagnostics/diagnostic.js";
import { plural } from "../../../diagnostics/text.js";
import { ancestorInContextOf } from "../../../source/join.js";
import { shrinkToHi } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { patWithoutParens } from "../../../syntax/shapes.js";
import { isLibraryAdt } from "../../../types/adt.js";
import { peelRefs } from "../../../types/fold.js";
import { printTy } from "../../../types/print.js";
import type { Ty } from "../../../types/ty.js";
import { derefsUntil } from "../../autoderef.js";
import { blamedExpr, type Site } from "../site.js";

function elements(count: bigint): string {
  return `${count} element${plural(Number(count))}`;
}

export function wrongArrayLength({ span }: ast.Pat, count: bigint, length: bigint): Diagnostic {
  const message = `pattern requires ${elements(count)} but array has ${length}`;
  return error(span, message, "E0527").label(span, `expected ${elements(length)}`);
}

export function arrayTooShort({ span }: ast.Pat, count: bigint, length: bigint): Diagnostic {
  const message = `pattern requires at least ${elements(count)} but array has ${length}`;
  return error(span, message, "E0528").label(span, `pattern cannot match array of ${elements(length)}`);
}

export function lengthNotFixed({ span }: ast.Pat): Diagnostic {
  return error(span, "cannot pattern-match on an array without a fixed length", "E0730");
}

function isSequence(ty: Ty): boolean {
  return ty.kind === "array" || ty.kind === "slice";
}

export function notASequence(site: Site, pat: ast.Pat, ty: Ty): Diagnostic {
  const diagnostic = error(pat.span, `expected an array or slice, found \`${printTy(ty)}\``, "E0529");
  const origin = blamedExpr(site);
  if (origin && derefsUntil(site.cx, ty, isSequence)) {
    const root = peelRefs(site.rootTy);
    const end = shrinkToHi(ancestorInContextOf(origin.span, pat.span) ?? origin.span);
    if (
      site.source.site === "for" ||
      isLibraryAdt(root, "core::option::Option") ||
      isLibraryAdt(root, "core::result::Result")
    ) {
      diagnostic.suggest("consider using `as_deref` here", [edit(end, ".as_deref()")], "MaybeIncorrect", "verbose");
    } else if (patWithoutParens(site.root) === pat && isLibraryAdt(root, "alloc::vec::Vec")) {
      diagnostic.suggest("consider slicing here", [edit(end, "[..]")], "MaybeIncorrect", "verbose");
    }
  }
  return diagnostic.label(pat.span, `pattern cannot match with input type \`${printTy(ty)}\``);
}
