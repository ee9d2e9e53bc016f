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
