import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { rangeOf } from "../../types/integers.js";
import type { IntTy } from "../../types/ty.js";

export function emptyRange({ span, start, operator }: ast.RangePat): Diagnostic {
  if (start === undefined) return error(span, "exclusive upper bound for a range bound cannot be the minimum", "E0579");
  if (operator === "..") return error(span, "lower bound for range pattern must be less than upper bound", "E0579");
  const message = "lower bound for range pattern must be less than or equal to upper bound";
  return error(span, message, "E0030").label(span, "lower bound larger than upper bound");
}

export function literalOutOfRange(span: Span, ty: IntTy): Diagnostic {
  const { min, max } = rangeOf(ty);
  const label = `this value does not fit into the type \`${ty.name}\` whose range is \`${min}..=${max}\``;
  return error(span, `literal out of range for \`${ty.name}\``).label(span, label);
}
