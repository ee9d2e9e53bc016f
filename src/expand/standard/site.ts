import type { Origin, SourceFile } from "../../source/file.js";
import { newContext } from "../../source/hygiene.js";
import { addLibraryText, editionOf } from "../../source/source-map.js";
import { fromExpansion, makeSpan, ROOT_CONTEXT, type Span, withContext } from "../../source/span.js";
import { itemAt } from "../../stdlib/library.js";
import type { Invocation } from "../macro.js";

let anchor: Span | undefined;

/** The text is ours, so all of it is said to stand where the library defines the macro `name`. */
export function addStandardText(text: string, name: string): SourceFile {
  const origin = (): Origin => itemAt(`std::${name}`, "macro")?.origin ?? { file: name, line: 1, column: 0 };
  return addLibraryText(text, origin);
}

/** A span in the standard library, for the definition of any macro there. */
export function standardSpan(): Span {
  if (anchor === undefined) {
    const { start, end } = addStandardText("macro", "assert");
    anchor = makeSpan(start, end);
  }
  return anchor;
}

/** The span for code that a macro of the standard library writes. */
export function insideLibrary({ expansion }: Invocation): Span {
  return withContext(standardSpan(), newContext(ROOT_CONTEXT, expansion));
}

/** `panic!` and `unreachable!` hand over to a macro for the edition, which notes on a diagnostic's origin name. */
export function insideEditionMacro(invocation: Invocation, macro: "panic" | "unreachable"): Span {
  const { expansion } = invocation;
  // There is such a note only inside another macro.
  if (!fromExpansion(expansion.callSite)) return insideLibrary(invocation);
  const name = `$crate::panic::${macro}_${editionOf(expansion.callSite) < 2021 ? 2015 : 2021}`;
  return withContext(standardSpan(), newContext(ROOT_CONTEXT, { ...expansion, name }));
}

/** The span for code that a macro built into the compiler writes: that of the call, in the expansion's context. */
export function atCall({ expansion }: Invocation): Span {
  return withContext(expansion.callSite, newContext(ROOT_CONTEXT, expansion));
}
