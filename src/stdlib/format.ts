/** What the generator and the reader of the tables agree on: see docs/standard-library.md. */
import type { LibraryKind, TypeHead } from "./item.js";

/** The letter with which the keys of each table start. */
export const TABLES = {
  items: "D",
  children: "C",
  inherentImpls: "I",
  traitImpls: "T",
  traitsByMember: "M",
  parentsByName: "P",
  takenNames: "N",
  preludeImports: "U",
} as const;
export type Table = (typeof TABLES)[keyof typeof TABLES];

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

/** How a piece writes a primitive or a path. */
export function spelling(head: TypeHead): string {
  return head.includes("::") ? `::${head}` : head;
}
