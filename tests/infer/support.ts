import { diagnose } from "../patterns/support.js";

export { diagnose, headlines, rewrites } from "../patterns/support.js";

/** The type of the last expression of some statements, as the error for an empty `match` on it names it. */
export function typeOf(code: string, items = "") {
  const cut = code.lastIndexOf("; ") + 1;
  const body = `${code.slice(0, cut)} let value = ${code.slice(cut)}; match value {}`;
  const { diagnostics } = diagnose(`${items}\nasync fn test() -> Option<()> { ${body} }`);
  const notes = diagnostics.flatMap(({ children }) => children.map(({ message }) => message));
  return notes.map((note) => /^the matched value is of type `(.*)`$/.exec(note)?.[1]).find(Boolean);
}

/** The labels of the first diagnostic, in the order of the source. */
export function labels(source: string) {
  const { spans } = diagnose(source).diagnostics[0];
  return spans.toSorted((a, b) => a.byte_start - b.byte_start).map(({ label }) => label);
}

export function notes(source: string) {
  return diagnose(source).diagnostics[0].children.map(({ message }) => message);
}
