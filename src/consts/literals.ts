import { literalIn } from "../infer/patterns/values.js";
import type * as ast from "../syntax/ast.js";
import { bytesValue, charValue, floatValue, intValue, stringValue } from "../syntax/literals.js";
import { wrap } from "../types/integers.js";
import type { Ty } from "../types/ty.js";
import { bytesOf, opaque, temporary, type Value } from "./value.js";

/** Two literals this short are equal as `f64`s only if they are the same number. */
const SAFE_FLOAT_DIGITS = 15;

const HALF = { fractionBits: 10, minExponent: -14, max: 65504 };

function roundToHalf(value: number): number {
  if (!Number.isFinite(value) || value === 0) return value;
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), HALF.minExponent);
  const unit = 2 ** (exponent - HALF.fractionBits);
  const nearest = Math.round(value / unit);
  const isOddTie = Math.abs(value / unit - nearest) === 0.5 && nearest % 2 !== 0;
  const rounded = (isOddTie ? nearest - 1 : nearest) * unit;
  return Math.abs(rounded) > HALF.max ? rounded * Infinity : rounded;
}

/** The nearest value of a float type. An `f128` has only the precision of an `f64` here. */
export function roundFloat(value: number, ty: Ty): number {
  return ty.name === "f32" ? Math.fround(value) : ty.name === "f16" ? roundToHalf(value) : value;
}

/** The value of `1` or `-1` in a type. An integer that does not fit wraps, as in rustc. */
export function literalValue(expr: ast.Expr, ty: Ty): Value {
  const lit = literalIn(expr);
  const negated = expr.kind === "unary";
  switch (lit?.kind) {
    case "int":
    case "float":
      if (ty.name === "f128" && lit.text.length > SAFE_FLOAT_DIGITS) return opaque("an `f128` of high precision");
      if (ty.kind === "float") {
        const magnitude = lit.kind === "int" ? Number(intValue(lit)) : floatValue(lit);
        return roundFloat(negated ? -magnitude : magnitude, ty);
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
