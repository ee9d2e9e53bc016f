import { extendWhile } from "../../source/source-map.js";
import { hi, type Span, shrinkToHi, withHi } from "../../source/span.js";
import type { Expr, LetStmt, MacroType, Path, Type } from "../ast.js";
import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/statements.js";
import { parseBlock } from "../parser/blocks.js";
import type { Parser } from "../parser/parser.js";
import { walk } from "../visit.js";
import { suggestMissingDot } from "./blocks.js";

function resultOfPath({ segments }: Path): Type | undefined {
  const args = segments.at(-1)?.args;
  return args?.kind === "parenthesized" ? args.output : undefined;
}

/** The macro call with braces that a type ends in. */
function trailingBracedMacro(type: Type | undefined): MacroType | undefined {
  switch (type?.kind) {
    case "macro-type":
      return type.call.args.kind === "{" ? type : undefined;
    case "ref-type":
    case "pointer-type":
      return trailingBracedMacro(type.inner);
    case "fn-type":
      return trailingBracedMacro(type.output);
    case "path-type":
      return trailingBracedMacro(resultOfPath(type.path));
    case "dyn-type":
    case "impl-type": {
      const last = type.bounds.at(-1);
      return last?.kind === "trait-bound" ? trailingBracedMacro(resultOfPath(last.path)) : undefined;
    }
    default:
      return undefined;
  }
}

/** The innermost expression that ends where this one does, if that end is a `}`. */
function trailingBrace(expr: Expr): Expr | MacroType | undefined {
  switch (expr.kind) {
    case "unary":
    case "borrow":
      return trailingBrace(expr.operand);
    case "binary":
    case "assign":
    case "compound-assign":
      return trailingBrace(expr.right);
    case "break":
    case "return":
      return expr.value && trailingBrace(expr.value);
    case "range":
      return expr.end && trailingBrace(expr.end);
    case "let":
      return trailingBrace(expr.scrutinee);
    case "closure":
      return trailingBrace(expr.body);
    case "cast":
      return trailingBracedMacro(expr.type);
    case "macro":
      return expr.call.args.kind === "{" ? expr : undefined;
    default:
      return ["block-expr", "for", "if", "loop", "match", "struct", "while"].includes(expr.kind) ? expr : undefined;
  }
}

/** The value of a `let … else` may not look like the condition or the block of an `if`. */
export function checkElseInitializer(p: Parser, init: Expr): void {
  if (init.kind === "binary" && (init.operator === "&&" || init.operator === "||")) {
    p.emit(errors.lazyOperatorBeforeElse(init.span, init.operator));
  }
  const braced = trailingBrace(init);
  if (braced) p.emit(errors.braceBeforeElse(braced));
}

/** A `let` followed by a block lacks its `if` or its `else`. What the block does tells which. */
function adviseOnBlockAfterLet(p: Parser, problem: Problem, stmt: LetStmt): void {
  const block =
    stmt.init && !stmt.orElse && stmt.pat.kind !== "ident-pat" && p.at("{") ? p.speculate(parseBlock) : undefined;
  if (block === undefined) return;
  const bound = new Set<string>();
  walk(stmt.pat, (node) => {
    if (node.kind === "ident-pat") bound.add(node.ident.name);
    return true;
  });
  let usesBinding = false;
  let returns = false;
  walk(block, (node) => {
    usesBinding ||= node.kind === "path" && bound.has(node.path.segments[0].ident.name);
    returns ||= node.kind === "return";
    return true;
  });
  if (usesBinding || !returns) errors.suggestIfLet(problem, stmt.span, usesBinding);
  if (!usesBinding) errors.suggestLetElse(problem, block.span, returns);
}

export function expectLetEnd(p: Parser, stmt: LetStmt): void {
  if (p.bumpIf(p.at(";"))) return;
  p.within(
    () => p.expectSemicolon(),
    (problem) => {
      adviseOnBlockAfterLet(p, problem, stmt);
      if (stmt.init) suggestMissingDot(p, problem);
      if (stmt.type && !stmt.init) errors.labelLetType(problem, colonAfter(stmt.pat.span), stmt.pat);
    },
  );
}

function colonAfter(pat: Span): Span {
  const through = extendWhile(shrinkToHi(pat), (character) => character !== ":");
  return withHi(shrinkToHi(through), hi(through) + 1);
}
