/** Turns `use` and `extern crate` items into imports. */
import { NO_SPAN, type Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { restriction } from "./declare.js";
import type { ModuleDef } from "./defs.js";
import type { Import, MacroChain, Scope } from "./scope.js";
import type { Source } from "./source.js";

export function addUseTree(item: ast.UseItem, scope: Scope, macros: MacroChain | undefined): void {
  const visibleIn = restriction(item.vis, scope);
  const add = (tree: ast.UseTree, prefix: readonly ast.PathSegment[], rooted: boolean): void => {
    const path = [...prefix, ...tree.prefix.segments];
    const global = rooted || tree.prefix.global;
    for (const child of tree.children) add(child, path, global);
    if (tree.kind === "nested" || (tree.kind === "simple" && path.length === 0)) return;
    let kind: Import["kind"] = tree.kind === "glob" ? "glob" : "single";
    if (kind === "single" && path.length > 1 && path[path.length - 1].ident.name === "self") {
      path.pop();
      kind = "types";
    }
    const name = kind === "glob" ? "" : (tree.rename ?? path[path.length - 1].ident).name;
    scope.addImport({ kind, scope, macros, path, global, name, span: tree.span, visibleIn, from: undefined, busy: 0 });
  };
  add(item.tree, [], false);
}

function crateImport(scope: Scope, crate: string, name: string, span: Span, visibleIn: ModuleDef | undefined): Import {
  const path = [{ ident: { name: crate, span }, args: undefined, res: undefined }];
  return {
    kind: "crate",
    scope,
    macros: undefined,
    path,
    global: false,
    name,
    span,
    visibleIn,
    from: undefined,
    busy: 0,
  };
}

export function addExternCrate(item: ast.ExternCrateItem, scope: Scope, source: Source): void {
  const entry = crateImport(scope, item.crateName, item.ident.name, item.span, restriction(item.vis, scope));
  scope.addImport(entry);
  if (scope.parent === undefined) source.rootExterns.set(entry.name, entry);
  if (item.attrs.some(({ name }) => name === "macro_use")) source.macroUses.push(entry);
}

/** In 2015 the root has an unwritten `extern crate std`. */
export function addImplicitCrate(root: ModuleDef, name: string): void {
  root.scope.addImport(crateImport(root.scope, name, name, NO_SPAN, root));
}
