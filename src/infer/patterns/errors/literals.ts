/** What E0308 adds when a small change to how a pattern is written would give it the expected type. */

import { type Diagnostic, type Edit, edit } from "../../../diagnostics/diagnostic.js";
import { snippet } from "../../../source/source-map.js";
import { type Span, shrinkToHi, shrinkToLo } from "../../../source/span.js";
import { isIntegral, isUnit, type Ty } from "../../../types/ty.js";
import type { InferContext } from "../../context.js";
import { requoting } from "../../errors/quotes.js";

function respelling(cx: InferContext, span: Span, expected: Ty, found: Ty): [string, Edit[]] | undefined {
  const text = snippet(span) ?? "";
  if (expected.kind === "tuple" && expected.args.length === 1 && found.kind !== "tuple") {
    if (!cx.canUnify(expected.args[0], found) || isUnit(found)) return undefined;
    const edits = [edit(shrinkToLo(span), "("), edit(shrinkToHi(span), ",)")];
    return ["use a trailing comma to create a tuple with one element", edits];
  }
  if (expected.kind === "float" && isIntegral(found) && /^-?[\d_]+$/.test(text)) {
    return ["use a float literal", [edit(shrinkToHi(span), ".0")]];
  }
  return requoting(span, text, expected);
}

export function suggestRespelling(diagnostic: Diagnostic, cx: InferContext, span: Span, expected: Ty, found: Ty): void {
  const [message, edits] = respelling(cx, span, expected, found) ?? [];
  if (message && edits) diagnostic.suggest(message, edits, "MachineApplicable", "verbose");
}
