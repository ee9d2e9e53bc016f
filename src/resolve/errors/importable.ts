/** Searches the crate and those that it can name for items to suggest importing. */

import { editionOf } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import { importablePaths } from "../../stdlib/library.js";
import { encloses } from "../declare.js";
import { type Def, isDocHidden } from "../defs.js";
import { externCrate } from "../lexical.js";
import { defOfLibraryItem, LIBRARY_NAMESPACES } from "../library.js";
import { bindingsOf, lookup } from "../lookup.js";
import type { Res } from "../res.js";
import { type Namespace, type Scope, TYPES } from "../scope.js";
import { describe, isDef } from "./describe.js";

export interface Candidate {
  readonly path: string;
  readonly def: Def;
  readonly noun: string;
  readonly accessible: boolean;
  readonly hidden: boolean;
}

export interface Wanted {
  readonly name: string;
  readonly span: Span;
  readonly namespace: Namespace;
  readonly from: Scope;
  accepts(res: Res): boolean;
}

interface Route {
  readonly scope: Scope;
  readonly prefix: string;
  readonly accessible: boolean;
  readonly hidden: boolean;
}

/** The modules and enums under a root, and the library crates that it imports, in the order of rustc's search. */
interface Routes {
  readonly routes: Route[];
  readonly libraries: Map<string, string>;
}

const routesByOrigin = new WeakMap<Def, Map<string, Routes>>();

function findRoutes(root: Scope, prefix: string, from: Scope): Routes {
  const found: Routes = { routes: [], libraries: new Map() };
  const seen = new Set([root]);
  const direct: Route[] = [{ scope: root, prefix, accessible: true, hidden: false }];
  const imported: Route[] = [];
  for (let route = direct.pop(); route; route = direct.pop() ?? imported.pop()) {
    found.routes.push(route);
    if (route.scope.kind === "enum") continue;
    for (const [name, { res, via, visibleIn }] of bindingsOf(route.scope, TYPES)) {
      if ((res.kind !== "module" && res.kind !== "enum") || res.contents === undefined || seen.has(res.contents))
        continue;
      const accessible = route.accessible && encloses(visibleIn, from.module);
      if (!accessible && (via || !res.crate.isLocal)) continue;
      const isCrate = via?.kind === "crate";
      // From 2018 on, a crate is reached by its own name and not through `extern crate`.
      if (isCrate && from.crate.edition > 2015) continue;
      if (res.library && isCrate) found.libraries.set(res.name, `${route.prefix}${name}`);
      if (res.library) continue;
      seen.add(res.contents);
      const next = {
        scope: res.contents,
        prefix: `${route.prefix}${name}::`,
        accessible,
        hidden: route.hidden || isDocHidden(res),
      };
      (via && !isCrate ? imported : direct).push(next);
    }
  }
  return found;
}

function routesFrom(root: Scope, prefix: string, from: Scope): Routes {
  const known = routesByOrigin.get(from.module) ?? new Map<string, Routes>();
  routesByOrigin.set(from.module, known);
  const routes = known.get(prefix) ?? findRoutes(root, prefix, from);
  known.set(prefix, routes);
  return routes;
}

function inLibrary(wanted: Wanted, crate: string, alias: string): Candidate[] {
  const shortest = new Map<Def, Candidate>();
  for (const { path, item } of importablePaths(wanted.name, LIBRARY_NAMESPACES[wanted.namespace])) {
    const def = path.startsWith(`${crate}::`) ? defOfLibraryItem(item) : undefined;
    if (def === undefined || !wanted.accepts(def)) continue;
    const candidate = {
      path: alias + path.slice(crate.length),
      def,
      noun: describe(def, wanted.namespace),
      accessible: true,
      hidden: item.hidden,
    };
    const earlier = shortest.get(def)?.path.split("::").length;
    if (earlier === undefined || candidate.path.split("::").length < earlier) shortest.set(def, candidate);
  }
  return [...shortest.values()];
}

function under(wanted: Wanted, root: Scope, prefix: string): Candidate[] {
  const { name, namespace, from } = wanted;
  const found = new Map<Def, Candidate>();
  const { routes, libraries } = routesFrom(root, prefix, from);
  for (const route of routes) {
    const binding = route.scope === from ? undefined : lookup(route.scope, name, namespace);
    if (binding === undefined || !isDef(binding.res) || !wanted.accepts(binding.res)) continue;
    const def = binding.res;
    const accessible = route.accessible && encloses(binding.visibleIn, from.module);
    if (binding.via && (!accessible || def.kind === "variant")) continue;
    if ((!accessible && !route.scope.crate.isLocal) || (found.has(def) && (found.get(def)?.accessible || !accessible)))
      continue;
    const hidden = !def.crate.isLocal && (route.hidden || isDocHidden(def));
    found.set(def, { path: route.prefix + name, def, noun: describe(def, namespace), accessible, hidden });
  }
  const candidates = [...found.values()];
  for (const [crate, alias] of libraries)
    candidates.push(...inLibrary(wanted, crate, alias).filter(({ def }) => !found.has(def)));
  return candidates;
}

function inExternPrelude(wanted: Wanted): Candidate[] {
  const { crate } = wanted.from;
  const source = crate.source;
  if (source === undefined) return [];
  const names = new Set([
    ...source.spec.externs.keys(),
    ...source.rootExterns.keys(),
    "core",
    ...(source.noStd ? [] : ["std"]),
  ]);
  return [...names].flatMap((name) => {
    const root = externCrate(crate, source.rootExterns.get(name)?.path[0].ident.name ?? name);
    if (root.kind !== "module" || root === crate.root) return [];
    return root.library ? inLibrary(wanted, root.name, name) : under(wanted, root.scope, `${name}::`);
  });
}

/** Sorted, with the crate's own paths first. Those of `core` are left out if `std` has as many. */
function inOrder(candidates: readonly Candidate[]): Candidate[] {
  const sorted = [...new Map(candidates.map((candidate) => [candidate.path, candidate])).values()];
  sorted.sort((a, b) => (a.path < b.path ? -1 : 1));
  const from = (crate: string): Candidate[] => sorted.filter(({ path }) => path.startsWith(`${crate}::`));
  const [std, core] = [from("std"), from("core")];
  const others = sorted.filter(({ path }) => !/^(?:crate|std|core)::/.test(path));
  return [...from("crate"), ...std, ...(std.length === core.length ? [] : core), ...others];
}

/** In no order, and with each of the library's items under both `std` and `core`. */
export function allImportable(wanted: Wanted): Candidate[] {
  const modern = editionOf(wanted.span) > 2015;
  const own = under(wanted, wanted.from.crate.root.scope, modern ? "crate::" : "");
  const all = modern ? [...own, ...inExternPrelude(wanted)] : own;
  return all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all;
}

export function importable(wanted: Wanted): Candidate[] {
  return inOrder(allImportable(wanted));
}
