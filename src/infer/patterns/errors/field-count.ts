/** E0023: a tuple struct or variant pattern with too few or too many fields. */
import { type Diagnostic, edit, error } from "../../../diagnostics/diagnostic.js";
import { plural } from "../../../diagnostics/text.js";
import { between, to } from "../../../source/join.js";
import { isMultiline } from "../../../source/source-map.js";
import { hi, shrinkToHi, shrinkToLo, withHi, withLo } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { patWithoutParens } from "../../../syntax/shapes.js";
import type { VariantLike } from "../../../types/adt.js";
import type { Ty } from "../../../types/ty.js";
import { describeValue } from "./names.js";

function fields(count: number): string {
  return `${count} field${plural(count)}`;
}

/** `soleField` is the type of the only field, if there is only one. */
export function wrongFieldCount(
  pat: ast.TupleStructPat,
  elements: readonly ast.Pat[],
  variant: VariantLike,
  soleField: Ty | undefined,
): Diagnostic {
  const written = elements.map(patWithoutParens);
  const declared = variant.fields.length;
  const spans = written.length === 0 ? [pat.span] : written.map((element) => element.span);
  const last = spans[spans.length - 1];
  const message = `this pattern has ${fields(written.length)}, but the corresponding ${describeValue(variant)} has ${fields(declared)}`;
  const diagnostic = error(spans, message, "E0023").label(
    last,
    `expected ${fields(declared)}, found ${written.length}`,
  );
  if (isMultiline(between(pat.path.span, last))) diagnostic.label(pat.path.span, "");
  labelDeclaration(diagnostic, variant);
  if (soleField?.kind === "tuple" && soleField.args.length === written.length) {
    const inner = written.length === 0 ? withLo(pat.span, hi(pat.path.span)) : to(spans[0], last);
    const edits = [edit(shrinkToLo(inner), "("), edit(shrinkToHi(inner), ")")];
    diagnostic.suggest("missing parentheses", edits, "MachineApplicable", "verbose");
  } else if (declared > written.length) {
    suggestIgnoring(diagnostic, pat, written, declared - written.length);
  }
  return diagnostic;
}

function labelDeclaration(diagnostic: Diagnostic, variant: VariantLike): void {
  const what = describeValue(variant);
  const spans = variant.fields.map((field) => field.span);
  const last = spans.pop() ?? variant.span;
  if (isMultiline(between(variant.nameSpan, last))) diagnostic.label(variant.nameSpan, `${what} defined here`);
  for (const span of spans) diagnostic.label(span, "");
  diagnostic.label(last, `${what} has ${fields(variant.fields.length)}`);
}

function suggestIgnoring(diagnostic: Diagnostic, pat: ast.Pat, written: readonly ast.Pat[], missing: number): void {
  const end = shrinkToHi(withHi(pat.span, hi(pat.span) - 1));
  const wildcards = (written.length > 0 ? ", " : "") + Array(missing).fill("_").join(", ");
  diagnostic.suggest("use `_` to explicitly ignore each field", [edit(end, wildcards)], "MaybeIncorrect", "verbose");
  const lastNeeded = written.findLast((element) => element.kind !== "wild-pat");
  if (lastNeeded === undefined) {
    const all = written.length === 0 ? end : to(written[0].span, written[written.length - 1].span);
    diagnostic.suggest("use `..` to ignore all fields", [edit(all, "..")], "MaybeIncorrect", "verbose");
  } else if (missing > 1) {
    const tail = lastNeeded === written.at(-1) ? end : to(shrinkToHi(lastNeeded.span), end);
    diagnostic.suggest("use `..` to ignore the rest of the fields", [edit(tail, ", ..")], "MaybeIncorrect", "verbose");
  }
}
