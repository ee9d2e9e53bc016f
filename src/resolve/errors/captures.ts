/** Errors for a variable or generic parameter that is used from an item or constant nested in its scope. */
import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { fileOf, snippet } from "../../source/source-map.js";
import { hi, lo, makeSpan, type Span, shrinkToHi } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import type { Context } from "../late/context.js";
import type { Entry } from "../late/ribs.js";
import { lexicalOpening } from "../lexical.js";

/** The text from the last `keyword` before a name on its line, up to the name. */
function keywordBefore(name: Span, keyword: string): Span | undefined {
  const file = fileOf(name);
  if (file === undefined) return undefined;
  const start = file.lineStart(file.lineOf(lo(name)));
  const at = file.slice(start, lo(name)).lastIndexOf(`${keyword} `);
  return at < 0 ? undefined : makeSpan(start + at, lo(name));
}

function nonConstant(used: Ident, declared: Span, current: string, wanted: string): Diagnostic {
  const diagnostic = error(used.span, "attempt to use a non-constant value in a constant", "E0435");
  const keyword = keywordBefore(declared, current);
  if (keyword === undefined) return diagnostic.label(declared, `this would need to be a \`${wanted}\``);
  const edits = [edit(keyword, `${wanted} `)];
  const after = snippet(makeSpan(hi(declared), Math.min(hi(declared) + 80, fileOf(declared)?.end ?? 0)));
  if (!after?.trimStart().startsWith(":")) edits.push(edit(shrinkToHi(declared), ": /* Type */"));
  return diagnostic
    .label(used.span, "non-constant value")
    .suggest(`consider using \`${wanted}\` instead of \`${current}\``, edits, "HasPlaceholders", "verbose");
}

function dynamicEnvironment({ span }: Ident): Diagnostic {
  return error(span, "can't capture dynamic environment in a fn item", "E0434").help(
    "use the `|| { ... }` closure form instead",
  );
}

/** Returns whether it was reported. A generic parameter of an outer item is not. */
export function reportCapture(cx: Context, entry: Entry, used: Ident): boolean {
  if (entry.res.kind !== "local" || lexicalOpening(cx.scope)) return false;
  const isConstant = (kind: string | undefined): boolean =>
    kind === "constant" || kind === "const" || kind === "static";
  const barrier = cx.ribs.crossed(entry).findLast(({ kind, item }) => isConstant(item?.kind ?? kind));
  const item = barrier?.item;
  if (barrier === undefined) cx.reporter?.emit(dynamicEnvironment(used));
  else if (item) cx.reporter?.emit(nonConstant(used, item.nameSpan, item.kind, "let"));
  else cx.reporter?.emit(nonConstant(used, entry.res.span, "let", "const"));
  return true;
}
