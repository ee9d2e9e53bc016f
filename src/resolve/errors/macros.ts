import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { inExternalMacro } from "../../source/hygiene.js";
import type { Ident } from "../../syntax/ast.js";
import { soleIdent } from "../../syntax/ast.js";
import type { Invocation } from "../collect.js";
import { importedBinding } from "../imports.js";
import { lexicalOpening, lookupLexically, outerScope } from "../lexical.js";
import { libraryCrate } from "../library.js";
import { globReach, openingOf } from "../lookup.js";
import { findMacro } from "../macro-names.js";
import { MACROS, type Scope, TYPES, VALUES } from "../scope.js";
import type { Source } from "../source.js";
import { describeBuiltIn } from "./built-in-names.js";
import { describe, withArticle } from "./describe.js";
import { itemsInSight, mostSimilar, type Named, namesInside, suggestSimilar } from "./similar.js";

function importsUnreadMacros(source: Source): boolean {
  return source.macroUses.some((entry) => {
    const root = importedBinding(entry, TYPES)?.res;
    return root?.kind !== "module" || openingOf(root.scope) !== undefined || root.crate.source?.hiddenMacros === true;
  });
}

/** Something unread anywhere in a crate may export a macro at its root. */
function globsUnreadMacros(scope: Scope | undefined): boolean {
  if (scope === undefined) return false;
  return [...globReach(scope)].some(({ crate }) => crate.source?.hiddenMacros) || globsUnreadMacros(outerScope(scope));
}

/** For a `macro_rules!` macro of the name that the call cannot see. Returns whether there is one. */
function explainOutOfReach(diagnostic: Diagnostic, source: Source, scope: Scope, { name, span }: Ident): boolean {
  const namesakes = source.macros.filter((def) => def.name === name);
  const later = namesakes.find((def) => def.scope === scope.module.contents && !source.calledMacros.has(def));
  if (later) {
    diagnostic.label(span, `consider moving the definition of \`${name}\` before this call`);
    diagnostic.note("a macro with the same name exists, but it appears later", later.nameSpan);
  } else if (namesakes.length > 0) diagnostic.help("have you added the `#[macro_use]` on the module/import?");
  return namesakes.length > 0;
}

function noteOtherMeaning(diagnostic: Diagnostic, scope: Scope, name: string): void {
  if (describeBuiltIn(name) === "built-in attribute") {
    diagnostic.note(`\`${name}\` is in scope, but it is an attribute: \`#[${name}]\``);
    return;
  }
  for (const namespace of [TYPES, VALUES] as const) {
    const binding = lookupLexically(scope, name, namespace);
    if (binding === undefined || binding.res.kind === "unknown") continue;
    const meaning = `but it is ${withArticle(describe(binding.res, namespace))}, not a macro`;
    if (binding.via?.scope.crate.isLocal) diagnostic.note(`\`${name}\` is imported here, ${meaning}`, binding.via.span);
    else diagnostic.note(`\`${name}\` is in scope, ${meaning}`);
    return;
  }
}

/** The error for a call whose macro was not found, if it certainly does not exist. */
export function macroNotFound(source: Source, { node, position, macros }: Invocation): Diagnostic | undefined {
  const ident = soleIdent(node.call.path);
  const { scope } = position;
  if (ident === undefined || inExternalMacro(ident.span) || source.hiddenMacros || importsUnreadMacros(source))
    return undefined;
  if (findMacro(node.call.path, scope, macros) !== undefined || lexicalOpening(scope) || globsUnreadMacros(scope))
    return undefined;
  const diagnostic = error(ident.span, `cannot find macro \`${ident.name}\` in this scope`);
  const names: Named[] = [];
  for (let link = macros; link; link = link.previous) if (link.def) names.push({ name: link.def.name, res: link.def });
  const all = names.concat(itemsInSight(scope, MACROS), namesInside(libraryCrate("std").root.scope, MACROS));
  const similar = mostSimilar(all, ident.name, (res) => describe(res, MACROS) === "macro");
  suggestSimilar(diagnostic, similar, ident, MACROS);
  if (!explainOutOfReach(diagnostic, source, scope, ident)) noteOtherMeaning(diagnostic, scope, ident.name);
  return diagnostic;
}
