import type { Block, Expr, Pat } from "./ast.js";

/** The expression that gives a block its value. */
export function tailOf(block: Block): Expr | undefined {
  const last = block.stmts.length > 0 ? block.stmts[block.stmts.length - 1] : undefined;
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

/** Whether an expression ends a statement or a match arm by itself, as `if c {}` does. */
export function isBlockLike(expr: Expr): boolean {
  switch (expr.kind) {
    case "if":
    case "match":
    case "loop":
    case "while":
    case "for":
      return true;
    case "block-expr":
      return expr.flavor !== "async" && expr.flavor !== "gen";
    default:
      return false;
  }
}

/** Whether an expression is of a kind that is also written as a pattern. */
export function looksLikePattern(expr: Expr): boolean {
  return ["array", "call", "tuple", "lit", "range", "underscore", "path", "struct"].includes(withoutParens(expr).kind);
}

export function needsSemicolon(expr: Expr): boolean {
  return expr.kind === "macro" ? expr.call.args.kind !== "{" : !isBlockLike(expr);
}

const NONE: readonly Pat[] = [];

/** The patterns directly inside a pattern. */
export function subpatterns(pat: Pat): readonly Pat[] {
  switch (pat.kind) {
    case "ident-pat":
      return pat.sub ? [pat.sub] : NONE;
    case "struct-pat":
      return pat.fields.map((field) => field.pat);
    case "tuple-pat":
    case "tuple-struct-pat":
    case "slice-pat":
      return pat.elements;
    case "or-pat":
      return pat.alternatives;
    default:
      return "inner" in pat ? [pat.inner] : NONE;
  }
}

/** Whether every alternative of a pattern holds a `!`, so that its arm takes no body. */
export function isNeverPattern(pat: Pat): boolean {
  if (pat.kind === "or-pat") return pat.alternatives.every(isNeverPattern);
  return pat.kind === "never-pat" || subpatterns(pat).some(isNeverPattern);
}

/** The same before expansion, when a macro may yet give a `!`. */
export function couldBeNever(pat: Pat): boolean {
  if (pat.kind === "or-pat") return pat.alternatives.every(couldBeNever);
  return pat.kind === "never-pat" || pat.kind === "macro-pat" || subpatterns(pat).some(couldBeNever);
}
