/** Suggestions that follow from a wrong name itself, or from the statement that it is in. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/text.js";
import { sourceCallSite } from "../../source/hygiene.js";
import { contains, contextOf, fromExpansion, type Span, shrinkToHi } from "../../source/span.js";
import type { Generics, Ident, StructPat } from "../../syntax/ast.js";
import { containerOf, isAdt } from "../defs.js";
import type { Entry } from "../late/ribs.js";
import { namespaceOf, suits } from "../late/uses.js";
import { outerScope } from "../lexical.js";
import { lookup } from "../lookup.js";
import { type Res, resOf } from "../res.js";
import { type Scope, TYPES, VALUES } from "../scope.js";
import { describe, isDef, pathText } from "./describe.js";
import { allImportable } from "./importable.js";
import { type Found, isAlone, lastIdent, type Site } from "./site.js";

/** What other languages call the primitive types. */
// biome-ignore format: a table
const FOREIGN_TYPES = new Map([
  ["byte", "u8"], ["short", "i16"], ["Bool", "bool"], ["Boolean", "bool"], ["boolean", "bool"],
  ["int", "i32"], ["long", "i64"], ["float", "f32"], ["double", "f64"],
]);

/** The struct patterns in scope whose `..` may skip a field of the path's name. */
export function patternsSkipping(site: Site): StructPat[] {
  const { name } = lastIdent(site);
  const hasField = (res: Res): boolean => isDef(res) && res.fields.some((field) => field.name === name);
  const pats = site.use === "value" && isAlone(site) ? site.cx.around.partialPatterns.map(({ pat }) => pat) : [];
  return pats.filter(({ path }) => hasField(resOf(path))).reverse();
}

export function suggestForName(diagnostic: Diagnostic, site: Site, found: Found | undefined): void {
  if (!isAlone(site)) return;
  const { name, span } = lastIdent(site);
  for (const { span, path } of patternsSkipping(site)) {
    const owner = path.segments[path.segments.length - 1].ident.name;
    diagnostic.label(span, `this pattern doesn't include \`${name}\`, which is available in \`${owner}\``);
  }
  const lower = name.toLowerCase();
  if (found === undefined && site.use !== "type" && (lower === "true" || lower === "false"))
    diagnostic.suggest("you may want to use a bool value instead", [edit(span, lower)], "MaybeIncorrect", "verbose");
}

/** Points at an item of the right kind that the name would mean if something nearer did not hide it. */
export function labelShadowed(diagnostic: Diagnostic, site: Site): boolean {
  const namespace = namespaceOf(site.use);
  for (let scope = isAlone(site) ? site.cx.scope : undefined; scope; scope = outerScope(scope)) {
    const res = lookup(scope, lastIdent(site).name, namespace)?.res;
    if (res === undefined || !isDef(res) || !res.crate.isLocal || !suits(site.use, res)) continue;
    diagnostic.label(res.nameSpan, `you might have meant to refer to this ${describe(res, namespace)}`);
    return true;
  }
  return false;
}

export function suggestOtherBlock(diagnostic: Diagnostic, site: Site): boolean {
  const { name, span } = lastIdent(site);
  const isSame = (entry: Entry): boolean => entry.name === name && entry.context === contextOf(span);
  const entry = isAlone(site) ? site.cx.around.lastBlock.find(isSame) : undefined;
  if (entry?.res.kind !== "local" || entry.namespace !== VALUES) return false;
  diagnostic.help(`the binding \`${name}\` is available in a different scope in the same function`, entry.res.span);
  return true;
}

/** For a variant's name where a type is needed. `span` is what the enum's path would replace. */
export function suggestVariantsEnum(
  diagnostic: Diagnostic,
  from: Scope,
  ident: Ident,
  span: Span,
  found: boolean,
): void {
  const candidates = allImportable({ ...ident, namespace: TYPES, from, accepts: (res) => res.kind === "variant" });
  const variants = [...new Set(candidates.map(({ path }) => path))].sort();
  if (variants.length === 0) return;
  const others = variants.length - 1;
  const count = others === 0 ? "" : ` and ${others} other${plural(others)}`;
  const lead = found ? "" : `there is an enum variant \`${variants[0]}\`${count}; `;
  const edits = variants.map((path) => [edit(span, path.slice(0, path.lastIndexOf("::")))]);
  diagnostic.suggestAny(`${lead}try using the variant's enum`, edits, "MachineApplicable", "inline");
}

/** The generics that a name may be missing from: it is a type argument, or one capital letter outside impls and traits. */
function genericsLacking({ cx, use }: Site, name: string): Generics | undefined {
  const item = containerOf(cx.owner) ?? cx.owner;
  if (item.foreign || (item.kind === "function" && item.name === "main")) return undefined;
  const isArgument = use === "type" && cx.around.typeArguments > 0;
  const isLetter = /^[A-Z]$/.test(name) && (item.kind === "function" || isAdt(item));
  return (isArgument || isLetter) && item.node && "generics" in item.node ? item.node.generics : undefined;
}

function suggestParameter(diagnostic: Diagnostic, site: Site, name: string): void {
  const generics = genericsLacking(site, name);
  if (generics === undefined || fromExpansion(generics.span)) return;
  const { use } = site;
  const { params, span } = generics;
  const text = use === "type" ? name : `const ${name}: /* Type */`;
  const last = params.at(-1);
  const addition = last
    ? edit(shrinkToHi(last.bounds.at(-1)?.span ?? last.type?.span ?? last.ident.span), `, ${text}`)
    : edit(span, `<${text}>`);
  const message = `you might be missing a ${use === "type" ? "type" : "const"} parameter`;
  diagnostic.suggest(message, [addition], "MaybeIncorrect", "verbose");
}

function explainHygiene(diagnostic: Diagnostic, { cx }: Site, { name, span }: Ident): void {
  const res = cx.ribs.entries.findLast((entry) => entry.name === name && cx.ribs.isInModule(entry))?.res;
  if (res?.kind !== "local") return;
  // rustc is silent where one macro call holds both the variable and a use that the macro wrote.
  if (fromExpansion(span) && contains(sourceCallSite(span), sourceCallSite(res.span))) return;
  const where = fromExpansion(span) && !fromExpansion(res.span) ? "exists" : "is defined here";
  diagnostic.help(`an identifier with the same name ${where}, but is not accessible due to macro hygiene`, res.span);
}

export function suggestAsLastResort(diagnostic: Diagnostic, site: Site, found: boolean, importable: boolean): void {
  const { name, span } = lastIdent(site);
  if (found || !isAlone(site)) return;
  const type = FOREIGN_TYPES.get(pathText(site.path));
  if (type) diagnostic.suggest("perhaps you intended to use this type", [edit(span, type)], "MaybeIncorrect", "inline");
  if (!importable && (site.use === "type" || site.use === "value")) suggestParameter(diagnostic, site, name);
  if (site.use === "value") explainHygiene(diagnostic, site, { name, span });
  const label = site.use === "value" ? site.cx.ribs.labels.findLast((label) => label.name === `'${name}`) : undefined;
  if (label === undefined) return;
  diagnostic.label(label.ident.span, "a label with a similar name exists");
  if (site.node?.kind !== "break") return;
  site.reporter.unusedLabels.delete(label.target);
  diagnostic.suggest("use the similarly named label", [edit(span, label.name)], "MaybeIncorrect", "inline");
}
