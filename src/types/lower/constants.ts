/** Array lengths and constant arguments. */
import type { Def } from "../../resolve/defs.js";
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { intValue } from "../../syntax/literals.js";
import { tailOf, withoutParens } from "../../syntax/shapes.js";
import { paramOf } from "../generics.js";
import { BOOL, constTy, type Ty, unknownTy } from "../ty.js";
import type { Lowering } from "./types.js";

/** The value of an anonymous constant of some type, written inside `owner`, if it can be worked out. */
export type ConstEvaluator = (expr: ast.Expr, ty: Ty, owner: Def) => bigint | undefined;

let evaluate: ConstEvaluator | undefined;

/** Evaluation needs checked bodies, which need types: the driver ties the knot here. */
export function setConstEvaluator(evaluator: ConstEvaluator): void {
  evaluate = evaluator;
}

function withoutBraces(expr: ast.Expr): ast.Expr {
  const inner = withoutParens(expr);
  return (inner.kind === "block-expr" && inner.block.stmts.length === 1 && tailOf(inner.block)) || inner;
}

export function lowerConstant(written: ast.Expr, ty: Ty, cx: Lowering): Ty {
  const expr = withoutBraces(written);
  if (expr.kind === "underscore") return cx.inferred();
  if (expr.kind === "lit" && expr.lit.kind === "int") return constTy(intValue(expr.lit), ty);
  if (expr.kind === "lit" && expr.lit.kind === "bool") return constTy(expr.lit.text === "true" ? 1 : 0, BOOL);
  const res = expr.kind === "path" ? resOf(expr.path) : undefined;
  if (res?.kind === "const-param") return paramOf(res);
  if (ty.kind !== "int" && ty.kind !== "bool" && ty.kind !== "char")
    return unknownTy("a constant argument that is not a scalar");
  const value = evaluate?.(written, ty, cx.owner);
  return value === undefined ? unknownTy("a constant that cannot be evaluated") : constTy(value, ty);
}
