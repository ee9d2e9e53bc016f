import { BLOCK_KEYS, BLOCK_STARTS } from "./data/index.js";
import type { Table } from "./format.js";
import { readText } from "./storage.js";

const blocks: string[] = [];

/** The last block whose first key is at most `key`. */
function blockFor(key: string): string {
  let low = 0;
  let high = BLOCK_KEYS.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (BLOCK_KEYS[middle] <= key) low = middle;
    else high = middle;
  }
  blocks[low] ??= `\n${readText(BLOCK_STARTS[low], BLOCK_STARTS[low + 1])}`;
  return blocks[low];
}

export function findRow(table: Table, key: string): string | undefined {
  const block = blockFor(table + key);
  const label = `\n${table}${key}\t`;
  const at = block.indexOf(label);
  return at < 0 ? undefined : block.slice(at + label.length, block.indexOf("\n", at + 1));
}

const PAGE_SIZE = 2048;
const pages = new Map<number, string>();

/** The line of the pool that starts at an offset. */
export function lineAt(offset: number): string {
  const start = offset - (offset % PAGE_SIZE);
  let page = pages.get(start);
  if (page === undefined) {
    page = readText(start, start + PAGE_SIZE);
    pages.set(start, page);
  }
  const end = page.indexOf("\n", offset - start);
  if (end >= 0) return page.slice(offset - start, end);
  if (page.length < PAGE_SIZE) throw new Error("the standard library's tables are cut short");
  return page.slice(offset - start) + lineAt(start + PAGE_SIZE);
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
