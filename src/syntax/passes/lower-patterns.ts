import type { Session } from "../../session/session.js";
import type { Span } from "../../source/span.js";
import type { Expr, Pat, SlicePat, TuplePat, TupleStructPat } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/lowering.js";
import { looksLikePattern } from "../shapes.js";

/** Turns a `..` that may not stand where it does into `_`. The two nodes have one shape. */
export function demoteRest(pat: Pat): void {
  Object.assign(pat, { kind: "wild-pat" });
}

/** The `..` of `..` or of `name @ ..`. */
function restOf(pat: Pat): Pat | undefined {
  const inner = pat.kind === "ident-pat" ? pat.sub : pat;
  return inner?.kind === "rest-pat" ? inner : undefined;
}

/** Visits the elements of a tuple or a slice, and leaves at most one `..` among them. */
export function lowerElements(
  pat: TuplePat | TupleStructPat | SlicePat,
  session: Session,
  visit: (pat: Pat) => void,
): void {
  const slice = pat.kind === "slice-pat";
  const owner = slice ? "slice" : pat.kind === "tuple-pat" ? "tuple" : "tuple struct";
  let first: Span | undefined;
  let repeated = false;
  for (const element of pat.elements) {
    const rest = restOf(element);
    if (rest && (slice || rest === element)) {
      if (first === undefined) first = rest.span;
      else {
        session.emit(errors.repeatedRest(rest.span, first, owner));
        if (rest !== element) demoteRest(rest);
        repeated = true;
      }
      continue;
    }
    if (rest && element.kind === "ident-pat" && first === undefined)
      session.emit(errors.restBindingInTuple(element, owner));
    visit(element);
  }
  if (repeated) pat.elements = pat.elements.filter((element) => element.kind !== "rest-pat" || element.span === first);
}

/** A macro's `$e:expr` can put any expression in a pattern. Returns it, or an error in its place. */
export function lowerPatternValue(expr: Expr, allowPath: boolean, session: Session): Expr {
  if (expr.kind === "lit" || expr.kind === "error" || expr.kind === "macro" || (allowPath && expr.kind === "path"))
    return expr;
  if (expr.kind === "unary" && expr.operator === "-" && expr.operand.kind === "lit") return expr;
  const constBlock = expr.kind === "block-expr" && expr.flavor === "const";
  session.emit(errors.arbitraryExpression(expr.span, looksLikePattern(expr), constBlock));
  return errorExpr(expr.span);
}
