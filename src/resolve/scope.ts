import type { Span } from "../source/span.js";
import type { PathSegment } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import type { Def, MacroDef, ModuleDef } from "./defs.js";
import type { ErrorRes, PrimitiveRes, UnknownRes } from "./res.js";

export const TYPES = 0;
export const VALUES = 1;
export const MACROS = 2;
export type Namespace = typeof TYPES | typeof VALUES | typeof MACROS;
export const NAMESPACES: readonly Namespace[] = [TYPES, VALUES, MACROS];

/** Where an item other than a macro has its name. A struct's or variant's constructor is a value besides. */
export function namespaceOfItem({ kind }: Def): typeof TYPES | typeof VALUES {
  return kind === "function" || kind === "const" || kind === "static" ? VALUES : TYPES;
}

/** What a name in a module can stand for. */
export type ItemRes = Def | PrimitiveRes | UnknownRes | ErrorRes;

/** A name's meaning in one scope and namespace. */
export interface Binding {
  readonly res: ItemRes;
  /** The module outside which the name is private; none if it is `pub`. */
  readonly visibleIn: ModuleDef | undefined;
  /** The import that brings it here, and the binding that this imports. */
  readonly via: Import | undefined;
  readonly source: Binding | undefined;
  /** Another glob import's different meaning for the name. */
  readonly rival: Binding | undefined;
}

export function itemBinding(res: ItemRes, visibleIn: ModuleDef | undefined): Binding {
  return { res, visibleIn, via: undefined, source: undefined, rival: undefined };
}

/** The `macro_rules!` macros that are visible at a place, latest first. A link without a macro stands for a call. */
export interface MacroChain {
  readonly def: MacroDef | undefined;
  previous: MacroChain | undefined;
  /** Whether the call has yet to add what it defines. */
  waiting: boolean;
}

/** One leaf of a `use` tree, or an `extern crate`. */
export interface Import {
  /** `types` is `use a::{self}`, which imports no value or macro. */
  readonly kind: "single" | "types" | "glob" | "crate";
  readonly scope: Scope;
  readonly macros: MacroChain | undefined;
  /** The whole path; for a glob, without the `*`. */
  readonly path: readonly PathSegment[];
  readonly global: boolean;
  /** The name that it defines; empty for a glob. */
  readonly name: string;
  readonly span: Span;
  readonly visibleIn: ModuleDef | undefined;
  /** The scope that it imports from, once that is known. */
  from: Scope | undefined;
  /** A bit for each namespace in which it is being resolved, so that it does not find itself. */
  busy: number;
}

type Tables<Value> = [Map<string, Value> | undefined, Map<string, Value> | undefined, Map<string, Value> | undefined];

/** The names of a module, a block, an enum or a trait. */
export class Scope {
  /** What its items define, by namespace. */
  readonly items: Tables<Binding> = [undefined, undefined, undefined];
  /** Answers to lookups that went through its imports; `null` where there is no such name. */
  readonly answers: Tables<Binding | null> = [undefined, undefined, undefined];
  /** Single imports by the name that they define, `_` included. */
  imports: Map<string, Import[]> | undefined = undefined;
  readonly globs: Import[] = [];
  /** Set if something that we cannot expand stands here, and so may define any name. */
  open: UnknownRes | undefined = undefined;
  /** The names that such a macro call appears to declare. They hide those of globs and outer scopes. */
  suspects: Set<string> | undefined = undefined;
  /** Whether it is under `#[no_implicit_prelude]`. */
  withoutPrelude: boolean;
  /** How many blocks lie between it and its module, itself included. */
  readonly depth: number;
  /** The module, enum or trait; for a block, the item around it. Set as soon as that exists. */
  owner!: Def;

  constructor(
    readonly kind: "module" | "block" | "enum" | "trait",
    readonly crate: Crate,
    readonly parent: Scope | undefined,
  ) {
    this.withoutPrelude = parent?.withoutPrelude ?? false;
    this.depth = kind === "block" && parent ? parent.depth + 1 : 0;
  }

  /** The nearest module: what `self` means here. */
  get module(): ModuleDef {
    let scope: Scope = this;
    while (scope.kind !== "module" && scope.parent) scope = scope.parent;
    return scope.owner as ModuleDef;
  }

  /** A name keeps its first meaning, unless that is unknown. */
  define(name: string, namespace: Namespace, binding: Binding): void {
    this.items[namespace] ??= new Map();
    const table = this.items[namespace];
    const earlier = table.get(name);
    if (earlier === undefined || earlier.res.kind === "unknown") table.set(name, binding);
  }

  addImport(entry: Import): void {
    if (entry.kind === "glob") {
      this.globs.push(entry);
      return;
    }
    this.imports ??= new Map();
    const others = this.imports.get(entry.name);
    if (others) others.push(entry);
    else this.imports.set(entry.name, [entry]);
  }
}
