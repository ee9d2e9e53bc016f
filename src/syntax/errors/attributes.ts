import { edit } from "../../diagnostics/diagnostic.js";
import { lo, withHi, withLo } from "../../source/span.js";
import type { Attribute } from "../ast.js";
import { canBeginItem } from "../starts.js";
import type { Token } from "../token.js";
import { type Problem, problem } from "./problem.js";

const INNER_NOTE =
  "inner attributes, like `#![no_std]`, annotate the item enclosing them, and are usually found at the beginning of source files";

export function innerAttributeInBlock(attr: Attribute): Problem {
  return problem(attr.span, "an inner attribute is not permitted in this context")
    .note(INNER_NOTE)
    .note("outer attributes, like `#[test]`, annotate the item following them");
}

export function misplacedInner(attr: Attribute, previous: Attribute | undefined, next: Token): Problem {
  if (attr.docComment) {
    const bang = withHi(withLo(attr.span, lo(attr.span) + 2), lo(attr.span) + 3);
    const error = problem(attr.span, "expected outer doc comment", "E0753").note(
      "inner doc comments like this (starting with `//!` or `/*!`) can only appear before items",
    );
    return canBeginItem(next) ? error : error.hint("you might have meant to write a regular comment", [edit(bang, "")]);
  }
  if (previous === undefined) return innerAttributeInBlock(attr);
  const outer = previous.docComment ? "doc comment" : "attribute";
  return problem(attr.span, `an inner attribute is not permitted following an outer ${outer}`)
    .labelled(`not permitted following an outer ${outer}`)
    .label(previous.span, `previous ${previous.docComment ? "doc comment" : "outer attribute"}`)
    .note(INNER_NOTE);
}
