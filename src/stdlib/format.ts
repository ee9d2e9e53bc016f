/** What the generator and the reader of the tables agree on: see docs/standard-library.md. */
import type { LibraryKind, LibraryNamespace, TypeHead } from "./item.js";

export const RADIX = 36;

/** These enclose the offset of another string in the pool. */
export const REFERENCE_START = "@";
export const REFERENCE_END = "~";
/** Stands for the head of an impl's self type. */
export const OWN_HEAD = "$";
/** Goes before each declaration whose origin is recorded. */
export const ANCHOR = "^";

export const KIND_CODES: Readonly<Record<LibraryKind, string>> = {
  module: "m",
  struct: "s",
  enum: "e",
  union: "u",
  variant: "v",
  trait: "t",
  traitAlias: "T",
  typeAlias: "a",
  primitive: "p",
  function: "f",
  const: "c",
  static: "S",
  macro: "M",
  attributeMacro: "A",
  deriveMacro: "D",
  undocumented: "?",
};

export const FLAGS = {
  hasUniqueName: "n",
  hidden: "h",
  deprecated: "d",
  open: "o",
  structuralEq: "e",
  unsized: "z",
  unit: "U",
  tuple: "T",
  struct: "S",
} as const;

/** A namespace is written as its first letter. */
export function namespaceCodes(namespaces: readonly LibraryNamespace[]): string {
  return namespaces.map((namespace) => namespace[0]).join("");
}

/** How a piece writes a primitive or a path. */
export function spelling(head: TypeHead): string {
  return head.includes("::") ? `::${head}` : head;
}
