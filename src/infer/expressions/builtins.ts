/** What the built-in macros expand to. */
import type * as ast from "../../syntax/ast.js";
import { isLibraryAdt } from "../../types/adt.js";
import { libraryAdt } from "../../types/lang.js";
import { BOOL, NEVER, type Ty, UNIT, USIZE } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { demandCoerce, demandSame } from "../demand.js";
import { targetOf } from "../expectation.js";
import { checkExprCoercing, checkOperand } from "../expr.js";
import { STATIC_STR } from "../literals.js";
import { checkElements } from "./aggregates.js";
import { checkBlindly } from "./calls.js";

const VEC = "alloc::vec::Vec";

function checkVec(cx: InferContext, { name, operands }: ast.BuiltinExpr, hint: Ty | undefined): Ty {
  const expected = hint && cx.known(hint);
  const target = expected && isLibraryAdt(expected, VEC) ? expected.args[0] : undefined;
  const element = checkElements(cx, name === "vec" ? operands : operands.slice(0, 1), target);
  if (name === "vec_repeat") checkExprCoercing(cx, operands[1], USIZE);
  return libraryAdt(VEC, [element]);
}

function resultOf(name: string): Ty | undefined {
  switch (name) {
    case "format_args":
      return libraryAdt("core::fmt::Arguments");
    case "format":
      return libraryAdt("alloc::string::String");
    case "print":
      return UNIT;
    case "panic":
      return NEVER;
    case "bool":
      return BOOL;
    case "str":
      return STATIC_STR;
    case "offset_of":
      return USIZE;
    default:
      return undefined;
  }
}

export function checkBuiltin(cx: InferContext, expr: ast.BuiltinExpr, hint: Ty | undefined): Ty {
  if (expr.name === "vec" || expr.name === "vec_repeat") return checkVec(cx, expr, hint);
  // The argument that gives a width or precision in a format string.
  if (expr.name === "count") return checkExprCoercing(cx, expr.operands[0], USIZE);
  const result = resultOf(expr.name);
  if (result === undefined) return checkBlindly(cx, expr.operands, cx.giveUp(`\`${expr.name}\``));
  for (const operand of expr.operands) checkOperand(cx, operand, undefined, false);
  return expr.name === "print" || expr.name === "format" ? asBlockValue(cx, expr, result, hint) : result;
}

/** These macros expand to a block, which answers for the expected type itself. */
function asBlockValue(cx: InferContext, expr: ast.BuiltinExpr, result: Ty, hint: Ty | undefined): Ty {
  const target = targetOf(hint);
  if (target === undefined || target === result || cx.canUnify(target, result)) return result;
  return (expr.name === "print" ? demandSame : demandCoerce)(cx, expr, result, target);
}
