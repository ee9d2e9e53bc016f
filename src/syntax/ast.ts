/**
 * The syntax tree. Every node has a `kind` that no other sort of node uses, and one shape for that kind.
 *
 * - Slots typed `unknown` (`res`, `def`, `ty`) start as `undefined` and belong to later phases.
 * - Expansion overwrites macro calls where they stand, so a `macro…` node that is left could not be expanded.
 * - An `error…` node stands for text whose error has been reported.
 */
import type { Arm, Block, Expr, ExprField, Stmt } from "./ast/expressions.js";
import type { FieldDef, Item, Param, SourceCrate, Variant } from "./ast/items.js";
import type { Pat, PatField } from "./ast/patterns.js";
import type { GenericParam, Type } from "./ast/types.js";

export * from "./ast/common.js";
export type * from "./ast/expressions.js";
export type * from "./ast/items.js";
export type * from "./ast/patterns.js";
export type * from "./ast/types.js";

/** What the visitor reaches. */
export type Node =
  | SourceCrate
  | Item
  | Variant
  | FieldDef
  | Param
  | GenericParam
  | Type
  | Block
  | Stmt
  | Expr
  | ExprField
  | Arm
  | Pat
  | PatField;
