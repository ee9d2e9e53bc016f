/** The constants that a variable may have been meant to be. */
import type { Crate } from "../resolve/crate.js";
import { type ConstDef, containerOf } from "../resolve/defs.js";
import { importedBinding } from "../resolve/imports.js";
import { scopeOfBlock } from "../resolve/res.js";
import { type Scope, VALUES } from "../resolve/scope.js";
import { lo } from "../source/span.js";

function perCrate(list: (crate: Crate) => ConstDef[]): (crate: Crate) => readonly ConstDef[] {
  const lists = new WeakMap<Crate, ConstDef[]>();
  return (crate) => {
    const constants = lists.get(crate) ?? list(crate);
    lists.set(crate, constants);
    return constants;
  };
}

/** The constants that a crate defines outside traits and impls. */
export const freeConstants = perCrate((crate) =>
  crate.defs.filter((def): def is ConstDef => def.kind === "const" && !containerOf(def)),
);

function scopesOf(crate: Crate): Scope[] {
  const scopes = new Set(crate.bodies.flatMap(({ value }) => (value.kind === "block" && scopeOfBlock(value)) || []));
  for (const def of crate.defs) {
    scopes.add(def.scope);
    if (def.contents) scopes.add(def.contents);
  }
  return [...scopes];
}

/** The free constants that a crate defines or imports by name, in the order of its text. */
export const namedConstants = perCrate((crate) => {
  const found = freeConstants(crate).map((def) => ({ at: lo(def.span), def }));
  for (const entry of scopesOf(crate).flatMap((scope) => [...(scope.imports?.values() ?? [])].flat())) {
    const res = importedBinding(entry, VALUES)?.res;
    if (res?.kind === "const") found.push({ at: lo(entry.span), def: res });
  }
  return found.sort((a, b) => a.at - b.at).map(({ def }) => def);
});
