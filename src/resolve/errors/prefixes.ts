/** E0433: a path goes wrong before its last segment. */

import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/text.js";
import { editionOf } from "../../source/source-map.js";
import { hi, withHi } from "../../source/span.js";
import { isWithin } from "../defs.js";
import { isCapitalised } from "../late/context.js";
import { suits } from "../late/uses.js";
import { lookup } from "../lookup.js";
import type { Missing } from "../paths.js";
import type { Res } from "../res.js";
import { NAMESPACES, TYPES, VALUES } from "../scope.js";
import { describe, withArticle } from "./describe.js";
import { suggestImports } from "./import-help.js";
import { type Candidate, importable } from "./importable.js";
import { suggestVariantsEnum } from "./name-help.js";
import { mostSimilar, namesInSight, namesInside, suggestReplacement } from "./similar.js";
import type { Site } from "./site.js";

const SELF_ELSEWHERE = "`Self` is only available in impls, traits, and type definitions";

/** The message and the label. */
function wording({ path }: Site, { index, container, found }: Missing): [string, string] {
  const { name } = path.segments[index].ident;
  const parent = index === 0 ? "" : path.segments[index - 1].ident.name;
  if (name === "super") return ["too many leading `super` keywords", "there are too many leading `super` keywords"];
  if (found) {
    const place = index === 0 ? "this scope" : `\`${parent}\``;
    return [
      `cannot find module \`${name}\` in ${place}`,
      `\`${name}\` is ${withArticle(describe(found, TYPES))}, not a module`,
    ];
  }
  if (index > 0 || path.global) {
    const root = editionOf(path.span) > 2015 && index === 0 ? "the list of imported crates" : "the crate root";
    const atRoot = index === 0 || (container?.crate.isLocal && container.parent === undefined);
    const place = atRoot ? root : `\`${parent}\``;
    const value = container && !atRoot && lookup(container, name, VALUES)?.res;
    const label = value
      ? `expected type, found ${describe(value, VALUES)} \`${name}\` in ${place}`
      : `could not find \`${name}\` in ${place}`;
    return [`cannot find \`${name}\` in ${index === 0 ? "the crate root" : `\`${parent}\``}`, label];
  }
  if (name === "Self") return ["cannot find `Self` in this scope", SELF_ELSEWHERE];
  return isCapitalised(name)
    ? [`cannot find type \`${name}\` in this scope`, `use of undeclared type \`${name}\``]
    : [
        `cannot find module or crate \`${name}\` in this scope`,
        `use of unresolved module or unlinked crate \`${name}\``,
      ];
}

function suggestModule(diagnostic: Diagnostic, { cx, path }: Site): void {
  const { name, span } = path.segments[0].ident;
  const { crate, module } = cx.scope;
  const modules = crate.defs.filter((def) => def.contents && def !== module && isWithin(def, module));
  const names = ["core", "std", ...(crate.source?.spec.externs.keys() ?? []), ...modules.map((def) => def.name)];
  const similar = findBestMatch(names, name);
  if (name === "alloc") diagnostic.help("add `extern crate alloc` to use the `alloc` crate");
  else if (similar === undefined || similar === name) diagnostic.help(`you might be missing a crate named \`${name}\``);
  else
    diagnostic.suggest(
      "there is a crate or module with a similar name",
      [edit(span, similar)],
      "MaybeIncorrect",
      "verbose",
    );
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
  suggestImports(diagnostic, candidates, cx.scope.module, { path, end, instead: false });
  if (candidates.length > 0) reporter.defer(diagnostic);
  else if (end === 1 && !path.global) reporter.hold(path, diagnostic);
  else reporter.emit(diagnostic);
}
