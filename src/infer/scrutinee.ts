/** The value that patterns are matched against. */
import type * as ast from "../syntax/ast.js";
import { isNeverPattern } from "../syntax/shapes.js";
import { walk } from "../syntax/visit.js";
import { eraseLifetimes } from "../types/fold.js";
import { isOpenVar, type Ty } from "../types/ty.js";
import type { InferContext } from "./context.js";
import { checkOperand } from "./expr.js";
import { isPlace } from "./expressions/places.js";

function contains(pat: ast.Pat, test: (node: ast.Node) => boolean): boolean {
  let found = false;
  walk(pat, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

/** A `ref` binding points into the value itself, so the value must not be converted first. */
export function hasRefBinding(pat: ast.Pat): boolean {
  if (pat.kind === "ident-pat" && pat.sub === undefined) return pat.byRef !== "no";
  return contains(pat, (node) => node.kind === "ident-pat" && node.byRef !== "no");
}

/** Whether merely binding a pattern shows that the code is never reached. */
export function divergesOnBinding(cx: InferContext, pat: ast.Pat): boolean {
  return cx.session.features.has("never_patterns") && isNeverPattern(pat);
}

export function readsValue(pat: ast.Pat): boolean {
  if (pat.kind === "paren-pat") return readsValue(pat.inner);
  return pat.kind === "or-pat" ? pat.alternatives.every(readsValue) : pat.kind !== "wild-pat";
}

/** Patterns must not decide a variable that something unknown may have decided: it could be a reference. */
export function typeForPatterns(cx: InferContext, ty: Ty): Ty {
  const head = cx.known(ty);
  return (head.kind === "var" && isOpenVar(head) && head.def.blurredBy) || head;
}

/** A scrutinee of type `!` that is read can be of any type, and that is the type recorded for it. */
export function checkScrutinee(cx: InferContext, scrutinee: ast.Expr, pats: readonly ast.Pat[]): Ty {
  const isRead = !isPlace(scrutinee) || pats.every(readsValue);
  const ty = checkOperand(cx, scrutinee, undefined, isRead);
  if (ty.kind !== "never") {
    const erased = eraseLifetimes(ty);
    return typeForPatterns(cx, erased !== ty && pats.some(hasRefBinding) ? ty : erased);
  }
  if (!isRead || pats.length === 0 || pats.some(hasRefBinding)) return ty;
  const variable = cx.divergingVar();
  scrutinee.ty = variable;
  return variable;
}
