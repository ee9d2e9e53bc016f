/** The checks that look at each node of a pattern alone, before the match is analysed. */
import { type BindingPattern, subpatternsOf, type TypedPattern } from "../patterns/typed-pattern.js";
import { fullPath } from "../resolve/def-path.js";
import { variantNamed } from "../resolve/impls.js";
import { peelRefs } from "../types/fold.js";
import { langTrait } from "../types/lang.js";
import { implementsIn } from "../types/queries.js";
import type { BodyContext } from "./context.js";
import { borrowOfMoved, conflictingBindings, namedLikeVariant, neverOnInhabited } from "./errors/bindings.js";
import type { SiteArm } from "./sites.js";

/** Returns whether the pattern is fit to be analysed. */
export function checkNodes(cx: BodyContext, arm: SiteArm, refutable: boolean, pattern = arm.pattern): boolean {
  let fit = true;
  if (pattern.kind === "binding") {
    if (pattern.sub) checkConflicts(cx, pattern, bindingsIn(pattern.sub));
    else checkName(cx, arm, pattern, refutable);
  } else if (pattern.kind === "never" && cx.emptiness.ofType(pattern.ty) === false) {
    cx.session.emit(neverOnInhabited(pattern));
    fit = false;
  }
  const parts = subpatternsOf(pattern);
  for (let index = 0; index < parts.length; index++) fit = checkNodes(cx, arm, refutable, parts[index]) && fit;
  return fit;
}

function checkName({ session }: BodyContext, arm: SiteArm, binding: BindingPattern, refutable: boolean): void {
  const ty = peelRefs(binding.ty);
  if (ty.kind !== "adt" || ty.def.kind !== "enum" || binding.byRef !== "no" || binding.syntax.mutable) return;
  if (variantNamed(ty.def, binding.local.name)?.node.data.shape !== "unit") return;
  const qualify = refutable || ty.def.variants.length === 1;
  session.lint("bindings_with_variant_name", arm.node, namedLikeVariant(binding, fullPath(ty.def), qualify));
}

function bindingsIn(pattern: TypedPattern): BindingPattern[] {
  const inner = subpatternsOf(pattern).flatMap(bindingsIn);
  return pattern.kind === "binding" ? [pattern, ...inner] : inner;
}

/** In `outer @ inner` both hold the same value at once, which a move or a mutable borrow does not allow. */
function checkConflicts(
  { session, owner }: BodyContext,
  outer: BindingPattern,
  inner: readonly BindingPattern[],
): void {
  if (inner.length === 0) return;
  const moves = ({ byRef, ty }: BindingPattern): boolean =>
    byRef === "no" && implementsIn(owner, ty, langTrait("Copy")) === "no";
  const borrows = inner.filter((binding) => binding.byRef !== "no");
  if (outer.byRef === "no") {
    if (borrows.length > 0 && moves(outer)) session.emit(borrowOfMoved(outer, borrows));
    return;
  }
  const mutable = borrows.filter((binding) => binding.byRef === "mutable");
  const shared = outer.byRef === "mutable" ? borrows.filter((binding) => binding.byRef === "shared") : [];
  const rivals = [...mutable, ...shared, ...inner.filter(moves)];
  if (rivals.length > 0) session.emit(conflictingBindings(outer, rivals));
}
