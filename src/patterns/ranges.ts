import { literalIn } from "../infer/patterns/values.js";
import { instanceOf } from "../infer/results.js";
import { resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { intValue } from "../syntax/literals.js";
import { rangeOf } from "../types/integers.js";
import type { Ty } from "../types/ty.js";
import { lowerLiteral, lowerNamedConstant } from "./constants.js";
import { runtimeValueInPattern } from "./errors/constants.js";
import { emptyRange, literalOutOfRange } from "./errors/ranges.js";
import { type Lowering, leaf, reject, unknownPattern } from "./nodes.js";
import type { TypedPattern } from "./typed-pattern.js";

function lowerBound(cx: Lowering, bound: ast.Expr, ty: Ty): TypedPattern {
  const { span } = bound;
  if (bound.kind === "error") return leaf("error", ty, span);
  if (bound.kind !== "path") return lowerLiteral(cx, bound, ty, span);
  const res = resOf(bound.path);
  if (res.kind === "local") return reject(cx, runtimeValueInPattern(span), ty, span);
  const def = res.kind === "static" || res.kind === "const-param" ? res : instanceOf(bound.path)?.def;
  if (def) return lowerNamedConstant(cx, def, bound.path, ty, span);
  return unknownPattern(ty, span, res.kind === "unknown" ? res.cause : "a range bound that is not known");
}

type Bound<T> = T | undefined;

function leastOf(ty: Ty): bigint | number {
  if (ty.kind === "int") return rangeOf(ty).min;
  return ty.kind === "char" ? 0n : -Infinity;
}

function valueOfBound(bound: TypedPattern | undefined): Bound<bigint | number> {
  return bound?.kind === "int" || bound?.kind === "float" ? bound.value : undefined;
}

export function lowerRange(cx: Lowering, pat: ast.RangePat, ty: Ty): TypedPattern {
  const { span } = pat;
  const start = pat.start && lowerBound(cx, pat.start, ty);
  if (start?.kind === "error") return leaf("error", ty, span);
  const end = pat.end && lowerBound(cx, pat.end, ty);
  if (end?.kind === "error" || (!start && !end)) return leaf("error", ty, span);
  if (start?.kind === "unknown") return unknownPattern(ty, span, start.cause);
  if (end?.kind === "unknown") return unknownPattern(ty, span, end.cause);
  const lo = valueOfBound(start);
  const hi = valueOfBound(end);
  const inclusive = pat.operator !== ".." && hi !== undefined;
  const first = lo ?? leastOf(ty);
  if (hi !== undefined && (inclusive ? first > hi : first >= hi)) return rejectEmpty(cx, pat, ty);
  if (inclusive && lo === hi && start) return { ...start, span, constant: undefined };
  return ty.kind === "int" || ty.kind === "char"
    ? { kind: "int-range", ty, span, constant: undefined, inclusive, lo: lo as Bound<bigint>, hi: hi as Bound<bigint> }
    : {
        kind: "float-range",
        ty,
        span,
        constant: undefined,
        inclusive,
        lo: lo as Bound<number>,
        hi: hi as Bound<number>,
      };
}

function overflows(bound: ast.Expr | undefined, ty: Ty): boolean {
  const lit = bound && literalIn(bound);
  if (lit?.kind !== "int" || ty.kind !== "int") return false;
  return bound?.kind === "unary" ? -intValue(lit) < rangeOf(ty).min : intValue(lit) > rangeOf(ty).max;
}

/** A literal that has wrapped around is the likelier mistake. */
function rejectEmpty(cx: Lowering, pat: ast.RangePat, ty: Ty): TypedPattern {
  const wrapped = [pat.start, pat.end].find((bound) => overflows(bound, ty));
  return reject(cx, wrapped && ty.kind === "int" ? literalOutOfRange(wrapped.span, ty) : emptyRange(pat), ty, pat.span);
}
