/** Suggestions for a wrong name at an end of a range pattern, which was probably meant to bind. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { between, to } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import type { Expr, RangePat } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import type { Context } from "../late/context.js";
import { TYPES } from "../scope.js";
import { isAlone, lastIdent, type Site } from "./site.js";

function rangeType({ start, end, operator }: RangePat): string {
  if (end === undefined) return "RangeFrom";
  return `${start ? "Range" : "RangeTo"}${operator === ".." ? "" : "Inclusive"}`;
}

function field(name: string, bound: Expr | undefined): string[] {
  const text = bound && snippet(bound.span);
  return text === undefined ? [] : [text === name ? name : `${name}: ${text}`];
}

function structPattern(cx: Context, pat: RangePat): string {
  const name = rangeType(pat);
  const res = cx.find({ name, span: pat.span }, TYPES)?.res;
  const inScope = res?.kind === "struct" && res.library?.path === `core::ops::${name}`;
  return `${inScope ? "" : "std::ops::"}${name} { ${[...field("start", pat.start), ...field("end", pat.end)].join(", ")} }`;
}

export function suggestForRangeBound(diagnostic: Diagnostic, site: Site): void {
  const pat = site.cx.around.pattern;
  if (pat?.kind !== "range-pat" || site.use !== "value" || !isAlone(site)) return;
  const { span } = lastIdent(site);
  const name = printIdent(lastIdent(site));
  // A name that a macro was handed is no sign of a mistaken pattern.
  if (span !== site.path.span) return;
  if (pat.start === undefined || pat.end === undefined) {
    const message = `if you meant to collect the rest of the slice in \`${name}\`, use the at operator`;
    const change = pat.start
      ? edit(between(span, pat.operatorSpan), " @ ")
      : edit(to(pat.operatorSpan, span), `${name} @ ..`);
    diagnostic.suggest(message, [change], "MaybeIncorrect", "verbose");
  }
  const replacement = edit(pat.span, structPattern(site.cx, pat));
  diagnostic
    .note("range patterns match against the start and end of a range; to bind the components, use a struct pattern")
    .suggest("if you meant to destructure a range use a struct pattern", [replacement], "MaybeIncorrect", "verbose");
}
