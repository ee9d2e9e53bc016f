/** E0433: a path goes wrong before its last segment. */

import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/text.js";
import { basename } from "../../expand/paths.js";
import { editionOf, fileOf } from "../../source/source-map.js";
import { hi, lo, withHi } from "../../source/span.js";
import { printIdent } from "../../syntax/print/index.js";
import { isWithin } from "../defs.js";
import { isCapitalised } from "../late/context.js";
import type { Entry } from "../late/ribs.js";
import { suits } from "../late/uses.js";
import { lookup } from "../lookup.js";
import type { Missing } from "../paths.js";
import type { Res } from "../res.js";
import { type Binding, NAMESPACES, TYPES, VALUES } from "../scope.js";
import { noteConfiguredOut } from "./configured-out.js";
import { bindingSpan, describe, withArticle } from "./describe.js";
import { suggestImports, topOf } from "./import-help.js";
import { type Candidate, importable } from "./importable.js";
import { suggestVariantsEnum } from "./name-help.js";
import { mostSimilar, namesInSight, namesInside, suggestReplacement } from "./similar.js";
import type { Site } from "./site.js";

const SELF_ELSEWHERE = "`Self` is only available in impls, traits, and type definitions";

/** Whether a segment stands where, in Rust 2015, an `extern crate` would have put its name. */
function isAtOldRoot({ cx }: Site, { container, found }: Missing): boolean {
  const { crate } = cx.scope;
  return crate.edition === 2015 && container === crate.root.scope && found === undefined;
}

/** The variable or value that a path's first segment names. */
function valueAtStart({ cx, path }: Site): Entry | Binding | undefined {
  const found = cx.find(path.segments[0].ident, VALUES);
  return found?.res.kind === "unknown" || found?.res.kind === "const-param" ? undefined : found;
}

function labelOfType(site: Site, name: string): string {
  const value = valueAtStart(site);
  const span = value && ("serial" in value ? value.res.kind === "local" && value.res.span : bindingSpan(value));
  const file = span ? fileOf(span) : undefined;
  if (!value || !span || !file) return `use of undeclared type \`${name}\``;
  const noun = "serial" in value ? "local binding" : describe(value.res, VALUES);
  const { line, column } = file.locate(lo(span));
  return `\`${name}\` is declared as ${withArticle(noun)} at \`${basename(file.name)}:${line}:${column + 1}\`, not a type`;
}

/** An item that is not a module. A variable does not count. */
function itemAtStart(site: Site): Res | undefined {
  const value = valueAtStart(site);
  return value && "via" in value ? value.res : undefined;
}

function unlinkedCrate(name: string): string {
  return `use of unresolved module or unlinked crate \`${name}\``;
}

function wordingOfFirst(site: Site): [string, string] {
  const name = printIdent(site.path.segments[0].ident);
  if (name === "Self") return ["cannot find `Self` in this scope", SELF_ELSEWHERE];
  if (isCapitalised(name)) return [`cannot find type \`${name}\` in this scope`, labelOfType(site, name)];
  const item = itemAtStart(site);
  return [
    `cannot find module or crate \`${name}\` in this scope`,
    item ? `${describe(item, VALUES)} \`${name}\` is not a crate or module` : unlinkedCrate(name),
  ];
}

/** The message and the label. */
function wording(site: Site, missing: Missing): [string, string] {
  const { path } = site;
  const { index, container, found } = missing;
  const { ident } = path.segments[index];
  const name = printIdent(ident);
  if (name === "super") return ["too many leading `super` keywords", "there are too many leading `super` keywords"];
  const parent = index === 0 ? undefined : path.segments[index - 1].ident;
  const within = parent ? `\`${printIdent(parent)}\`` : path.global ? "the crate root" : "this scope";
  if (found)
    return [
      `cannot find module \`${name}\` in ${within}`,
      `\`${name}\` is ${withArticle(describe(found, TYPES))}, not a module`,
    ];
  if (index === 0 && !path.global) return wordingOfFirst(site);
  if (isAtOldRoot(site, missing)) return [`cannot find module or crate \`${name}\` in ${within}`, unlinkedCrate(name)];
  const root = editionOf(path.span) > 2015 && index === 0 ? "the list of imported crates" : "the crate root";
  const atRoot = parent === undefined || (container?.crate.isLocal && container.parent === undefined);
  const place = atRoot ? root : `\`${parent.name}\``;
  const value = container && !atRoot && lookup(container, ident.name, VALUES)?.res;
  const label = value
    ? `expected type, found ${describe(value, VALUES)} \`${name}\` in ${place}`
    : `could not find \`${name}\` in ${place}`;
  return [`cannot find \`${name}\` in ${within}`, label];
}

function suggestExternCrate(diagnostic: Diagnostic, { cx }: Site, name: string): void {
  const top = topOf(cx.scope.crate.root);
  const message = `you might be missing a crate named \`${name}\`, add it to your project and import it in your code`;
  if (top !== undefined)
    diagnostic.suggest(message, [edit(top, `extern crate ${name};\n`)], "MaybeIncorrect", "verbose");
}

function suggestModule(diagnostic: Diagnostic, site: Site): void {
  const { cx, path } = site;
  const { name, span } = path.segments[0].ident;
  const { crate, module } = cx.scope;
  const modules = crate.defs.filter((def) => def.contents && def !== module && isWithin(def, module));
  const names = ["core", "std", ...(crate.source?.spec.externs.keys() ?? []), ...modules.map((def) => def.name)];
  const similar = findBestMatch(names, name);
  if (name === "alloc") diagnostic.help("add `extern crate alloc` to use the `alloc` crate");
  else if (similar !== undefined && similar !== name)
    diagnostic.suggest(
      "there is a crate or module with a similar name",
      [edit(span, similar)],
      "MaybeIncorrect",
      "verbose",
    );
  else if (!itemAtStart(site)) diagnostic.help(`you might be missing a crate named \`${printIdent({ name, span })}\``);
}

function isType(res: Res): boolean {
  return suits("type", res);
}

/** The segment before the last is taken for a type that the last is an item of, or else for a module. */
function importableOwners({ cx, path }: Site): Candidate[] {
  const owner = path.segments.at(-2)?.ident;
  if (owner === undefined) return [];
  const wanted = { ...owner, namespace: TYPES, from: cx.scope } as const;
  const types = importable({ ...wanted, accepts: isType });
  const item = path.segments[path.segments.length - 1].ident.name;
  const hasItem = (res: Res): boolean =>
    res.kind === "module" && NAMESPACES.some((namespace) => res.contents && lookup(res.contents, item, namespace));
  return types.length > 0 ? types : importable({ ...wanted, accepts: hasItem });
}

function suggestSimilarType(diagnostic: Diagnostic, { cx, path }: Site, { index, container }: Missing): void {
  const { ident } = path.segments[index];
  const names = container ? namesInside(container, TYPES) : path.global ? [] : namesInSight(cx, ident, TYPES);
  const similar = mostSimilar(names, ident.name, isType);
  if (similar) suggestReplacement(diagnostic, similar, ident, TYPES);
}

export function reportPrefix(site: Site, missing: Missing): void {
  const { cx, path, reporter } = site;
  const { index } = missing;
  const { ident } = path.segments[index];
  const [message, label] = wording(site, missing);
  const diagnostic = error(ident.span, message, "E0433").label(ident.span, label);
  const candidates = importableOwners(site);
  const end = path.segments.length - 1;
  if (index === end - 1 && ident.name !== "Self") {
    if (candidates.length === 0)
      suggestVariantsEnum(diagnostic, cx.scope, ident, withHi(path.span, hi(ident.span)), false);
    suggestSimilarType(diagnostic, site, missing);
  }
  if (index === 0 && !path.global && !isCapitalised(ident.name) && ident.name !== "super")
    suggestModule(diagnostic, site);
  if (isAtOldRoot(site, missing)) suggestExternCrate(diagnostic, site, ident.name);
  if (missing.container || isCapitalised(ident.name)) noteConfiguredOut(diagnostic, cx, missing.container, ident.name);
  suggestImports(diagnostic, candidates, cx.scope.module, { path, end, instead: false });
  if (candidates.length > 0) reporter.defer(diagnostic);
  else if (end === 1 && !path.global) reporter.hold(path, diagnostic);
  else reporter.emit(diagnostic);
}
