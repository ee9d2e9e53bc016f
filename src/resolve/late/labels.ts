import { findBestMatch } from "../../diagnostics/text.js";
import { contextOf } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { type SimilarLabel, shadowingLabel, undeclaredLabel, unreachableLabel } from "../errors/labels.js";
import type { Labelled } from "../res.js";
import type { Context } from "./context.js";
import type { Label } from "./ribs.js";

/** The innermost of some labels that looks like a misspelling of `ident`. */
function similarAmong(cx: Context, labels: readonly Label[], ident: Ident): SimilarLabel | undefined {
  const context = contextOf(ident.span);
  const similar = labels.findLast((label) => label.context === context && findBestMatch([label.name], ident.name));
  return similar && { ident: similar.ident, reachable: similar.barrier === cx.ribs.barrier };
}

function indexOfLabel({ ribs }: Context, { name, span }: Ident): number {
  return ribs.labels.findLastIndex((label) => label.name === name && ribs.sees(contextOf(span), label));
}

export function declareLabel(cx: Context, ident: Ident, target: Labelled): void {
  const { ribs } = cx;
  const shadowed: Label | undefined = ribs.labels[indexOfLabel(cx, ident)];
  if (shadowed && shadowed.barrier === ribs.barrier) cx.reporter?.emit(shadowingLabel(ident, shadowed.ident));
  ribs.pushLabel(ident, target);
  if (!ident.name.startsWith("'_")) cx.reporter?.unusedLabels.add(target);
}

/** The loop or block that a `break` or `continue` names. */
export function resolveLabel(cx: Context, ident: Ident): Labelled | undefined {
  const { labels, barrier } = cx.ribs;
  const index = indexOfLabel(cx, ident);
  if (index >= 0 && labels[index].barrier === barrier) {
    cx.reporter?.unusedLabels.delete(labels[index].target);
    return labels[index].target;
  }
  const similar = similarAmong(cx, labels.slice(index + 1), ident);
  cx.reporter?.emit(
    index < 0 ? undeclaredLabel(ident, similar) : unreachableLabel(ident, labels[index].ident, similar),
  );
  return undefined;
}
