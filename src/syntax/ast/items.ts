import type { Span } from "../../source/span.js";
import type { Group } from "../token.js";
import type { Attributes, Ident, MacroCall, MaybeBare, Path, Visibility } from "./common.js";
import type { Block, Expr } from "./expressions.js";
import type { Pat } from "./patterns.js";
import type { Bound, Generics, Type } from "./types.js";

/** A parsed file: a crate's root, or the contents of a `mod name;`. */
export interface SourceCrate {
  readonly kind: "crate";
  span: Span;
  attrs: Attributes;
  items: Item[];
  /** From the first token after the inner attributes. */
  readonly innerSpan: Span;
}

/** Items of traits, impls and `extern` blocks are the same nodes as free ones. */
interface ItemBase<Kind extends string> {
  readonly kind: Kind;
  /** From the visibility to the end, without attributes. */
  span: Span;
  /** What rustc points at for "defined here": `pub struct S<T>`, `const N: u8`, `fn f(x: u8) -> u8`, `impl A for B`. */
  headSpan: Span;
  attrs: Attributes;
  vis: Visibility;
  def: unknown;
}

export interface FnItem extends ItemBase<"fn-item">, MaybeBare {
  ident: Ident;
  generics: Generics;
  const: boolean;
  async: boolean;
  unsafe: boolean;
  /** `"C"` for a bare `extern`. */
  abi: string | undefined;
  /** A `self` parameter comes first, as an `ident-pat` named `self`. */
  params: Param[];
  hasSelf: boolean;
  variadic: boolean;
  output: Type | undefined;
  body: Block | undefined;
  /** In place of `body` where bodies are parsed on demand: see `parseDeferredBody`. */
  deferredBody: Group | undefined;
}

export interface Param {
  readonly kind: "param";
  span: Span;
  attrs: Attributes;
  /** A `wild-pat` with an empty span where the parameter has no name. */
  pat: Pat;
  type: Type;
}

export interface ConstItem extends ItemBase<"const-item"> {
  /** May be `_`. */
  ident: Ident;
  generics: Generics;
  type: Type;
  value: Expr | undefined;
}

export interface StaticItem extends ItemBase<"static-item"> {
  ident: Ident;
  mutable: boolean;
  type: Type;
  value: Expr | undefined;
}

export interface TypeAliasItem extends ItemBase<"type-item"> {
  ident: Ident;
  generics: Generics;
  bounds: Bound[];
  type: Type | undefined;
}

export interface VariantData {
  shape: "named" | "tuple" | "unit";
  fields: FieldDef[];
  /** Whether the fields had a syntax error, so that some may be lost. */
  recovered: boolean;
}

export interface FieldDef {
  readonly kind: "field-def";
  span: Span;
  attrs: Attributes;
  vis: Visibility;
  /** Missing in a tuple struct. */
  ident: Ident | undefined;
  type: Type;
  defaultValue: Expr | undefined;
  def: unknown;
}

export interface StructItem extends ItemBase<"struct-item"> {
  ident: Ident;
  generics: Generics;
  data: VariantData;
}

export interface UnionItem extends ItemBase<"union-item"> {
  ident: Ident;
  generics: Generics;
  data: VariantData;
}

export interface EnumItem extends ItemBase<"enum-item">, MaybeBare {
  ident: Ident;
  generics: Generics;
  variants: Variant[];
}

/** rustc points at its `ident` for "defined here". */
export interface Variant {
  readonly kind: "variant";
  span: Span;
  attrs: Attributes;
  ident: Ident;
  data: VariantData;
  discriminant: Expr | undefined;
  def: unknown;
}

/** A trait alias is a trait with `alias` set, its bounds as supertraits and no items. */
export interface TraitItem extends ItemBase<"trait-item"> {
  ident: Ident;
  generics: Generics;
  auto: boolean;
  alias: boolean;
  supertraits: Bound[];
  items: Item[];
}

export interface ImplItem extends ItemBase<"impl-item"> {
  generics: Generics;
  negative: boolean;
  trait: Path | undefined;
  selfType: Type;
  items: Item[];
}

export interface ModItem extends ItemBase<"mod-item"> {
  ident: Ident;
  /** False for `mod name;`, whose items expansion fills in. */
  inline: boolean;
  items: Item[];
  /** From the first item to the end of the last. */
  innerSpan: Span;
}

export interface ForeignModItem extends ItemBase<"foreign-mod-item"> {
  abi: string;
  items: Item[];
}

export interface ExternCrateItem extends ItemBase<"extern-crate-item"> {
  /** The name that it is known by here. */
  ident: Ident;
  crateName: string;
}

export interface UseItem extends ItemBase<"use-item"> {
  tree: UseTree;
}

export interface UseTree {
  readonly kind: "simple" | "glob" | "nested";
  span: Span;
  /** May have no segments, as in `{a, b}` or `::*`. */
  prefix: Path;
  /** After `as`; may be `_`. */
  rename: Ident | undefined;
  children: UseTree[];
}

export interface MacroDefItem extends ItemBase<"macro-def-item"> {
  ident: Ident;
  /** False for `macro name …`. Its body is in the same form: `(…) => {…}` rules. */
  macroRules: boolean;
  body: Group;
}

export interface MacroItem extends ItemBase<"macro-item"> {
  call: MacroCall;
}

/** An item in syntax that we do not read. It may define `ident`, or any name if that is missing. */
export interface SkippedItem extends ItemBase<"skipped-item"> {
  ident: Ident | undefined;
}

export type Item =
  | FnItem
  | ConstItem
  | StaticItem
  | TypeAliasItem
  | StructItem
  | UnionItem
  | EnumItem
  | TraitItem
  | ImplItem
  | ModItem
  | ForeignModItem
  | ExternCrateItem
  | UseItem
  | MacroDefItem
  | MacroItem
  | SkippedItem;
