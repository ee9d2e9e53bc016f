/** Mistakes in one node of a pattern. */
import { type Diagnostic, edit, error, warning } from "../../diagnostics/diagnostic.js";
import type { BindingPattern, TypedPattern } from "../../patterns/typed-pattern.js";
import { shrinkToLo } from "../../source/span.js";
import { printErased } from "../../types/print.js";
import { matchedValueIs } from "./shared.js";

export function namedLikeVariant({ span, local }: BindingPattern, enumPath: string, qualify: boolean): Diagnostic {
  const message = `pattern binding \`${local.name}\` is named the same as one of the variants of the type \`${enumPath}\``;
  const diagnostic = warning(span, message, "E0170");
  if (!qualify) return diagnostic;
  const edits = [edit(span, `${enumPath}::${local.name}`)];
  return diagnostic.suggest("to match on the variant, qualify the path", edits, "MachineApplicable", "inline");
}

export function borrowOfMoved(
  { span, local: { name }, ty }: BindingPattern,
  borrows: readonly BindingPattern[],
): Diagnostic {
  const diagnostic = error(span, "borrow of moved value")
    .label(span, `value moved into \`${name}\` here`)
    .label(
      span,
      `move occurs because \`${name}\` has type \`${printErased(ty)}\`, which does not implement the \`Copy\` trait`,
    );
  for (const borrow of borrows) diagnostic.label(borrow.span, "value borrowed here after move");
  const edits = [edit(shrinkToLo(span), "ref ")];
  return diagnostic.suggest(
    "borrow this binding in the pattern to avoid moving the value",
    edits,
    "MachineApplicable",
    "verbose",
  );
}

const USES = { no: "moved into", shared: "borrowed by", mutable: "mutably borrowed by" };

/** The first of the rivals decides the headline. */
export function conflictingBindings(outer: BindingPattern, rivals: readonly BindingPattern[]): Diagnostic {
  const diagnostic = error(outer.span, conflictHeadline(outer.byRef, rivals[0].byRef));
  for (const { span, byRef, local } of [outer, ...rivals])
    diagnostic.label(span, `value is ${USES[byRef]} \`${local.name}\` here`);
  return diagnostic;
}

function conflictHeadline(outer: BindingPattern["byRef"], inner: BindingPattern["byRef"]): string {
  if (inner === "no") return "cannot move out of value because it is borrowed";
  if (inner === "shared") return "cannot borrow value as immutable because it is also borrowed as mutable";
  if (outer === "shared") return "cannot borrow value as mutable because it is also borrowed as immutable";
  return "cannot borrow value as mutable more than once at a time";
}

export function neverOnInhabited({ span, ty }: TypedPattern): Diagnostic {
  return error(span, "mismatched types")
    .label(span, "a never pattern must be used on an uninhabited type")
    .note(matchedValueIs(ty));
}

export function mixedDeref(deref: TypedPattern, direct: TypedPattern): Diagnostic {
  const ty = printErased(deref.ty);
  return error([deref.span, direct.span], "mix of deref patterns and normal constructors")
    .label(deref.span, `matches on the result of dereferencing \`${ty}\``)
    .label(direct.span, `matches directly on \`${ty}\``);
}
