/** Finds the macro that a call or a derive names. */
import { localInnerHome, type Macro } from "../expand/macro.js";
import { isPreludeMacro, standardMacro } from "../expand/standard/index.js";
import type { Path } from "../syntax/ast.js";
import { hasAttribute, type MacroDef } from "./defs.js";
import { importedMacro, lookupInPreludes, lookupInScopes, lookupLexically, textualMacro } from "./lexical.js";
import { lookup } from "./lookup.js";
import { crateOfHome, type Missing, resolveSegments, type Viewpoint } from "./paths.js";
import type { Res } from "./res.js";
import { MACROS, type MacroChain, type Scope } from "./scope.js";

/** A macro of the standard library, known by name alone so that `println!` loads none of its tables. */
export interface StandardMacro {
  readonly kind: "standard";
  readonly name: string;
}

function itemsOnly(scope: Scope): Viewpoint {
  return { scope, lookupAlone: (ident, namespace) => lookupLexically(scope, ident.name, namespace)?.res, passed() {} };
}

type Found = Res | StandardMacro | Missing | undefined;

function byNameIfStandard(found: Found): Found {
  return found?.kind === "macro" && found.library ? { kind: "standard", name: found.name } : found;
}

export function findMacro(path: Path, scope: Scope, chain: MacroChain | undefined): Found {
  const { name, span } = path.segments[0].ident;
  const crate = scope.crate;
  if (path.global || path.segments.length > 1)
    return byNameIfStandard(resolveSegments(itemsOnly(scope), path, path.segments.length, MACROS));
  const home = localInnerHome(span);
  const found =
    home === undefined
      ? (textualMacro(crate, chain, name) ?? (lookupInScopes(scope, name, MACROS) ?? importedMacro(crate, name))?.res)
      : lookup(crateOfHome(home, crate).root.scope, name, MACROS)?.res;
  if (found === undefined && isPreludeMacro(name)) return { kind: "standard", name };
  return byNameIfStandard(found ?? lookupInPreludes(scope, name, MACROS)?.res);
}

/** The rules of a macro. A `macro` item has none here: names in it resolve where it is defined, which we do not model. */
export function rulesOf(found: MacroDef | StandardMacro): Macro | undefined {
  if (found.kind === "standard") return standardMacro(found.name);
  // The compiler ignores the rules that a built-in macro is declared with.
  if (!found.syntax?.macroRules || hasAttribute(found, "rustc_builtin_macro")) return undefined;
  found.valueCache ??= found.crate.source?.expander.define(found.syntax);
  return found.valueCache as Macro | undefined;
}
