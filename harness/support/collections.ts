export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The items of `from` that are left after each key in `keys` has removed the first item with that key. */
export function subtract<Item>(from: readonly Item[], keys: readonly string[], keyOf: (item: Item) => string): Item[] {
  const unused = groupBy(keys, (key) => key);
  return from.filter((item) => unused.get(keyOf(item))?.pop() === undefined);
}
