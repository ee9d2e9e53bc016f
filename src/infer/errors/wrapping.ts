/** Help for a value or pattern that lacks the variant or tuple struct around it. */
import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { fullPath, printedPath } from "../../resolve/def-path.js";
import { type FieldDef, isAccessible, shapeOf } from "../../resolve/defs.js";
import { isPreludeVariant } from "../../resolve/errors/describe.js";
import { type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import { adtOf, type VariantLike, variantsOf } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import { type AdtTy, isSilent, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

/** Whether a field could hold a type. The library's private fields have no type that we know. */
export function holds(cx: InferContext, owner: AdtTy, field: FieldDef, found: Ty): boolean {
  const ty = cx.fieldType(field, owner.args);
  return !isSilent(shallow(ty)) && cx.canUnify(ty, found);
}

function wrappersOf(cx: InferContext, expected: Ty, found: Ty): VariantLike[] {
  if (expected.kind !== "adt") return [];
  return variantsOf(expected.def)
    .filter((variant) => variant.fields.length === 1 && shapeOf(variant) === "tuple")
    .filter(({ fields }) => holds(cx, expected, fields[0], found));
}

function offer(
  diagnostic: Diagnostic,
  span: Span,
  wrappers: readonly VariantLike[],
  subject: "expression" | "pattern",
  remark = "",
): Diagnostic | undefined {
  if (wrappers.length === 0) return undefined;
  const paths = wrappers.map((variant) => (isPreludeVariant(variant) ? variant.name : fullPath(variant)));
  const wrapper = paths.length === 1 ? `\`${paths[0]}\`` : `a variant of \`${printedPath(adtOf(wrappers[0]))}\``;
  const edits = paths.map((path) => [edit(shrinkToLo(span), `${path}(`), edit(shrinkToHi(span), ")")]);
  return diagnostic.suggestAny(
    `try wrapping the ${subject} in ${wrapper}${remark}`,
    edits,
    "MaybeIncorrect",
    "verbose",
  );
}

export function suggestWrappingPattern(
  cx: InferContext,
  diagnostic: Diagnostic,
  span: Span,
  expected: Ty,
  found: Ty,
): void {
  offer(diagnostic, span, wrappersOf(cx, expected, found), "pattern");
}

const PRIVATE_FIELD = " (its field is private, but it's local to this crate and its privacy can be changed)";

export function suggestWrappingValue(
  cx: InferContext,
  diagnostic: Diagnostic,
  span: Span,
  expected: Ty,
  found: Ty,
): Diagnostic | undefined {
  const wrappers = wrappersOf(cx, expected, found);
  const closed = wrappers.find(({ kind, fields }) => kind === "struct" && !isAccessible(fields[0], cx.owner));
  if (closed && !closed.crate.isLocal) return undefined;
  return offer(diagnostic, span, wrappers, "expression", closed ? PRIVATE_FIELD : "");
}
