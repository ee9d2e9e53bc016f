import type { Block, Expr, Pat } from "./ast.js";

/** The expression that gives a block its value. */
export function tailOf(block: Block): Expr | undefined {
  const last = block.stmts.at(-1);
  return last?.kind === "expr-stmt" && !last.semicolon ? last.expr : undefined;
}

export function withoutParens(expr: Expr): Expr {
  let inner = expr;
  while (inner.kind === "paren") inner = inner.inner;
  return inner;
}

export function patWithoutParens(pat: Pat): Pat {
  let inner = pat;
  while (inner.kind === "paren-pat") inner = inner.inner;
  return inner;
}
