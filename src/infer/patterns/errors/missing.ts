/** The type before the last segment of a pattern's path has no such variant or member, or keeps it private. */

import { type Diagnostic, edit, error } from "../../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../../diagnostics/text.js";
import { printedPath } from "../../../resolve/def-path.js";
import type { Def, TraitDef } from "../../../resolve/defs.js";
import { describeMember, withArticle } from "../../../resolve/errors/describe.js";
import { importEdit } from "../../../resolve/errors/import-help.js";
import { importable } from "../../../resolve/errors/importable.js";
import { inherentMemberNames, inherentMembers, memberNamed } from "../../../resolve/impls.js";
import { type Scope, TYPES } from "../../../resolve/scope.js";
import type { Span } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { printTy } from "../../../types/print.js";
import { declaredType } from "../../../types/signatures.js";
import type { AdtTy, Ty } from "../../../types/ty.js";
import { describeSort } from "../../errors/mismatch.js";

function suggestVariant(diagnostic: Diagnostic, ty: AdtTy, { name, span }: ast.Ident): boolean {
  const names = ty.def.variants.map((variant) => variant.name);
  const similar = findBestMatch(names, name);
  if (similar === undefined) return false;
  diagnostic.suggest("there is a variant with a similar name", [edit(span, similar)], "HasPlaceholders", "verbose");
  return true;
}

export function missingVariant(ty: AdtTy, ident: ast.Ident): Diagnostic {
  const diagnostic = error(ident.span, `no variant named \`${ident.name}\` found for enum \`${printTy(ty)}\``, "E0599");
  if (!suggestVariant(diagnostic, ty, ident)) diagnostic.label(ident.span, `variant not found in \`${printTy(ty)}\``);
  if (ty.def.crate.isLocal) diagnostic.label(ty.def.span, `variant \`${ident.name}\` not found here`);
  return diagnostic;
}

type Implements = (trait: TraitDef) => boolean;

/** The member with the likest name: one of the type's own, or of a trait of this crate that it implements. */
function similarMember(ty: Ty, name: string, from: Scope, isImplemented: Implements): Def | undefined {
  const head = ty.kind === "adt" ? ty.def : ty.name;
  const inherited = from.crate.defs.filter(
    (def) =>
      (def.kind === "const" || def.kind === "function") &&
      def.name !== name &&
      def.parent?.kind === "trait" &&
      isImplemented(def.parent),
  );
  const names = [...(ty.kind === "param" ? [] : inherentMemberNames(head)), ...inherited.map((def) => def.name)].sort();
  const similar = findBestMatch(names, name) ?? names.find((other) => other.endsWith(`_${name}`));
  if (similar === undefined) return undefined;
  return inherentMembers(head, similar).at(0) ?? inherited.find((def) => def.name === similar);
}

function suggestMember(diagnostic: Diagnostic, member: Def | undefined, span: Span): void {
  if (member === undefined) return;
  const message = `there is ${withArticle(describeMember(member))} \`${member.name}\` with a similar name`;
  if (member.kind === "function") diagnostic.help(message, member.span);
  else diagnostic.suggest(message, [edit(span, member.name)], "MaybeIncorrect", "verbose");
}

function suggestImport(diagnostic: Diagnostic, from: Scope, trait: Def, { name, span }: ast.Ident): void {
  const found = importable({ name: trait.name, span, namespace: TYPES, from, accepts: (res) => res === trait });
  const path = found.find(({ accessible }) => accessible)?.path;
  diagnostic.help("items from traits can only be used if the trait is in scope");
  if (path === undefined) return;
  const message = `trait \`${trait.name}\` which provides \`${name}\` is implemented but not in scope; perhaps you want to import it`;
  diagnostic.suggest(message, importEdit(from.module, path), "MaybeIncorrect", "verbose");
}

function suggestTrait(diagnostic: Diagnostic, from: Scope, ident: ast.Ident, isImplemented: Implements): void {
  const { name } = ident;
  const traits = from.crate.defs.filter((def) => def.kind === "trait").filter((def) => memberNamed(def, name, "value"));
  if (traits.length !== 1) return;
  if (isImplemented(traits[0])) {
    suggestImport(diagnostic, from, traits[0], ident);
    return;
  }
  diagnostic
    .help("items from traits can only be used if the trait is implemented and in scope")
    .note(
      `\`${printedPath(traits[0])}\` defines an item \`${name}\`, perhaps you need to implement it`,
      traits[0].span,
    );
}

function memberKind(ty: Ty, name: string): string {
  if (ty.kind === "adt" && ty.def.kind === "enum") return "variant or associated item";
  return /^\p{Ll}/u.test(name) ? "function or associated item" : "associated item";
}

export function missingMember(ty: Ty, ident: ast.Ident, from: Scope, isImplemented: Implements): Diagnostic {
  const { name, span } = ident;
  const kind = memberKind(ty, name);
  const sort = describeSort(ty);
  const declared = printTy(ty.kind === "adt" ? declaredType(ty.def) : ty);
  const message = `no ${kind} named \`${name}\` found for ${sort} \`${declared}\` in the current scope`;
  const diagnostic = error(span, message, "E0599");
  if (ty.kind === "param" || (ty.kind === "adt" && ty.def.crate.isLocal)) {
    diagnostic.label(ty.def.span, `${kind} \`${name}\` not found for this ${sort}`);
  }
  diagnostic.label(span, `${kind} not found in \`${printTy(ty)}\``);
  if (ty.kind !== "param") suggestTrait(diagnostic, from, ident, isImplemented);
  suggestMember(diagnostic, similarMember(ty, name, from, isImplemented), span);
  if (ty.kind === "adt") suggestVariant(diagnostic, ty, ident);
  return diagnostic;
}

export function privateMember(def: Def, { span }: ast.Ident): Diagnostic {
  const what = describeMember(def);
  return error(span, `${what} \`${def.name}\` is private`, "E0624")
    .label(span, `private ${what}`)
    .label(def.span, `private ${what} defined here`);
}
