import { shrinkToLo } from "../../source/span.js";
import type { Visibility } from "../ast.js";
import { wrongRestriction } from "../errors/items.js";
import { fragmentOf, isKeyword } from "../token.js";
import type { Parser } from "./parser.js";
import { parsePath } from "./paths.js";
import { parseInsideFragment } from "./sequences.js";

/** With `beforeType`, as in a tuple struct, parentheses after `pub` may be the type's. */
export function parseVisibility(p: Parser, beforeType = false): Visibility {
  if (fragmentOf(p.token) === "vis") return parseInsideFragment(p, parseVisibility);
  const start = p.token.span;
  if (!p.eatKeyword("pub")) return { kind: "inherited", span: shrinkToLo(start), path: undefined };
  if (p.check("(")) {
    const first = p.lookAhead(1);
    const short = p.lookAhead(2).kind === ")" && ["crate", "self", "super"].some((word) => isKeyword(first, word));
    if (short || isKeyword(first, "in") || (!beforeType && p.recover)) {
      p.bump();
      const explicit = p.bumpIf(p.atKeyword("in"));
      const path = parsePath(p, "module");
      p.expect(")");
      if (short || explicit) return { kind: "restricted", span: p.since(start), path };
      p.emit(wrongRestriction(path.span));
    }
  }
  return { kind: "public", span: start, path: undefined };
}
