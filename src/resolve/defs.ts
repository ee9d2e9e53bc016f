/** Definitions: one model for the items of the checked crate, of its dependencies and of the standard library. */
import { NO_SPAN, type Span } from "../source/span.js";
import type { LibraryItem } from "../stdlib/library.js";
import type * as ast from "../syntax/ast.js";
import { NO_ATTRIBUTES } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import type { Scope } from "./scope.js";

/** A crate's root has a `SourceCrate`; a module of the library has no syntax. */
export type ModuleDef = Definition<"module", ast.ModItem | ast.SourceCrate | undefined>;
export type StructDef = Definition<"struct", ast.StructItem>;
export type UnionDef = Definition<"union", ast.UnionItem>;
export type EnumDef = Definition<"enum", ast.EnumItem>;
export type VariantDef = Definition<"variant", ast.Variant>;
/** Named by its index in a tuple struct or variant. */
export type FieldDef = Definition<"field", ast.FieldDef>;
export type TraitDef = Definition<"trait", ast.TraitItem>;
export type ImplDef = Definition<"impl", ast.ImplItem>;
/** These three are associated items when their parent is a trait or an impl. */
export type FunctionDef = Definition<"function", ast.FnItem>;
export type ConstDef = Definition<"const", ast.ConstItem>;
export type TypeAliasDef = Definition<"type-alias", ast.TypeAliasItem>;
export type StaticDef = Definition<"static", ast.StaticItem>;
export type TypeParamDef = Definition<"type-param", ast.GenericParam>;
export type ConstParamDef = Definition<"const-param", ast.GenericParam>;
export type MacroDef = Definition<"macro", ast.MacroDefItem | undefined>;

export type AdtDef = StructDef | UnionDef | EnumDef;
export type GenericParamDef = TypeParamDef | ConstParamDef;
export type MemberDef = FunctionDef | ConstDef | TypeAliasDef;
export type Def =
  ModuleDef | AdtDef | VariantDef | FieldDef | TraitDef | ImplDef | MemberDef | StaticDef | GenericParamDef | MacroDef;

const NONE: readonly never[] = [];

/** There is one object for each definition, so `===` compares them. Those of the library outlive a check. */
export class Definition<Kind extends string, Syntax extends ast.Node | undefined> {
  /** Its position among its parent's variants, fields or generic parameters (lifetimes not counted). */
  index = 0;
  /** The module outside which it is private; none if it is `pub`. */
  visibleIn: ModuleDef | undefined = undefined;
  library: LibraryItem | undefined = undefined;
  /** Whether it is declared in an `extern` block. */
  foreign = false;
  /** Free for the lowered signature. */
  cache: unknown = undefined;
  /** Free for the value of a constant or discriminant. */
  valueCache: unknown = undefined;
  /** Free for what a path to it means, where that is always the same. */
  pathCache: unknown = undefined;

  /** The names inside a module, enum or trait. */
  contents: Scope | undefined = undefined;
  /** The variants, fields or members, and the generic parameters, as far as they have been read. */
  parts: readonly Def[] = NONE;
  params: readonly GenericParamDef[] = NONE;
  /** Reads and resolves the signature on first use, outside the checked crate. */
  prepare: ((def: Def) => void) | undefined = undefined;

  constructor(
    readonly kind: Kind,
    /** Empty for an impl; the crate's name for its root. */
    readonly name: string,
    /** The item that it stands in, which for an item in a block is the function or constant around it. */
    readonly parent: Def | undefined,
    readonly crate: Crate,
    /** The innermost module or block around it; for a crate's root, its own contents. */
    readonly scope: Scope,
    /** The node as it is, which may be unresolved or unread. Later phases use `node`. */
    public syntax: Syntax | undefined,
  ) {}

  /** The declaration, with every path of its signature resolved. For its body, see `bodyOf`. */
  get node(): Syntax {
    if (this.prepare) this.ready(this.prepare);
    return this.syntax as Syntax;
  }

  get attrs(): ast.Attributes {
    return (this.syntaxOnly() as { attrs: ast.Attributes } | undefined)?.attrs ?? NO_ATTRIBUTES;
  }

  /** What rustc points at for "defined here": an item's head, a variant's name, a whole field or parameter. */
  get span(): Span {
    const node = this.syntaxOnly();
    if (node === undefined) return NO_SPAN;
    if (node.kind === "variant") return node.ident.span;
    return "headSpan" in node ? node.headSpan : node.span;
  }

  get nameSpan(): Span {
    const node = this.syntaxOnly();
    return node && "ident" in node && node.ident ? node.ident.span : this.span;
  }

  /** Its own type and const parameters, without its parent's. */
  get generics(): readonly GenericParamDef[] {
    if (this.prepare) this.ready(this.prepare);
    return this.params;
  }

  get variants(): readonly VariantDef[] {
    return this.kind === "enum" ? (this.readyParts() as readonly VariantDef[]) : NONE;
  }

  get fields(): readonly FieldDef[] {
    const hasFields = this.kind === "variant" || this.kind === "struct" || this.kind === "union";
    return hasFields ? (this.readyParts() as readonly FieldDef[]) : NONE;
  }

  /** The associated items of a trait or impl. */
  get members(): readonly MemberDef[] {
    return this.kind === "trait" || this.kind === "impl" ? (this.readyParts() as readonly MemberDef[]) : NONE;
  }

  private syntaxOnly(): ast.Node | undefined {
    return this.syntax ?? this.node;
  }

  private readyParts(): readonly Def[] {
    if (this.prepare) this.ready(this.prepare);
    return this.parts;
  }

  private ready(prepare: (def: Def) => void): void {
    this.prepare = undefined;
    try {
      prepare(this as unknown as Def);
    } catch (thrown) {
      // A check that runs out of stack here must not leave the library half read for the next.
      this.prepare = prepare;
      throw thrown;
    }
  }
}

/** The definition that a node declares. Imports, macro calls and lifetime parameters declare none. */
export function defOf(node: ast.Item | ast.Variant | ast.FieldDef | ast.GenericParam): Def | undefined {
  return node.def as Def | undefined;
}

export function isAdt(def: { readonly kind: string }): def is AdtDef {
  return def.kind === "struct" || def.kind === "enum" || def.kind === "union";
}

/** The trait or impl that an associated item belongs to. */
export function containerOf(def: Def): TraitDef | ImplDef | undefined {
  const parent = def.parent;
  const associated = def.kind === "function" || def.kind === "const" || def.kind === "type-alias";
  return associated && (parent?.kind === "trait" || parent?.kind === "impl") ? parent : undefined;
}

export function enumOf(variant: VariantDef): EnumDef {
  return variant.parent as EnumDef;
}

/** How a struct, union or variant is written. The library's are not parsed for this. */
export function shapeOf(def: StructDef | UnionDef | VariantDef): ast.VariantData["shape"] {
  const shape = def.syntax?.data.shape ?? def.library?.shape;
  return shape === "unit" || shape === "tuple" ? shape : "named";
}

export function hasAttribute(owner: Pick<Def, "attrs">, name: string): boolean {
  return owner.attrs.some((attribute) => attribute.name === name);
}

export function isDocHidden(def: Def): boolean {
  if (def.library) return def.library.hidden;
  return def.attrs.some(({ name, args }) => name === "doc" && args?.trees.some(({ text }) => text === "hidden"));
}

/** The definition itself if it is a module, or else the nearest one around it. */
export function moduleOf(def: Def): ModuleDef {
  return def.kind === "module" ? def : def.scope.module;
}

export function isWithin(def: Def, ancestor: Def): boolean {
  let current: Def | undefined = def;
  while (current !== undefined && current !== ancestor) current = current.parent;
  return current !== undefined;
}

/** Whether code inside `from` may use an item, field or member. */
export function isAccessible(def: Def, from: Def): boolean {
  return def.visibleIn === undefined || isWithin(from, def.visibleIn);
}

/** What rustc calls it: "struct", "associated constant", "type parameter". */
export function describeDef(def: Def): string {
  const associated = containerOf(def) !== undefined;
  switch (def.kind) {
    case "module":
      return def.parent ? "module" : "crate";
    case "function":
      return associated ? "associated function" : "function";
    case "const":
      return associated ? "associated constant" : "constant";
    case "type-alias":
      return associated ? "associated type" : def.foreign ? "foreign type" : "type alias";
    case "type-param":
      return "type parameter";
    case "const-param":
      return "const parameter";
    case "impl":
      return "implementation";
    default:
      return def.kind;
  }
}
