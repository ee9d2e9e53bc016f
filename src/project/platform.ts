import { TARGET_TRIPLE } from "../expand/target.js";

/** Whether the key of a `[target.…]` table, a triple or `cfg(…)`, describes the target. Undefined if it is neither. */
export function platformMatches(key: string, cfg: ReadonlySet<string>): boolean | undefined {
  if (!key.startsWith("cfg(")) return key === TARGET_TRIPLE;
  const tokens = key.match(/"[^"]*"|\w+|\S/g) ?? [];
  let at = 0;
  let malformed = false;

  function eat(text: string): boolean {
    if (tokens[at] !== text) return false;
    at++;
    return true;
  }

  function predicate(): boolean {
    const name = tokens[at++];
    if (eat("=")) return cfg.has(`${name}=${tokens[at++]}`);
    if (!eat("(")) return name === "true" || cfg.has(name);
    const operands: boolean[] = [];
    while (at < tokens.length && tokens[at] !== ")") {
      operands.push(predicate());
      if (!eat(",")) break;
    }
    if (!eat(")")) malformed = true;
    if (name === "not") return !operands[0];
    return name === "any" ? operands.includes(true) : !operands.includes(false);
  }

  const holds = predicate();
  return malformed || at !== tokens.length ? undefined : holds;
}
