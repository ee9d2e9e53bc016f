/** Help for a value or pattern that lacks the variant or tuple struct around it. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { fullPath, printedPath } from "../../resolve/def-path.js";
import { type FieldDef, isAccessible, shapeOf } from "../../resolve/defs.js";
import { isPreludeVariant } from "../../resolve/errors/describe.js";
import { type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import { adtOf, isLibraryAdt, type VariantLike, variantsOf } from "../../types/adt.js";
import { hasProjections, shallow } from "../../types/fold.js";
import { declaredType } from "../../types/signatures.js";
import { type AdtTy, isSilent, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { around, type Operand } from "./operands.js";
import type { Advice } from "./problem.js";

/** Whether a field could hold a type. The library's private fields have no type that we know. */
export function holds(cx: InferContext, owner: AdtTy, field: FieldDef, found: Ty): boolean {
  const ty = cx.fieldType(field, owner.args);
  return !isSilent(shallow(ty)) && cx.canUnify(ty, found);
}

/** rustc does not work out an associated type here, so `Cow::Owned` holds nothing. */
function wrappersOf(cx: InferContext, expected: Ty, found: Ty): VariantLike[] {
  if (expected.kind !== "adt") return [];
  return variantsOf(expected.def)
    .filter(({ fields }) => fields.length === 1 && !hasProjections([declaredType(fields[0])]))
    .filter(({ fields }) => holds(cx, expected, fields[0], found));
}

function pathOf(variant: VariantLike): string {
  return isPreludeVariant(variant) ? variant.name : fullPath(variant);
}

function offer(
  diagnostic: Diagnostic,
  place: Pick<Operand, "span" | "field">,
  wrappers: readonly VariantLike[],
  subject: "expression" | "pattern",
  remark = "",
): Diagnostic | undefined {
  if (wrappers.length === 0) return undefined;
  const [first] = wrappers;
  const wrapper = wrappers.length === 1 ? `\`${pathOf(first)}\`` : `a variant of \`${printedPath(adtOf(first))}\``;
  const edits = wrappers.map((variant) =>
    shapeOf(variant) === "tuple"
      ? around(place, `${pathOf(variant)}(`, ")")
      : around(place, `${pathOf(variant)} { ${variant.fields[0].name}: `, " }"),
  );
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
  const wrappers = wrappersOf(cx, expected, found).filter((variant) => shapeOf(variant) === "tuple");
  offer(diagnostic, { span, field: "" }, wrappers, "pattern");
}

const PRIVATE_FIELD = " (its field is private, but it's local to this crate and its privacy can be changed)";

export const wrapInVariant: Advice = (problem) => {
  const { cx, diagnostic, expected, found } = problem;
  const wrappers = wrappersOf(cx, expected, found);
  const closed = wrappers.find(({ kind, fields }) => kind !== "variant" && !isAccessible(fields[0], cx.owner));
  if (closed && !closed.crate.isLocal) return undefined;
  return offer(diagnostic, problem, wrappers, "expression", closed ? PRIVATE_FIELD : "");
};

export const wrapInNonZero: Advice = ({ cx, diagnostic, span, expected, found }) => {
  const isOptional = isLibraryAdt(expected, "core::option::Option");
  const number = isOptional ? expected.args[0] : expected;
  if (!isLibraryAdt(number, "core::num::NonZero") || !cx.canUnify(number.args[0], found)) return undefined;
  const edits = [edit(shrinkToLo(span), "NonZero::new("), edit(shrinkToHi(span), isOptional ? ")" : ").unwrap()")];
  return diagnostic.suggest("consider calling `NonZero::new`", edits, "MaybeIncorrect", "verbose");
};
