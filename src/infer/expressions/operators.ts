/** Unary and binary operators, casts, `?` and `.await`. */
import { traitImpls } from "../../resolve/impls.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import { isLibraryAdt } from "../../types/adt.js";
import { hasVariables, shallow } from "../../types/fold.js";
import { type LangTrait, langMember, langTrait } from "../../types/lang.js";
import { traitPredicate } from "../../types/predicate.js";
import { BOOL, isIntegral, isNumeric, isOpenVar, isScalar, isSilent, type Ty, USIZE } from "../../types/ty.js";
import { coerce } from "../coerce.js";
import { CONTINUES, type InferContext } from "../context.js";
import { demandCoerce, demandOperands } from "../demand.js";
import { checkExpr, checkExprCoercing } from "../expr.js";

// biome-ignore format: a table
const ARITHMETIC = {
  "+": "Add", "-": "Sub", "*": "Mul", "/": "Div", "%": "Rem",
  "^": "BitXor", "&": "BitAnd", "|": "BitOr", "<<": "Shl", ">>": "Shr",
} as const;

type Operation = ast.BinaryExpr | ast.CompoundAssignExpr;

function isArithmetic(operator: ast.BinaryOperator): operator is keyof typeof ARITHMETIC {
  return operator in ARITHMETIC;
}

function traitOf({ kind, operator }: Operation): LangTrait {
  if (!isArithmetic(operator)) return operator === "==" || operator === "!=" ? "PartialEq" : "PartialOrd";
  return kind === "binary" ? ARITHMETIC[operator] : `${ARITHMETIC[operator]}Assign`;
}

function behindRef(cx: InferContext, ty: Ty): Ty {
  return ty.kind === "ref" && !ty.mutable ? cx.known(ty.inner) : ty;
}

/** The result of an operator on scalars, which needs no impl and tells more than the impls do. */
function builtinResult(cx: InferContext, expr: Operation, leftOperand: Ty, rightOperand: Ty): Ty | undefined {
  const left = behindRef(cx, shallow(leftOperand));
  const right = behindRef(cx, shallow(rightOperand));
  if (!isScalar(left) || !isScalar(right)) return undefined;
  if (expr.operator === "<<" || expr.operator === ">>") return isIntegral(left) && isIntegral(right) ? left : undefined;
  demandOperands(cx, expr, left, right);
  return isArithmetic(expr.operator) ? left : BOOL;
}

/** A value of type `!` is an operand of any type. */
function operandType(cx: InferContext, ty: Ty): Ty {
  return ty.kind === "never" ? cx.divergingVar() : cx.known(ty);
}

/** With one impl to choose, rustc expects the right operand to be like the left, and another is a plain mismatch. */
function comparesOnlyWithItself(cx: InferContext, name: LangTrait, left: Ty, right: Ty): boolean {
  if (left.kind === "var" || right.kind === "var" || isScalar(right) || isSilent(left) || isSilent(right)) return false;
  const trait = langTrait(name);
  return traitImpls(trait, left.name).length === 1 && cx.implements(left, trait, [right]) === "no";
}

/** Checks the right operand and returns the operator's result. */
export function checkOperation(cx: InferContext, expr: Operation, left: Ty): Ty {
  const compares = !isArithmetic(expr.operator);
  let right = isScalar(left) || isSilent(left) ? operandType(cx, checkExpr(cx, expr.right)) : undefined;
  if (compares && right && comparesOnlyWithItself(cx, traitOf(expr), left, right)) {
    demandOperands(cx, expr, left, right);
    return BOOL;
  }
  const quick = right && builtinResult(cx, expr, left, right);
  if (quick) return quick;
  const silent = isSilent(left) ? left : right && isSilent(right) ? right : undefined;
  if (silent?.kind === "unknown") cx.giveUp(silent, left, right ?? left);
  if (silent) return compares ? BOOL : silent;

  const trait = traitOf(expr);
  const args = [left, right ?? cx.freshVar()];
  cx.require(traitPredicate(langTrait(trait), args));
  if (right === undefined) {
    const found = checkExpr(cx, expr.right, cx.known(args[1]));
    right = cx.known(demandCoerce(cx, expr.right, found, args[1]));
  }
  const builtin = builtinResult(cx, expr, cx.known(left), right);
  if (builtin || compares || expr.kind === "compound-assign") return builtin ?? BOOL;
  return cx.associatedType(langMember(trait, "Output"), args);
}

export function checkBinary(cx: InferContext, expr: ast.BinaryExpr): Ty {
  if (expr.operator !== "&&" && expr.operator !== "||")
    return checkOperation(cx, expr, operandType(cx, checkExpr(cx, expr.left)));
  checkExprCoercing(cx, expr.left, BOOL);
  const afterLeft = cx.diverges;
  cx.diverges = CONTINUES;
  checkExprCoercing(cx, expr.right, BOOL);
  cx.diverges = afterLeft;
  return BOOL;
}

export function checkUnary(cx: InferContext, { operator, operand }: ast.UnaryExpr, hint: Ty | undefined): Ty {
  const ty = cx.known(checkExpr(cx, operand, operator === "*" ? undefined : hint));
  if (isSilent(ty)) return ty;
  if (isOpenVar(ty)) return cx.undecided(ty);
  if (operator === "*")
    return (ty.kind === "ptr" ? ty.inner : cx.derefOnce(ty)) ?? cx.suspect("a value that cannot be dereferenced");
  if (isNumeric(ty) || ty.kind === "bool") return ty;
  return cx.associatedType(langMember(operator === "-" ? "Neg" : "Not", "Output"), [ty]);
}

/** A cast guides only a few kinds of operand: it is not a type that they must have. */
function hintForCast(operand: ast.Expr, target: Ty): Ty | undefined {
  const expr = withoutParens(operand);
  if (expr.kind === "unary" && expr.operator !== "*") return hintForCast(expr.operand, target);
  if (expr.kind === "lit") return target.kind === "ptr" ? USIZE : target;
  return expr.kind === "closure" || expr.kind === "array" ? target : undefined;
}

export function checkCast(cx: InferContext, { operand, type }: ast.CastExpr): Ty {
  const target = shallow(cx.lower(type));
  const source = cx.known(checkExpr(cx, operand, hintForCast(operand, target)));
  if (source.kind === "error") return source;
  if (target.kind === "unknown") cx.giveUp(target, source);
  // A cast is a coercion where it can be, but everything else has its say first.
  else if (hasVariables(source) || hasVariables(target)) cx.deferred.push(() => void coerce(cx, source, target));
  return target;
}

export function checkTry(cx: InferContext, { operand }: ast.TryExpr): Ty {
  const ty = operandType(cx, checkExpr(cx, operand));
  if (isLibraryAdt(ty, "core::option::Option")) return ty.args[0];
  const isResult = isLibraryAdt(ty, "core::result::Result");
  // The conversion of the error matters only where it could decide the error's type.
  if (cx.returns && hasVariables(isResult ? ty.args[1] : ty)) {
    const residual = cx.associatedType(langMember("Try", "Residual"), [ty]);
    cx.require(traitPredicate(langTrait("FromResidual"), [cx.returns.join.target, residual]));
  }
  return isResult ? ty.args[0] : cx.associatedType(langMember("Try", "Output"), [ty]);
}

export function checkAwait(cx: InferContext, { operand }: ast.AwaitExpr): Ty {
  const ty = operandType(cx, checkExpr(cx, operand));
  return ty.kind === "future" ? ty.args[0] : cx.associatedType(langMember("IntoFuture", "Output"), [ty]);
}
