/** Help for a value that has too many or too few references around it, or inside it. */
import { edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isBox, isLibraryAdt } from "../../types/adt.js";
import { peelRefs } from "../../types/fold.js";
import { langTrait } from "../../types/lang.js";
import { printTy } from "../../types/print.js";
import { sliceTy, type Ty } from "../../types/ty.js";
import { derefsUntil } from "../autoderef.js";
import type { InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { around, withPrefix, withSuffix } from "./operands.js";
import { type Advice, fix, type Problem } from "./problem.js";
import { parentOf } from "./surroundings.js";

const OPTION = "core::option::Option";

/** To rustc, a number of no known type has neither. */
function has(cx: InferContext, ty: Ty, trait: "Copy" | "Clone"): boolean {
  return ty.kind !== "var" && cx.implements(ty, langTrait(trait)) === "yes";
}

/** Whether a pointer to one type converts to a pointer to the other, which has no size. */
export function canUnsize(cx: InferContext, from: Ty, to: Ty): boolean {
  if (to.kind !== "dyn") return from.kind === "array" && cx.canUnify(to, sliceTy(from.element));
  const { principal } = to.def;
  return !principal || cx.implements(from, principal, to.args) !== "no";
}

export const borrow: Advice = (problem) => {
  const { cx, expr, expected, found } = problem;
  if (expected.kind !== "ref" || found.kind === "ref") return undefined;
  const fits = (ty: Ty): boolean => cx.canUnify(expected.inner, ty);
  if (!derefsUntil(cx, found, fits) && !canUnsize(cx, found, expected.inner)) return undefined;
  if (expr.kind === "unary" && expr.operator === "*" && cx.canUnify(expected, currentTypeOf(expr.operand)))
    return fix(problem, "consider removing deref here", [edit(until(expr.span, expr.operand.span), "")]);
  const [manner, operator] = expected.mutable ? ["mutably borrowing", "&mut "] : ["borrowing", "&"];
  return fix(problem, `consider ${manner} here`, withPrefix(problem, operator));
};

/** What is left of an expression without at most `count` of its leading `&`, and how many those were. */
function withoutBorrows(expr: ast.Expr, count: number): [ast.Expr, number] {
  let [rest, removed] = [expr, 0];
  for (; removed < count && rest.kind === "borrow"; removed++) rest = rest.operand;
  return [rest, removed];
}

function describeDereference(found: Ty): string {
  if (isBox(found)) return "consider unboxing the value";
  return `consider dereferencing the ${found.kind === "ref" ? "borrow" : "type"}`;
}

export const dereference: Advice = (problem) => {
  const { cx, expr, expected, found } = problem;
  const [count] = derefsUntil(cx, found, (ty) => cx.canUnify(expected, ty)) ?? [0];
  // A single box has help of its own, which does not ask for `Copy`.
  if (count === 0 || (count === 1 && isBox(found))) return undefined;
  const [rest, removed] = withoutBorrows(expr, count);
  const stars = "*".repeat(count - removed);
  if (stars !== "" && !has(cx, expected, "Copy")) return undefined;
  if (removed === 0) return fix(problem, describeDereference(found), withPrefix(problem, stars));
  const borrows = `\`${"&".repeat(removed)}\``;
  const what = stars ? `${borrows} and dereferencing the borrow instead` : removed === 1 ? "borrow" : borrows;
  return fix(problem, `consider removing the ${what}`, [edit(until(expr.span, rest.span), stars)]);
};

export const clone: Advice = (problem) => {
  const { cx, expected, found } = problem;
  if (found.kind !== "ref" || !cx.canUnify(expected, found.inner) || !has(cx, expected, "Clone")) return undefined;
  return fix(problem, "consider using clone here", withSuffix(problem, ".clone()"));
};

export const borrowInside: Advice = (problem) => {
  const { cx, expr, expected, found } = problem;
  const option = peelRefs(found);
  const wanted = expected.args[0];
  if (!isLibraryAdt(expected, OPTION) || !isLibraryAdt(option, OPTION) || wanted.kind !== "ref" || wanted.mutable)
    return undefined;
  const [count] = derefsUntil(cx, option.args[0], (ty) => cx.canUnify(wanted.inner, ty)) ?? [];
  const method = count === 0 ? "as_ref" : count === 1 ? "as_deref" : undefined;
  if (method === undefined) return undefined;
  const removal = expr.kind === "borrow" ? [edit(until(expr.span, expr.operand.span), "")] : [];
  const message = `try using \`.${method}()\` to convert \`${printTy(found)}\` to \`${printTy(expected)}\``;
  return fix(problem, message, [...around(problem, "", `.${method}()`), ...removal]);
};

export const copyInside: Advice = (problem) => {
  const { cx, span, expected, found } = problem;
  const isWrapper = isLibraryAdt(found, OPTION) || isLibraryAdt(found, "core::result::Result");
  if (!isWrapper || found.kind !== "adt" || expected.def !== found.def) return undefined;
  const [inner, ...others] = found.args;
  if (inner.kind !== "ref" || ![inner.inner, ...others].every((ty, index) => cx.canUnify(expected.args[index], ty)))
    return undefined;
  if (!has(cx, inner.inner, "Clone")) return undefined;
  const [method, verb] = has(cx, inner.inner, "Copy") ? ["copied", "copy"] : ["cloned", "clone"];
  const { name } = found.def;
  const message = `use \`${name}::${method}\` to ${verb} the value inside the \`${name}\``;
  return fix(problem, message, [edit(shrinkToHi(span), `.${method}()`)]);
};

/** For `let x: T = &value`. This comes on top of any other help. */
export function suggestBorrowedAnnotation({ cx, diagnostic, expr, expected, found }: Problem): void {
  const parent = parentOf(cx, expr);
  if (expr.kind !== "borrow" || found.kind !== "ref" || !cx.canUnify(expected, found.inner)) return;
  if (parent?.kind !== "let-stmt" || parent.type === undefined) return;
  const edits = [edit(shrinkToLo(parent.type.span), found.mutable ? "&mut " : "&")];
  diagnostic.suggest("alternatively, consider changing the type annotation", edits, "MaybeIncorrect", "verbose");
}
