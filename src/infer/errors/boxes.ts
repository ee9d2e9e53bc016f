/** Help for a value that has one `Box` too many or too few. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { hi, shrinkToHi, shrinkToLo, withLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isBox } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { withPrefix } from "./operands.js";

const READING =
  "for more on the distinction between the stack and the heap, read https://doc.rust-lang.org/book/ch15-01-box.html, " +
  "https://doc.rust-lang.org/rust-by-example/std/box.html, and https://doc.rust-lang.org/std/boxed/index.html";

function suggestUnboxing(diagnostic: Diagnostic, expr: ast.Expr): Diagnostic {
  const boxed = expr.kind === "call" && snippet(expr.callee.span) === "Box::new" ? expr.args.at(0) : undefined;
  if (boxed === undefined)
    return diagnostic.suggest("consider unboxing the value", withPrefix(expr, "*"), "MachineApplicable", "verbose");
  const edits = [edit(until(expr.span, boxed.span), ""), edit(withLo(expr.span, hi(boxed.span)), "")];
  return diagnostic.suggest("consider removing the Box", edits, "MachineApplicable", "verbose");
}

export function suggestBoxing(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): Diagnostic | undefined {
  if (isBox(found)) return cx.canUnify(expected, found.args[0]) ? suggestUnboxing(diagnostic, expr) : undefined;
  if (!isBox(expected)) return undefined;
  const inner = shallow(expected.args[0]);
  const principal = inner.kind === "dyn" ? inner.def.principal : undefined;
  const fits =
    inner.kind === "dyn"
      ? !principal || cx.implements(found, principal, inner.args) !== "no"
      : cx.canUnify(inner, found);
  if (!fits) return undefined;
  const edits = [edit(shrinkToLo(expr.span), "Box::new("), edit(shrinkToHi(expr.span), ")")];
  return diagnostic
    .note(READING)
    .suggest("store this in the heap by calling `Box::new`", edits, "MachineApplicable", "verbose");
}
