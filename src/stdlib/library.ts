/**
 * The declarations of core, alloc and std, read on demand from generated tables: see docs/standard-library.md.
 * Items and pieces are cached, so `===` compares them and either can key a Map.
 */
import { TABLES } from "./format.js";
import type {
  LibraryChild,
  LibraryCrate,
  LibraryItem,
  LibraryNamespace,
  LibraryOrigin,
  Piece,
  TypeHead,
} from "./item.js";
import { decodeOrigin, decodePiece, pooled } from "./piece.js";
import { requiredItem, storedItem } from "./stored-item.js";
import { cached, findRow, Group } from "./table.js";

export * from "./item.js";

const NAMESPACES: readonly LibraryNamespace[] = ["type", "value", "macro"];

export function crateRoot(crate: LibraryCrate): LibraryItem {
  return requiredItem(`${crate} t`);
}

/** The module whose names every module sees: `std::prelude::rust_2021`, or core's under `#![no_std]`. */
export function prelude(crate: "core" | "std", edition: number): LibraryItem {
  return requiredItem(`${crate}::prelude::rust_${edition} t`);
}

/** The `use` by which a prelude gets its names: rustc cites it as the place where `None` "is defined". */
export function preludeOrigin(crate: "core" | "std", edition: number): LibraryOrigin | undefined {
  const place = findRow(TABLES.preludeImports, prelude(crate, edition).path);
  return place === undefined ? undefined : decodeOrigin(place);
}

const childGroup = cached(
  (parent: LibraryItem) =>
    new Group<LibraryChild>(findRow(TABLES.children, parent.path), (value, name) => {
      const [codes, reference] = value.split(",");
      const item = requiredItem(`${reference ? pooled(reference) : `${parent.path}::${name}`} ${codes[0]}`);
      return NAMESPACES.filter((namespace) => codes.includes(namespace[0])).map((namespace) => ({
        name,
        namespace,
        item,
      }));
    }),
);

/** A name in a module or enum, with re-exports followed. */
export function childOf(parent: LibraryItem, name: string, namespace: LibraryNamespace): LibraryItem | undefined {
  const children = childGroup(parent).get(name);
  for (let index = 0; index < children.length; index++) {
    if (children[index].namespace === namespace) return children[index].item;
  }
  return undefined;
}

/** Every name in a module or enum, for glob imports and similar-name suggestions. */
export const childrenOf = cached((parent: LibraryItem): readonly LibraryChild[] => {
  const group = childGroup(parent);
  return group.names().flatMap((name) => group.get(name));
});

/** The item at any public path, such as `core::ops::Deref` or `std::option::Option::Some`. */
export function itemAt(path: string, namespace: LibraryNamespace = "type"): LibraryItem | undefined {
  const own = storedItem(`${path} ${namespace[0]}`);
  const split = path.lastIndexOf("::");
  if (own !== undefined || split < 0) return own;
  const parent = itemAt(path.slice(0, split));
  return parent && childOf(parent, path.slice(split + 2), namespace);
}

/** Every public path that ends in a name, in std, core and alloc, for import suggestions. Preludes are left out. */
export function importablePaths(name: string, namespace: LibraryNamespace): { path: string; item: LibraryItem }[] {
  const parents = findRow(TABLES.parentsByName, name)?.split(" ") ?? [];
  return parents.flatMap((parent) => {
    const path = `${pooled(parent)}::${name}`;
    const item = itemAt(path, namespace);
    return item ? [{ path, item }] : [];
  });
}

/** Whether the library uses a name, so that rustc prints another crate's type or trait of that name with its path. */
export function takesName(name: string): boolean {
  return findRow(TABLES.takenNames, name) !== undefined;
}

const inherentGroup = cached(
  (head: TypeHead) => new Group<Piece>(findRow(TABLES.inherentImpls, head), (record) => [decodePiece(record, head)]),
);

/** The inherent impls that have a member of this name, each cut down to that one member. */
export function inherentImpls(head: TypeHead, member: string): readonly Piece[] {
  return inherentGroup(head).get(member);
}

/** The names of a type's inherent methods and constants. */
export function inherentMemberNames(head: TypeHead): readonly string[] {
  return inherentGroup(head).names();
}

const implGroup = cached(
  (trait: LibraryItem) =>
    new Group<Piece>(findRow(TABLES.traitImpls, trait.path), (record, head) => [decodePiece(record, head)]),
);

/** A trait's impls for one head, with their associated types only. Auto traits and negative impls are left out. */
export function traitImpls(trait: LibraryItem, head: TypeHead): readonly Piece[] {
  return implGroup(trait).get(head);
}

/** The heads for which `traitImpls` finds something. */
export const implementingHeads = cached((trait: LibraryItem): readonly TypeHead[] => implGroup(trait).names());

/** The traits that declare a method or constant of this name. */
export const traitsDeclaring = cached((member: string): readonly LibraryItem[] => {
  const references = findRow(TABLES.traitsByMember, member)?.split(" ") ?? [];
  return references.map((reference) => requiredItem(`${pooled(reference)} t`));
});
