/** Follows one import to what it names. */
import { editionOf } from "../source/source-map.js";
import { encloses, narrower } from "./declare.js";
import { externCrate, externPrelude, lookupLexically, textualMacro } from "./lexical.js";
import { lookup, nested } from "./lookup.js";
import { keywordModule } from "./paths.js";
import { type UnknownRes, unknown } from "./res.js";
import {
  type Binding,
  type Import,
  type ItemRes,
  itemBinding,
  MACROS,
  NAMESPACES,
  type Namespace,
  type Scope,
  TYPES,
} from "./scope.js";

const ALL_NAMESPACES = 0b111;

export function unresolvedImport(entry: Import): UnknownRes {
  const path = entry.path.map(({ ident }) => ident.name).join("::");
  return unknown(`the import \`${path}${entry.kind === "glob" ? "::*" : ""}\` could not be followed`);
}

function contentsOf(res: ItemRes | undefined): Scope | undefined {
  return res && "contents" in res ? res.contents : undefined;
}

/** What an import's first segment names. In 2015 that is an item of the crate's root. */
function firstSegment(entry: Import, namespace: Namespace): Binding | undefined {
  const { name, span } = entry.path[0].ident;
  const crate = entry.scope.crate;
  if (editionOf(span) === 2015) {
    const atRoot = lookup(crate.root.scope, name, namespace);
    return atRoot ?? (namespace === TYPES && crate.edition > 2015 ? externPrelude(crate, name) : undefined);
  }
  if (entry.global) return namespace === TYPES ? externPrelude(crate, name) : undefined;
  const macro = namespace === MACROS ? textualMacro(crate, entry.macros, name) : undefined;
  return macro ? itemBinding(macro, macro.visibleIn) : lookupLexically(entry.scope, name, namespace);
}

/** What the segment at `index` names, given the scope that those before it lead to. */
function segment(entry: Import, index: number, from: Scope | undefined, namespace: Namespace): Binding | undefined {
  const ident = entry.path[index].ident;
  const module = keywordModule(ident, from, entry.scope);
  if (module) return namespace === TYPES ? itemBinding(module, undefined) : undefined;
  const found = from ? lookup(from, ident.name, namespace) : firstSegment(entry, namespace);
  if (found) noteUse(found, ident.name);
  return found;
}

function followPrefix(entry: Import): Scope | undefined {
  const length = entry.kind === "glob" ? entry.path.length : entry.path.length - 1;
  if (length === 0) return editionOf(entry.span) === 2015 ? entry.scope.crate.root.scope : undefined;
  let from: Scope | undefined;
  for (let index = 0; index < length; index++) {
    from = contentsOf(segment(entry, index, from, TYPES)?.res);
    if (from === undefined) break;
  }
  return from;
}

/** The scope that a glob imports, or that holds the last segment of a longer path. */
export function sourceOf(entry: Import): Scope | undefined {
  const source = entry.scope.crate.source;
  if (entry.from !== undefined || source === undefined || source.unreadable.has(entry)) return entry.from;
  if (entry.busy === ALL_NAMESPACES || source.failed.has(entry)) {
    source.cycles++;
    return undefined;
  }
  const { busy } = entry;
  const outermost = source.lookupDepth === 0;
  const cycles = source.cycles;
  return nested(source, () => {
    entry.busy = ALL_NAMESPACES;
    entry.from = followPrefix(entry);
    entry.busy = busy;
    if (entry.from !== undefined) return entry.from;
    const final = !source.growing && (outermost || source.cycles === cycles);
    (final ? source.unreadable : source.failed).add(entry);
    return undefined;
  });
}

function lastSegment(entry: Import, namespace: Namespace): Binding | undefined {
  const bit = 1 << namespace;
  if (entry.busy & bit) return undefined;
  const from = entry.path.length > 1 ? sourceOf(entry) : undefined;
  if (entry.path.length > 1 && from === undefined) return undefined;
  entry.busy |= bit;
  const found = segment(entry, entry.path.length - 1, from, namespace);
  entry.busy &= ~bit;
  return found && encloses(found.visibleIn, entry.scope.module) ? found : undefined;
}

/** What an import defines in a namespace. One that leads nowhere is unknown in all of them. */
export function importedBinding(entry: Import, namespace: Namespace): Binding | undefined {
  if (entry.kind !== "single" && namespace !== TYPES) return undefined;
  const through = (res: ItemRes, source?: Binding): Binding => {
    const visibleIn = narrower(entry.visibleIn, source?.visibleIn);
    return { res, visibleIn, via: entry, source, rival: undefined };
  };
  if (entry.kind === "crate") return through(externCrate(entry.scope.crate, entry.path[0].ident.name));
  const state = entry.scope.crate.source;
  if (state && entry.busy & (1 << namespace)) {
    state.cycles++;
    return undefined;
  }
  const found = lastSegment(entry, namespace);
  if (found) return through(found.res, found);
  const elsewhere =
    entry.kind === "single" && NAMESPACES.some((other) => other !== namespace && lastSegment(entry, other));
  return elsewhere ? undefined : through(unresolvedImport(entry));
}

/** Records that a name was used, if a glob of the checked crate led to it. */
export function noteUse(used: Binding, name: string): void {
  for (let binding: Binding | undefined = used; binding?.via?.scope.crate.isLocal; binding = binding.source) {
    if (binding.via.kind === "glob") binding.via.scope.crate.source?.globNames.add(name);
  }
}
