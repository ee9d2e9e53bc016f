import { FLAGS, KIND_CODES, TABLES } from "./format.js";
import type { LibraryCrate, LibraryItem, LibraryKind, LibraryOrigin, Piece } from "./item.js";
import { crateOf, decodeOrigin, decodePiece, pooled } from "./piece.js";
import { cached, findRow } from "./table.js";

const KINDS = Object.keys(KIND_CODES) as LibraryKind[];
const SHAPES = ["unit", "tuple", "struct"] as const;

class StoredItem implements LibraryItem {
  readonly kind: LibraryKind;
  readonly name: string;
  readonly crate: LibraryCrate;
  readonly visiblePath: string;
  readonly hasUniqueName: boolean;
  readonly shape: LibraryItem["shape"];
  readonly unstable: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  readonly complete: boolean;
  readonly structuralEq: boolean;
  readonly unsized: boolean;
  private readonly place: string;
  private readonly record: string;
  private decoded: Piece | undefined = undefined;

  constructor(
    readonly path: string,
    row: string,
  ) {
    const [kind, flags, feature, visiblePath, place, record] = row.split(" ");
    this.kind = KINDS.find((candidate) => KIND_CODES[candidate] === kind) ?? "undocumented";
    this.name = path.slice(path.lastIndexOf(":") + 1);
    this.crate = crateOf(path);
    this.visiblePath = visiblePath ? pooled(visiblePath) : `std${path.slice(this.crate.length)}`;
    this.hasUniqueName = flags.includes(FLAGS.hasUniqueName);
    this.shape = SHAPES.find((shape) => flags.includes(FLAGS[shape]));
    this.unstable = feature ? pooled(feature) : undefined;
    this.hidden = flags.includes(FLAGS.hidden);
    this.deprecated = flags.includes(FLAGS.deprecated);
    this.complete = !flags.includes(FLAGS.open);
    this.structuralEq = flags.includes(FLAGS.structuralEq);
    this.unsized = flags.includes(FLAGS.unsized);
    this.place = place;
    this.record = record;
  }

  get parent(): LibraryItem | undefined {
    const end = this.path.lastIndexOf("::");
    return end < 0 ? undefined : storedItem(`${this.path.slice(0, end)} t`);
  }

  get origin(): LibraryOrigin | undefined {
    return this.place ? decodeOrigin(this.place) : undefined;
  }

  get piece(): Piece | undefined {
    if (this.record) this.decoded ??= decodePiece(this.record);
    return this.decoded;
  }
}

/** The item whose key is its own `path`, a space and its namespace's letter. */
export const storedItem = cached((key: string): LibraryItem | undefined => {
  const row = findRow(TABLES.items, key);
  return row === undefined ? undefined : new StoredItem(key.slice(0, -2), row);
});

/** An item that the tables themselves refer to. */
export function requiredItem(key: string): LibraryItem {
  const item = storedItem(key);
  if (item === undefined) throw new Error(`the standard library's tables lack \`${key}\``);
  return item;
}
