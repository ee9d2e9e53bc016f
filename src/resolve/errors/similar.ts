/** Finds the name in scope that a wrong one most resembles. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/text.js";
import { contextOf, NO_SPAN, overlaps } from "../../source/span.js";
import { childrenOf } from "../../stdlib/library.js";
import type { Ident } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import type { Context } from "../late/context.js";
import { externPrelude, outerScope, standardPrelude } from "../lexical.js";
import { LIBRARY_NAMESPACES, libraryBinding } from "../library.js";
import { bindingsOf } from "../lookup.js";
import { primitives } from "../primitives.js";
import type { Res } from "../res.js";
import { type Namespace, type Scope, TYPES } from "../scope.js";
import { beforeBrace, declarationSpan, describe, isDef, withArticle } from "./describe.js";

export interface Named {
  readonly name: string;
  readonly res: Res;
}

export function namesInside(scope: Scope, namespace: Namespace): Named[] {
  return Array.from(bindingsOf(scope, namespace), ([name, { res }]) => ({ name, res }));
}

/** The items that can be named alone from a scope, innermost first. */
export function itemsInSight(from: Scope, namespace: Namespace): Named[] {
  let names: Named[] = [];
  for (let scope: Scope | undefined = from; scope; scope = outerScope(scope))
    names = names.concat(namesInside(scope, namespace));
  for (const child of childrenOf(standardPrelude(from.crate))) {
    if (child.namespace === LIBRARY_NAMESPACES[namespace])
      names.push({ name: child.name, res: libraryBinding(child.item).res });
  }
  if (namespace !== TYPES) return names;
  for (const name of ["core", "std", ...(from.crate.source?.spec.externs.keys() ?? [])]) {
    const res = externPrelude(from.crate, name)?.res;
    if (res) names.push({ name, res });
  }
  return names.concat(Array.from(primitives(), (res) => ({ name: res.name, res })));
}

/** The variables, generic parameters and items that an identifier could have named. */
export function namesInSight(cx: Context, ident: Ident, namespace: Namespace): Named[] {
  const context = contextOf(ident.span);
  const declared = cx.ribs.entries.filter(
    (entry) =>
      entry.namespace === namespace &&
      cx.ribs.isInModule(entry) &&
      (entry.res.kind !== "local" || cx.ribs.sees(context, entry)),
  );
  return (declared.reverse() as Named[]).concat(itemsInSight(cx.scope, namespace));
}

/** Ties go to the name that sorts first. There is no answer if the name itself is there. */
export function mostSimilar(names: readonly Named[], name: string, accepts: (res: Res) => boolean): Named | undefined {
  const known = names.filter(({ res }) => res.kind !== "unknown" && res.kind !== "error" && accepts(res));
  const best = findBestMatch(known.map((named) => named.name).sort(), name);
  return best === name ? undefined : known.find((named) => named.name === best);
}

export function suggestReplacement(
  diagnostic: Diagnostic,
  { name, res }: Named,
  ident: Ident,
  namespace: Namespace,
): void {
  const message = `${withArticle(describe(res, namespace))} with a similar name exists`;
  diagnostic.suggest(message, [edit(ident.span, printIdent({ name, span: ident.span }))], "MaybeIncorrect", "verbose");
}

/** Returns whether it suggested anything. A definition is not offered as the correction of a name inside itself. */
export function suggestSimilar(
  diagnostic: Diagnostic,
  similar: Named | undefined,
  ident: Ident,
  namespace: Namespace,
): boolean {
  if (similar === undefined) return false;
  const { name, res } = similar;
  const noun = describe(res, namespace);
  const declared = isDef(res) ? declarationSpan(res) : NO_SPAN;
  if (declared !== NO_SPAN && overlaps(declared, ident.span)) return false;
  const printed = printIdent({ name, span: ident.span });
  if (declared !== NO_SPAN)
    diagnostic.label(beforeBrace(declared), `similarly named ${noun} \`${printed}\` defined here`);
  if (res.kind === "local" && name === `_${ident.name}`) {
    const message = `the leading underscore in \`${name}\` marks it as unused, consider renaming it to \`${ident.name}\``;
    diagnostic.label(res.span, `\`${name}\` defined here`);
    diagnostic.suggest(message, [edit(res.span, ident.name)], "MaybeIncorrect", "verbose");
  } else suggestReplacement(diagnostic, similar, ident, namespace);
  return true;
}
