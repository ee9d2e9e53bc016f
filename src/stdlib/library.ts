/**
 * The declarations of core, alloc and std, read on demand from generated tables: see docs/standard-library.md.
 * Items and pieces are cached, so `===` compares them and either can key a Map.
 */
import { CHILDREN, INHERENT_IMPLS, TAKEN_NAMES, TRAIT_IMPLS, TRAITS_BY_MEMBER } from "./data/tables.js";
import type { LibraryChild, LibraryCrate, LibraryItem, LibraryNamespace, Piece, TypeHead } from "./item.js";
import { decodePiece, pooled } from "./piece.js";
import { requiredItem, storedItem } from "./stored-item.js";
import { cached, findRow, Group } from "./table.js";

export * from "./item.js";

const NAMESPACES: readonly LibraryNamespace[] = ["type", "value", "macro"];
const CRATES: readonly LibraryCrate[] = ["std", "core", "alloc"];

export function crateRoot(crate: LibraryCrate): LibraryItem {
  return requiredItem(`${crate} t`);
}

/** The module whose names every module sees: `std::prelude::rust_2021`, or core's under `#![no_std]`. */
export function prelude(crate: "core" | "std", edition: number): LibraryItem {
  return requiredItem(`${crate}::prelude::rust_${edition} t`);
}

const childGroup = cached(
  (parent: LibraryItem) =>
    new Group<LibraryChild>(findRow(CHILDREN, parent.path), (value, name) => {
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
  for (const child of childGroup(parent).get(name)) if (child.namespace === namespace) return child.item;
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

/** Each module and enum of a crate by every path that leads to it, nearest the root first. */
const containersOf = cached((crate: LibraryCrate) => {
  const containers = [{ path: crate as string, item: crateRoot(crate) }];
  for (const { path, item: parent } of containers) {
    for (const { name, item } of childrenOf(parent)) {
      const nested = item.kind === "enum" || (item.kind === "module" && name !== "prelude");
      if (nested) containers.push({ path: `${path}::${name}`, item });
    }
  }
  return containers;
});

/** Every public path that ends in a name, in std, core and alloc, for import suggestions. Preludes are left out. */
export function importablePaths(name: string, namespace: LibraryNamespace): { path: string; item: LibraryItem }[] {
  if (!CHILDREN.includes(`${name}=`)) return [];
  return CRATES.flatMap(containersOf).flatMap((container) => {
    const item = childOf(container.item, name, namespace);
    return item ? [{ path: `${container.path}::${name}`, item }] : [];
  });
}

/** Whether the library uses a name, so that rustc prints another crate's type or trait of that name with its path. */
export function takesName(name: string): boolean {
  return findRow(TAKEN_NAMES, name) !== undefined;
}

const inherentGroup = cached(
  (head: TypeHead) => new Group<Piece>(findRow(INHERENT_IMPLS, head), (record) => [decodePiece(record, head)]),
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
    new Group<Piece>(findRow(TRAIT_IMPLS, trait.path), (record, head) => [decodePiece(record, head)]),
);

/** A trait's impls for one head, with their associated types only. Auto traits and negative impls are left out. */
export function traitImpls(trait: LibraryItem, head: TypeHead): readonly Piece[] {
  return implGroup(trait).get(head);
}

/** The heads for which `traitImpls` finds something. */
export const implementingHeads = cached((trait: LibraryItem): readonly TypeHead[] => implGroup(trait).names());

/** The traits that declare a method or constant of this name. */
export const traitsDeclaring = cached((member: string): readonly LibraryItem[] => {
  const references = findRow(TRAITS_BY_MEMBER, member)?.split(" ") ?? [];
  return references.map((reference) => requiredItem(`${pooled(reference)} t`));
});
