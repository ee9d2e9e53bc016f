/** Where arms are added to a match and removed from it. */
import { type Edit, edit } from "../diagnostics/diagnostic.js";
import { ancestorInContextOf, between } from "../source/join.js";
import { extendBackWhile, extendWhile, fileOf, indentationOf, isMultiline, snippet } from "../source/source-map.js";
import { contextOf, hi, lo, makeSpan, type Span, shrinkToHi, withHi, withLo } from "../source/span.js";
import type { MatchExpr } from "../syntax/ast.js";

const isSpace = (character: string): boolean => /\s/.test(character);

/** Adds arms at the end, laid out like those that are there. It cannot where a macro supplies the pieces. */
export function addArms(match: MatchExpr, arms: readonly string[]): Edit | undefined {
  const last = match.arms.at(-1)?.span;
  if (last === undefined) return fillBraces(match, arms);
  const previous = match.arms.at(-2)?.span;
  if (previous !== undefined && contextOf(previous) !== contextOf(last)) return undefined;
  const around = previous === undefined ? extendWhile(last, (c) => c === "," || isSpace(c)) : between(previous, last);
  const spacing = isMultiline(around) ? `\n${indentationOf(last)}` : " ";
  return edit(shrinkToHi(last), arms.map((arm) => `,${spacing}${arm}`).join(""));
}

function fillBraces(match: MatchExpr, arms: readonly string[]): Edit | undefined {
  const scrutinee = ancestorInContextOf(match.scrutinee.span, match.span);
  if (scrutinee === undefined) return undefined;
  const keyword = match.postfix ? /^\s*\.\s*match/.exec(snippet(withLo(match.span, hi(scrutinee))) ?? "") : undefined;
  const { span } = match.scrutinee;
  // Code of the standard library has no text to take the indentation from.
  const inside = fileOf(span)?.origin ? ` ${arms.join(", ")}, ` : armLines(arms, `\n${indentationOf(span)}`);
  return edit(withLo(match.span, hi(scrutinee) + (keyword?.[0].length ?? 0)), ` {${inside}}`);
}

/** Like `addArms`, but keeps the comments and configured-out arms between braces that seem empty. rustc drops them. */
export function insertArms(match: MatchExpr, arms: readonly string[]): Edit | undefined {
  if (match.arms.length > 0) return addArms(match, arms);
  const closingBrace = hi(match.span) - 1;
  const indentation = `\n${indentationOf(match.span)}`;
  return edit(extendBackWhile(makeSpan(closingBrace, closingBrace), isSpace), armLines(arms, indentation));
}

function armLines(arms: readonly string[], indentation: string): string {
  return arms.map((arm) => `${indentation}    ${arm},`).join("") + indentation;
}

export function armWithComma(arm: Span): Span {
  const spaced = extendWhile(arm, isSpace);
  const next = withHi(spaced, hi(spaced) + 1);
  return snippet(next)?.[hi(spaced) - lo(spaced)] === "," ? next : arm;
}
