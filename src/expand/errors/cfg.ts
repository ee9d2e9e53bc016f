import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../../syntax/ast.js";

const EXPECTATIONS = {
  list: ["E0539", "expected this to be a list"],
  string: ["E0539", "expected a string literal here"],
  single: ["E0805", "expected a single argument here"],
} as const;

export function malformedCfg(attribute: Attribute, culprit: Span, expected: keyof typeof EXPECTATIONS): Diagnostic {
  const [code, label] = EXPECTATIONS[expected];
  const form = `#${attribute.inner ? "!" : ""}[cfg(predicate)]`;
  return error(attribute.span, "malformed `cfg` attribute input", code)
    .label(culprit, label)
    .note(
      "for more information, visit <https://doc.rust-lang.org/reference/conditional-compilation.html#the-cfg-attribute>",
    )
    .suggest("must be of the form", [edit(attribute.span, form)], "HasPlaceholders", "inline");
}

export function invalidPredicate(span: Span, name: string): Diagnostic {
  return error(span, `invalid predicate \`${name}\``, "E0537");
}
