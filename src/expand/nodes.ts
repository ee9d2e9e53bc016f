/** Builders for the syntax that built-in macros and derives produce without going through tokens. */
import type { Span } from "../source/span.js";
import { type Expr, type Ident, type Lit, NO_ATTRIBUTES, type Path } from "../syntax/ast.js";
import { blockOf, exprStmt } from "../syntax/build.js";

export function pathOf(span: Span, idents: readonly Ident[], global = false): Path {
  const segments = idents.map((ident) => ({ ident, args: undefined, res: undefined }));
  return { span, qself: undefined, global, segments, res: undefined };
}

/** `$crate::` and a path. The span must lie in a standard macro's expansion. */
export function standardPath(span: Span, path: string): Path {
  return pathOf(
    span,
    ["$crate", ...path.split("::")].map((name) => ({ name, span })),
  );
}

export function literal(span: Span, kind: Lit["kind"], text: string, suffix = ""): Expr {
  return { kind: "lit", span, attrs: NO_ATTRIBUTES, ty: undefined, lit: { kind, text, suffix, span } };
}

export function builtin(span: Span, name: string, operands: Expr[] = []): Expr {
  return { kind: "builtin", span, attrs: NO_ATTRIBUTES, ty: undefined, name, operands };
}

export function borrow(span: Span, operand: Expr): Expr {
  return { kind: "borrow", span, attrs: NO_ATTRIBUTES, ty: undefined, raw: false, mutable: false, operand };
}

export function equality(span: Span, left: Expr, right: Expr): Expr {
  return { kind: "binary", span, attrs: NO_ATTRIBUTES, ty: undefined, operator: "==", operatorSpan: span, left, right };
}

export function callExpr(span: Span, callee: Expr, args: Expr[]): Expr {
  return { kind: "call", span, attrs: NO_ATTRIBUTES, ty: undefined, callee, args };
}

export function methodCall(span: Span, receiver: Expr, name: string, args: Expr[]): Expr {
  const method = { ident: { name, span }, args: undefined, res: undefined };
  return { kind: "method-call", span, attrs: NO_ATTRIBUTES, ty: undefined, receiver, method, args };
}

/** `if condition { action; }`. */
export function when(span: Span, condition: Expr, action: Expr): Expr {
  const consequent = blockOf(span, [exprStmt(action, action.span, true)]);
  return { kind: "if", span, attrs: NO_ATTRIBUTES, ty: undefined, condition, consequent, alternate: undefined };
}
