import { typeOf } from "../infer/results.js";
import type * as ast from "../syntax/ast.js";
import { stringValue } from "../syntax/literals.js";

/** The text of a string or byte-string pattern, if its type has endlessly many values. An array has few. */
function textOf(pat: ast.Pat): string | undefined {
  if (pat.kind !== "expr-pat" || pat.expr.kind !== "lit") return undefined;
  const { lit } = pat.expr;
  const ty = typeOf(pat.expr);
  const isEndless = lit.kind === "str" || (lit.kind === "byte-str" && ty.kind === "ref" && ty.inner.kind === "slice");
  return isEndless ? stringValue(lit) : undefined;
}

/**
 * Whether a match is a look-up table: different strings, then `_`. Every arm is reached and nothing is missing,
 * so the strings need not be spelt out byte by byte for the engine.
 */
export function isTextTable({ arms }: ast.MatchExpr): boolean {
  const last = arms[arms.length - 1];
  if (last?.pat.kind !== "wild-pat" || last.guard) return false;
  const texts = new Set<string>();
  for (let index = 0; index < arms.length - 1; index++) {
    const text = textOf(arms[index].pat);
    if (text === undefined || texts.has(text)) return false;
    texts.add(text);
  }
  return true;
}
