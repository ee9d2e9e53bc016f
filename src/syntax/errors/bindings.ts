import { edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { IdentPat, Pat } from "../ast.js";
import { printPat } from "../print/patterns.js";
import { before, type Problem, problem, remove } from "./problem.js";

const MUT_NOTE = "`mut` may be followed by `variable` and `variable @ pattern`";

export function repeatedMut(span: Span, spaced: Span): Problem {
  return problem(span, "`mut` on a binding may not be repeated").repair("remove the additional `mut`s", [
    remove(spaced),
  ]);
}

/** `pat` already has `mut` on each of its bindings. */
export function mutOnPattern(span: Span, pat: Pat): Problem {
  return problem(span, "`mut` must be attached to each individual binding")
    .note(MUT_NOTE)
    .repair("add `mut` to each binding", [edit(span, printPat(pat))]);
}

export function mutWithoutBinding(span: Span): Problem {
  return problem(span, "`mut` must be followed by a named binding")
    .note(MUT_NOTE)
    .repair("remove the `mut` prefix", [remove(span)]);
}

export function genericsWithoutTurbofish(open: Span): Problem {
  return problem(open, "generic args in patterns require the turbofish syntax").hint(
    "use `::<...>` instead of `<...>` to specify lifetime, type, or const arguments",
    [before(open, "::")],
  );
}

export function patternBeforeAt(span: Span, left: Span, right: Span): Problem {
  return problem(span, "left-hand side of `@` must be a binding")
    .label(left, "interpreted as a pattern, not a binding")
    .label(right, "also a pattern")
    .note("bindings are `x`, `mut x`, `ref x`, and `ref mut x`");
}

export function reversedBinding(fixed: IdentPat, pattern: Span, binding: Span): Problem {
  return problem(fixed.span, "pattern on wrong side of `@`")
    .label(pattern, "pattern on the left, should be on the right")
    .label(binding, "binding on the right, should be on the left")
    .repair("switch the order", [edit(fixed.span, printPat(fixed))]);
}
