import type { Lit } from "../ast.js";
import * as errors from "../errors/literals.js";
import type { Problem } from "../errors/problem.js";
import { intValue } from "../literals.js";

const INTEGER_SUFFIX = /^[iu](?:8|16|32|64|128|size)$/;
const FLOAT_SUFFIX = /^f(?:16|32|64|128)$/;
/** No shorter integer literal can need more than 128 bits. */
const SHORTEST_OVERFLOW = 35;

/** What is wrong with a literal's suffix or size. The lexer lets these through, since a macro may accept them. */
export function literalProblem(lit: Lit): Problem | undefined {
  const { kind, suffix, text } = lit;
  if (kind === "error") return undefined;
  if (suffix !== "") {
    if ((kind === "int" || kind === "float") && FLOAT_SUFFIX.test(suffix)) {
      return /^0[bo]/.test(text) ? errors.nonDecimalFloat(lit) : undefined;
    }
    if (kind !== "int" || !INTEGER_SUFFIX.test(suffix)) return errors.invalidSuffix(lit);
  }
  if (kind !== "int" || text.length < SHORTEST_OVERFLOW) return undefined;
  const limit = (1n << 128n) - 1n;
  return intValue(lit) > limit ? errors.integerTooLarge(lit, limit) : undefined;
}
