/** Finds a name that stands alone: in the blocks and the module around it, then in the preludes. */
import type { LibraryItem } from "../stdlib/library.js";
import { prelude } from "../stdlib/library.js";
import type { Crate } from "./crate.js";
import type { MacroDef } from "./defs.js";
import { importedBinding } from "./imports.js";
import { isLibraryCrate, libraryChild, libraryCrate } from "./library.js";
import { lookup, openingOf } from "./lookup.js";
import { primitiveBinding } from "./primitives.js";
import { type UnknownRes, unknown } from "./res.js";
import {
  type Binding,
  type ItemRes,
  itemBinding,
  MACROS,
  type MacroChain,
  type Namespace,
  type Scope,
  TYPES,
} from "./scope.js";

/** The scope that a name is looked for in next: blocks see what is around them, modules do not. */
export function outerScope(scope: Scope): Scope | undefined {
  return scope.kind === "block" ? scope.parent : undefined;
}

/** The root of the crate that `extern crate name` means. */
export function externCrate(crate: Crate, name: string): ItemRes {
  if (name === "self") return crate.root;
  const find = crate.source?.spec.externs.get(name);
  if (find === undefined && isLibraryCrate(name)) return libraryCrate(name).root;
  const spec = find?.();
  return (spec && crate.source?.load(spec)?.root) ?? unknown(`the crate \`${name}\` could not be read`);
}

export function externPrelude(crate: Crate, name: string): Binding | undefined {
  const source = crate.source;
  if (source === undefined) return undefined;
  const item = source.rootExterns.get(name);
  if (item) return importedBinding(item, TYPES);
  // Cargo passes `proc_macro` to the crates that define procedural macros.
  const known = source.spec.externs.has(name) || name === "core" || name === "proc_macro";
  return known || (name === "std" && !source.noStd) ? itemBinding(externCrate(crate, name), undefined) : undefined;
}

export function standardPrelude(crate: Crate): LibraryItem {
  crate.prelude ??= prelude(crate.source?.noStd ? "core" : "std", crate.edition);
  return crate.prelude;
}

/** A macro from a `#[macro_use] extern crate`. */
export function importedMacro(crate: Crate, name: string): Binding | undefined {
  for (const entry of crate.source?.macroUses ?? []) {
    const root = importedBinding(entry, TYPES)?.res;
    const found = root?.kind === "module" ? lookup(root.scope, name, MACROS) : undefined;
    if (found && found.visibleIn === undefined) return found;
  }
  return undefined;
}

export function lookupInPreludes(
  { crate, withoutPrelude }: Scope,
  name: string,
  namespace: Namespace,
): Binding | undefined {
  if (namespace === MACROS) {
    const root = libraryCrate(crate.source?.noStd ? "core" : "std").root;
    return (
      importedMacro(crate, name) ??
      libraryChild(standardPrelude(crate), name, MACROS) ??
      lookup(root.scope, name, MACROS)
    );
  }
  const found = namespace === TYPES ? (externPrelude(crate, name) ?? primitiveBinding(name)) : undefined;
  return found ?? (withoutPrelude ? undefined : libraryChild(standardPrelude(crate), name, namespace));
}

export function lookupInScopes(from: Scope, name: string, namespace: Namespace): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = outerScope(scope)) {
    const found = lookup(scope, name, namespace);
    if (found) return found;
  }
  return undefined;
}

export function lookupLexically(from: Scope, name: string, namespace: Namespace): Binding | undefined {
  return lookupInScopes(from, name, namespace) ?? lookupInPreludes(from, name, namespace);
}

/** Why a name that is not found from a scope may exist all the same, if it may. */
export function lexicalOpening(from: Scope): UnknownRes | undefined {
  for (let scope: Scope | undefined = from; scope; scope = outerScope(scope)) {
    const opening = openingOf(scope);
    if (opening) return opening;
  }
  return undefined;
}

/** The latest `macro_rules!` macro of a name. */
export function textualMacro(crate: Crate, chain: MacroChain | undefined, name: string): MacroDef | undefined {
  return crate.source?.textualMacros.find(chain, name);
}
