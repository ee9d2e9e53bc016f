/** Definitions for the standard library. Each is made when first named, and parsed when first looked into. */

import type { Session } from "../session/session.js";
import { addLibraryText } from "../source/source-map.js";
import { makeSpan, NO_SPAN, type Span } from "../source/span.js";
import {
  childOf,
  crateRoot,
  itemAt,
  type LibraryCrate,
  type LibraryItem,
  type LibraryKind,
  type LibraryNamespace,
  type Piece,
  preludeOrigin,
} from "../stdlib/library.js";
import { cached } from "../stdlib/table.js";
import type { Item } from "../syntax/ast.js";
import { parseFile } from "../syntax/parse.js";
import { Crate } from "./crate.js";
import { addMember, declare, declareParts, newDef, openContents } from "./declare.js";
import type { Def, ImplDef } from "./defs.js";
import { resolveSignature } from "./late/lazy.js";
import { primitive } from "./primitives.js";
import { unknown } from "./res.js";
import { type Binding, type ItemRes, itemBinding, type Namespace } from "./scope.js";

export const LIBRARY_NAMESPACES: readonly LibraryNamespace[] = ["type", "value", "macro"];

const KINDS: Partial<Record<LibraryKind, Def["kind"]>> = {
  module: "module",
  struct: "struct",
  enum: "enum",
  union: "union",
  trait: "trait",
  traitAlias: "trait",
  typeAlias: "type-alias",
  function: "function",
  const: "const",
  static: "static",
  macro: "macro",
  attributeMacro: "macro",
  deriveMacro: "macro",
};

/** The library belongs to no check, so nobody hears about its text. */
const NOBODY: Session = {
  files: { read: () => ({ missing: true, reason: "no files" }), exists: () => false },
  features: new Set(),
  extraHelp: false,
  errorCount: 0,
  emit() {},
  lint() {},
  lintLevel: () => "allow",
  quietly: (work) => work(),
  checked() {},
  skip() {},
};

const crates = new Map<LibraryCrate, Crate>();
const bindings = new Map<LibraryItem, Binding>();
const impls = new Map<Piece, ImplDef>();

export function isLibraryCrate(name: string): name is LibraryCrate {
  return name === "std" || name === "core" || name === "alloc";
}

export function libraryCrate(name: LibraryCrate): Crate {
  let crate = crates.get(name);
  if (crate === undefined) {
    crate = new Crate(name, 2024, "library");
    crate.root.library = crateRoot(name);
    crates.set(name, crate);
  }
  return crate;
}

function parsePiece(piece: Piece): Item {
  const item = parseFile(addLibraryText(piece.text, piece.origin), NOBODY, { deferBodies: false })?.items[0];
  if (item === undefined) throw new Error(`the library holds a declaration that does not parse: ${piece.text}`);
  return item;
}

function declareMembers(container: Def, item: Item): void {
  if (item.kind !== "trait-item" && item.kind !== "impl-item") return;
  for (const node of item.items) {
    const member = declare(node, container, container.scope);
    if (member === undefined) continue;
    member.visibleIn = undefined;
    member.prepare = resolveSignature;
    addMember(container, member);
  }
}

function readDeclaration(def: Def): void {
  const piece = def.library?.piece;
  if (piece === undefined) return;
  const item = parsePiece(piece);
  item.def = def;
  (def as { syntax: Item | undefined }).syntax = item;
  declareParts(def, item);
  declareMembers(def, item);
  resolveSignature(def);
}

function meaningOf(item: LibraryItem): ItemRes {
  if (item.kind === "primitive") return primitive(item.name) ?? unknown(`the type \`${item.name}\``);
  if (item.parent === undefined) return libraryCrate(item.crate).root;
  const parent = defOfLibraryItem(item.parent);
  const variant = item.kind === "variant" ? parent?.variants.find(({ name }) => name === item.name) : undefined;
  if (variant) {
    variant.library = item;
    return variant;
  }
  const kind = KINDS[item.kind];
  if (kind === undefined || parent?.contents === undefined) return unknown(`\`${item.path}\` is not documented`);
  const def = newDef(kind, item.name, parent, parent.contents, undefined);
  def.library = item;
  def.prepare = readDeclaration;
  if (kind === "module" || kind === "enum" || kind === "trait") openContents(def);
  return def;
}

export function libraryBinding(item: LibraryItem): Binding {
  let binding = bindings.get(item);
  if (binding === undefined) {
    binding = itemBinding(meaningOf(item), undefined);
    bindings.set(item, binding);
  }
  return binding;
}

export function defOfLibraryItem(item: LibraryItem): Def | undefined {
  const res = libraryBinding(item).res;
  return "crate" in res ? res : undefined;
}

/** The library's item at any public path, such as `core::ops::Deref` or `core::option::Option::Some`. */
export function libraryDef(path: string, namespace: LibraryNamespace = "type"): Def | undefined {
  const item = itemAt(path, namespace);
  return item && defOfLibraryItem(item);
}

/** `libraryDef` for a type or trait, which the language asks for again and again. */
export const libraryType = cached((path: string) => libraryDef(path));

export function libraryChild(parent: LibraryItem, name: string, namespace: Namespace): Binding | undefined {
  const item = childOf(parent, name, LIBRARY_NAMESPACES[namespace]);
  return item && libraryBinding(item);
}

export function libraryImpl(piece: Piece): ImplDef {
  let def = impls.get(piece);
  if (def === undefined) {
    const item = parsePiece(piece);
    const root = libraryCrate(piece.crate).root;
    def = declare(item, root, root.scope) as ImplDef;
    def.prepare = resolveSignature;
    declareMembers(def, item);
    impls.set(piece, def);
  }
  return def;
}

const preludeSpans = new Map<string, Span>();

/** The import by which a crate's prelude gets its names. */
export function preludeSpan({ source, edition }: Crate): Span {
  const home = source?.noStd ? "core" : "std";
  let span = preludeSpans.get(home + edition);
  if (span === undefined) {
    const origin = preludeOrigin(home, edition);
    const file = origin && addLibraryText("*", () => origin);
    span = file ? makeSpan(file.start, file.end) : NO_SPAN;
    preludeSpans.set(home + edition, span);
  }
  return span;
}
