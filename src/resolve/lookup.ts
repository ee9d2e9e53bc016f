/**
 * Finds a name among the items and imports of one scope.
 *
 * Imports are resolved on demand, not to a fixed point, so a dependency costs only what is asked of it. They may be
 * circular: a lookup that meets itself finds nothing there, and whatever was worked out from that incomplete view
 * is kept only until the outermost lookup ends.
 */

import { childrenOf } from "../stdlib/library.js";
import { encloses, narrower } from "./declare.js";
import type { ModuleDef } from "./defs.js";
import { importedBinding, sourceOf, unresolvedImport } from "./imports.js";
import { LIBRARY_NAMESPACES, libraryChild } from "./library.js";
import { type UnknownRes, unknown } from "./res.js";
import { type Binding, type Import, itemBinding, type Namespace, type Scope } from "./scope.js";
import type { Source } from "./source.js";

/** Stands in a table of answers while that answer is being worked out. */
const IN_PROGRESS = itemBinding(unknown("a circular import"), undefined);

export function lookup(scope: Scope, name: string, namespace: Namespace): Binding | undefined {
  const source = scope.crate.source;
  if (source === undefined) return lookupInLibrary(scope, name, namespace);
  const item = scope.items[namespace]?.get(name);
  if (item !== undefined) return item;
  const imports = scope.imports?.get(name);
  if (imports === undefined && scope.globs.length === 0) return suspect(scope, name);
  const known = scope.answers[namespace]?.get(name);
  if (known === undefined) return remember(source, scope, name, namespace, imports);
  if (known === IN_PROGRESS) {
    source.cycles++;
    // The import that is asking skips itself, and may still mean a glob's name.
    return imports?.some(({ busy }) => busy !== 0) ? inGlobs(scope, name, namespace, true) : undefined;
  }
  if (source.provisional.length > 0) source.cycles++;
  return known ?? undefined;
}

function lookupInLibrary(scope: Scope, name: string, namespace: Namespace): Binding | undefined {
  const owner = scope.owner;
  if (scope.kind !== "trait") return owner.library && libraryChild(owner.library, name, namespace);
  return owner.members.length > 0 ? scope.items[namespace]?.get(name) : undefined;
}

function suspect(scope: Scope, name: string): Binding | undefined {
  return scope.open && scope.suspects?.has(name) ? itemBinding(scope.open, undefined) : undefined;
}

/** Runs a lookup or the resolution of an import, and drops the provisional answers once the outermost one ends. */
export function nested<T>(source: Source, work: () => T): T {
  source.lookupDepth++;
  const result = work();
  if (--source.lookupDepth > 0) return result;
  for (const { table, name } of source.provisional) table.delete(name);
  source.provisional.length = 0;
  if (source.failed.size > 0) source.failed.clear();
  return result;
}

function remember(
  source: Source,
  scope: Scope,
  name: string,
  namespace: Namespace,
  imports: readonly Import[] | undefined,
): Binding | undefined {
  if (scope.answers[namespace] === undefined && source.growing) source.filled.push(scope);
  scope.answers[namespace] ??= new Map();
  const table = scope.answers[namespace];
  return nested(source, () => {
    const cycles = source.cycles;
    table.set(name, IN_PROGRESS);
    const found = inSingles(imports, namespace) ?? suspect(scope, name) ?? inGlobs(scope, name, namespace, false);
    table.set(name, found ?? null);
    if (source.cycles !== cycles && source.lookupDepth > 1) source.provisional.push({ table, name });
    return found;
  });
}

/** An unknown binding may well be in another namespace, so any known one goes before it. */
function inSingles(imports: readonly Import[] | undefined, namespace: Namespace): Binding | undefined {
  let found: Binding | undefined;
  for (const entry of imports ?? []) {
    const binding = importedBinding(entry, namespace);
    if (binding !== undefined && binding.res.kind !== "unknown") return binding;
    found ??= binding;
  }
  return found;
}

/** Most circles of globs close through a private `use super::*`, which this spares the lookup from following. */
function mayExport(from: Scope, name: string, namespace: Namespace, to: ModuleDef): boolean {
  if (from.globs.length === 0 || from.items[namespace]?.has(name) || from.imports?.has(name) || from.suspects)
    return true;
  return from.globs.some(({ visibleIn }) => encloses(visibleIn, to));
}

function inGlobs(scope: Scope, name: string, namespace: Namespace, reentered: boolean): Binding | undefined {
  let found: Binding | undefined;
  const { module } = scope;
  for (const glob of scope.globs) {
    const from = sourceOf(glob);
    // A second visit goes only where it cannot come round a third time.
    if (from === undefined || from === scope || (reentered && from.answers[namespace]?.get(name) === IN_PROGRESS))
      continue;
    if (!mayExport(from, name, namespace, module)) continue;
    const source = lookup(from, name, namespace);
    if (source === undefined || !encloses(source.visibleIn, module)) continue;
    const visibleIn = narrower(glob.visibleIn, source.visibleIn);
    found = merge(found, { res: source.res, visibleIn, via: glob, source, rival: undefined });
  }
  return found;
}

function merge(first: Binding | undefined, second: Binding): Binding {
  if (first === undefined || (first.res.kind === "unknown" && second.res.kind !== "unknown")) return second;
  if (second.res.kind === "unknown") return first;
  if (first.res !== second.res) return { ...first, rival: first.rival ?? second };
  const wider = narrower(first.visibleIn, second.visibleIn) !== second.visibleIn;
  return wider ? { ...second, rival: first.rival } : first;
}

/** The scope and all that its globs reach, each once. */
export function globReach(scope: Scope): Set<Scope> {
  const reached = new Set([scope]);
  for (const current of reached) {
    for (const glob of current.globs) {
      const from = sourceOf(glob);
      if (from) reached.add(from);
    }
  }
  return reached;
}

function ownOpening(scope: Scope): UnknownRes | undefined {
  const library = scope.owner.library;
  if (library && (scope.kind === "trait" || (scope.kind === "module" && !library.complete)))
    return unknown(`an undocumented name in \`${library.path}\``);
  const unread = scope.globs.find((glob) => sourceOf(glob) === undefined);
  return scope.open ?? (unread && unresolvedImport(unread));
}

/** Why a scope may have names that `lookup` does not find, if it may. */
export function openingOf(scope: Scope): UnknownRes | undefined {
  if (scope.globs.length === 0) return ownOpening(scope);
  const source = scope.crate.source;
  const known = source?.openings.get(scope);
  if (known !== undefined) return known ?? undefined;
  let opening: UnknownRes | undefined;
  for (const reached of globReach(scope)) opening ??= ownOpening(reached);
  if (source && !source.growing && source.lookupDepth === 0) source.openings.set(scope, opening ?? null);
  return opening;
}

function addOwnNames(scope: Scope, namespace: Namespace, names: Set<string>): void {
  const library = scope.kind === "trait" ? undefined : scope.owner.library;
  for (const child of library ? childrenOf(library) : []) {
    if (child.namespace === LIBRARY_NAMESPACES[namespace]) names.add(child.name);
  }
  for (const name of scope.items[namespace]?.keys() ?? []) names.add(name);
  for (const name of scope.imports?.keys() ?? []) names.add(name);
}

/** Every name that a scope has in a namespace. */
export function bindingsOf(scope: Scope, namespace: Namespace): Map<string, Binding> {
  const names = new Set<string>();
  for (const reached of globReach(scope)) addOwnNames(reached, namespace, names);
  const bindings = new Map<string, Binding>();
  for (const name of names) {
    const binding = name === "_" ? undefined : lookup(scope, name, namespace);
    if (binding) bindings.set(name, binding);
  }
  return bindings;
}
