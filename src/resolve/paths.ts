/** Follows the segments of a path through modules, enums and traits. */
import { crateOfDollar, STANDARD_HOME } from "../expand/macro.js";
import { editionOf } from "../source/source-map.js";
import type { Ident, Path } from "../syntax/ast.js";
import { Crate } from "./crate.js";
import type { ModuleDef } from "./defs.js";
import { externPrelude } from "./lexical.js";
import { libraryCrate } from "./library.js";
import { lookup, openingOf } from "./lookup.js";
import { primitive } from "./primitives.js";
import type { RelativeRes, Res } from "./res.js";
import { type Binding, type Namespace, type Scope, TYPES } from "./scope.js";

/** A segment that certainly names nothing, or nothing that can have names inside it. */
export interface Missing {
  readonly kind: "missing";
  readonly index: number;
  /** Where it was looked for; none for the scopes around the path, or for the list of crates after `::`. */
  readonly container: Scope | undefined;
  /** What it names instead of a module or type. */
  readonly found: Res | undefined;
}

/** How the place of a path sees names. */
export interface Viewpoint {
  readonly scope: Scope;
  /** What a name means when nothing stands before it. */
  lookupAlone(ident: Ident, namespace: Namespace): Res | undefined;
  /** Told of each later segment that is found, with the namespace of the whole path. */
  passed(binding: Binding, path: Path, index: number, namespace: Namespace): void;
}

export function crateOfHome(home: unknown, fallback: Crate): Crate {
  if (home === STANDARD_HOME) return libraryCrate("std");
  return home instanceof Crate ? home : fallback;
}

/** The module that `self`, `super`, `crate` or `$crate` means, first in a path or after the scope `from`. */
export function keywordModule(ident: Ident, from: Scope | undefined, scope: Scope): ModuleDef | undefined {
  if (ident.name === "super") {
    const module = (from ?? scope).module;
    return module.parent && module.scope.module;
  }
  if (from !== undefined) return undefined;
  if (ident.name === "self") return scope.module;
  if (ident.name === "crate") return scope.crate.root;
  return ident.name === "$crate" ? crateOfHome(crateOfDollar(ident.span), scope.crate).root : undefined;
}

function missing(index: number, container: Scope | undefined, found?: Res): Missing {
  return { kind: "missing", index, container, found };
}

function relative(base: RelativeRes["base"], from: number): RelativeRes {
  return { kind: "relative", base, from };
}

/** The name is not in a scope that a path has reached. An enum or trait may still have it as an associated item. */
function notInside(container: Scope, index: number): Res | Missing {
  if (container.kind === "enum") return relative(container.owner, index);
  return (
    openingOf(container) ?? (container.kind === "trait" ? relative(container.owner, index) : missing(index, container))
  );
}

function walk(view: Viewpoint, path: Path, end: number, namespace: Namespace): Res | Missing {
  const crate = view.scope.crate;
  const rooted = path.global && editionOf(path.span) === 2015;
  let container = rooted ? crate.root.scope : undefined;
  for (let index = 0; ; index++) {
    const ident = path.segments[index].ident;
    const last = index === end - 1;
    const wanted = last ? namespace : TYPES;
    let res: Res | undefined = wanted === TYPES ? keywordModule(ident, container, view.scope) : undefined;
    if (res === undefined && container !== undefined) {
      const fallback = rooted && index === 0 && wanted === TYPES && crate.edition > 2015;
      const binding =
        lookup(container, ident.name, wanted) ?? (fallback ? externPrelude(crate, ident.name) : undefined);
      if (binding === undefined) return notInside(container, index);
      view.passed(binding, path, index, namespace);
      res = binding.res;
    } else if (res === undefined) {
      if (!path.global) res = view.lookupAlone(ident, wanted);
      else if (wanted === TYPES) res = externPrelude(crate, ident.name)?.res ?? crate.root.scope.open;
      if (res === undefined) return missing(index, undefined);
    }
    if (last || res.kind === "unknown" || res.kind === "error") return res;
    if (res.kind === "variant" || res.kind === "local" || res.kind === "relative")
      return missing(index, container, res);
    container = "contents" in res ? res.contents : undefined;
    if (container === undefined) return relative(res, index + 1);
  }
}

/** Resolves the first `end` segments of a path. */
export function resolveSegments(view: Viewpoint, path: Path, end: number, namespace: Namespace): Res | Missing {
  const res = walk(view, path, end, namespace);
  if (res.kind !== "module" && res.kind !== "missing" && res.kind !== "unknown") return res;
  // A module named after a primitive type, as with `use std::str`, does not hide the type.
  const type = path.global || (end === 1 && namespace !== TYPES) ? undefined : primitive(path.segments[0].ident.name);
  if (type === undefined || (res.kind === "unknown" && !isLibraryModule(view, path))) return res;
  return end === 1 ? type : relative(type, 1);
}

function isLibraryModule(view: Viewpoint, path: Path): boolean {
  const first = view.lookupAlone(path.segments[0].ident, TYPES);
  return first?.kind === "module" && first.library !== undefined;
}
