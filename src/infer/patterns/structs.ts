import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/text.js";
import { type FieldDef, hasAttribute, isAccessible, isDocHidden } from "../../resolve/defs.js";
import { fromExpansion, type Span } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { fieldNamed, type VariantLike } from "../../types/adt.js";
import { isSilent, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { unstableFeatureOf } from "./attributes.js";
import { checkSubpattern } from "./check.js";
import * as errors from "./errors/fields.js";
import { abandon, expectType } from "./expect.js";
import { noteStructPattern } from "./late.js";
import type { Named } from "./names.js";
import type { BindingMode, Site } from "./site.js";

export function checkStructPattern(
  site: Site,
  pat: ast.StructPat,
  named: Named,
  expected: Ty,
  mode: BindingMode,
): void {
  const { cx } = site;
  const variant = named.def as VariantLike;
  const matches = expectType(site, pat, expected, named.ty);
  const mentioned = new Map<string, ast.PatField>();
  const strays: ast.PatField[] = [];
  for (const field of pat.fields) {
    const earlier = mentioned.get(field.ident.name);
    const def = fieldNamed(variant, field.ident.name);
    let ty: Ty;
    if (earlier) ty = cx.emit(errors.fieldBoundTwice(field, earlier));
    else if (def) ty = isSilent(expected) ? expected : cx.noticed(cx.fieldType(def, named.ty.args));
    else ty = variant.library ? cx.giveUp("a private field of the standard library") : cx.taint();
    if (!earlier) mentioned.set(field.ident.name, field);
    if (!earlier && !def) strays.push(field);
    checkSubpattern(site, field.pat, ty, mode);
  }
  checkFieldList(cx, pat, named, strays, mentioned);
  noteStructPattern(cx, pat, variant);
  if (!matches) abandon(cx, named.ty.args);
}

/** Whether a diagnostic may ask for a field to be named at a place. rustc asks for none inside a macro. */
function isSuggestable(cx: InferContext, field: FieldDef, span: Span): boolean {
  if (!isAccessible(field, cx.owner) || fromExpansion(span)) return false;
  if (field.crate === cx.owner.crate) return true;
  const feature = unstableFeatureOf(field);
  return !isDocHidden(field) && (feature === undefined || cx.session.features.has(feature));
}

function checkFieldList(
  cx: InferContext,
  pat: ast.StructPat,
  { def, ty }: Named,
  strays: readonly ast.PatField[],
  mentioned: ReadonlyMap<string, ast.PatField>,
): void {
  const variant = def as VariantLike;
  const open = variant.crate !== cx.owner.crate && hasAttribute(variant, "non_exhaustive");
  const complete = pat.rest !== undefined || mentioned.size === variant.fields.length;
  if (variant.node.data.recovered) {
    cx.taint();
    return;
  }
  if (strays.length === 0 && complete && !open && variant.kind !== "union") {
    if (pat.fields.some(errors.isIndexShorthand)) reportIndexShorthand(cx, pat, variant);
    return;
  }
  const omitted = variant.fields.filter((field) => !mentioned.has(field.name));
  const named = strays.some((field) => field.ident.name !== "_");
  const strayError = named ? describeStrays(cx, variant, ty, strays, omitted) : undefined;
  if (open && pat.rest === undefined) cx.emit(errors.restRequired(pat, variant));
  if (variant.kind === "union") checkUnionFields(cx, pat);
  const omittedError = variant.kind === "union" ? undefined : describeOmitted(cx, pat, omitted, open, ty);
  const byIndex = pat.fields.length > 0 && pat.fields.every((field) => errors.isIndex(field.ident.name));
  if (omittedError && variant.node.data.shape === "tuple" && !byIndex) {
    cx.emit(errors.tupleWrittenAsStruct(pat, variant));
    return;
  }
  if (strayError) cx.emit(strayError);
  if (omittedError) cx.emit(omittedError);
}

function reportIndexShorthand(cx: InferContext, pat: ast.StructPat, variant: VariantLike): void {
  if (variant.node.data.shape === "tuple") cx.emit(errors.tupleWrittenAsStruct(pat, variant));
}

function checkUnionFields(cx: InferContext, pat: ast.StructPat): void {
  if (pat.fields.length !== 1) cx.emit(errors.unionNeedsOneField(pat));
  if (pat.rest !== undefined) cx.emit(errors.restInUnion(pat));
}

/** Takes a field out of `omitted` if it is suggested as what a stray one meant. */
function describeStrays(
  cx: InferContext,
  variant: VariantLike,
  ty: Ty,
  strays: readonly ast.PatField[],
  omitted: FieldDef[],
): Diagnostic {
  const diagnostic = errors.noSuchFields(variant, strays);
  const stray = strays[strays.length - 1];
  if (omitted.length !== 1 || !isSuggestable(cx, omitted[0], stray.span)) return diagnostic;
  const [field] = omitted;
  if (findBestMatch([field.name], stray.ident.name) !== undefined) {
    if (!errors.isIndex(field.name)) omitted.pop();
    return errors.suggestSimilarField(diagnostic, stray, field);
  }
  const literal = stray.pat.kind === "expr-pat" ? currentTypeOf(stray.pat.expr) : undefined;
  if (literal && !cx.canUnify(cx.fieldType(field, ty.args), literal)) return diagnostic;
  return errors.suggestOnlyField(diagnostic, stray, variant, field);
}

function describeOmitted(
  cx: InferContext,
  pat: ast.StructPat,
  omitted: readonly FieldDef[],
  open: boolean,
  ty: Ty,
): Diagnostic | undefined {
  if (omitted.length === 0) return undefined;
  const usable = omitted.filter((field) => isSuggestable(cx, field, pat.span));
  if (pat.rest === undefined) {
    if (usable.length === 0) return errors.onlyInaccessibleFieldsLeft(pat);
    return errors.fieldsNotMentioned(pat, usable, usable.length < omitted.length);
  }
  const lint = "non_exhaustive_omitted_patterns";
  if (open && usable.length > 0 && cx.owner.crate.isLocal) {
    cx.session.lint(lint, pat, errors.fieldsNotListed(pat, usable, cx.settled(ty)));
  }
  return undefined;
}
