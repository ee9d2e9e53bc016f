/** Help for a value that has one `Box` too many or too few. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { hi, withLo } from "../../source/span.js";
import { isBox } from "../../types/adt.js";
import { canUnsize } from "./borrows.js";
import { around, withPrefix } from "./operands.js";
import { type Advice, fix, type Problem } from "./problem.js";

const READING =
  "for more on the distinction between the stack and the heap, read https://doc.rust-lang.org/book/ch15-01-box.html, " +
  "https://doc.rust-lang.org/rust-by-example/std/box.html, and https://doc.rust-lang.org/std/boxed/index.html";

function suggestUnboxing(problem: Problem): Diagnostic {
  const { expr } = problem;
  const boxed = expr.kind === "call" && snippet(expr.callee.span) === "Box::new" ? expr.args.at(0) : undefined;
  if (boxed === undefined) return fix(problem, "consider unboxing the value", withPrefix(problem, "*"));
  const edits = [edit(until(expr.span, boxed.span), ""), edit(withLo(expr.span, hi(boxed.span)), "")];
  return fix(problem, "consider removing the Box", edits);
}

export const changeBoxing: Advice = (problem) => {
  const { cx, diagnostic, expected, found } = problem;
  if (isBox(found)) return cx.canUnify(expected, found.args[0]) ? suggestUnboxing(problem) : undefined;
  if (!isBox(expected)) return undefined;
  const [inner] = expected.args;
  if (!(inner.kind === "dyn" ? canUnsize(cx, found, inner) : cx.canUnify(inner, found))) return undefined;
  diagnostic.note(READING);
  return fix(problem, "store this in the heap by calling `Box::new`", around(problem, "Box::new(", ")"));
};
