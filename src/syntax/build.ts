/** Constructors for the nodes that are made in more than one place, so that each kind keeps one shape. */
import type { Span } from "../source/span.js";
import type { Block, BlockExpr, Expr, Ident, IdentPat, Pat, Path, Stmt, Type } from "./ast.js";
import { type BinaryOperator, NO_ATTRIBUTES } from "./ast.js";

export function errorExpr(span: Span): Expr {
  return { kind: "error", span, attrs: NO_ATTRIBUTES, ty: undefined };
}

export function pathExpr(path: Path): Expr {
  return { kind: "path", span: path.span, attrs: NO_ATTRIBUTES, ty: undefined, path };
}

export function unaryExpr(span: Span, operator: "-" | "!" | "*", operand: Expr): Expr {
  return { kind: "unary", span, attrs: NO_ATTRIBUTES, ty: undefined, operator, operand };
}

export function binaryExpr(span: Span, operator: BinaryOperator, operatorSpan: Span, left: Expr, right: Expr): Expr {
  return { kind: "binary", span, attrs: NO_ATTRIBUTES, ty: undefined, operator, operatorSpan, left, right };
}

export function blockExpr(span: Span, block: Block, flavor: BlockExpr["flavor"] = "plain", label?: Ident): BlockExpr {
  return { kind: "block-expr", span, attrs: NO_ATTRIBUTES, ty: undefined, flavor, label, move: false, block };
}

export function blockOf(span: Span, stmts: Stmt[], bare = false): Block {
  return { kind: "block", span, stmts, bare, res: undefined };
}

export function exprStmt(expr: Expr, span: Span = expr.span, semicolon = false): Stmt {
  return { kind: "expr-stmt", span, expr, semicolon };
}

export function errorBlock(span: Span): Block {
  return blockOf(span, [exprStmt(errorExpr(span))]);
}

export function leafPat(kind: "wild-pat" | "rest-pat" | "never-pat" | "error-pat", span: Span): Pat {
  return { kind, span, ty: undefined };
}

export function identPat(
  span: Span,
  ident: Ident,
  byRef: IdentPat["byRef"] = "no",
  mutable = false,
  sub?: Pat,
): IdentPat {
  return { kind: "ident-pat", span, ty: undefined, byRef, mutable, ident, sub, res: undefined };
}

export function leafType(kind: "never-type" | "infer-type" | "self-type" | "error-type", span: Span): Type {
  return { kind, span };
}

export function pathType(path: Path): Type {
  return { kind: "path-type", span: path.span, path };
}

export function pathPat(path: Path, span: Span = path.span): Pat {
  return { kind: "path-pat", span, ty: undefined, path };
}

/** A copy with no spare room. A list that grew by `push` keeps room for 16 more, which adds up in a large tree. */
export function compact<T>(list: T[]): T[] {
  return list.length === 0 ? list : list.slice();
}
