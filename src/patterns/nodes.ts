/** Builders for typed patterns. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { BindingMode } from "../infer/patterns/site.js";
import type { Def } from "../resolve/defs.js";
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { isBox, type VariantLike } from "../types/adt.js";
import type { ErrorTy, Ty, UnknownTy } from "../types/ty.js";
import type { FieldPattern, TypedPattern } from "./typed-pattern.js";

/** A `ref`, `mut` or `&` where the default binding mode is by reference. */
export interface ExplicitMode {
  readonly pat: ast.IdentPat | ast.RefPat;
  readonly mode: BindingMode;
}

/** The lowering of one whole pattern. */
export interface Lowering {
  readonly session: Session;
  readonly owner: Def;
  explicitModes: ExplicitMode[] | undefined;
}

export function leaf(kind: "wild" | "never" | "error", ty: Ty, span: Span): TypedPattern {
  return { kind, ty, span, constant: undefined };
}

export function reject(cx: Lowering, diagnostic: Diagnostic, ty: Ty, span: Span): TypedPattern {
  cx.session.emit(diagnostic);
  return leaf("error", ty, span);
}

export function unknownPattern(ty: Ty, span: Span, cause: string, valueOnly = false): TypedPattern {
  return { kind: "unknown", ty, span, constant: undefined, cause, valueOnly };
}

export function silentPattern(ty: UnknownTy | ErrorTy, span: Span): TypedPattern {
  return ty.kind === "error" ? leaf("error", ty, span) : unknownPattern(ty, span, ty.cause);
}

export function derefPattern(ty: Ty, span: Span, inner: TypedPattern): TypedPattern {
  return { kind: "deref", ty, span, constant: undefined, overloaded: ty.kind === "adt" && !isBox(ty), inner };
}

export function variantPattern(
  ty: Ty,
  span: Span,
  variant: VariantLike | undefined,
  fields: readonly FieldPattern[],
): TypedPattern {
  return { kind: "variant", ty, span, constant: undefined, variant, fields };
}

export function slicePattern(
  ty: Ty,
  span: Span,
  prefix: readonly TypedPattern[],
  rest?: TypedPattern,
  suffix: readonly TypedPattern[] = [],
): TypedPattern {
  return { kind: "slice", ty, span, constant: undefined, prefix, rest, suffix };
}
