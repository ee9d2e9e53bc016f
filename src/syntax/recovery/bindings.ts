import { to, until } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import type { IdentPat, Pat } from "../ast.js";
import { leafPat } from "../build.js";
import * as errors from "../errors/bindings.js";
import { expectedIdentifier } from "../errors/tokens.js";
import type { Parser } from "../parser/parser.js";
import { parseBinding, parseSinglePattern } from "../parser/patterns.js";
import { subpatterns } from "../shapes.js";
import { fragmentOf } from "../token.js";
import { recoverExpressionInPattern } from "./pattern-expressions.js";

/** Makes every by-value binding mutable, and says whether there was one. */
function makeMutable(pat: Pat): boolean {
  const plain = pat.kind === "ident-pat" && pat.byRef === "no" && !pat.mutable;
  if (plain) pat.mutable = true;
  return subpatterns(pat).map(makeMutable).includes(true) || plain;
}

/** From just after `mut`, which belongs on one binding. */
export function recoverMutPattern(p: Parser, start: Span): Pat {
  if (p.atKeyword("mut")) {
    const first = p.token.span;
    while (p.eatKeyword("mut"));
    p.emit(errors.repeatedMut(p.since(first), until(first, p.token.span)));
  }
  if (fragmentOf(p.token)?.startsWith("pat")) p.emit(expectedIdentifier(p.token));
  const pat = p.atKeyword("ref") ? parseMutRef(p) : parseSinglePattern(p, "identifier");
  if (pat.kind === "ident-pat" && !pat.mutable) {
    pat.mutable = true;
    pat.span = to(start, pat.span);
    if (pat.byRef !== "no") p.gate("mut_ref", p.since(pat.ident.span));
    return pat;
  }
  p.emit(
    makeMutable(pat) ? errors.mutOnPattern(to(start, pat.span), pat) : errors.mutWithoutBinding(until(start, pat.span)),
  );
  pat.span = to(start, pat.span);
  return pat;
}

function parseMutRef(p: Parser): Pat {
  const start = p.bumpTree().span;
  return parseBinding(p, start, p.eatKeyword("mut") ? "mutable" : "shared");
}

/** A name that turns out to start an expression. */
export function recoverBinding(p: Parser, pat: IdentPat): Pat {
  const mistaken = recoverExpressionInPattern(p, p.previous.span, false);
  return mistaken === undefined ? pat : leafPat("error-pat", to(pat.span, mistaken));
}

/** At an `@` after something other than a name. */
export function recoverReversedBinding(p: Parser, left: Pat): Pat {
  p.bump();
  const right = parseSinglePattern(p);
  const span = to(left.span, right.span);
  if (right.kind !== "ident-pat" || right.sub) {
    p.emit(errors.patternBeforeAt(span, left.span, right.span));
    return leafPat("wild-pat", span);
  }
  const binding = right.span;
  right.sub = left;
  right.span = span;
  p.emit(errors.reversedBinding(right, left.span, binding));
  return right;
}
