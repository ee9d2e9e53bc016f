import { literalIn } from "../infer/patterns/values.js";
import type * as ast from "../syntax/ast.js";
import { bytesValue, charValue, intValue, stringValue } from "../syntax/literals.js";
import { wrap } from "../types/integers.js";
import type { Ty } from "../types/ty.js";
import { floatFromLiteral } from "./floats.js";
import { bytesOf, opaque, temporary, type Value } from "./value.js";

/** The value of `1` or `-1` in a type. An integer that does not fit wraps, as in rustc. */
export function literalValue(expr: ast.Expr, ty: Ty): Value {
  const lit = literalIn(expr);
  const negated = expr.kind === "unary";
  switch (lit?.kind) {
    case "int":
    case "float":
      if (ty.kind === "float") {
        const magnitude = floatFromLiteral(lit, ty);
        return negated && typeof magnitude === "number" ? -magnitude : magnitude;
      }
      if (ty.kind !== "int" || lit.kind !== "int") return opaque("a number of unknown type");
      return wrap(negated ? -intValue(lit) : intValue(lit), ty);
    case "char":
    case "byte":
      return BigInt(charValue(lit));
    case "bool":
      return lit.text === "true";
    case "str":
      return temporary({ kind: "str", text: stringValue(lit) });
    case "byte-str":
      return temporary(bytesOf(bytesValue(lit)));
    case "c-str":
      return temporary(opaque("a C string"));
    default:
      return opaque("a literal that could not be read");
  }
}

/** The value that the library's declarations give a scalar constant: a literal, or a quotient such as `1.0 / 0.0`. */
export function libraryValue(expr: ast.Expr, ty: Ty): Value {
  if (expr.kind !== "binary") return literalValue(expr, ty);
  const [left, right] = [literalValue(expr.left, ty), literalValue(expr.right, ty)];
  return typeof left === "number" && typeof right === "number" ? left / right : opaque("a constant of the library");
}
