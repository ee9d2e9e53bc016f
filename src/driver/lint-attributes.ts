import type { Setting } from "../diagnostics/levels.js";
import type { LintLevel } from "../diagnostics/lints.js";
import { splitAtCommas, withoutFragments } from "../expand/tokens.js";
import type { Attribute } from "../syntax/ast.js";
import { litOf, stringValue } from "../syntax/literals.js";

const LEVELS: ReadonlySet<string> = new Set<LintLevel>(["allow", "expect", "warn", "deny", "forbid"]);

/** The lints that an attribute sets. Tool lints such as `clippy::all` are not ours. */
export function settingsOf({ name, args }: Attribute): Setting[] {
  if (!args || !LEVELS.has(name)) return [];
  const entries = splitAtCommas(withoutFragments(args.trees));
  const given = entries.find(([key, sign]) => key?.text === "reason" && sign?.kind === "=")?.[2];
  const reason = given?.kind === "literal" && given.literal === "str" ? stringValue(litOf(given)) : undefined;
  return entries
    .filter((entry) => entry.length === 1 && entry[0].kind === "ident")
    .map(([{ text, span }]) => ({ level: name as LintLevel, name: text, span, reason }));
}
