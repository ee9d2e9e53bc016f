/** What `--fix` adds to a match: an arm for every missing case. */
import type { Edit } from "../diagnostics/diagnostic.js";
import type { Scope } from "../resolve/scope.js";
import { fromExpansion } from "../source/span.js";
import type { MatchExpr } from "../syntax/ast.js";
import { analyze, type Pattern, TooComplex } from "../usefulness/index.js";
import { insertArms } from "./arm-edits.js";
import { SourcePrinter } from "./print/source.js";
import type { RustMatch, RustWitness } from "./verdict.js";

/** Past these, one `_` stands for the remaining cases. */
const MAX_ARMS = 20_000;
const MAX_ROUNDS = 64;

export function missingArms(syntax: MatchExpr, match: RustMatch, scope: Scope): Edit[] {
  // The text of a macro serves other calls too, with other types.
  if (fromExpansion(syntax.span)) return [];
  const printer = new SourcePrinter(scope, syntax.span);
  const { cases, complete } = allCases(match);
  const patterns = new Set(cases.map((witness) => printer.print(witness)));
  if (patterns.delete("_") || !complete) patterns.add("_");
  const addition = insertArms(
    syntax,
    [...patterns].map((pattern) => `${pattern} => todo!()`),
  );
  return addition ? [addition] : [];
}

/** The engine reports only the most general cases, so more may come to light once those have arms. */
function allCases(match: RustMatch): { cases: RustWitness[]; complete: boolean } {
  let cases: RustWitness[] = [];
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const arms = [...match.arms, ...cases.map((witness) => ({ pattern: patternOf(witness) }))];
      const { missing, missingCount } = analyze({ ...match, arms, witnessLimit: MAX_ARMS });
      if (missing.length === 0) return { cases, complete: true };
      if (cases.length + missingCount > MAX_ARMS) break;
      cases = cases.concat(missing);
    }
  } catch (thrown) {
    if (!(thrown instanceof TooComplex)) throw thrown;
  }
  return { cases, complete: false };
}

function patternOf({ head, fields }: RustWitness): Pattern<never> {
  const inner = fields.map(patternOf);
  if (head.kind === "variant") return { ...head, fields: inner };
  if (head.kind === "range") return { ...head };
  if (head.kind !== "sequence") return { kind: "wildcard" };
  return {
    kind: "sequence",
    prefix: inner.slice(0, head.rest),
    suffix: head.rest === undefined ? undefined : inner.slice(head.rest),
  };
}
