import type { Setting } from "../diagnostics/levels.js";
import type { LintLevel } from "../diagnostics/lints.js";
import type { Attribute } from "../syntax/ast.js";
import { litOf, stringValue } from "../syntax/literals.js";
import type { Token } from "../syntax/token.js";

const LEVELS: ReadonlySet<string> = new Set<LintLevel>(["allow", "expect", "warn", "deny", "forbid"]);

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.kind === "fragment" ? flatten(token.trees) : token));
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const entries: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === ",") entries.push([]);
    else entries[entries.length - 1].push(token);
  }
  return entries;
}

/** The lints that an attribute sets. Tool lints such as `clippy::all` are not ours. */
export function settingsOf({ name, args }: Attribute): Setting[] {
  if (!args || !LEVELS.has(name)) return [];
  const entries = splitAtCommas(flatten(args.trees));
  const given = entries.find(([key, sign]) => key?.text === "reason" && sign?.kind === "=")?.[2];
  const reason = given?.kind === "literal" && given.literal === "str" ? stringValue(litOf(given)) : undefined;
  return entries
    .filter((entry) => entry.length === 1 && entry[0].kind === "ident")
    .map(([{ text, span }]) => ({ level: name as LintLevel, name: text, span, reason }));
}
