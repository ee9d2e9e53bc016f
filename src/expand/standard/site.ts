import type { SourceFile } from "../../source/file.js";
import { newContext } from "../../source/hygiene.js";
import { addLibraryText } from "../../source/source-map.js";
import { makeSpan, ROOT_CONTEXT, type Span, withContext } from "../../source/span.js";
import type { Invocation } from "../macro.js";

/** Diagnostics inside a standard macro are shown at its call, so one place serves for all their text. */
const ORIGIN = { file: "core/src/macros/mod.rs", line: 1, column: 0 };

let anchor: Span | undefined;

export function addStandardText(text: string): SourceFile {
  return addLibraryText(text, () => ORIGIN);
}

/** A span in the standard library, for the definition of any macro there. */
export function standardSpan(): Span {
  if (anchor === undefined) {
    const { start, end } = addStandardText("macro");
    anchor = makeSpan(start, end);
  }
  return anchor;
}

/** The span for code that a macro of the standard library writes. */
export function insideLibrary({ expansion }: Invocation): Span {
  return withContext(standardSpan(), newContext(ROOT_CONTEXT, expansion));
}

/** The span for code that a macro built into the compiler writes: that of the call, in the expansion's context. */
export function atCall({ expansion }: Invocation): Span {
  return withContext(expansion.callSite, newContext(ROOT_CONTEXT, expansion));
}
