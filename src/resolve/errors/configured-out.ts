/** Points at the items of a missing name that `cfg` has turned off. */

import { type Diagnostic, multiSpan } from "../../diagnostics/diagnostic.js";
import { strippedFrom } from "../../expand/stripped.js";
import { splitAtCommas, stringIn, treeSpan } from "../../expand/tokens.js";
import { to } from "../../source/join.js";
import type { Context } from "../late/context.js";
import type { Scope } from "../scope.js";

/** For a name with no `container`, rustc looks in the crate's root, wherever the name stands. */
export function noteConfiguredOut(
  diagnostic: Diagnostic,
  cx: Context,
  container: Scope | undefined,
  name: string,
): void {
  const { owner, crate } = container ?? cx.scope.crate.root.scope;
  const conditions = crate.source?.expander.conditions;
  if (owner.kind !== "module" || owner.syntax === undefined || conditions === undefined) return;
  for (const { ident, attrs } of strippedFrom(owner.syntax.items, name)) {
    const predicates = attrs.flatMap(({ name, args }) => (name === "cfg" && args ? splitAtCommas(args.trees) : []));
    const failing = predicates.find((predicate) => conditions.ofPredicate(predicate) === false);
    if (failing === undefined) continue;
    const culprit = conditions.culprit(failing);
    const value = stringIn(culprit.slice(2));
    const text = `the item is gated ${value === undefined ? "here" : `behind the \`${value}\` feature`}`;
    const span = to(treeSpan(culprit[0]), treeSpan(culprit[culprit.length - 1]));
    diagnostic.note("found an item that was configured out", multiSpan(ident.span, [{ span, text }]));
  }
}
