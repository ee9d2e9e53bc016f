/** What stands around an expression. Only diagnostics ask, so the tree is indexed when one first does. */
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { tailOf, withoutParens } from "../../syntax/shapes.js";
import { forEachChild } from "../../syntax/visit.js";
import type { InferContext } from "../context.js";

const indexes = new WeakMap<ast.Node, Map<ast.Node, ast.Node>>();

function indexParents(node: ast.Node, parent: ast.Node, parents: Map<ast.Node, ast.Node>): void {
  parents.set(node, parent);
  forEachChild(node, (child) => indexParents(child, node.kind === "paren" ? parent : node, parents));
}

/** The node around another, not counting parentheses. */
export function parentOf({ root }: InferContext, node: ast.Node): ast.Node | undefined {
  let parents = indexes.get(root);
  if (parents === undefined) {
    parents = new Map();
    indexParents(root, root, parents);
    indexes.set(root, parents);
  }
  return node === root ? undefined : parents.get(node);
}

/** The block that an expression is the tail of. */
export function blockEndedBy(cx: InferContext, expr: ast.Node): ast.Block | undefined {
  const stmt = parentOf(cx, expr);
  const block = stmt?.kind === "expr-stmt" ? parentOf(cx, stmt) : undefined;
  return block?.kind === "block" && block.stmts.at(-1) === stmt && tailOf(block) ? block : undefined;
}

/** The node that takes this one's value as its own: the block that it ends, the `if` or `match` that it is a branch of. */
export function passedOnBy(cx: InferContext, node: ast.Node): ast.Node | undefined {
  const parent = parentOf(cx, node);
  if (parent?.kind === "block-expr") return parent.flavor === "async" ? undefined : parent;
  if (parent?.kind === "if") return withoutParens(parent.condition) === node ? undefined : parent;
  if (parent?.kind === "arm")
    return parent.body && withoutParens(parent.body) === node ? parentOf(cx, parent) : undefined;
  return blockEndedBy(cx, node);
}

/** The first node around this one that does something with its value other than pass it on. */
export function consumerOf(cx: InferContext, node: ast.Node): ast.Node | undefined {
  const outer = passedOnBy(cx, node);
  return outer ? consumerOf(cx, outer) : parentOf(cx, node);
}

/** The innermost block that gives a branch its value. */
export function innermostBlock(branch: ast.Expr | ast.Block): ast.Block | undefined {
  const isInline = branch.kind === "block-expr" && branch.flavor !== "const" && branch.flavor !== "async";
  const block = isInline ? branch.block : branch.kind === "block" ? branch : undefined;
  const tail = block && tailOf(block);
  return (tail && innermostBlock(tail)) ?? block;
}

/** The tail that gives a branch its value, or else the branch. */
export function valueOfBranch(branch: ast.Expr): ast.Expr {
  const block = innermostBlock(branch);
  return (block && tailOf(block)) ?? branch;
}

/** Whether an expression names a struct or variant, with or without its arguments. */
export function isConstruction(expr: ast.Expr): boolean {
  const named = expr.kind === "call" ? expr.callee : expr;
  const kind = named.kind === "path" ? resOf(named.path).kind : undefined;
  return kind === "variant" || kind === "struct";
}
