import { didYouMean, wordsOf } from "../support/text.js";
import type { ParsedDirectives } from "./directives.js";

/** Names that `--cfg` refuses, or that already mean something to `#[cfg]`. */
const RESERVED = new Set(
  wordsOf(`true false test unix windows debug_assertions overflow_checks ub_checks contract_checks proc_macro panic
    sanitize relocation_model fmt_debug clippy doc doctest miri rustfmt`),
);

export function cfgName(revision: string): string {
  return revision.toLowerCase().replaceAll("-", "_");
}

/** The revisions that a file declares. Mistakes in them are added to `parsed`. */
export function readRevisions(parsed: ParsedDirectives): string[] {
  const revisions: string[] = [];
  for (const { name, value, line } of parsed.directives) {
    if (name !== "revisions") continue;
    for (const revision of wordsOf(value)) {
      const message = findMistake(revision, revisions);
      if (message) parsed.errors.push({ line, message });
      else revisions.push(revision);
    }
  }
  const known = [...revisions, ...unusedRevisions(parsed)];
  for (const { revision, line } of parsed.directives) {
    if (revision === undefined || known.includes(revision) || known.includes("*")) continue;
    const message = `this line never applies, since there is no revision \`${revision}\``;
    parsed.warnings.push({ line, message: message + didYouMean(revision, revisions) });
  }
  return revisions;
}

/** Revisions that are switched off on purpose, whose lines and snapshots stay. */
export function unusedRevisions({ directives }: Pick<ParsedDirectives, "directives">): string[] {
  return directives.flatMap(({ name, value }) => (name === "unused-revision-names" ? wordsOf(value) : []));
}

function findMistake(revision: string, earlier: readonly string[]): string | undefined {
  if (earlier.includes(revision)) return `the revision \`${revision}\` is declared twice`;
  if (!/^[\p{L}\p{N}_-]+$/u.test(revision)) {
    return `\`${revision}\` cannot name a revision: use letters, digits, \`_\` and \`-\`, with spaces between names`;
  }
  const cfg = cfgName(revision);
  const builtIn =
    RESERVED.has(cfg) || /^target_(os|arch|env|abi|family|vendor|endian|feature|pointer_width)$/.test(cfg);
  return builtIn ? `\`${revision}\` cannot name a revision, because \`cfg(${cfg})\` is built into rustc` : undefined;
}
