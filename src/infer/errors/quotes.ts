/** Help for a literal, in an expression or a pattern, that has the wrong quotes for a `char` or a byte. */
import { type Edit, edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { type Ty, U8 } from "../../types/ty.js";

/** The message and its edits. `text` is the literal as written. */
export function requoting(span: Span, text: string, expected: Ty): [string, Edit[]] | undefined {
  if (expected === U8 && /^'(?!\\u)\p{ASCII}+'$/u.test(text)) {
    return ["if you meant to write a byte literal, prefix with `b`", [edit(span, `b${text}`)]];
  }
  if (expected.kind !== "char" || !/^"."$/su.test(text)) return undefined;
  const character = text === `"'"` ? "\\'" : text.slice(1, -1);
  return ["if you meant to write a `char` literal, use single quotes", [edit(span, `'${character}'`)]];
}
