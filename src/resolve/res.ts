/** What names resolve to, and the accessors for the syntax tree's `res` slots. */
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import type { AdtDef, Def, ImplDef, TraitDef } from "./defs.js";
import type { Scope } from "./scope.js";

/** One variable. The alternatives of an or-pattern share it. */
export class Local {
  readonly kind = "local";
  /** Free for its type. */
  ty: unknown = undefined;
  /** Whether any expression names it. */
  mentioned = false;
  /** Whether some alternative of its or-pattern fails to bind it, which has been reported as E0408. */
  partlyBound = false;

  constructor(
    /** The first pattern that binds it. */
    readonly pat: ast.IdentPat,
  ) {}

  get name(): string {
    return this.pat.ident.name;
  }

  get span(): Span {
    return this.pat.ident.span;
  }
}

export interface PrimitiveRes {
  readonly kind: "primitive";
  /** `bool`, `char`, `str`, `u8`, `f64` and so on. */
  readonly name: string;
}

/** `Self`: a type or, in the value namespace, the constructor of an impl's type. */
export interface SelfRes {
  readonly kind: "self";
  readonly owner: ImplDef | TraitDef | AdtDef;
}

/** A path whose end only types can resolve: `Vec::new`, `T::Item`, `Self::A`, `<[u8]>::len`, `Enum::missing`. */
export interface RelativeRes {
  readonly kind: "relative";
  /** What the segments before `from` name. None in `<T>::name`, where the type is the path's `qself`. */
  readonly base: Def | PrimitiveRes | SelfRes | undefined;
  /** The index of the first segment that is left. */
  readonly from: number;
}

/** Something that we cannot see may define the name. Nothing has been reported. */
export interface UnknownRes {
  readonly kind: "unknown";
  readonly cause: string;
}

/** The name is wrong, and that has been reported. */
export interface ErrorRes {
  readonly kind: "error";
}

/**
 * Where a value is expected, a struct or variant stands for its constructor.
 * `Trait::item` and `<T as Trait>::item` are the trait's member.
 */
export type Res = Def | Local | PrimitiveRes | SelfRes | RelativeRes | UnknownRes | ErrorRes;

export const ERROR: ErrorRes = { kind: "error" };

export function unknown(cause: string): UnknownRes {
  return { kind: "unknown", cause };
}

const UNVISITED = unknown("a name in code that was not read");

export function resOf(path: ast.Path): Res {
  return (path.res as Res | undefined) ?? UNVISITED;
}

/** A `Local` if the pattern binds; else a constant, const parameter, unit struct or unit variant, unknown or error. */
export function resOfPat(pat: ast.IdentPat): Res {
  return (pat.res as Res | undefined) ?? UNVISITED;
}

export function localOf(pat: ast.IdentPat): Local | undefined {
  return pat.res instanceof Local ? pat.res : undefined;
}

export type Labelled = ast.LoopExpr | ast.WhileExpr | ast.ForExpr | ast.BlockExpr;

/** The loop or block that a jump's label names. None if it has no label, or a wrong one, which has been reported. */
export function labelTarget(jump: ast.BreakExpr | ast.ContinueExpr): Labelled | undefined {
  return jump.res as Labelled | undefined;
}

/** The scope that a block opens, if it has items or imports of its own. */
export function scopeOfBlock(block: ast.Block): Scope | undefined {
  return block.res as Scope | undefined;
}
