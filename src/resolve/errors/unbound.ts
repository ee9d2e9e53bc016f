/** E0408: a variable that only some alternatives of an or-pattern bind. */

import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/text.js";
import { fileOf } from "../../source/source-map.js";
import { compareSpans, type Span } from "../../source/span.js";
import type { Ident, Pat } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import { walk } from "../../syntax/visit.js";
import type { Def } from "../defs.js";
import type { Unbound } from "../late/alternatives.js";
import { type Context, isCapitalised } from "../late/context.js";
import { suits } from "../late/uses.js";
import type { Res } from "../res.js";
import { VALUES } from "../scope.js";
import { describe, isDef } from "./describe.js";
import { suggestFullPaths } from "./import-help.js";
import { importable } from "./importable.js";
import { itemsInSight, mostSimilar, namesInside } from "./similar.js";

function sorted(spans: readonly Span[]): Span[] {
  return [...new Set(spans)].sort(compareSpans);
}

/** Every lone name in some patterns, whether or not it is a variable. */
function loneNames(pats: readonly Pat[]): string[] {
  const names: string[] = [];
  for (const pat of pats) {
    walk(pat, (node) => {
      if (node.kind === "ident-pat") names.push(node.ident.name);
      return true;
    });
  }
  return names;
}

/**
 * Between equally near names rustc takes the one that it met first. It knows the single letters beforehand, `c` to `f`
 * before the others.
 */
function inSymbolOrder(names: readonly string[], near: Span): string[] {
  const text = fileOf(near)?.text ?? "";
  const rank = (name: string): number =>
    name.length === 1
      ? name.charCodeAt(0) - ("cdef".includes(name) ? 0x20000 : 0x10000)
      : text.search(new RegExp(`\\b${name}\\b`, "u"));
  const ranks = new Map(Array.from(new Set(names), (name) => [name, rank(name)]));
  return [...ranks].sort(([, a], [, b]) => a - b).map(([name]) => name);
}

function suggestRenaming(diagnostic: Diagnostic, spans: readonly Span[], what: string, text: string): void {
  const edits = spans.map((span) => edit(span, text));
  diagnostic.suggest(`you might have meant to use the similarly named ${what}`, edits, "MaybeIncorrect", "verbose");
}

function definitionPath(def: Def): string {
  return def.parent ? `${definitionPath(def.parent)}::${def.name}` : def.crate.isLocal ? "crate" : def.name;
}

/** The nearest unit variant, unit struct and constant of the innermost scope; or else the nearest of any in sight. */
function suggestSimilarItems(diagnostic: Diagnostic, cx: Context, { name, span }: Ident): boolean {
  const fits = (res: Res): boolean => suits("unit-pattern", res);
  const nearby = namesInside(cx.scope, VALUES);
  const each = ["variant", "struct", "const"].flatMap(
    (kind) => mostSimilar(nearby, name, (res) => res.kind === kind && fits(res)) ?? [],
  );
  for (const similar of each)
    suggestRenaming(diagnostic, [span], `${describe(similar.res, VALUES)} \`${similar.name}\``, similar.name);
  if (each.length > 0) return true;
  const further = mostSimilar(itemsInSight(cx.scope, VALUES), name, fits);
  if (further === undefined || !isDef(further.res)) return false;
  suggestRenaming(
    diagnostic,
    [span],
    `${describe(further.res, VALUES)} \`${further.name}\``,
    definitionPath(further.res),
  );
  return true;
}

export function notBoundInAllPatterns(cx: Context, { bindings, binders, lacking, consistent }: Unbound): Diagnostic {
  const { name, span } = bindings[0].ident;
  const targets = sorted(lacking.map((pat) => pat.span));
  const origins = sorted(bindings.map(({ ident }) => ident.span));
  const printed = printIdent({ name, span });
  const diagnostic = error(targets, `variable \`${printed}\` is not bound in all patterns`, "E0408");
  for (const target of targets) diagnostic.label(target, `pattern doesn't bind \`${printed}\``);
  for (const origin of origins) diagnostic.label(origin, "variable not in all patterns");
  // Nobody means `a | a`, so a side that is only names gets no correction.
  const onlyNames = [lacking, binders].some((pats) => pats.every(({ kind }) => kind === "ident-pat"));
  const typo = onlyNames ? undefined : findBestMatch(inSymbolOrder(loneNames(lacking), span), name);
  const isTypo = typo !== undefined && !loneNames(binders).includes(typo);
  if (isTypo)
    suggestRenaming(diagnostic, origins, `previously used binding \`${printIdent({ name: typo, span })}\``, typo);
  if (!consistent || !isCapitalised(name)) return diagnostic;
  const candidates = importable({
    name,
    span,
    namespace: VALUES,
    from: cx.scope,
    accepts: (res) => suits("unit-pattern", res),
  });
  if (candidates.length > 0) suggestFullPaths(diagnostic, candidates, span);
  else if (!isTypo && !suggestSimilarItems(diagnostic, cx, bindings[0].ident)) {
    const advice = `consider making the path in the pattern qualified: \`path::to::ModOrType::${name}\``;
    diagnostic.help(`if you meant to match on a unit struct, unit variant or a \`const\` item, ${advice}`, span);
  }
  return diagnostic;
}
