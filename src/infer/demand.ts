/**
 * Requires expressions to have types. A mismatch is reported only where our inference cannot differ from rustc's;
 * anywhere else it puts the body in doubt.
 */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { defOf } from "../resolve/defs.js";
import type * as ast from "../syntax/ast.js";
import { tailOf, withoutParens } from "../syntax/shapes.js";
import { eraseLifetimes, hasError, shallow, somePart, uncertaintyIn } from "../types/fold.js";
import { printErased } from "../types/print.js";
import type { Mismatch } from "../types/solve/table.js";
import { ERROR_TY, type FutureTy, isOpenVar, NEVER, type Ty, UNIT } from "../types/ty.js";
import { coerce } from "./coerce.js";
import type { Breakable, InferContext } from "./context.js";
import { mismatchedArgument } from "./errors/arguments.js";
import {
  blockWithoutValue,
  type Clash,
  clashAt,
  elseDoesNotDiverge,
  hasValue,
  incompatibleArms,
  incompatibleBranches,
  missingElse,
} from "./errors/branches.js";
import {
  mismatchedAssignment,
  mismatchedBreak,
  mismatchedExpression,
  mismatchedValue,
  returnWithoutValue,
} from "./errors/expression.js";
import type { Join } from "./join.js";

/** The kinds of type that unstable features or rules that we simplify can convert between. */
const SLIPPERY = new Set<Ty["kind"]>(["dyn", "opaque", "projection", "future", "closure", "fn-item", "fn-ptr", "ptr"]);

/** The unstable features that leave the typing of expressions as we know it. */
const ORDINARY_FEATURE =
  /pattern|never_type$|guard|let_chains|loop_match|rustc_attrs|stmt_expr_attributes|decl_macro|^f\d+$/;

function hasOrdinaryTyping({ session }: InferContext): boolean {
  return [...session.features].every((feature) => ORDINARY_FEATURE.test(feature));
}

function isSlippery(ty: Ty): boolean {
  return uncertaintyIn(ty) !== undefined || somePart(ty, (part) => SLIPPERY.has(part.kind));
}

/** The groups of types within which one may convert to another, whatever their parts are. */
// biome-ignore format: a table
const FAMILIES: Partial<Record<Ty["kind"], string>> = {
  "fn-item": "function", "fn-ptr": "function", closure: "function", ref: "pointer", ptr: "pointer", adt: "adt",
  int: "scalar", float: "scalar", bool: "scalar", char: "scalar", tuple: "tuple", array: "array",
};

/** A function may see through its own future, and one that comes from a trait may be any type that an impl names. */
function familyOfFuture(cx: InferContext, { def: node }: FutureTy): string | undefined {
  if (node.kind !== "fn-item") return node.kind === "call" ? undefined : "async block";
  const def = defOf(node);
  return def === undefined || def === cx.owner || def.parent?.kind === "trait" ? undefined : `future of ${node.span}`;
}

function familyOf(cx: InferContext, ty: Ty): string | undefined {
  const head = shallow(ty);
  if (uncertaintyIn(head)) return undefined;
  if (head.kind === "future") return familyOfFuture(cx, head);
  return head.kind === "var" && !isOpenVar(head) ? "scalar" : FAMILIES[head.kind];
}

function areUnrelated(cx: InferContext, { expected, found }: Clash): boolean {
  const [wanted, given] = [familyOf(cx, expected), familyOf(cx, found)];
  return wanted !== undefined && given !== undefined && wanted !== given;
}

/** Whether a value's type owes nothing to inference: a literal, or the `()` of a missing value. */
function isEvident(value: ast.Expr | ast.Block | undefined): boolean {
  if (value === undefined) return true;
  if (value.kind === "block") return isEvident(tailOf(value));
  if (value.kind === "block-expr") return value.flavor === "plain" && isEvident(value.block);
  return value.kind === "lit" || value.kind === "assign" || value.kind === "while" || value.kind === "for";
}

/** Reports a clash if it is certain, and returns the type that stands for the faulty value. */
function fail(cx: InferContext, value: ast.Expr | ast.Block | undefined, clash: Clash, describe: () => Diagnostic): Ty {
  const { expected, found } = clash;
  if (hasError(expected) || hasError(found)) return cx.taint();
  const cannotConvert = areUnrelated(cx, clash) || !(isSlippery(expected) || isSlippery(found));
  const isCertain = hasOrdinaryTyping(cx) && cannotConvert && (isEvident(value) || !cx.metUnknown);
  return isCertain ? cx.emit(describe()) : doubtClash(cx, clash);
}

function doubtClash(cx: InferContext, { expected, found }: Clash): Ty {
  return cx.suspect(`\`${printErased(found)}\` where \`${printErased(expected)}\` is expected`);
}

function failAt(cx: InferContext, expr: ast.Expr, clash: Clash): Ty {
  return fail(cx, withoutParens(expr), clash, () => mismatchedExpression(cx, expr, clash));
}

/** Coerces an expression's type, and returns the type that it then has. */
export function demandCoerce(cx: InferContext, expr: ast.Expr, found: Ty, expected: Ty): Ty {
  const mismatch = coerce(cx, found, expected);
  if (mismatch) return failAt(cx, expr, { expected, found, mismatch });
  return shallow(found).kind === "error" ? ERROR_TY : expected;
}

export function demandSame(cx: InferContext, expr: ast.Expr, found: Ty, expected: Ty): Ty {
  const mismatch = cx.unify(expected, found);
  if (mismatch === undefined) return expected;
  const clash = { expected, found, mismatch };
  return fail(cx, expr, clash, () => mismatchedValue(cx, expr, clash));
}

export function demandAssigned(cx: InferContext, assignment: ast.AssignExpr, found: Ty, expected: Ty): void {
  const mismatch = coerce(cx, found, expected);
  if (mismatch === undefined) return;
  const clash = { expected, found, mismatch };
  fail(cx, assignment.right, clash, () => mismatchedAssignment(cx, assignment, clash));
}

export interface WrongArgument extends Clash {
  readonly arg: ast.Expr;
}

export function rejectArguments(
  cx: InferContext,
  call: ast.CallExpr | ast.MethodCallExpr,
  [first, ...others]: readonly WrongArgument[],
): void {
  // rustc merges several faults in one call into another error, which we do not write.
  if (others.length > 0) doubtClash(cx, first);
  else fail(cx, first.arg, first, () => mismatchedArgument(cx, call, first.arg, first));
}

/** The scalars on the two sides of an operator. Only a comparison of a known type fails as a plain mismatch. */
export function demandOperands(
  cx: InferContext,
  expr: ast.BinaryExpr | ast.CompoundAssignExpr,
  left: Ty,
  right: Ty,
): void {
  const mismatch = cx.unify(left, right);
  if (mismatch === undefined) return;
  if (/^[=!<>]/.test(expr.operator) && left.kind !== "var")
    failAt(cx, expr.right, { expected: left, found: right, mismatch });
  else cx.suspect(`\`${expr.operator}\` between \`${printErased(left)}\` and \`${printErased(right)}\``);
}

function failJoin(
  cx: InferContext,
  join: Join,
  value: ast.Expr | ast.Block | undefined,
  found: Ty,
  mismatch: Mismatch,
  describe: (clash: Clash) => Diagnostic,
): void {
  // A block's value is a new borrow, whatever lifetime its tail has.
  const clash = { expected: join.ty, found: value?.kind === "block-expr" ? eraseLifetimes(found) : found, mismatch };
  join.fail(fail(cx, value, clash, () => describe(clash)));
}

export function demandJoin(cx: InferContext, join: Join, value: ast.Expr | ast.Block, found: Ty): void {
  const mismatch = join.add(found);
  if (mismatch === undefined) return;
  failJoin(cx, join, value, found, mismatch, (clash) =>
    value.kind === "block" ? clashAt(cx, value.span, clash) : mismatchedExpression(cx, value, clash),
  );
}

/** The values that a function or closure returns may have come to a wider type than it declares. */
export function demandReturned(cx: InferContext, join: Join): void {
  if (cx.unify(join.target, join.result())) cx.suspect("returned values that disagree");
}

/** A block with no tail, or a bare `return`. */
export function demandUnit(cx: InferContext, join: Join, node: ast.Block | ast.ReturnExpr): void {
  const mismatch = join.addUnit();
  if (mismatch === undefined) return;
  failJoin(cx, join, undefined, UNIT, mismatch, (clash) =>
    node.kind === "block" ? blockWithoutValue(cx, node, clash) : returnWithoutValue(cx, node, clash),
  );
}

export function demandBreak(
  cx: InferContext,
  join: Join,
  target: Breakable,
  jump: ast.BreakExpr,
  found: Ty | undefined,
): void {
  const mismatch = found ? join.add(found) : join.addUnit();
  if (mismatch)
    failJoin(cx, join, jump.value, found ?? UNIT, mismatch, (clash) => mismatchedBreak(cx, jump, target, clash));
}

function isFirstWithValue({ arms }: ast.MatchExpr, arm: ast.Arm): boolean {
  return arms.find(({ body }) => body && hasValue(body)) === arm;
}

export function demandArm(cx: InferContext, join: Join, match: ast.MatchExpr, arm: ast.Arm, found: Ty): void {
  const mismatch = join.add(found);
  const { body } = arm;
  if (mismatch === undefined || body === undefined) return;
  failJoin(cx, join, body, found, mismatch, (clash) =>
    isFirstWithValue(match, arm) ? mismatchedExpression(cx, body, clash) : incompatibleArms(cx, match, body, clash),
  );
}

export function demandElse(cx: InferContext, join: Join, expr: ast.IfExpr, found: Ty): void {
  const mismatch = join.add(found);
  const { alternate } = expr;
  if (mismatch && alternate)
    failJoin(cx, join, alternate, found, mismatch, (clash) => incompatibleBranches(cx, expr, alternate, clash));
}

export function demandNoElse(cx: InferContext, join: Join, expr: ast.IfExpr): void {
  const mismatch = join.addUnit();
  if (mismatch) failJoin(cx, join, undefined, UNIT, mismatch, (clash) => missingElse(cx, expr, clash));
}

/** The `else` block of a `let`. */
export function demandDiverging(cx: InferContext, block: ast.Block, found: Ty): void {
  const mismatch = cx.unify(NEVER, found);
  if (mismatch) fail(cx, undefined, { expected: NEVER, found, mismatch }, () => elseDoesNotDiverge(block, found));
}
