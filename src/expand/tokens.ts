import { to } from "../source/join.js";
import type { Span } from "../source/span.js";
import { litOf, stringValue } from "../syntax/literals.js";
import { groupSpan, isGroup, type Token } from "../syntax/token.js";

/** The tokens with the invisible groups among them opened. */
export function withoutFragments(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some((token) => token.kind === "fragment")) return tokens;
  return tokens.flatMap((token) => (token.kind === "fragment" ? withoutFragments(token.trees) : token));
}

/** The runs between commas. A trailing comma adds none. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === ",") runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  if (runs[runs.length - 1].length === 0) runs.pop();
  return runs;
}

export function treeSpan(token: Token): Span {
  return isGroup(token) ? groupSpan(token) : token.span;
}

/** The span of a run that is not empty. */
export function runSpan(tokens: readonly Token[]): Span {
  return to(tokens[0].span, treeSpan(tokens[tokens.length - 1]));
}

/** The value of a run that is one string literal. */
export function stringIn(tokens: readonly Token[] | undefined): string | undefined {
  const [token, extra] = withoutFragments(tokens ?? []);
  return token?.kind === "literal" && token.literal === "str" && !extra ? stringValue(litOf(token)) : undefined;
}

/** The text of a string literal with this value. */
export function quote(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}
