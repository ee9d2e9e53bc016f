/** What a macro call that stays unexpanded may do to the variables that it mentions. */

import type { MacroCall } from "../../syntax/ast.js";
import { nameSpanOf } from "../../syntax/token.js";
import { VALUES } from "../scope.js";
import { forEachLeaf, unexpanded } from "../unexpanded.js";
import { type Context, isCapitalised } from "./context.js";

/** The names that a format string would capture. */
const CAPTURE = /\{(\p{XID_Start}\p{XID_Continue}*)|(\p{XID_Start}\p{XID_Continue}*)\$/gu;

/**
 * Any of them may be used, and so may any label. A statement may also bind them anew, as `pin_mut!(x)` does;
 * hygiene keeps it from binding other names. A call that starts with a string is taken to format it.
 */
export function passUnexpanded(cx: Context, call: MacroCall, isStatement: boolean): void {
  const mayBind = isStatement && call.args.trees[0]?.kind !== "literal";
  const res = unexpanded(call);
  for (const { target } of cx.ribs.labels) cx.reporter?.unusedLabels.delete(target);
  forEachLeaf(call.args.trees, (token, previous) => {
    const { text } = token;
    const span = nameSpanOf(token);
    const isName = token.kind === "ident" && previous?.kind !== "." && previous?.kind !== "::";
    const captured = token.kind === "literal" ? [...text.matchAll(CAPTURE)].map((match) => match[1] ?? match[2]) : [];
    for (const name of isName ? [text] : captured) {
      const entry = cx.ribs.find({ name, span }, VALUES);
      if (entry?.res.kind === "local") entry.res.mentioned = true;
    }
    if (mayBind && isName && text !== "self" && !isCapitalised(text))
      cx.ribs.declare(text, span, VALUES, res, cx.scope.depth);
  });
}
