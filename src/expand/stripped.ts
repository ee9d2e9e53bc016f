/** The items that `cfg` has turned off, for errors about the names that they would have defined. */

import type { Attributes, Ident, Item } from "../syntax/ast.js";
import { definedNames } from "./placeholders.js";

export interface StrippedName {
  readonly ident: Ident;
  readonly attrs: Attributes;
}

/** By the list of items that remained. */
const stripped = new WeakMap<readonly Item[], StrippedName[]>();

export function recordStripped(item: Item, kept: readonly Item[]): void {
  if (item.kind === "foreign-mod-item") return;
  const names = stripped.get(kept) ?? [];
  stripped.set(kept, names);
  for (const ident of definedNames(item)) if (ident) names.push({ ident, attrs: item.attrs });
}

export function strippedFrom(kept: readonly Item[], name: string): StrippedName[] {
  return stripped.get(kept)?.filter(({ ident }) => ident.name === name) ?? [];
}
