/** The entry points for typing an expression, and the dispatch on its kind. */
import type * as ast from "../syntax/ast.js";
import { shallow } from "../types/fold.js";
import { HAS_ERROR, HAS_UNKNOWN, HAS_VAR, type Ty } from "../types/ty.js";
import { CONTINUES, DIVERGES, type InferContext, MAY_DIVERGE } from "./context.js";
import { demandCoerce } from "./demand.js";
import { checkArray, checkRange, checkRepeat, checkStruct, checkTuple } from "./expressions/aggregates.js";
import { checkAssign, checkCompoundAssign } from "./expressions/assignment.js";
import { checkBlockExpr } from "./expressions/blocks.js";
import { checkIf, checkLet, checkMatch } from "./expressions/branches.js";
import { checkBuiltin } from "./expressions/builtins.js";
import { checkCall, checkMethodCall } from "./expressions/calls.js";
import { checkClosure } from "./expressions/closures.js";
import { checkBreak, checkContinue, checkFor, checkLoop, checkReturn, checkWhile } from "./expressions/loops.js";
import { checkAwait, checkBinary, checkCast, checkTry, checkUnary } from "./expressions/operators.js";
import { checkBorrow, checkField, checkIndex, checkPath, isPlace } from "./expressions/places.js";
import { checkLiteral } from "./literals.js";

/** Types an expression and records the type on it. `hint` guides inference and is not enforced. */
export function checkExpr(cx: InferContext, expr: ast.Expr, hint?: Ty): Ty {
  return checkOperand(cx, expr, hint, true);
}

/** As `checkExpr`. A place of type `!` diverges only if it `isRead`. */
export function checkOperand(cx: InferContext, expr: ast.Expr, hint: Ty | undefined, isRead: boolean): Ty {
  const before = cx.diverges;
  cx.diverges = CONTINUES;
  const found = typeOfKind(cx, expr, hint, isRead);
  if (found.flags & HAS_VAR && found.kind !== "fn-item") cx.flush();
  const ty = shallow(found);
  expr.ty = ty;
  if (ty.flags & (HAS_ERROR | HAS_UNKNOWN)) cx.noticed(ty);
  let after = Math.max(before, cx.diverges);
  if (ty.kind === "never" && (isRead || !isPlace(expr))) after = DIVERGES;
  else if (ty.kind === "unknown" && !isPlace(expr)) after = Math.max(after, MAY_DIVERGE);
  cx.diverges = after;
  return ty;
}

/** Types an expression whose value must serve as `target`. */
export function checkExprCoercing(cx: InferContext, expr: ast.Expr, target: Ty): Ty {
  return demandCoerce(cx, expr, checkExpr(cx, expr, target), target);
}

function typeOfKind(cx: InferContext, expr: ast.Expr, hint: Ty | undefined, isRead: boolean): Ty {
  switch (expr.kind) {
    case "lit":
      return checkLiteral(cx, expr.lit, hint);
    case "path":
      return checkPath(cx, expr);
    case "paren":
      return checkOperand(cx, expr.inner, hint, isRead);
    case "call":
      return checkCall(cx, expr, hint);
    case "method-call":
      return checkMethodCall(cx, expr, hint);
    case "field":
      return checkField(cx, expr);
    case "index":
      return checkIndex(cx, expr);
    case "borrow":
      return checkBorrow(cx, expr, hint);
    case "unary":
      return checkUnary(cx, expr, hint);
    case "binary":
      return checkBinary(cx, expr);
    case "cast":
      return checkCast(cx, expr);
    case "try":
      return checkTry(cx, expr);
    case "await":
      return checkAwait(cx, expr);
    case "assign":
      return checkAssign(cx, expr, hint);
    case "compound-assign":
      return checkCompoundAssign(cx, expr);
    case "tuple":
      return checkTuple(cx, expr, hint);
    case "array":
      return checkArray(cx, expr, hint);
    case "repeat":
      return checkRepeat(cx, expr, hint);
    case "struct":
      return checkStruct(cx, expr, hint);
    case "range":
      return checkRange(cx, expr, hint);
    case "block-expr":
      return checkBlockExpr(cx, expr, hint);
    case "if":
      return checkIf(cx, expr, hint);
    case "let":
      return checkLet(cx, expr);
    case "match":
      return checkMatch(cx, expr, hint);
    case "loop":
      return checkLoop(cx, expr, hint);
    case "while":
      return checkWhile(cx, expr);
    case "for":
      return checkFor(cx, expr);
    case "break":
      return checkBreak(cx, expr);
    case "continue":
      return checkContinue(cx, expr);
    case "return":
      return checkReturn(cx, expr);
    case "closure":
      return checkClosure(cx, expr, hint);
    case "builtin":
      return checkBuiltin(cx, expr, hint);
    case "macro":
      return cx.unexpanded(expr.call);
    case "underscore":
    case "error":
      return cx.taint();
  }
}
