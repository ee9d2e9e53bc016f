import type * as ast from "../syntax/ast.js";
import { bytesValue } from "../syntax/literals.js";
import { shallow } from "../types/fold.js";
import { libraryAdt } from "../types/lang.js";
import { arrayTy, BOOL, CHAR, constTy, primitiveTy, refTy, STR, type Ty, U8 } from "../types/ty.js";
import type { InferContext } from "./context.js";

export const STATIC_STR = refTy(STR, false, "'static");

function numberType(cx: InferContext, lit: ast.Lit, hint: Ty | undefined): Ty {
  if (lit.suffix !== "") {
    const ty = primitiveTy(lit.suffix);
    return ty.kind === "float" || ty.kind === lit.kind ? ty : cx.taint();
  }
  const expected = hint && shallow(hint);
  if (expected?.kind === lit.kind) return expected;
  return lit.kind === "int" ? cx.freshInt() : cx.freshFloat();
}

export function literalType(cx: InferContext, lit: ast.Lit, hint?: Ty): Ty {
  switch (lit.kind) {
    case "int":
    case "float":
      return numberType(cx, lit, hint);
    case "bool":
      return BOOL;
    case "char":
      return CHAR;
    case "byte":
      return U8;
    case "str":
      return STATIC_STR;
    case "byte-str":
      return refTy(arrayTy(U8, constTy(bytesValue(lit).length)), false, "'static");
    case "c-str":
      return refTy(libraryAdt("core::ffi::CStr"), false, "'static");
    case "error":
      return cx.taint();
  }
}

/** In an expression, an integer that should be a `char` is taken for the `u8` that casts to one. */
export function checkLiteral(cx: InferContext, lit: ast.Lit, hint: Ty | undefined): Ty {
  return literalType(cx, lit, hint && shallow(hint) === CHAR ? U8 : hint);
}
