import { groupBy } from "./text.js";

/** The items of `from` that are left after each key in `keys` has removed the first item with that key. */
export function subtract<Item>(from: readonly Item[], keys: readonly string[], keyOf: (item: Item) => string): Item[] {
  const unused = groupBy(keys, (key) => key);
  return from.filter((item) => unused.get(keyOf(item))?.pop() === undefined);
}
