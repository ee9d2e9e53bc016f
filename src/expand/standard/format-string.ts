import { contextOf, hi, lo, makeSpan } from "../../source/span.js";
import type { Ident, Lit } from "../../syntax/ast.js";

/** An escape, which may hold braces of its own, a doubled brace, or a placeholder. */
const PIECES = /\\u\{[^}]*\}|\\[\s\S]|\{\{|\{[^{}]*\}/g;
const RAW_PIECES = /\{\{|\{[^{}]*\}/g;
/** In a placeholder: the argument's name or number, and the `name$` or `1$` of a width or precision. */
const REFERENCES = /(?<=^\{\s*)[^\s:}]+|(?:\d+|[\p{XID_Start}_]\p{XID_Continue}*)(?=\$)/gu;

/** What a format string says about the arguments after it. */
export interface FormatString {
  /** The names that it mentions, each where it first does. */
  readonly names: Map<string, Ident>;
  /** The names and positions of the arguments that are a width or precision, and so a `usize`. */
  readonly counts: Set<string | number>;
}

export function readFormatString({ text, span }: Lit): FormatString {
  const names = new Map<string, Ident>();
  const counts = new Set<string | number>();
  const isAsWritten = hi(span) - lo(span) === text.length;
  let position = 0;
  for (const { 0: piece, index: offset } of text.matchAll(text.startsWith("r") ? RAW_PIECES : PIECES)) {
    if (piece.startsWith("\\") || piece === "{{") continue;
    if (piece.includes(".*")) counts.add(position++);
    if (/^\{\s*[:}]/.test(piece)) position++;
    if (piece === "{}" || piece === "{:?}") continue;
    for (const { 0: name, index } of piece.matchAll(REFERENCES)) {
      const isNumber = /^\d/.test(name);
      if (piece[index + name.length] === "$") counts.add(isNumber ? Number(name) : name);
      if (isNumber || names.has(name) || !/^\p{XID_Continue}+$/u.test(name)) continue;
      const start = lo(span) + offset + index;
      names.set(name, { name, span: isAsWritten ? makeSpan(start, start + name.length, contextOf(span)) : span });
    }
  }
  return { names, counts };
}
