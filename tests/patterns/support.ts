import { type CheckOptions, check } from "../../src/index.js";

export function diagnose(source: string, options: CheckOptions = {}) {
  return check(`${source}\nfn main() {}`, { edition: 2021, lints: { unused: "allow" }, ...options });
}

/** Each diagnostic as `code: message`, or as its message alone. */
export function headlines(source: string, options: CheckOptions = {}) {
  return diagnose(source, options).diagnostics.map(({ code, message }) =>
    code ? `${code.code}: ${message}` : message,
  );
}

/** The source with each suggestion of its first diagnostic applied. The source must be ASCII. */
export function rewrites(source: string, options: CheckOptions = {}) {
  const suggestions = diagnose(source, options).diagnostics[0].children.filter(({ spans }) =>
    spans.some((span) => span.suggested_replacement !== null),
  );
  return suggestions.map(({ spans }) =>
    spans
      .toSorted((a, b) => b.byte_start - a.byte_start)
      .reduce(
        (text, span) => text.slice(0, span.byte_start) + span.suggested_replacement + text.slice(span.byte_end),
        source,
      ),
  );
}
