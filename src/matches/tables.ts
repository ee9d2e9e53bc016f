/**
 * The longest matches are look-up tables, whose arms each name other values. Every arm of one is reached and nothing
 * is missing, so it need not be spelt out for the engine.
 */
import { itemNamedBy } from "../infer/patterns/peeling.js";
import { typeOf } from "../infer/results.js";
import type { Def } from "../resolve/defs.js";
import type * as ast from "../syntax/ast.js";
import { intValue, stringValue } from "../syntax/literals.js";
import { peelRefs } from "../types/fold.js";
import { rangeOf } from "../types/integers.js";
import type { AdtTy, IntTy } from "../types/ty.js";
import { isForeignOpenEnum } from "./model/attributes.js";

/** The text of a string or byte-string pattern, if its type has endlessly many values. An array has few. */
function textOf(pat: ast.Pat): string | undefined {
  if (pat.kind !== "expr-pat" || pat.expr.kind !== "lit") return undefined;
  const { lit } = pat.expr;
  const ty = typeOf(pat.expr);
  const isEndless = lit.kind === "str" || (lit.kind === "byte-str" && ty.kind === "ref" && ty.inner.kind === "slice");
  return isEndless ? stringValue(lit) : undefined;
}

function areDifferent<Key>(
  arms: readonly ast.Arm[],
  keys: Set<Key>,
  keyOf: (pat: ast.Pat) => Key | undefined,
): boolean {
  return arms.every(({ pat }) => {
    const key = keyOf(pat);
    return key !== undefined && keys.size < keys.add(key).size;
  });
}

function numberIn(expr: ast.Expr | undefined): bigint | undefined {
  return expr?.kind === "lit" && expr.lit.kind === "int" ? intValue(expr.lit) : undefined;
}

/** Whether the arms are ascending numbers and closed ranges that leave the type's greatest value out. */
function ascend(arms: readonly ast.Arm[], ty: IntTy): boolean {
  let last = -1n;
  for (const { pat } of arms) {
    const isRange = pat.kind === "range-pat" && pat.operator === "..=";
    const lo = isRange ? numberIn(pat.start) : pat.kind === "expr-pat" ? numberIn(pat.expr) : undefined;
    const hi = isRange ? numberIn(pat.end) : lo;
    if (lo === undefined || hi === undefined || lo <= last || hi < lo) return false;
    last = hi;
  }
  return last < rangeOf(ty).max;
}

function unitVariantOf(pat: ast.Pat): Def | undefined {
  const item = pat.kind === "path-pat" || pat.kind === "ident-pat" ? itemNamedBy(pat) : undefined;
  return item?.kind === "variant" ? item : undefined;
}

/** Whether the arms name different variants: all there are, or else not one that surely has a value. */
function listVariants(arms: readonly ast.Arm[], { def }: AdtTy, hasDefault: boolean): boolean {
  const named = new Set<Def>();
  if (def.kind !== "enum" || !areDifferent(arms, named, unitVariantOf)) return false;
  if (hasDefault) return def.variants.some((variant) => variant.fields.length === 0 && !named.has(variant));
  return named.size === def.variants.length && !isForeignOpenEnum(def) && arms.every((arm) => !arm.guard);
}

export function isTable({ arms }: ast.MatchExpr): boolean {
  const last = arms.at(-1);
  if (last === undefined || last.guard || arms.length === 1) return false;
  const hasDefault = last.pat.kind === "wild-pat";
  const keyed = hasDefault ? arms.slice(0, -1) : arms;
  const ty = peelRefs(typeOf(last.pat));
  if (ty.kind === "adt") return listVariants(keyed, ty, hasDefault);
  return hasDefault && (ty.kind === "int" ? ascend(keyed, ty) : areDifferent(keyed, new Set(), textOf));
}
