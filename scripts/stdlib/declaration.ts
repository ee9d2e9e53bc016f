import { ANCHOR } from "../../src/stdlib/format.js";
import type { Docs, SourceLink } from "./docs.js";
import type { Stability } from "./page.js";

export interface Place extends SourceLink {
  readonly column: number;
}

/** Rust text with one place for each anchor in it. */
export interface Declaration {
  readonly text: string;
  readonly places: readonly Place[];
}

/** The place of the first thing on a linked line. */
export function placeOf(docs: Docs, link: SourceLink): Place {
  return { ...link, column: Math.max(0, docs.sourceLines(link.file)[link.line - 1].search(/\S/)) };
}

export function stabilityAttributes({ unstable, deprecated }: Stability): string {
  return (unstable ? `#[unstable(feature = "${unstable}")] ` : "") + (deprecated ? "#[deprecated] " : "");
}

export function anchored(attributes: string, text: string, place: Place | undefined): Declaration {
  return place ? { text: attributes + ANCHOR + text, places: [place] } : { text: attributes + text, places: [] };
}

export function concat(...parts: (Declaration | string)[]): Declaration {
  return {
    text: parts.map((part) => (typeof part === "string" ? part : part.text)).join(""),
    places: parts.flatMap((part) => (typeof part === "string" ? [] : part.places)),
  };
}

export function joined(parts: readonly Declaration[], separator: string): Declaration {
  return { text: parts.map((part) => part.text).join(separator), places: parts.flatMap((part) => part.places) };
}
