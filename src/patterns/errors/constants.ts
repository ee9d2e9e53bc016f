/** Names and values that cannot be patterns. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { printedPath } from "../../resolve/def-path.js";
import { containerOf, type Def } from "../../resolve/defs.js";
import { between } from "../../source/join.js";
import { isMultiline } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Instance } from "../../types/generics.js";
import { printErased } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";

const UNUSABLE = "can't be used in patterns";

/** Points at the constant that a pattern names, and at the trait or impl around it. */
export function withDefinition(diagnostic: Diagnostic, def: Def | undefined): Diagnostic {
  if (def === undefined) return diagnostic;
  const container = def.crate.isLocal ? containerOf(def) : undefined;
  if (container) diagnostic.label(container.span, "");
  return diagnostic.label(def.span, "constant defined here");
}

export function constParameterInPattern(def: Def, span: Span): Diagnostic {
  return error(span, "constant parameters cannot be referenced in patterns", "E0158")
    .label(span, UNUSABLE)
    .label(def.span, "constant defined here");
}

export function staticInPattern(def: Def, span: Span): Diagnostic {
  return error(span, "statics cannot be referenced in patterns", "E0158")
    .label(span, UNUSABLE)
    .label(def.span, "`static` defined here");
}

export function runtimeValueInPattern(span: Span): Diagnostic {
  return error(span, "runtime values cannot be referenced in patterns", "E0080").label(
    span,
    "references a runtime value",
  );
}

export function dependsOnParameters({ def, args }: Instance, owner: Def, span: Span): Diagnostic {
  const diagnostic = error(span, "constant pattern cannot depend on generic parameters", "E0158");
  diagnostic.label(span, "`const` depends on a generic parameter");
  for (const arg of args) {
    if (arg.kind !== "param" || (arg.def.node?.kind === "generic-param" && arg.def.node.sort === "const")) continue;
    diagnostic.label(arg.def.span, "constant depends on this generic parameter");
    if (isMultiline(between(owner.nameSpan, arg.def.span))) diagnostic.label(owner.nameSpan, "");
  }
  return withDefinition(diagnostic, def);
}

export function pointerInPattern(span: Span): Diagnostic {
  const message =
    "function pointers and raw pointers not derived from integers in patterns behave unpredictably " +
    "and should not be relied upon";
  return error(span, message)
    .label(span, UNUSABLE)
    .note("see https://github.com/rust-lang/rust/issues/70861 for details");
}

function sortOf(ty: Ty): string {
  if (ty.kind === "future") return ty.def.kind === "fn-item" ? "opaque type" : "`async` block";
  return ty.kind === "dyn" ? "trait object" : ty.kind === "opaque" ? "opaque type" : ty.kind.replace("-", " ");
}

export function typeNotInPatterns(ty: Ty, span: Span): Diagnostic {
  const sort = sortOf(ty);
  return error(span, `${sort} \`${printErased(ty)}\` cannot be used in patterns`).label(span, `${sort} ${UNUSABLE}`);
}

export function nanInPattern(span: Span): Diagnostic {
  return error(span, "cannot use NaN in patterns")
    .label(span, "evaluates to `NaN`, which is not allowed in patterns")
    .note("NaNs compare inequal to everything, even themselves, so this pattern would never match")
    .help("try using the `is_nan` method instead");
}

export function unionInPattern(span: Span): Diagnostic {
  return error(span, "cannot use unions in constant patterns").label(span, "can't use a `union` here");
}

export function unsizedInPattern(ty: Ty, span: Span): Diagnostic {
  return error(span, `cannot use unsized non-slice type \`${printErased(ty)}\` in constant patterns`);
}

export function mutableMemory(def: Def, span: Span): Diagnostic {
  return error(span, `constant ${printedPath(def)} cannot be used as pattern`).note(
    "constants that reference mutable or external memory cannot be used as patterns",
  );
}

export function tooManyNodes(def: Def, span: Span): Diagnostic {
  return error(span, `maximum number of nodes exceeded in constant ${printedPath(def)}`);
}
