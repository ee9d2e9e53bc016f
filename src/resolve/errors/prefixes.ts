/** E0433: a path goes wrong before its last segment. */
import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { editionOf } from "../../source/source-map.js";
import { hi, withHi } from "../../source/span.js";
import { isCapitalised } from "../late/context.js";
import { suits } from "../late/uses.js";
import { lookup } from "../lookup.js";
import type { Missing } from "../paths.js";
import type { Res } from "../res.js";
import { TYPES, VALUES } from "../scope.js";
import { describe, pathText, withArticle } from "./describe.js";
import { suggestImports } from "./import-help.js";
import { importable } from "./importable.js";
import { suggestVariantsEnum } from "./name-help.js";
import { itemsInSight, mostSimilar, namesInSight, namesInside, suggestSimilar } from "./similar.js";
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
    const place = index === 0 || parent === "crate" ? root : `\`${parent}\``;
    const value = container && lookup(container, name, VALUES)?.res;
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
  const modules = cx.scope.crate.defs.flatMap((res) => (res.kind === "module" ? [{ name: res.name, res }] : []));
  const crates = itemsInSight(cx.scope, TYPES).filter(({ res }) => res.kind === "module" && res.parent === undefined);
  const similar = mostSimilar([...modules, ...crates], name, () => true);
  if (similar)
    diagnostic.suggest(
      "there is a crate or module with a similar name",
      [edit(span, similar.name)],
      "MaybeIncorrect",
      "verbose",
    );
  else diagnostic.help(`you might be missing a crate named \`${name}\``);
}

export function reportPrefix(site: Site, missing: Missing): void {
  const { cx, path, reporter } = site;
  const { index, container } = missing;
  const ident = path.segments[index].ident;
  const [message, label] = wording(site, missing);
  const diagnostic = error(ident.span, message, "E0433").label(ident.span, label);
  const isType = (res: Res): boolean => suits("type", res);
  // The segment before the last is taken for a type, whose associated item the last would be.
  const beforeLast = index === path.segments.length - 2;
  const accepts = (res: Res): boolean =>
    (res.kind === "module" && !isCapitalised(ident.name)) || (beforeLast && isType(res));
  const candidates = importable({ ...ident, namespace: TYPES, from: cx.scope, accepts });
  if (beforeLast && ident.name !== "Self") {
    if (candidates.length === 0)
      suggestVariantsEnum(diagnostic, cx.scope, ident, withHi(path.span, hi(ident.span)), false);
    const names = container ? namesInside(container, TYPES) : path.global ? [] : namesInSight(cx, ident, TYPES);
    const similar = mostSimilar(names, ident.name, isType);
    const scratch = error(ident.span, pathText(path));
    if (suggestSimilar(scratch, similar, ident, TYPES)) diagnostic.suggestions.push(...scratch.suggestions);
  }
  if (index === 0 && !path.global && !isCapitalised(ident.name) && ident.name !== "super")
    suggestModule(diagnostic, site);
  suggestImports(diagnostic, candidates, cx.scope.module, { path, end: index + 1, instead: false });
  if (candidates.length > 0) reporter.defer(diagnostic);
  else if (path.segments.length === 2 && !path.global) reporter.hold(path, diagnostic);
  else reporter.emit(diagnostic);
}
