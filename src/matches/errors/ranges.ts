/** The lints `overlapping_range_endpoints` and `non_contiguous_range_endpoints`. */
import { type Diagnostic, edit, warning } from "../../diagnostics/diagnostic.js";
import type { IntRangePattern } from "../../patterns/typed-pattern.js";
import type { Span } from "../../source/span.js";
import { printValue } from "../print/values.js";

export function overlappingEnds(range: IntRangePattern, value: bigint, earlier: readonly Span[]): Diagnostic {
  const diagnostic = warning(range.span, "multiple patterns overlap on their endpoints").label(
    range.span,
    "... with this range",
  );
  for (const span of earlier) diagnostic.label(span, `this range overlaps on \`${printValue(range.ty, value)}\`...`);
  return diagnostic.note("you likely meant to write mutually exclusive ranges");
}

export function missedEnd({ ty, span, lo }: IntRangePattern, value: bigint, following: readonly Span[]): Diagnostic {
  const start = lo === undefined ? "" : printValue(ty, lo);
  const end = printValue(ty, value);
  const message = following.length === 0 ? `exclusive range missing \`${end}\`` : "multiple ranges are one apart";
  const diagnostic = warning(span, message).label(
    span,
    `this range doesn't match \`${end}\` because \`..\` is an exclusive range`,
  );
  for (const next of following) {
    diagnostic.label(
      next,
      `this could appear to continue range \`${start}..${end}\`, but \`${end}\` isn't matched by either of them`,
    );
  }
  return diagnostic.suggest(
    "use an inclusive range instead",
    [edit(span, `${start}..=${end}`)],
    "MaybeIncorrect",
    "inline",
  );
}
