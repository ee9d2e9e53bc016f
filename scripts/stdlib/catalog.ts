import type { LibraryCrate, LibraryItem, LibraryKind, LibraryNamespace } from "../../src/stdlib/item.js";
import type { Declaration, Place } from "./declaration.js";
import type { Docs, SourceLink } from "./docs.js";
import { type Listing, listingsIn, pageHead, sectionsIn, under } from "./page.js";

export const CRATES: readonly LibraryCrate[] = ["core", "alloc", "std"];

/** Modules whose contents are left out: they depend on the target, or are huge and unstable. */
const OPEN_MODULE = /^\w+::(arch|simd|intrinsics|os::(?!unix|linux|fd|raw)\w+)$/;

const KINDS: Record<string, LibraryKind> = {
  struct: "struct",
  enum: "enum",
  union: "union",
  trait: "trait",
  traitalias: "traitAlias",
  type: "typeAlias",
  primitive: "primitive",
  fn: "function",
  constant: "const",
  static: "static",
  macro: "macro",
  attr: "attributeMacro",
  derive: "deriveMacro",
};

/** One item, however many pages show it. */
export interface Entry {
  readonly kind: LibraryKind;
  readonly name: string;
  /** Its public path in the first crate that has it. */
  path: string;
  /** The page to read it from. std's is preferred, since only that shows the impls of all three crates. */
  page: string;
  readonly source: SourceLink | undefined;
  unstable: string | undefined;
  deprecated: boolean;
  readonly hidden: boolean;
  readonly complete: boolean;
  shape: LibraryItem["shape"];
  /** Whether a struct's or variant's name is also a value outside the library. */
  constructible: boolean;
  place: Place | undefined;
  declaration: Declaration | undefined;
  /** Keyed by name and namespace. */
  readonly children: Map<string, Child>;
}

export interface Child {
  readonly name: string;
  readonly entry: Entry;
}

export function namespaceOf(kind: LibraryKind): LibraryNamespace {
  if (kind === "function" || kind === "const" || kind === "static") return "value";
  return kind === "macro" || kind === "attributeMacro" || kind === "deriveMacro" ? "macro" : "type";
}

export function addChild(parent: Entry, name: string, entry: Entry): void {
  const key = `${name} ${namespaceOf(entry.kind)}`;
  if (!parent.children.has(key)) parent.children.set(key, { name, entry });
}

export function newEntry(kind: LibraryKind, path: string, facts: Partial<Omit<Entry, "declaration">>): Entry {
  const name = path.slice(path.lastIndexOf(":") + 1);
  const blank = { page: "", source: undefined, unstable: undefined, deprecated: false, hidden: false, complete: true };
  const unread = { shape: undefined, constructible: false, place: undefined, declaration: undefined };
  return { ...blank, ...facts, ...unread, kind, name, path, children: new Map() };
}

/** Lower for the path by which people know an item: in the lowest crate, short, and outside the preludes. */
function pathRank(path: string): number {
  const segments = path.split("::");
  const crate = (CRATES as readonly string[]).indexOf(segments[0]);
  return crate * 100 + (segments.includes("prelude") ? 50 : 0) + segments.length;
}

/** Every documented item of the three crates, found by walking the pages of their modules. */
export class Catalog {
  entries: Entry[] = [];
  readonly roots: Entry[];
  private readonly byPage = new Map<string, Entry | undefined>();
  private readonly bySource = new Map<string, Entry>();
  private readonly reexports = new Map<Entry, Listing[]>();

  constructor(readonly docs: Docs) {
    this.roots = CRATES.map((crate) => this.addModule(`${crate}/index.html`, crate));
    for (const entry of this.entries) if (entry.kind === "enum") this.addVariants(entry);
    for (const module of [...this.reexports.keys()]) this.addReexports(module);
  }

  /** The item to which a link leads, unless it is left out. */
  linked(from: string, href: string): Entry | undefined {
    const page = this.docs.follow(from, href);
    if (!this.byPage.has(page)) this.byPage.set(page, this.byPage.get(this.docs.redirect(page) ?? ""));
    return this.byPage.get(page);
  }

  add(entry: Entry): Entry {
    this.entries.push(entry);
    return entry;
  }

  remove(entries: readonly Entry[]): void {
    this.entries = this.entries.filter((entry) => !entries.includes(entry));
  }

  private addModule(page: string, path: string): Entry {
    const html = this.docs.page(page);
    const open = OPEN_MODULE.test(path);
    const module = this.add(newEntry("module", path, { ...pageHead(html), page, complete: !open }));
    this.byPage.set(page, module);
    const listings = open ? [] : listingsIn(html);
    for (const { name, href, reexport } of listings) {
      if (reexport || href === undefined) continue;
      const target = this.docs.follow(page, href);
      const add = target.endsWith("/index.html") ? this.addModule : this.addItem;
      addChild(module, name, add.call(this, target, `${path}::${name}`));
    }
    this.reexports.set(
      module,
      listings.filter((listing) => listing.reexport),
    );
    return module;
  }

  private addItem(page: string, path: string): Entry {
    const html = this.docs.page(page);
    const kind = KINDS[/(\w+)\.\w+\.html$/.exec(page)?.[1] ?? ""];
    if (kind === undefined) throw new Error(`${page} shows an unknown kind of item`);
    const found = newEntry(kind, path, { ...pageHead(html), page });
    const identity = found.source ? `${kind} ${found.name} ${found.source.file}:${found.source.line}` : page;
    const entry = this.bySource.get(identity) ?? this.add(found);
    this.bySource.set(identity, entry);
    this.byPage.set(page, entry);
    if (pathRank(path) < pathRank(entry.path)) entry.path = path;
    if (!entry.page.startsWith("std/") || (entry.unstable && !found.unstable)) entry.page = page;
    // A page shows the status of its path, and a stable item can have an unstable or deprecated path too.
    entry.unstable &&= found.unstable;
    entry.deprecated &&= found.deprecated;
    return entry;
  }

  private addVariants(parent: Entry): void {
    for (const { name, unstable, deprecated } of sectionsIn(under(this.docs.page(parent.page), /^variants$/))) {
      const facts = { unstable: unstable ?? parent.unstable, deprecated };
      addChild(parent, name, this.add(newEntry("variant", `${parent.path}::${name}`, facts)));
    }
  }

  /** Named re-exports come first, since they shadow what globs bring. */
  private addReexports(module: Entry): void {
    const listings = this.reexports.get(module) ?? [];
    this.reexports.delete(module);
    for (const { name, href } of listings) {
      if (name !== "*" && name !== "_") addChild(module, name, this.reexported(module, name, href));
    }
    for (const { name, href } of listings) {
      const target = name === "*" && href !== undefined ? this.linked(module.page, href) : undefined;
      if (!target) continue;
      this.addReexports(target);
      for (const child of target.children.values()) addChild(module, child.name, child.entry);
    }
  }

  private reexported(module: Entry, name: string, href: string | undefined): Entry {
    if (href?.includes("/primitive.")) {
      const path = `core::primitive::${name}`;
      return this.entries.find((entry) => entry.path === path) ?? this.add(newEntry("primitive", path, {}));
    }
    const target = href === undefined ? undefined : this.linked(module.page, href);
    const variant = /#variant\.(\w+)/.exec(href ?? "")?.[1];
    const entry = variant === undefined ? target : target?.children.get(`${variant} type`)?.entry;
    return entry ?? this.add(newEntry("undocumented", `${module.path}::${name}`, { hidden: true }));
  }
}
