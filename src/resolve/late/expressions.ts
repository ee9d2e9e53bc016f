/** Resolves the names in blocks and expressions. */
import type * as ast from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/visit.js";
import { type Labelled, scopeOfBlock } from "../res.js";
import type { Context } from "./context.js";
import { resolveItem } from "./items.js";
import { declareLabel, resolveLabel } from "./labels.js";
import { resolveParams, resolvePattern } from "./patterns.js";
import { resolveArguments, resolveConstant, resolveType } from "./types.js";
import { passUnexpanded } from "./unexpanded.js";
import { resolvePath } from "./uses.js";

function resolveLet(cx: Context, stmt: ast.LetStmt): void {
  const outer = cx.around.statement;
  cx.around.statement = stmt;
  resolveType(cx, stmt.type);
  if (stmt.init) resolveExpr(cx, stmt.init);
  if (stmt.orElse) resolveBlock(cx, stmt.orElse);
  resolvePattern(cx, stmt.pat, stmt.orElse ? "condition" : "let");
  cx.around.statement = outer;
}

function resolveStatement(cx: Context, stmt: ast.Stmt): void {
  switch (stmt.kind) {
    case "expr-stmt":
      resolveExpr(cx, stmt.expr);
      break;
    case "let-stmt":
      resolveLet(cx, stmt);
      break;
    case "item-stmt":
      if (stmt.item.kind === "macro-def-item") cx.ribs.noteMacro(stmt.item.span);
      else if (cx.reporter) resolveItem(cx, stmt.item);
      break;
    case "macro-stmt":
      passUnexpanded(cx, stmt.call, true);
      break;
  }
}

export function resolveBlock(cx: Context, block: ast.Block): void {
  const { scope, ribs } = cx;
  const level = ribs.entries.length;
  cx.scope = scopeOfBlock(block) ?? scope;
  for (const stmt of block.stmts) resolveStatement(cx, stmt);
  cx.around.lastBlock = ribs.entries.length > level ? ribs.entries.slice(level) : NO_ENTRIES;
  cx.closeRib(level);
  cx.scope = scope;
}

const NO_ENTRIES: readonly never[] = [];

/** The variables of a condition's `let`s reach to the end of the block after it. */
function resolveConditional(cx: Context, condition: ast.Expr, block: ast.Block): void {
  const level = cx.ribs.entries.length;
  const outer = cx.around.condition;
  cx.around.condition = condition;
  resolveExpr(cx, condition);
  cx.around.condition = outer;
  resolveBlock(cx, block);
  cx.closeRib(level);
}

function resolveMatch(cx: Context, expr: ast.MatchExpr): void {
  resolveExpr(cx, expr.scrutinee);
  const level = cx.ribs.entries.length;
  const last = expr.arms[expr.arms.length - 1];
  for (const arm of expr.arms) {
    resolvePattern(cx, arm.pat, arm === last || arm.guard ? "match" : "early-arm");
    if (arm.guard) resolveExpr(cx, arm.guard);
    if (arm.body) resolveExpr(cx, arm.body);
    cx.closeRib(level);
  }
}

function resolveBlockExpr(cx: Context, expr: ast.BlockExpr): void {
  const barrier = expr.flavor === "const" || expr.flavor === "async" || expr.flavor === "gen";
  if (barrier) cx.ribs.enter(expr.flavor === "const" ? "constant" : "closure", undefined, expr);
  resolveBlock(cx, expr.block);
  if (barrier) cx.ribs.leave();
}

function resolveLabelled(cx: Context, expr: Labelled): void {
  const level = cx.ribs.entries.length;
  if (expr.kind === "for") {
    resolveExpr(cx, expr.iterable);
    resolvePattern(cx, expr.pat, "for");
  }
  if (expr.label) declareLabel(cx, expr.label, expr);
  if (expr.kind === "while") resolveConditional(cx, expr.condition, expr.body);
  else if (expr.kind === "block-expr") resolveBlockExpr(cx, expr);
  else resolveBlock(cx, expr.body);
  if (expr.label) cx.ribs.labels.pop();
  cx.closeRib(level);
}

function resolveClosure(cx: Context, expr: ast.ClosureExpr): void {
  const level = cx.ribs.entries.length;
  cx.ribs.enter("closure");
  resolveParams(cx, expr.params);
  for (const param of expr.params) resolveType(cx, param.type);
  resolveType(cx, expr.output);
  resolveExpr(cx, expr.body);
  cx.closeRib(level);
  cx.ribs.leave();
}

function resolveAssignment(cx: Context, expr: ast.AssignExpr): void {
  const outer = cx.around.assignment;
  cx.around.assignment = outer ?? expr;
  resolveExpr(cx, expr.left, expr);
  cx.around.assignment = outer;
  resolveExpr(cx, expr.right, expr);
}

function resolveAll(cx: Context, exprs: readonly ast.Expr[]): void {
  for (let index = 0; index < exprs.length; index++) resolveExpr(cx, exprs[index]);
}

/** `parent` is given where it changes what is said of a wrong path: a callee is "a function", not "a value". */
export function resolveExpr(cx: Context, expr: ast.Expr, parent?: ast.Expr): void {
  switch (expr.kind) {
    case "lit":
      break;
    case "path":
      resolvePath(cx, expr.path, "value", parent);
      break;
    case "call":
      resolveExpr(cx, expr.callee, expr);
      resolveAll(cx, expr.args);
      break;
    case "method-call":
      resolveExpr(cx, expr.receiver, expr);
      resolveAll(cx, expr.args);
      resolveArguments(cx, expr.method.args);
      break;
    case "field":
      resolveExpr(cx, expr.base, expr);
      break;
    case "binary":
    case "compound-assign":
      resolveExpr(cx, expr.left);
      resolveExpr(cx, expr.right);
      break;
    case "unary":
    case "borrow":
    case "try":
    case "await":
      resolveExpr(cx, expr.operand);
      break;
    case "if":
      resolveConditional(cx, expr.condition, expr.consequent);
      if (expr.alternate) resolveExpr(cx, expr.alternate);
      break;
    case "match":
      resolveMatch(cx, expr);
      break;
    case "block-expr":
    case "loop":
    case "while":
    case "for":
      resolveLabelled(cx, expr);
      break;
    default:
      resolveRarerExpr(cx, expr);
  }
}

function resolveRarerExpr(cx: Context, expr: ast.Expr): void {
  switch (expr.kind) {
    case "let":
      resolveExpr(cx, expr.scrutinee);
      resolvePattern(cx, expr.pat, "condition");
      break;
    case "assign":
      resolveAssignment(cx, expr);
      break;
    case "struct":
      resolvePath(cx, expr.path, "struct", expr);
      for (const field of expr.fields) resolveExpr(cx, field.value, expr);
      if (expr.base) resolveExpr(cx, expr.base);
      break;
    case "closure":
      resolveClosure(cx, expr);
      break;
    case "cast":
      resolveExpr(cx, expr.operand);
      resolveType(cx, expr.type);
      break;
    case "repeat":
      resolveExpr(cx, expr.element);
      resolveConstant(cx, expr.length, "length");
      break;
    case "break":
    case "continue":
      if (cx.reporter) cx.scope.crate.jumpers.add(cx.owner);
      if (expr.label) expr.res = resolveLabel(cx, expr.label);
      if (expr.kind === "break" && expr.value) resolveExpr(cx, expr.value, expr.label ? undefined : expr);
      break;
    case "macro":
      passUnexpanded(cx, expr.call, false);
      break;
    default:
      // What is left holds only expressions.
      forEachChild(expr, (child) => resolveExpr(cx, child as ast.Expr, expr));
  }
}
