import type { Local } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { isUnsized } from "../../types/adt.js";
import { eraseLifetimes, shallow } from "../../types/fold.js";
import { isSilent, refTy, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { checkSubpattern } from "./check.js";
import { explainAlternativeBinding } from "./errors/bindings.js";
import { expectType } from "./expect.js";
import { bindingModeOf } from "./peeling.js";
import type { BindingMode, Site } from "./site.js";

export function checkBinding(site: Site, pat: ast.IdentPat, local: Local, expected: Ty, mode: BindingMode): void {
  const byRef = bindingModeOf(pat, mode);
  const ty = byRef === "no" || isSilent(shallow(expected)) ? expected : refTy(expected, byRef === "mutable");
  // Only a parameter can be unsized, with a feature. rustc's error for any other ends the checking of the body.
  if (site.source.site !== "param" && isUnsized(shallow(ty))) doubtLater(site.cx);
  if (local.ty === undefined) {
    // Only a written type keeps the names of its lifetimes.
    local.ty = site.source.typeSpan === undefined ? eraseLifetimes(ty) : ty;
  } else if (local.pat === pat) {
    // Only wrong code names a variable ahead of its pattern.
    if (site.cx.unify(site.cx.localType(local), ty)) site.cx.suspect("a variable that is used before it is bound");
  } else {
    const first = site.cx.localType(local);
    expectType(site, pat, first, ty, (error) => explainAlternativeBinding(error, site.cx, pat, local, ty));
  }
  if (pat.sub) checkSubpattern(site, pat.sub, expected, mode);
}

/** Type errors further on are still reported. */
function doubtLater(cx: InferContext): void {
  cx.deferred.push(() => cx.suspect("a variable of an unsized type"));
}
