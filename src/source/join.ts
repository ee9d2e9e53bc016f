import { expansionOf } from "./hygiene.js";
import { contains, contextOf, hi, joinPacked, lo, makeSpan, ROOT_CONTEXT, type Span, withContext } from "./span.js";

/** Where a token that was passed to a macro stands in the macro's body: the span of its `$name`. */
let metavariables = new Map<Span, Span>();

/** Forgets the metavariables of the previous check. */
export function resetMetavariables(): void {
  metavariables = new Map();
}

/** Only the first use of an argument is kept. Returns whether this is that one. */
export function recordMetavariable(argument: Span, use: Span): boolean {
  const first = metavariables.get(argument);
  if (first === undefined) metavariables.set(argument, use);
  return first === undefined || first === use;
}

/** Brings two spans into one context, so that a span across both lies in one piece of text. */
function inOneContext(a: Span, b: Span): [Span, Span] | undefined {
  for (const first of [a, metavariables.get(a)]) {
    for (const second of [b, metavariables.get(b)]) {
      if (first === undefined || second === undefined) continue;
      if (contextOf(first) === contextOf(second)) return [first, second];
    }
  }
  return undefined;
}

/** Of two spans that cannot be joined, the one inside the macro stands for both. */
function innermost(a: Span, b: Span): Span {
  return contextOf(a) > contextOf(b) ? a : b;
}

/** From the start of the earlier span to the end of the later. */
export function to(a: Span, b: Span): Span {
  const packed = joinPacked(a, b);
  if (packed !== undefined) return packed;
  const context = contextOf(a);
  if (context === contextOf(b)) return makeSpan(Math.min(lo(a), lo(b)), Math.max(hi(a), hi(b)), context);
  const pair = inOneContext(a, b);
  return pair ? to(pair[0], pair[1]) : innermost(a, b);
}

/** From the start of `a` to the start of `b`. */
export function until(a: Span, b: Span): Span {
  const pair = inOneContext(a, b);
  return pair
    ? makeSpan(Math.min(lo(pair[0]), lo(pair[1])), Math.max(lo(pair[0]), lo(pair[1])), contextOf(pair[0]))
    : innermost(a, b);
}

/** From the end of `a` to the start of `b`. */
export function between(a: Span, b: Span): Span {
  const pair = inOneContext(a, b);
  return pair ? makeSpan(hi(pair[0]), lo(pair[1]), contextOf(pair[0])) : innermost(a, b);
}

/** The span, or the nearest macro call around it, that lies inside `outer`. */
export function ancestorInside(span: Span, outer: Span): Span | undefined {
  let current: Span | undefined = span;
  while (current !== undefined && !contains(outer, current)) current = expansionOf(current)?.callSite;
  return current;
}

/** The span, or the nearest macro call around it, that has the context of `other`. */
export function ancestorInContextOf(span: Span, other: Span): Span | undefined {
  let current: Span | undefined = span;
  while (current !== undefined && contextOf(current) !== contextOf(other)) current = expansionOf(current)?.callSite;
  return current;
}

export function withoutContext(span: Span): Span {
  return withContext(span, ROOT_CONTEXT);
}
