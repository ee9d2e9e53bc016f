/** The values of a key in a sorted table, found by binary search on the text itself so that nothing is indexed. */
export function findRow(table: string, key: string): string | undefined {
  let low = 0;
  let high = table.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === 0 ? 0 : table.lastIndexOf("\n", middle - 1) + 1;
    const tab = table.indexOf("\t", start);
    const end = table.indexOf("\n", tab);
    const found = table.slice(start, tab);
    if (found === key) return table.slice(tab + 1, end);
    if (found < key) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** A row of `name=value` pairs, in which a name may repeat. Each name's values are decoded when first asked for. */
export class Group<T> {
  private readonly row: string;
  private readonly decoded = new Map<string, readonly T[]>();

  constructor(
    row: string | undefined,
    private readonly decode: (value: string, name: string) => T[],
  ) {
    this.row = row === undefined ? " " : ` ${row} `;
  }

  names(): string[] {
    return [...new Set(this.row.match(/(?<= )[^=]+/g))];
  }

  get(name: string): readonly T[] {
    let values = this.decoded.get(name);
    if (values === undefined) {
      values = this.find(name);
      this.decoded.set(name, values);
    }
    return values;
  }

  private find(name: string): T[] {
    const label = ` ${name}=`;
    const values: T[] = [];
    for (let at = this.row.indexOf(label); at >= 0; at = this.row.indexOf(label, at + 1)) {
      values.push(...this.decode(this.row.slice(at + label.length, this.row.indexOf(" ", at + 1)), name));
    }
    return values;
  }
}

/** A function that computes its result once for each argument. */
export function cached<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
