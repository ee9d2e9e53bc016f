import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { soleIdent } from "../../syntax/ast.js";
import type { Invocation } from "../collect.js";
import { importedBinding } from "../imports.js";
import { lexicalOpening } from "../lexical.js";
import { libraryCrate } from "../library.js";
import { openingOf } from "../lookup.js";
import { findMacro } from "../macro-names.js";
import { MACROS, TYPES } from "../scope.js";
import type { Source } from "../source.js";
import { describe } from "./describe.js";
import { itemsInSight, mostSimilar, type Named, namesInside, suggestSimilar } from "./similar.js";

function importsUnreadMacros(source: Source): boolean {
  return source.macroUses.some((entry) => {
    const root = importedBinding(entry, TYPES)?.res;
    return root?.kind !== "module" || openingOf(root.scope) !== undefined || root.crate.source?.hiddenMacros === true;
  });
}

/** The error for a call whose macro was not found, if it certainly does not exist. */
export function macroNotFound(source: Source, { node, position, macros }: Invocation): Diagnostic | undefined {
  const ident = soleIdent(node.call.path);
  const { scope } = position;
  if (ident === undefined || inExternalMacro(ident.span) || source.hiddenMacros || importsUnreadMacros(source))
    return undefined;
  if (findMacro(node.call.path, scope, macros) !== undefined || lexicalOpening(scope)) return undefined;
  const diagnostic = error(ident.span, `cannot find macro \`${ident.name}\` in this scope`);
  const names: Named[] = [];
  for (let link = macros; link; link = link.previous) if (link.def) names.push({ name: link.def.name, res: link.def });
  const all = names.concat(itemsInSight(scope, MACROS), namesInside(libraryCrate("std").root.scope, MACROS));
  const similar = mostSimilar(all, ident.name, (res) => describe(res, MACROS) === "macro");
  suggestSimilar(diagnostic, similar, ident, MACROS);
  return diagnostic;
}
