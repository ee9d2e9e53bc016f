/** The lint `unreachable_patterns`. */
import { type Diagnostic, edit, multiSpan, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { printErased } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import type { Intention } from "../intention.js";

const MOST_COVERS_SHOWN = 4;

export function matchesNoValues(span: Span, empty: Ty, arm: Span | undefined): Diagnostic {
  const diagnostic = warning(span, "unreachable pattern")
    .label(span, `matches no values because \`${printErased(empty)}\` is uninhabited`)
    .note("to learn more about uninhabited types, see https://doc.rust-lang.org/nomicon/exotic-sizes.html#empty-types");
  return arm === undefined
    ? diagnostic
    : diagnostic.suggest("remove the match arm", [edit(arm, "")], "MaybeIncorrect", "short");
}

export function unreachable(span: Span): Diagnostic {
  return warning(span, "unreachable pattern").label(span, "no value can reach this");
}

export function coveredByOne(span: Span, cover: Span): Diagnostic {
  return unreachable(span).label(cover, "matches all the relevant values");
}

export function coveredByMany(span: Span, covers: readonly Span[]): Diagnostic {
  const labels = covers
    .slice(0, MOST_COVERS_SHOWN)
    .map((cover) => ({ span: cover, text: "matches some of the same values" }));
  const more = covers.length - labels.length;
  const text =
    more > 0
      ? `...and ${more} other patterns collectively make this unreachable`
      : "collectively making this unreachable";
  const place = multiSpan(span, [...labels, { span, text }]);
  return unreachable(span).note("multiple earlier patterns match some of the same values", place);
}

export function coveredByCatchAll(span: Span, cover: Span, intention: Intention | undefined): Diagnostic {
  const diagnostic = unreachable(span).label(cover, "matches any value");
  switch (intention?.kind) {
    case "constant": {
      const { similar, name, path } = intention;
      const message =
        `you might have meant to pattern match against the value of ${similar ? "similarly named " : ""}` +
        `constant \`${name}\` instead of introducing a new catch-all binding`;
      return diagnostic.suggest(message, [edit(cover, path)], "MachineApplicable", "verbose");
    }
    case "private-constant":
      return diagnostic.note(
        "there is a constant of the same name, which could have been used to pattern match against its value " +
          "instead of introducing a new catch-all binding, but it is not accessible from this scope",
        intention.span,
      );
    case "variable":
      return diagnostic.note(
        "there is a binding of the same name; if you meant to pattern match against the value of that binding, " +
          "that is a feature of constants that is not available for `let` bindings",
        intention.span,
      );
    default:
      return diagnostic;
  }
}
