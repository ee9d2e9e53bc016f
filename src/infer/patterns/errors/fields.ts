/** The fields of a struct pattern are not those of the struct. */

import { type Diagnostic, edit, error, warning } from "../../../diagnostics/diagnostic.js";
import { listNames, plural } from "../../../diagnostics/text.js";
import { printedPath } from "../../../resolve/def-path.js";
import type { FieldDef } from "../../../resolve/defs.js";
import { snippet } from "../../../source/source-map.js";
import { hi, type Span, shrinkToHi, withLo } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { printIdent, printPat } from "../../../syntax/print/index.js";
import type { VariantLike } from "../../../types/adt.js";
import { printTy } from "../../../types/print.js";
import type { Ty } from "../../../types/ty.js";
import { pathText } from "./names.js";

export function isIndex(name: string): boolean {
  return name[0] >= "0" && name[0] <= "9";
}

export function isIndexShorthand(field: ast.PatField): boolean {
  return field.shorthand && isIndex(field.ident.name);
}

function quoted(fields: readonly ast.Ident[]): string[] {
  return fields.map((field) => `\`${printIdent(field)}\``);
}

function afterPath(pat: ast.StructPat): Span {
  return withLo(pat.span, hi(pat.path.span));
}

export function fieldBoundTwice(field: ast.PatField, first: ast.PatField): Diagnostic {
  const { name } = field.ident;
  return error(field.span, `field \`${name}\` bound multiple times in the pattern`, "E0025")
    .label(field.span, `multiple uses of \`${name}\` in pattern`)
    .label(first.span, `first use of \`${name}\``);
}

export function noSuchFields(variant: VariantLike, strays: readonly ast.PatField[]): Diagnostic {
  const idents = strays.map((field) => field.ident);
  const spans = idents.map((ident) => ident.span);
  const subject = `${variant.kind} \`${printedPath(variant)}\` does not have`;
  const one = strays.length === 1;
  return error(spans, `${subject} ${one ? "a field" : "fields"} named ${quoted(idents).join(", ")}`, "E0026").label(
    spans[spans.length - 1],
    `${subject} ${one ? "this field" : "these fields"}`,
  );
}

export function suggestSimilarField(diagnostic: Diagnostic, stray: ast.PatField, field: FieldDef): Diagnostic {
  const edits = [edit(stray.ident.span, field.name)];
  return diagnostic.suggest("a field with a similar name exists", edits, "MaybeIncorrect", "verbose");
}

export function suggestOnlyField(
  diagnostic: Diagnostic,
  stray: ast.PatField,
  variant: VariantLike,
  field: FieldDef,
): Diagnostic {
  const message = `\`${printedPath(variant)}\` has a field named \`${field.name}\``;
  return diagnostic.suggest(message, [edit(stray.ident.span, field.name)], "MaybeIncorrect", "short");
}

export function restRequired(pat: ast.StructPat, variant: VariantLike): Diagnostic {
  const brace = withLo(pat.span, hi(pat.span) - 1);
  return error(pat.span, `\`..\` required with ${variant.kind} marked as non-exhaustive`, "E0638").suggest(
    "add `..` at the end of the field list to ignore all other fields",
    [edit(brace, pat.fields.length === 0 ? ".. }" : ", .. }")],
    "MachineApplicable",
    "verbose",
  );
}

export function unionNeedsOneField(pat: ast.StructPat): Diagnostic {
  return error(pat.span, "union patterns should have exactly one field");
}

export function restInUnion(pat: ast.StructPat): Diagnostic {
  return error(pat.span, "`..` cannot be used in union patterns");
}

function asElements(pat: ast.StructPat): string[] {
  return pat.fields.map((field) =>
    isIndex(field.ident.name) ? "_" : (snippet(field.pat.span) ?? printPat(field.pat)),
  );
}

function suggestTupleSyntax(diagnostic: Diagnostic, pat: ast.StructPat, elements: string[], sure: boolean): Diagnostic {
  return diagnostic.suggest(
    "use the tuple variant pattern syntax instead",
    [edit(afterPath(pat), `(${elements.join(", ")})`)],
    sure ? "MachineApplicable" : "MaybeIncorrect",
    "verbose",
  );
}

export function tupleWrittenAsStruct(pat: ast.StructPat, variant: VariantLike): Diagnostic {
  const diagnostic = error(pat.span, `tuple variant \`${pathText(pat.path)}\` written as struct variant`, "E0769");
  const sameCount = pat.fields.length === variant.fields.length;
  const byIndex = pat.fields.length > 0 && pat.fields.every((field) => isIndex(field.ident.name));
  return suggestTupleSyntax(
    diagnostic,
    pat,
    sameCount ? asElements(pat) : variant.fields.map(() => "_"),
    sameCount && !byIndex,
  );
}

export function onlyInaccessibleFieldsLeft(pat: ast.StructPat): Diagnostic {
  const last = pat.fields.at(-1);
  return error(pat.span, "pattern requires `..` due to inaccessible fields").suggest(
    "ignore the inaccessible and unused fields",
    [last ? edit(shrinkToHi(last.span), ", ..") : edit(afterPath(pat), " { .. }")],
    "MachineApplicable",
    "verbose",
  );
}

export function fieldsNotMentioned(pat: ast.StructPat, fields: readonly FieldDef[], inaccessible: boolean): Diagnostic {
  const noun = `field${plural(fields.length)}`;
  const missing = `${noun} ${quoted(fields).join(", ")}${inaccessible ? " and inaccessible fields" : ""}`;
  const diagnostic = error(pat.span, `pattern does not mention ${missing}`, "E0027").label(
    pat.span,
    `missing ${missing}`,
  );
  const last = pat.fields.at(-1);
  const offer = (message: string, parts: readonly string[]): void => {
    const text = `${parts.join(", ")} }`;
    const change = last ? edit(withLo(pat.span, hi(last.span)), `, ${text}`) : edit(afterPath(pat), ` { ${text}`);
    diagnostic.suggest(message, [change], "MachineApplicable", "inline");
  };
  const rest = inaccessible ? [".."] : [];
  const [these, them] = fields.length === 1 ? ["this", "it"] : ["these", "them"];
  offer(`include the missing ${noun} in the pattern${inaccessible ? " and ignore the inaccessible fields" : ""}`, [
    ...fields.map((field) => (isIndex(field.name) ? `${field.name}: _` : printIdent(field))),
    ...rest,
  ]);
  offer(`if you don't care about ${these} missing ${noun}, you can explicitly ignore ${them}`, [
    ...fields.map((field) => `${printIdent(field)}: _`),
    ...rest,
  ]);
  offer("or always ignore missing fields here", [".."]);
  return diagnostic;
}

const MAX_LISTED_FIELDS = 3;

export function fieldsNotListed(pat: ast.StructPat, fields: readonly FieldDef[], ty: Ty): Diagnostic {
  const names = quoted(fields.slice(0, MAX_LISTED_FIELDS));
  if (fields.length > names.length) names.push(`${fields.length - names.length} more`);
  return warning(pat.span, "some fields are not explicitly listed")
    .label(pat.span, `field${plural(fields.length)} ${listNames(names)} not listed`)
    .help("ensure that all fields are mentioned explicitly by adding the suggested fields")
    .note(`the pattern is of type \`${printTy(ty)}\` and the \`non_exhaustive_omitted_patterns\` attribute was found`);
}
