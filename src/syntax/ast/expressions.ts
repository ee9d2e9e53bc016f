import type { Span } from "../../source/span.js";
import type { Attributes, Ident, Lit, MacroCall, MaybeBare, Path, PathSegment } from "./common.js";
import type { Item, Param } from "./items.js";
import type { Pat } from "./patterns.js";
import type { GenericParam, Type } from "./types.js";

interface ExprBase<Kind extends string> {
  readonly kind: Kind;
  /** Without the attributes. */
  span: Span;
  attrs: Attributes;
  ty: unknown;
}

// biome-ignore format: a table
export type BinaryOperator =
  | "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|" | "<<" | ">>" | "&&" | "||" | "==" | "!=" | "<" | "<=" | ">" | ">=";

export interface LitExpr extends ExprBase<"lit"> {
  lit: Lit;
}

export interface PathExpr extends ExprBase<"path"> {
  path: Path;
}

export interface ParenExpr extends ExprBase<"paren"> {
  inner: Expr;
}

export interface TupleExpr extends ExprBase<"tuple"> {
  elements: Expr[];
}

export interface ArrayExpr extends ExprBase<"array"> {
  elements: Expr[];
}

export interface RepeatExpr extends ExprBase<"repeat"> {
  element: Expr;
  length: Expr;
}

export interface StructExpr extends ExprBase<"struct"> {
  path: Path;
  fields: ExprField[];
  /** `..base`. */
  base: Expr | undefined;
  /** A `..` with nothing after it. */
  rest: Span | undefined;
  /** Whether the fields had a syntax error, so that some may be lost. */
  recovered: boolean;
}

export interface ExprField {
  readonly kind: "expr-field";
  span: Span;
  attrs: Attributes;
  ident: Ident;
  value: Expr;
  shorthand: boolean;
}

export interface CallExpr extends ExprBase<"call"> {
  callee: Expr;
  args: Expr[];
}

export interface MethodCallExpr extends ExprBase<"method-call"> {
  receiver: Expr;
  method: PathSegment;
  args: Expr[];
}

/** A tuple's field is named by its digits. */
export interface FieldExpr extends ExprBase<"field"> {
  base: Expr;
  ident: Ident;
}

export interface IndexExpr extends ExprBase<"index"> {
  base: Expr;
  index: Expr;
}

export interface UnaryExpr extends ExprBase<"unary"> {
  operator: "-" | "!" | "*";
  operand: Expr;
}

/** `&e`, `&mut e`, `&raw const e`, `&raw mut e`. */
export interface BorrowExpr extends ExprBase<"borrow"> {
  raw: boolean;
  mutable: boolean;
  operand: Expr;
}

export interface BinaryExpr extends ExprBase<"binary"> {
  operator: BinaryOperator;
  operatorSpan: Span;
  left: Expr;
  right: Expr;
}

export interface AssignExpr extends ExprBase<"assign"> {
  operatorSpan: Span;
  left: Expr;
  right: Expr;
}

/** `a += b` has the operator `+`. */
export interface CompoundAssignExpr extends ExprBase<"compound-assign"> {
  operator: BinaryOperator;
  operatorSpan: Span;
  left: Expr;
  right: Expr;
}

export interface CastExpr extends ExprBase<"cast"> {
  operand: Expr;
  type: Type;
}

export interface RangeExpr extends ExprBase<"range"> {
  start: Expr | undefined;
  end: Expr | undefined;
  inclusive: boolean;
}

/** `e?`. */
export interface TryExpr extends ExprBase<"try"> {
  operand: Expr;
}

export interface AwaitExpr extends ExprBase<"await"> {
  operand: Expr;
}

/** `let p = e` in a condition or guard. */
export interface LetExpr extends ExprBase<"let"> {
  pat: Pat;
  scrutinee: Expr;
  /** Whether it stands where `let` is not allowed, which has been reported. */
  recovered: boolean;
}

export interface IfExpr extends ExprBase<"if"> {
  condition: Expr;
  consequent: Block;
  /** A `block-expr` or an `if`. */
  alternate: Expr | undefined;
}

export interface MatchExpr extends ExprBase<"match"> {
  scrutinee: Expr;
  arms: Arm[];
  /** `e.match { … }`. */
  postfix: boolean;
}

export interface Arm extends MaybeBare {
  readonly kind: "arm";
  /** From the pattern to the end of the body, without the comma. */
  span: Span;
  attrs: Attributes;
  pat: Pat;
  guard: Expr | undefined;
  /** Missing after a never pattern, or by mistake. */
  body: Expr | undefined;
}

export interface LoopExpr extends ExprBase<"loop"> {
  label: Ident | undefined;
  body: Block;
  keywordSpan: Span;
}

export interface WhileExpr extends ExprBase<"while"> {
  label: Ident | undefined;
  condition: Expr;
  body: Block;
}

export interface ForExpr extends ExprBase<"for"> {
  label: Ident | undefined;
  pat: Pat;
  iterable: Expr;
  body: Block;
}

export interface BlockExpr extends ExprBase<"block-expr"> {
  flavor: "plain" | "unsafe" | "const" | "async" | "try" | "gen";
  label: Ident | undefined;
  /** `async move`. */
  move: boolean;
  block: Block;
}

export interface ClosureExpr extends ExprBase<"closure"> {
  /** From the first keyword or bar to the last bar or the return type. */
  headSpan: Span;
  binder: GenericParam[];
  async: boolean;
  move: boolean;
  params: Param[];
  output: Type | undefined;
  body: Expr;
  def: unknown;
}

export interface BreakExpr extends ExprBase<"break"> {
  label: Ident | undefined;
  value: Expr | undefined;
  res: unknown;
}

export interface ContinueExpr extends ExprBase<"continue"> {
  label: Ident | undefined;
  res: unknown;
}

/** `become e` is parsed as `return e`. */
export interface ReturnExpr extends ExprBase<"return"> {
  value: Expr | undefined;
}

export interface MacroExpr extends ExprBase<"macro"> {
  call: MacroCall;
}

/**
 * What a built-in macro expands to where Rust has no syntax for it (`format_args`, `asm`, `offset_of`), and `yield`.
 * The operands are ordinary expressions; `name` decides the type.
 */
export interface BuiltinExpr extends ExprBase<"builtin"> {
  name: string;
  operands: Expr[];
}

export type UnderscoreExpr = ExprBase<"underscore">;
export type ErrorExpr = ExprBase<"error">;

export type Expr =
  | LitExpr
  | PathExpr
  | ParenExpr
  | TupleExpr
  | ArrayExpr
  | RepeatExpr
  | StructExpr
  | CallExpr
  | MethodCallExpr
  | FieldExpr
  | IndexExpr
  | UnaryExpr
  | BorrowExpr
  | BinaryExpr
  | AssignExpr
  | CompoundAssignExpr
  | CastExpr
  | RangeExpr
  | TryExpr
  | AwaitExpr
  | LetExpr
  | IfExpr
  | MatchExpr
  | LoopExpr
  | WhileExpr
  | ForExpr
  | BlockExpr
  | ClosureExpr
  | BreakExpr
  | ContinueExpr
  | ReturnExpr
  | MacroExpr
  | BuiltinExpr
  | UnderscoreExpr
  | ErrorExpr;

/** The block's value is its last statement, if that is an `expr-stmt` with no semicolon: see `tailOf`. */
export interface Block extends MaybeBare {
  readonly kind: "block";
  span: Span;
  stmts: Stmt[];
  res: unknown;
}

export interface LetStmt {
  readonly kind: "let-stmt";
  /** With the semicolon. */
  span: Span;
  attrs: Attributes;
  pat: Pat;
  type: Type | undefined;
  init: Expr | undefined;
  orElse: Block | undefined;
}

export interface ItemStmt {
  readonly kind: "item-stmt";
  span: Span;
  item: Item;
}

/** Its attributes are on the expression. */
export interface ExprStmt {
  readonly kind: "expr-stmt";
  span: Span;
  expr: Expr;
  semicolon: boolean;
}

/** `m!(…);` or `m! {…}`. A trailing `m!(…)` is an `expr-stmt`, unless it ends a macro's expansion. */
export interface MacroStmt {
  readonly kind: "macro-stmt";
  span: Span;
  attrs: Attributes;
  call: MacroCall;
  semicolon: boolean;
}

export interface EmptyStmt {
  readonly kind: "empty-stmt";
  span: Span;
}

export type Stmt = LetStmt | ItemStmt | ExprStmt | MacroStmt | EmptyStmt;
