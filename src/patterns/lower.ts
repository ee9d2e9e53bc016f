/** From a checked pattern to its typed tree. This is where rustc first looks at the values in patterns. */

import { splitElements } from "../infer/patterns/elements.js";
import {
  bindingModeOf,
  implicitDerefTarget,
  itemNamedBy,
  modeInside,
  peelsReferences,
} from "../infer/patterns/peeling.js";
import type { BindingMode } from "../infer/patterns/site.js";
import { typeOf } from "../infer/results.js";
import type { Def } from "../resolve/defs.js";
import { localOf, resOf, resOfPat } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import { ancestorInside } from "../source/join.js";
import { hi, withHi } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { fieldNamed, type VariantLike } from "../types/adt.js";
import { BOOL, isSilent, type Ty } from "../types/ty.js";
import { lowerLiteral, lowerNamedConstant } from "./constants.js";
import { checkExplicitModes, noteExplicitMode } from "./explicit-modes.js";
import {
  derefPattern,
  type Lowering,
  leaf,
  silentPattern,
  slicePattern,
  unknownPattern,
  variantPattern,
} from "./nodes.js";
import { lowerRange } from "./ranges.js";
import type { FieldPattern, TypedPattern } from "./typed-pattern.js";

const NO_FIELDS: readonly FieldPattern[] = [];

/** Reports what is wrong with the pattern's constants, ranges and binding modes, so call it once for each. */
export function lowerPattern(pat: ast.Pat, owner: Def, session: Session): TypedPattern {
  const cx: Lowering = { session, owner, explicitModes: undefined };
  const pattern = lower(cx, pat, "no");
  if (cx.explicitModes) checkExplicitModes(session, pat, cx.explicitModes);
  return pattern;
}

function lower(cx: Lowering, pat: ast.Pat, mode: BindingMode): TypedPattern {
  const ty = typeOf(pat);
  const { span } = pat;
  switch (pat.kind) {
    case "wild-pat":
    case "rest-pat":
      return leaf("wild", ty, span);
    case "error-pat":
      return leaf("error", ty, span);
    case "macro-pat":
      return unknownPattern(ty, span, "a macro that was not expanded");
    case "paren-pat":
    case "guard-pat":
      return lower(cx, pat.inner, mode);
    case "or-pat":
      return { kind: "or", ty, span, constant: undefined, alternatives: lowerAll(cx, pat.alternatives, mode) };
    case "ref-pat":
      if (ty.kind === "error") return leaf("error", ty, span);
      if (mode !== "no") noteExplicitMode(cx, pat, mode);
      return derefPattern(ty, span, lower(cx, pat.inner, "no"));
    case "ident-pat":
      return lowerBinding(cx, pat, ty, mode) ?? lowerThroughPointers(cx, atName(pat), itemNamedBy(pat), ty, mode);
    default:
      return lowerThroughPointers(cx, pat, itemNamedBy(pat), ty, mode);
  }
}

/** A name that stands for an item is placed where it was written, which in a macro is not at the `$name`. */
function atName(pat: ast.IdentPat): ast.IdentPat {
  return pat.span === pat.ident.span ? pat : { ...pat, span: pat.ident.span };
}

function lowerAll(cx: Lowering, pats: readonly ast.Pat[], mode: BindingMode): TypedPattern[] {
  return pats.map((pat) => lower(cx, pat, mode));
}

function lowerBinding(cx: Lowering, pat: ast.IdentPat, ty: Ty, mode: BindingMode): TypedPattern | undefined {
  const local = localOf(pat);
  if (local === undefined) return undefined;
  if (mode !== "no" && (pat.mutable || pat.byRef !== "no")) noteExplicitMode(cx, pat, mode);
  const sub = pat.sub && pat.sub.kind !== "rest-pat" ? lower(cx, pat.sub, mode) : undefined;
  const byRef = bindingModeOf(pat, mode);
  // As in rustc, the span of `ref x @ p` ends at the name.
  const span = pat.sub ? withHi(pat.span, hi(ancestorInside(pat.ident.span, pat.span) ?? pat.span)) : pat.span;
  return { kind: "binding", ty, span, constant: undefined, syntax: pat, local, byRef, sub };
}

/** Whether a pattern says enough about an unknown type for match checking to guess the rest. */
function showsItsType(pat: ast.Pat, item: Def | undefined): boolean {
  if (pat.kind === "tuple-pat") return splitElements(pat).rest === undefined;
  if (pat.kind === "expr-pat") return pat.expr.kind === "lit" && pat.expr.lit.kind === "bool";
  return item?.kind === "struct" || item?.kind === "variant";
}

function lowerThroughPointers(
  cx: Lowering,
  pat: ast.Pat,
  item: Def | undefined,
  ty: Ty,
  mode: BindingMode,
): TypedPattern {
  if (ty.kind === "error" || (ty.kind === "unknown" && !showsItsType(pat, item))) return silentPattern(ty, pat.span);
  const smart = cx.session.features.has("deref_patterns");
  if (peelsReferences(pat, item) || (smart && pat.kind === "expr-pat")) {
    const inner = ty.kind === "ref" ? ty.inner : smart ? implicitDerefTarget(pat, item, ty) : undefined;
    if (inner) {
      const innerMode = ty.kind === "ref" ? modeInside(mode, ty.mutable) : mode;
      return derefPattern(ty, pat.span, lowerThroughPointers(cx, pat, item, inner, innerMode));
    }
  }
  return lowerPeeled(cx, pat, item, ty, mode);
}

function lowerPeeled(cx: Lowering, pat: ast.Pat, item: Def | undefined, ty: Ty, mode: BindingMode): TypedPattern {
  const { span } = pat;
  switch (pat.kind) {
    case "expr-pat":
      return lowerLiteral(cx, pat.expr, isSilent(ty) ? BOOL : ty, span);
    case "range-pat":
      return lowerRange(cx, pat, ty);
    case "box-pat":
    case "deref-pat":
      return derefPattern(ty, span, lower(cx, pat.inner, mode));
    case "tuple-pat":
      return variantPattern(ty, span, undefined, lowerElements(cx, pat, ty.args.length, mode));
    case "slice-pat": {
      const { before, rest, after } = splitElements(pat);
      const prefix = lowerAll(cx, before, mode);
      return slicePattern(ty, span, prefix, rest && lower(cx, rest, mode), lowerAll(cx, after, mode));
    }
    case "never-pat":
      return leaf("never", ty, span);
    default:
      return item ? lowerNamed(cx, pat, item, ty, mode) : lowerUnresolved(pat, ty);
  }
}

function lowerUnresolved(pat: ast.Pat, ty: Ty): TypedPattern {
  const res = pat.kind === "ident-pat" ? resOfPat(pat) : "path" in pat ? resOf(pat.path) : undefined;
  if (res?.kind === "error") return leaf("error", ty, pat.span);
  return unknownPattern(ty, pat.span, res?.kind === "unknown" ? res.cause : "a path whose item is not known");
}

function lowerNamed(cx: Lowering, pat: ast.Pat, item: Def, ty: Ty, mode: BindingMode): TypedPattern {
  if (item.kind !== "struct" && item.kind !== "variant" && item.kind !== "union") {
    return lowerNamedConstant(cx, item, pat.kind === "path-pat" ? pat.path : undefined, ty, pat.span);
  }
  if (pat.kind === "struct-pat") return lowerStruct(cx, pat, item, ty, mode);
  const fields = pat.kind === "tuple-struct-pat" ? lowerElements(cx, pat, item.fields.length, mode) : NO_FIELDS;
  return variantPattern(ty, pat.span, item, fields);
}

function lowerElements(
  cx: Lowering,
  pat: ast.TuplePat | ast.TupleStructPat,
  count: number,
  mode: BindingMode,
): FieldPattern[] {
  const { before, after } = splitElements(pat);
  const fields = before.map((element, index) => ({ index, pattern: lower(cx, element, mode) }));
  for (let index = 0; index < after.length; index++) {
    fields.push({ index: count - after.length + index, pattern: lower(cx, after[index], mode) });
  }
  return fields;
}

function lowerStruct(cx: Lowering, pat: ast.StructPat, variant: VariantLike, ty: Ty, mode: BindingMode): TypedPattern {
  const fields: FieldPattern[] = [];
  for (const field of pat.fields) {
    const def = fieldNamed(variant, field.ident.name);
    if (def === undefined) return unknownPattern(ty, pat.span, "a field that is not known");
    fields.push({ index: def.index, pattern: lower(cx, field.pat, mode) });
  }
  return variantPattern(ty, pat.span, variant, fields);
}
