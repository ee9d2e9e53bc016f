import { FLAGS, KIND_CODES, OWN_HEAD, RADIX, spelling, TABLES, type Table } from "../../src/stdlib/format.js";
import type { LibraryNamespace, TypeHead } from "../../src/stdlib/item.js";
import { type Entry, namespaceOf } from "./catalog.js";
import type { Declaration, Place } from "./declaration.js";
import { Pool } from "./pool.js";
import type { Library } from "./read-library.js";
import { PRIMITIVE } from "./signature.js";

/** The first line of the text, so that every copy of it carries the credit. */
const CREDIT =
  "Declarations of the Rust standard library. Copyright (c) The Rust Project Contributors. MIT OR Apache-2.0.";
const STRUCTURAL_EQ = "core::marker::StructuralPartialEq";
const ABSOLUTE_PATH = /(?<![\w>])::(\w+(?:::\w+)+)/g;

function namespacesOf(entry: Entry): LibraryNamespace[] {
  if (entry.kind === "undocumented") return ["type", "value", "macro"];
  return entry.constructible ? ["type", "value"] : [namespaceOf(entry.kind)];
}

function itemKey(entry: Entry): string {
  return `${entry.path} ${namespaceOf(entry.kind)[0]}`;
}

/** Rows of a key, a tab and the key's values. */
function rowsOf(table: Table, pairs: readonly (readonly [string, string])[]): string[] {
  const rows = new Map<string, string>();
  for (const [key, value] of pairs) rows.set(key, rows.has(key) ? `${rows.get(key)} ${value}` : value);
  return [...rows].map(([key, values]) => `${table}${key}\t${values}\n`);
}

export interface Encoded {
  readonly pool: string;
  /** Sorted by key. */
  readonly rows: readonly string[];
}

/** Writes the tables that docs/standard-library.md describes. */
class Encoder {
  private readonly pool = new Pool();
  private readonly structural: ReadonlySet<TypeHead>;

  constructor(private readonly library: Library) {
    this.structural = new Set(
      library.traitImpls.filter(({ trait }) => trait.path === STRUCTURAL_EQ).map((impl) => impl.head),
    );
    this.pool.reference(CREDIT);
    // The most used strings come first, where references are short and a few reads find them all.
    for (const { place } of library.entries) if (place) this.pool.reference(place.file);
    for (const { kind, path } of library.entries) if (kind === "trait" || kind === "enum") this.pool.reference(path);
    for (const { kind, path } of library.entries) if (kind === "struct") this.pool.reference(path);
  }

  encode(): Encoded {
    const { entries, inherentMembers, traitImpls, traitMembers, takenNames, importable, preludeImports } = this.library;
    const { pool } = this;
    const tables = [
      rowsOf(
        TABLES.items,
        entries.map((entry) => [itemKey(entry), this.item(entry)]),
      ),
      rowsOf(
        TABLES.children,
        entries.flatMap((entry) => this.children(entry).map((child) => [entry.path, child] as const)),
      ),
      rowsOf(
        TABLES.inherentImpls,
        inherentMembers.map(({ head, name, header, declaration }) => {
          const text = `${pool.embed(this.compress(header, head))} { ${this.compress(declaration.text, head)} }`;
          return [head, `${name}=${this.piece(text, declaration)}`];
        }),
      ),
      rowsOf(
        TABLES.traitImpls,
        traitImpls.map(({ trait, head, declaration }) => [
          trait.path,
          `${head}=${this.piece(this.compress(declaration.text, head), declaration)}`,
        ]),
      ),
      rowsOf(
        TABLES.traitsByMember,
        traitMembers.map(({ name, trait }) => [name, pool.reference(trait.path)]),
      ),
      rowsOf(
        TABLES.takenNames,
        takenNames.map((name) => [name, ""]),
      ),
      rowsOf(
        TABLES.parentsByName,
        importable.map(({ parent, name }) => [name, pool.reference(parent)]),
      ),
      rowsOf(
        TABLES.preludeImports,
        [...preludeImports].map(([module, place]) => [module.path, this.place(place)]),
      ),
    ];
    return { pool: pool.text, rows: tables.flat().sort() };
  }

  private item(entry: Entry): string {
    const printed = this.library.printed.get(entry);
    const flags = {
      hasUniqueName: printed?.unique,
      hidden: entry.hidden,
      deprecated: entry.deprecated,
      open: !entry.complete,
      structuralEq: this.structural.has(entry.path),
      unsized: this.library.unsized.has(entry),
      unit: entry.shape === "unit",
      tuple: entry.shape === "tuple",
      struct: entry.shape === "struct",
    } satisfies Record<keyof typeof FLAGS, boolean | undefined>;
    const letters = (Object.keys(flags) as (keyof typeof FLAGS)[]).map((flag) => (flags[flag] ? FLAGS[flag] : ""));
    const { declaration, place } = entry;
    const usualPath = entry.path.replace(/^\w+/, "std");
    return [
      KIND_CODES[entry.kind],
      letters.join(""),
      entry.unstable ? this.pool.reference(entry.unstable) : "",
      printed && printed.visiblePath !== usualPath ? this.pool.reference(printed.visiblePath) : "",
      place ? this.place(place) : "",
      declaration ? this.piece(this.compress(declaration.text, undefined), declaration) : "",
    ].join(" ");
  }

  private children(parent: Entry): string[] {
    return [...parent.children.values()].map(({ name, entry }) => {
      const codes = namespacesOf(entry)
        .map((namespace) => namespace[0])
        .join("");
      const ownPath = entry.path === `${parent.path}::${name}`;
      return `${name}=${codes},${ownPath ? "" : this.pool.reference(entry.path)}`;
    });
  }

  /** With the self type's head abstracted, the twelve integer types share most of their text. */
  private compress(text: string, head: TypeHead | undefined): string {
    const named = head !== undefined && (PRIMITIVE.test(head) || head.includes("::"));
    const general = named
      ? text.replace(new RegExp(`(?<![\\w:])${spelling(head)}(?![\\w:])`, "g"), () => OWN_HEAD)
      : text;
    return general
      .replace(/#\[unstable[^\]]*\] /g, (attribute) => this.pool.embed(attribute))
      .replace(ABSOLUTE_PATH, (_, path: string) => `::${this.pool.embed(path)}`);
  }

  private piece(text: string, { places }: Declaration): string {
    return [this.pool.reference(text), ...places.map((place) => this.place(place))].join(";");
  }

  private place({ file, line, column }: Place): string {
    return `${this.pool.reference(file)},${line.toString(RADIX)},${column.toString(RADIX)}`;
  }
}

export function encode(library: Library): Encoded {
  return new Encoder(library).encode();
}
