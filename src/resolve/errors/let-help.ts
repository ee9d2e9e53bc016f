/** Suggestions for a wrong name that shows a `let` to be missing or mistyped. */
import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { between } from "../../source/join.js";
import { fileOf, indentationOf } from "../../source/source-map.js";
import { contains, fromExpansion, lo, type Span, shrinkToLo } from "../../source/span.js";

import { looksLikePattern } from "../../syntax/shapes.js";
import { isAlone, lastIdent, type Site } from "./site.js";

/** For `if Some(x) = value`. */
export function suggestPatternMatching(diagnostic: Diagnostic, { cx, path, use }: Site): boolean {
  const { condition } = cx.around;
  if (use !== "value" || condition?.kind !== "assign") return false;
  if (!looksLikePattern(condition.left) || !contains(condition.left.span, path.span)) return false;
  const edits = [edit(shrinkToLo(condition.span), "let ")];
  diagnostic.suggest("you might have meant to use pattern matching", edits, "MaybeIncorrect", "verbose");
  return true;
}

function startsLine(span: Span): boolean {
  const file = fileOf(span);
  return file !== undefined && file.lineStart(file.lineOf(lo(span))) + indentationOf(span).length === lo(span);
}

/** For `x = value` at the start of a line, and for `letx = value`. */
export function suggestLet(diagnostic: Diagnostic, site: Site): boolean {
  const { cx, path } = site;
  const left = cx.around.assignment?.left;
  if (left?.kind !== "path" || left.path !== path || !isAlone(site)) return false;
  if (fromExpansion(path.span) || !startsLine(path.span)) return false;
  const glued = /^let_?(.+)/.exec(lastIdent(site).name)?.[1];
  const change = glued ? edit(path.span, `let ${glued}`) : edit(shrinkToLo(path.span), "let ");
  diagnostic.suggest("you might have meant to introduce a new binding", [change], "MaybeIncorrect", "verbose");
  return true;
}

/** For `let x: value;`. */
export function suggestAssignment(diagnostic: Diagnostic, { cx, path }: Site): void {
  const { statement } = cx.around;
  if (statement?.type === undefined || statement.init || !contains(statement.type.span, path.span)) return;
  const colon = edit(between(statement.pat.span, statement.type.span), " = ");
  diagnostic.suggest("use `=` if you meant to assign", [colon], "MaybeIncorrect", "short");
}

/** For `let x = Type;`. */
export function suggestAnnotation(diagnostic: Diagnostic, { cx, path }: Site): boolean {
  const { statement } = cx.around;
  if (statement?.init?.kind !== "path" || statement.init.path !== path || statement.type) return false;
  const colon = edit(between(statement.pat.span, statement.init.span), ": ");
  diagnostic.suggest("you might have meant to use `:` for type annotation", [colon], "MaybeIncorrect", "verbose");
  return true;
}
