/** The traits whose methods and constants can be used at a place. */
import { childrenOf, type LibraryItem, traitsDeclaring } from "../stdlib/library.js";
import { encloses } from "./declare.js";
import type { Def, TraitDef } from "./defs.js";
import { memberNamed } from "./impls.js";
import { importedBinding, sourceOf } from "./imports.js";
import { outerScope, standardPrelude } from "./lexical.js";
import { defOfLibraryItem } from "./library.js";
import { globReach, lookup, openingOf } from "./lookup.js";
import { resOf } from "./res.js";
import { type Binding, type Scope, TYPES } from "./scope.js";

export interface TraitsInScope {
  readonly traits: readonly TraitDef[];
  /** Why there may be more, if there may. */
  readonly hidden: string | undefined;
}

/** The library's traits are kept as items, so that only those with the right member are ever parsed. */
interface Visible {
  readonly own: Set<TraitDef>;
  readonly library: Set<LibraryItem>;
  hidden: string | undefined;
  readonly byMember: Map<string, TraitsInScope>;
}

const visibleByScope = new WeakMap<Scope, Visible>();
const traitsByModule = new Map<LibraryItem, readonly LibraryItem[]>();

function libraryTraits(module: LibraryItem): readonly LibraryItem[] {
  let traits = traitsByModule.get(module);
  if (traits === undefined) {
    traits = childrenOf(module).flatMap(({ item }) => (item.kind === "trait" ? [item] : []));
    traitsByModule.set(module, traits);
  }
  return traits;
}

function addBinding(visible: Visible, binding: Binding | undefined, name: string): void {
  const res = binding?.res;
  if (res?.kind === "unknown" && !/^[a-z]/.test(name)) visible.hidden ??= res.cause;
  if (res?.kind !== "trait") return;
  if (res.library) visible.library.add(res.library);
  else visible.own.add(res);
}

/** Adds the traits that `from`, which is `scope` or is reached by its globs, contributes. */
function addFrom(visible: Visible, scope: Scope, from: Scope): void {
  if (from.kind !== "block" && from.owner.library) {
    for (const trait of libraryTraits(from.owner.library)) {
      addBinding(visible, lookup(scope, trait.name, TYPES), trait.name);
    }
    return;
  }
  for (const [name, { res }] of from.items[TYPES] ?? []) {
    if (res.kind === "trait" || res.kind === "unknown") addBinding(visible, lookup(scope, name, TYPES), name);
  }
  for (const [name, entries] of from.imports ?? []) {
    const reachable = entries.filter(({ kind, visibleIn }) => kind !== "crate" && encloses(visibleIn, scope.module));
    if (name === "_") for (const entry of reachable) addBinding(visible, importedBinding(entry, TYPES), name);
    else if (reachable.length > 0) addBinding(visible, lookup(scope, name, TYPES), name);
  }
}

function hasNames(scope: Scope): boolean {
  return scope.items[TYPES] !== undefined || scope.imports !== undefined || scope.globs.length > 0;
}

function visibleIn(scope: Scope): Visible {
  const outer = outerScope(scope);
  if (outer && !hasNames(scope)) return visibleIn(outer);
  let visible = visibleByScope.get(scope);
  if (visible !== undefined) return visible;
  const around = outer && visibleIn(outer);
  const library = new Set(around?.library ?? libraryTraits(standardPrelude(scope.crate)));
  visible = { own: new Set(around?.own), library, hidden: around?.hidden, byMember: new Map() };
  for (const from of globReach(scope)) {
    addFrom(visible, scope, from);
    if (from.globs.some((glob) => sourceOf(glob) === undefined)) visible.hidden ??= openingOf(from)?.cause;
  }
  visibleByScope.set(scope, visible);
  return visible;
}

function declaring(visible: Visible, member: string): TraitsInScope {
  let answer = visible.byMember.get(member);
  if (answer === undefined) {
    const traits = [...visible.own].filter((trait) => memberNamed(trait, member, "value"));
    for (const item of traitsDeclaring(member)) {
      const def = visible.library.has(item) ? defOfLibraryItem(item) : undefined;
      if (def?.kind === "trait") traits.push(def);
    }
    const open = [...visible.own].find((trait) => trait.contents?.open)?.contents?.open;
    answer = { traits, hidden: visible.hidden ?? open?.cause };
    visible.byMember.set(member, answer);
  }
  return answer;
}

/**
 * The traits in scope that declare a method or constant of this name. `owner` is the item whose body asks: inside
 * a trait or a trait's impl, that trait counts too.
 */
export function traitsInScope(scope: Scope, owner: Def, member: string): TraitsInScope {
  const found = declaring(visibleIn(scope), member);
  const container = owner.parent;
  const path = container?.kind === "impl" ? container.node.trait : undefined;
  const current = path ? resOf(path) : container;
  if (current?.kind === "unknown") return { traits: found.traits, hidden: current.cause };
  if (current?.kind !== "trait" || found.traits.includes(current) || !memberNamed(current, member, "value"))
    return found;
  return { traits: [current, ...found.traits], hidden: found.hidden };
}
