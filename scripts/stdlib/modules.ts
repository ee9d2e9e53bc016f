import type { Catalog, Entry } from "./catalog.js";

/** Whether `module` lists exactly what `original` does. Undocumented names have no identity to compare. */
function sameContents(module: Entry, original: Entry): boolean {
  if (module.complete !== original.complete || module.children.size !== original.children.size) return false;
  return [...module.children].every(([key, { entry }]) => {
    const other = original.children.get(key)?.entry;
    return other === entry || (entry.kind === "undocumented" && other?.kind === "undocumented");
  });
}

function descendants(module: Entry): Entry[] {
  const own = [...module.children.values()].filter(({ name, entry }) => entry.path === `${module.path}::${name}`);
  return own.flatMap(({ entry }) => [entry, ...descendants(entry)]);
}

/** rustdoc copies a re-exported module, such as `std::option`. This makes each copy its original again. */
export function mergeCopiedModules(catalog: Catalog): void {
  const modules = catalog.entries.filter((entry) => entry.kind === "module");
  const byPath = new Map(modules.map((module) => [module.path, module]));
  const depth = (module: Entry): number => module.path.split("::").length;
  for (const copy of modules.toSorted((a, b) => depth(b) - depth(a))) {
    if (!copy.path.includes("::") || copy.path.includes("::prelude")) continue;
    const original = catalog.roots
      .map((root) => byPath.get(copy.path.replace(/^\w+/, root.name)))
      .find((candidate) => candidate !== undefined && sameContents(copy, candidate));
    if (original === undefined || original === copy) continue;
    catalog.remove([copy, ...descendants(copy)]);
    for (const { children } of modules) {
      for (const [key, { name, entry }] of children) if (entry === copy) children.set(key, { name, entry: original });
    }
  }
}

/** Each item's shortest path from std, or else from its own crate. */
export function shortestPaths(catalog: Catalog): Map<Entry, string> {
  const paths = new Map<Entry, string>();
  for (const root of catalog.roots.toReversed()) {
    const queue = [root];
    paths.set(root, root.name);
    for (const parent of queue) {
      for (const { name, entry } of parent.children.values()) {
        if (paths.has(entry) || name === "prelude") continue;
        paths.set(entry, `${paths.get(parent)}::${name}`);
        queue.push(entry);
      }
    }
  }
  return paths;
}

/** Every name with the path of each module or enum that exports it: std's first, and the shortest first. */
export function importableNames(catalog: Catalog): { parent: string; name: string }[] {
  const found: { parent: string; name: string }[] = [];
  for (const root of catalog.roots.toReversed()) {
    const queue = [{ path: root.name, container: root }];
    for (const { path, container } of queue) {
      const children = [...container.children.values()].filter(({ name }) => name !== "prelude" || container !== root);
      for (const name of new Set(children.map((child) => child.name))) found.push({ parent: path, name });
      for (const { name, entry } of children) queue.push({ path: `${path}::${name}`, container: entry });
    }
  }
  return found;
}
