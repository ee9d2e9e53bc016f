/** Literals and named constants, as the patterns of their values. */

import { evaluateConstant } from "../consts/items.js";
import { literalValue } from "../consts/literals.js";
import { dereferenced, opaque, type Value } from "../consts/value.js";
import { isTextLiteral } from "../infer/patterns/peeling.js";
import { instanceOf } from "../infer/results.js";
import type { Def } from "../resolve/defs.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { rawFieldType, variantsOf } from "../types/adt.js";
import type { Instance } from "../types/generics.js";
import { HAS_PARAM, HAS_UNKNOWN, type Ty } from "../types/ty.js";
import { constParameterInPattern, dependsOnParameters, staticInPattern } from "./errors/constants.js";
import { expandValue } from "./expand-value.js";
import { type Lowering, leaf, reject, unknownPattern } from "./nodes.js";
import type { TypedPattern } from "./typed-pattern.js";

export function lowerLiteral(cx: Lowering, expr: ast.Expr, ty: Ty, span: Span): TypedPattern {
  if (expr.kind === "macro") return unknownPattern(ty, span, "a macro that was not expanded");
  const value = literalValue(expr, ty);
  if (typeof value === "bigint" && (ty.kind === "int" || ty.kind === "char"))
    return { kind: "int", ty, span, constant: undefined, value };
  // With deref patterns, a string may stand for what it points to.
  return expandValue(cx, undefined, isTextLiteral(expr) && ty.kind !== "ref" ? dereferenced(value) : value, ty, span);
}

/** Bounds the search in a type that contains itself. */
const MAX_LAYOUT_DEPTH = 8;

/** Whether a value of a type holds a parameter, and not just a pointer to one. rustc then cannot lay it out. */
function hasGenericLayout(ty: Ty, depth = 0): boolean {
  if ((ty.flags & HAS_PARAM) === 0 || ty.kind === "ref" || ty.kind === "ptr" || ty.kind === "fn-ptr") return false;
  if (ty.kind === "param") return true;
  const fields = ty.kind === "adt" ? variantsOf(ty.def).flatMap((variant) => variant.fields) : [];
  const parts = ty.kind === "adt" ? fields.map((field) => rawFieldType(field, ty.args)) : ty.args;
  return depth < MAX_LAYOUT_DEPTH && parts.some((part) => hasGenericLayout(part, depth + 1));
}

/** `path` is missing for a bare name, which has no generic arguments. */
export function lowerNamedConstant(
  cx: Lowering,
  def: Def,
  path: ast.Path | undefined,
  ty: Ty,
  span: Span,
): TypedPattern {
  if (def.kind === "const-param") return reject(cx, constParameterInPattern(def, span), ty, span);
  if (def.kind === "static") return reject(cx, staticInPattern(def, span), ty, span);
  if (def.kind !== "const") return unknownPattern(ty, span, "a path that names no constant");
  const instance: Instance = (path && instanceOf(path)) ?? { def, args: [] };
  const outcome = evaluateConstant(cx.session, cx.owner, instance, span);
  if (outcome.kind === "failed") return leaf("error", ty, span);
  if (outcome.kind === "generic" || hasGenericLayout(ty)) {
    if (instance.args.some((arg) => arg.flags & HAS_UNKNOWN)) return unknownPattern(ty, span, "a generic constant");
    return reject(cx, dependsOnParameters(instance, cx.owner, span), ty, span);
  }
  const value: Value = outcome.kind === "value" ? outcome.value : opaque(outcome.cause);
  const pattern = expandValue(cx, def, value, ty, span);
  pattern.constant = def;
  return pattern;
}
