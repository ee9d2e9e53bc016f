/**
 * The declarations of core, alloc and std, read on demand from generated tables: see docs/standard-library.md.
 * Everything returned is cached, so `===` compares items and pieces, and either can key a Map.
 */

export type LibraryCrate = "core" | "alloc" | "std";
export type LibraryNamespace = "type" | "value" | "macro";

export type LibraryKind =
  | "module"
  | "struct"
  | "enum"
  | "union"
  | "variant"
  | "trait"
  | "traitAlias"
  | "typeAlias"
  | "primitive"
  | "function"
  | "const"
  | "static"
  | "macro"
  | "attributeMacro"
  | "deriveMacro"
  /** A public name that the documentation hides. It answers in every namespace, and nothing is known about it. */
  | "undocumented";

/** A line from 1 and a column from 0, in a file named as rustc prints it. */
export interface LibraryOrigin {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * One Rust item (edition 2024) without bodies: `fn f(x: u8);`, and `const C: T;` unless the value is a scalar.
 * - A path that starts with `::` is, whole, the `path` of an item in the type namespace: look it up with `itemAt`.
 *   Any other starts with a generic parameter, `Self` or a primitive type.
 * - `_` stands for a type or constant that is not public, as in every private field. Bounds on such traits are dropped.
 * - Items, variants, fields and members carry `#[non_exhaustive]`, `#[doc(hidden)]`, `#[deprecated]`, `#[fundamental]`
 *   and `#[unstable(feature = "name")]`.
 * - A trait's provided methods have the body `{}`.
 */
export interface Piece {
  readonly text: string;
  readonly crate: LibraryCrate;
  /** Where the item, variant, field or member at an offset of the text is declared. */
  readonly origin: (offset: number) => LibraryOrigin;
}

export interface LibraryItem {
  readonly kind: LibraryKind;
  readonly name: string;
  readonly crate: LibraryCrate;
  /** The item's public path in the crate that defines it: `core::ops::Range`, `alloc::vec::Vec`. */
  readonly path: string;
  /** The path that rustc prints in full in a crate that uses std: `std::ops::Range`. */
  readonly visiblePath: string;
  /** Whether rustc prints the name alone, provided that the checked crate has no item of that name. */
  readonly hasUniqueName: boolean;
  /** The module in `path`, or a variant's enum. A crate's root has none. */
  readonly parent: LibraryItem | undefined;
  /** For a struct or variant: how its fields are written. */
  readonly shape: "unit" | "tuple" | "struct" | undefined;
  /** The feature that an unstable item needs. */
  readonly unstable: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  /** For a module: whether every public name is listed. If not, a missing name is unknown, never an error. */
  readonly complete: boolean;
  /** For a struct or enum: whether its constants can be patterns, as with a derived `PartialEq`. */
  readonly structuralEq: boolean;
  /** For a struct: whether it is never `Sized`, as `Path`. */
  readonly unsized: boolean;
  readonly origin: LibraryOrigin | undefined;
  /** The declaration. Modules, macros and primitives have none, and a variant is part of its parent's. */
  readonly piece: Piece | undefined;
}

/** A name in a module or enum. A tuple or unit struct or variant is listed as a type and, if public, as a value. */
export interface LibraryChild {
  readonly name: string;
  readonly namespace: LibraryNamespace;
  readonly item: LibraryItem;
}

/**
 * What an impl's self type starts with: the `path` of a struct, enum or union, or of the trait in `dyn Trait`;
 * a primitive's name (`i32`, `str`); or `slice`, `array`, `tuple` (also `()`), `ref`, `ptr`, `fn`, `never`.
 */
export type TypeHead = string;

/** The head of `impl<T> Trait for T`. */
export const BLANKET: TypeHead = "*";

export function crateRoot(_crate: LibraryCrate): LibraryItem {
  throw new Error("the library's tables are not generated yet");
}

/** The module whose names every module sees: `std::prelude::rust_2021`, or core's under `#![no_std]`. */
export function prelude(_crate: "core" | "std", _edition: number): LibraryItem {
  throw new Error("the library's tables are not generated yet");
}

/** The item at any public path, such as `core::ops::Deref` or `std::option::Option::Some`. */
export function itemAt(_path: string, _namespace: LibraryNamespace = "type"): LibraryItem | undefined {
  return undefined;
}

/** A name in a module or enum, with re-exports followed. */
export function childOf(_parent: LibraryItem, _name: string, _namespace: LibraryNamespace): LibraryItem | undefined {
  return undefined;
}

/** Every name in a module or enum, for glob imports and similar-name suggestions. */
export function childrenOf(_parent: LibraryItem): readonly LibraryChild[] {
  return [];
}

/** Every public path that ends in a name, in std, core and alloc, for import suggestions. Preludes are left out. */
export function importablePaths(_name: string, _namespace: LibraryNamespace): { path: string; item: LibraryItem }[] {
  return [];
}

/** Whether the library uses a name, so that rustc prints another crate's type or trait of that name with its path. */
export function takesName(_name: string): boolean {
  return false;
}

/** The inherent impls that have a member of this name, each cut down to that one member. */
export function inherentImpls(_head: TypeHead, _member: string): readonly Piece[] {
  return [];
}

/** The names of a type's inherent methods and constants. */
export function inherentMemberNames(_head: TypeHead): readonly string[] {
  return [];
}

/** A trait's impls for one head, with their associated types only. Auto traits and negative impls are left out. */
export function traitImpls(_trait: LibraryItem, _head: TypeHead): readonly Piece[] {
  return [];
}

/** The heads for which `traitImpls` finds something. */
export function implementingHeads(_trait: LibraryItem): readonly TypeHead[] {
  return [];
}

/** The traits that declare a method or constant of this name. */
export function traitsDeclaring(_member: string): readonly LibraryItem[] {
  return [];
}
