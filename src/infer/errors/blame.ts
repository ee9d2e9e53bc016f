/** The labels and help that say why an expression was expected to have a type. */

import { type Diagnostic, edit, type SuggestionStyle } from "../../diagnostics/diagnostic.js";
import { resOf } from "../../resolve/res.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { fromExpansion, hi, lo, type Span, shrinkToHi, withLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import { walk } from "../../syntax/visit.js";
import { hasVariables, resolved, sameType } from "../../types/fold.js";
import { printErased, printTy } from "../../types/print.js";
import { isUnit, type Ty } from "../../types/ty.js";
import type { Breakable, InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { awaitedType } from "./awaiting.js";
import { blockEndedBy, consumerOf, isConstruction, parentOf, passedOnBy } from "./surroundings.js";

/** The semicolon that keeps a block from having the expected value, if one does. */
export function removableSemicolon(cx: InferContext, block: ast.Block, expected: Ty): Span | undefined {
  const last = block.stmts.at(-1);
  if (last?.kind !== "expr-stmt" || !last.semicolon || fromExpansion(last.span)) return undefined;
  const ty = currentTypeOf(last.expr);
  return ty.kind !== "error" && ty.kind !== "unknown" && cx.canUnify(expected, ty)
    ? withLo(last.span, hi(last.span) - 1)
    : undefined;
}

export function blameAssignee(cx: InferContext, diagnostic: Diagnostic, left: ast.Expr): void {
  const res = left.kind === "path" ? resOf(left.path) : undefined;
  const declaration = res?.kind === "local" ? parentOf(cx, res.pat) : undefined;
  if (res?.kind === "static") diagnostic.label(res.node.type.span, "expected due to this type");
  else if (res?.kind !== "local") diagnostic.label(left.span, "expected due to the type of this binding");
  else if (declaration?.kind === "param")
    diagnostic.label(declaration.type.span, "expected due to this parameter type");
  else if (declaration?.kind === "let-stmt" && declaration.type)
    diagnostic.label(declaration.type.span, "expected due to this type");
  else {
    const init = declaration?.kind === "let-stmt" ? declaration.init : undefined;
    if (init) diagnostic.label(init.span, "expected due to this value");
    if (!init || inExternalMacro(init.span)) diagnostic.label(res.pat.span, "expected due to the type of this binding");
  }
}

/** Blames the `let` or operator that an expression is directly part of. */
export function blameParent(cx: InferContext, diagnostic: Diagnostic, expr: ast.Expr, expected: Ty): void {
  const parent = parentOf(cx, expr);
  if (parent?.kind === "let-stmt" && parent.type && expr.kind !== "for")
    diagnostic.label(parent.type.span, "expected due to this");
  if (
    parent?.kind === "binary" &&
    withoutParens(parent.right) === expr &&
    parent.left.kind !== "let" &&
    !inExternalMacro(parent.span) &&
    sameType(currentTypeOf(parent.left), expected)
  ) {
    diagnostic.label(parent.left.span, `expected because this is \`${printTy(expected)}\``);
  }
}

/** Where a missing return type would be written. */
function defaultReturnSpan(fn: ast.FnItem): Span {
  return shrinkToHi(fn.headSpan);
}

function suggestReturnType(cx: InferContext, diagnostic: Diagnostic, fn: ast.FnItem, found: Ty): void {
  const span = defaultReturnSpan(fn);
  const { owner } = cx;
  const isFixed =
    (owner.name === "main" && owner.parent === owner.crate.root) ||
    (owner.parent?.kind === "impl" && owner.parent.node.trait);
  if (isFixed) {
    diagnostic.label(span, "expected `()` because of default return type");
    return;
  }
  const text = printErased(found)
    .replaceAll("{integer}", "i32")
    .replaceAll("{float}", "f64")
    .replace(/^&str$/, "&'static str");
  if (/\b_\b|\{/.test(text) && hasVariables(found))
    diagnostic.suggest("a return type might be missing here", [edit(span, " -> _")], "HasPlaceholders", "inline");
  else diagnostic.suggest("try adding a return type", [edit(span, ` -> ${text}`)], "MachineApplicable", "inline");
}

/** Whether an expression's value is what the function returns. */
export function isReturned(cx: InferContext, expr: ast.Expr): boolean {
  const consumer = consumerOf(cx, expr);
  return cx.returns?.node.kind === "fn-item" && (consumer === cx.returns.node || consumer?.kind === "return");
}

function endsLoneIf(cx: InferContext, expr: ast.Expr): boolean {
  const block = blockEndedBy(cx, expr);
  const owner = block && parentOf(cx, block);
  return owner?.kind === "if" && owner.alternate === undefined;
}

/** The first `return` of a closure, if it comes before `expr`. */
function earlierReturn(closure: ast.ClosureExpr, expr: ast.Expr): ast.ReturnExpr | undefined {
  let first: ast.ReturnExpr | undefined;
  walk(closure.body, (node) => {
    if (node.kind === "return") first ??= node;
    return node.kind !== "closure" && node.kind !== "item-stmt";
  });
  return first && hi(first.span) <= lo(expr.span) ? first : undefined;
}

function blameClosure(
  cx: InferContext,
  diagnostic: Diagnostic,
  closure: ast.ClosureExpr,
  expr: ast.Expr,
  expected: Ty,
): void {
  const consumer = consumerOf(cx, expr);
  if (consumer !== closure && consumer?.kind !== "return") return;
  const type = `\`${printTy(expected)}\``;
  const earlier = earlierReturn(closure, expr);
  if (closure.output) diagnostic.label(closure.output.span, `expected ${type} because of return type`);
  else if (earlier) diagnostic.note(`return type inferred to be ${type} here`, (earlier.value ?? earlier).span);
}

export function blameReturnType(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): void {
  const fn = cx.returns?.node;
  if (fn?.kind === "closure") blameClosure(cx, diagnostic, fn, expr, expected);
  if (fn?.kind !== "fn-item" || !isReturned(cx, expr) || (fn.async && awaitedType(found))) return;
  if (fn.output === undefined) {
    if (isUnit(resolved(expected)) && !endsLoneIf(cx, expr)) suggestReturnType(cx, diagnostic, fn, found);
    return;
  }
  if (!sameType(expected, cx.returns?.join.target ?? expected)) return;
  diagnostic.label(fn.output.span, `expected \`${printTy(expected)}\` because of return type`);
}

function mayHaveEffects(expr: ast.Expr): boolean {
  return ["call", "method-call", "loop", "if", "match", "block-expr"].includes(expr.kind) && !isConstruction(expr);
}

export function suggestSemicolon(diagnostic: Diagnostic, expr: ast.Node, style: SuggestionStyle = "short"): void {
  diagnostic.suggest("consider using a semicolon here", [edit(shrinkToHi(expr.span), ";")], "MachineApplicable", style);
}

/** Help for the tail of a block that should have no value. */
export function blameStatement(cx: InferContext, diagnostic: Diagnostic, tail: ast.Expr): void {
  const block = blockEndedBy(cx, tail);
  if (block === undefined) return;
  const hasEffects = mayHaveEffects(tail) && !fromExpansion(tail.span);
  if (hasEffects) suggestSemicolon(diagnostic, tail, "inline");
  let branching = passedOnBy(cx, block);
  if (branching?.kind === "block-expr") branching = passedOnBy(cx, branching);
  if (branching?.kind !== "if" && branching?.kind !== "match") return;
  const stmt = parentOf(cx, branching);
  const lacksElse = branching.kind === "if" && !branching.alternate;
  const endsBody = blockEndedBy(cx, branching) && consumerOf(cx, branching) === cx.returns?.node;
  if (stmt?.kind !== "expr-stmt" || (endsBody && !lacksElse)) return;
  diagnostic.label(
    branching.span,
    lacksElse
      ? "`if` expressions without `else` arms expect their inner expression to be `()`"
      : "expected this to be `()`",
  );
  if (hasEffects) suggestSemicolon(diagnostic, branching);
}

/** Blames the `let` or the signature whose written type an expression must have, and says whether there is one. */
export function blameWrittenType(cx: InferContext, diagnostic: Diagnostic, expr: ast.Expr, expected: Ty): boolean {
  const user = parentOf(cx, blockEndedBy(cx, expr) ?? expr);
  if (user?.kind === "let-stmt" && user.type) diagnostic.label(user.pat.span, "expected because of this assignment");
  else if (user?.kind === "fn-item" && !user.async)
    diagnostic.label(
      user.output?.span ?? defaultReturnSpan(user),
      `expected \`${printTy(expected)}\` because of this return type`,
    );
  else return false;
  return true;
}

/** rustc looks for the loop of a `break` only as far as the nearest `match`, and a `for` is one. */
function isBehindMatch(cx: InferContext, node: ast.Node, loop: ast.LoopExpr): boolean {
  const parent = parentOf(cx, node);
  if (parent === undefined || parent === loop) return false;
  return parent.kind === "match" || parent.kind === "for" || isBehindMatch(cx, parent, loop);
}

/** Blames what decided the type of a `loop`: its use, or an earlier `break`. */
export function blameLoop(
  cx: InferContext,
  diagnostic: Diagnostic,
  jump: ast.BreakExpr,
  { node, breaks }: Breakable,
  expected: Ty,
): void {
  if (node.kind !== "loop" || isBehindMatch(cx, jump, node)) return;
  if (blameWrittenType(cx, diagnostic, node, expected))
    diagnostic.label(node.keywordSpan, `this loop is expected to be of type \`${printTy(expected)}\``);
  else for (const { span } of breaks) diagnostic.label(span, "expected because of this `break`");
}
