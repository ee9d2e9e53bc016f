import { type Diagnostic, error } from "../../../diagnostics/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { printTy } from "../../../types/print.js";
import { isSilent, type Ty } from "../../../types/ty.js";

export interface Endpoint {
  readonly expr: ast.Expr;
  readonly ty: Ty;
  /** Whether its type may be used in a range. */
  readonly ordered: boolean;
}

function typeLabel({ ty }: Endpoint): string {
  // The type of a literal is shown as it was before it met the scrutinee's.
  const name =
    ty.kind === "var" && ty.def.sort !== "general" ? (ty.def.sort === "int" ? "{integer}" : "{float}") : printTy(ty);
  return `this is of type \`${name}\``;
}

export function labelOtherEndpoint(diagnostic: Diagnostic, other: Endpoint | undefined): void {
  if (other && !isSilent(other.ty)) diagnostic.label(other.expr.span, typeLabel(other));
}

export function unorderedRange(span: Span, ends: readonly Endpoint[]): Diagnostic {
  const wrong = ends.filter((end) => !end.ordered);
  const place = wrong.length === 1 ? wrong[0].expr.span : span;
  const diagnostic = error(place, "only `char` and numeric types are allowed in range patterns", "E0029");
  for (const end of wrong) diagnostic.label(end.expr.span, `${typeLabel(end)} but it should be \`char\` or numeric`);
  labelOtherEndpoint(
    diagnostic,
    ends.find((end) => end.ordered),
  );
  return diagnostic;
}

const NEGATABLE = ["f128", "f16", "f32", "f64", "i128", "i16", "i32", "i64", "i8", "isize"];
const MAX_LISTED_IMPLS = 8;

export function negatedUnsigned(span: Span, ty: Ty): Diagnostic {
  const impls = [...NEGATABLE.map((name) => `&${name}`), ...NEGATABLE];
  const listed = impls.slice(0, MAX_LISTED_IMPLS).map((name) => `\n  ${name}`);
  const others = impls.length - listed.length;
  return notNegatable(span, ty).help(
    `the following other types implement trait \`Neg\`:${listed.join("")}\nand ${others} others`,
  );
}

export function notNegatable(span: Span, ty: Ty): Diagnostic {
  const name = printTy(ty);
  const diagnostic = error(span, `the trait bound \`${name}: Neg\` is not satisfied`, "E0277");
  return diagnostic.label(span, `the trait \`Neg\` is not implemented for \`${name}\``);
}
