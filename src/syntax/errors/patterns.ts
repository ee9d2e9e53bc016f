import { edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { hi, lo, type Span, withHi, withLo } from "../../source/span.js";
import type { OrPat } from "../ast.js";
import type { Token } from "../token.js";
import { before, describeToken, type Problem, problem, remove, wrap } from "./problem.js";

export function labelOrPattern(error: Problem, start: Span | undefined): Problem {
  return start === undefined ? error : error.label(start, "while parsing this or-pattern starting here");
}

export function trailingBar(bar: Token, previous: Span, start: Span | undefined): Problem {
  const error = labelOrPattern(problem(bar.span, `a trailing \`${bar.text}\` is not allowed in an or-pattern`), start);
  if (bar.kind === "||") error.note("alternatives in or-patterns are separated with `|`, not `||`");
  return error.repair(`remove the \`${bar.text}\``, [remove(withLo(bar.span, hi(previous)))], "tool-only");
}

export function doubleBar(span: Span, start: Span | undefined): Problem {
  const error = labelOrPattern(problem(span, "unexpected token `||` in pattern"), start);
  return error.repair("use a single `|` to separate multiple alternative patterns", [edit(span, "|")]);
}

export function topLevelAlternatives(pat: OrPat, place: "let" | "parameter"): Problem {
  const where = place === "let" ? "`let` bindings" : "function parameters";
  const error = problem(pat.span, `${where} require top-level or-patterns in parentheses`);
  if (pat.alternatives.length > 1) return error.repair("wrap the pattern in parentheses", wrap(pat.span));
  return error.repair("remove the `|`", [remove(withHi(pat.span, lo(pat.span) + 1))], "tool-only");
}

export function commaInPattern(comma: Span, list: Span, mayBeAlternatives: boolean): Problem {
  const error = problem(comma, "unexpected `,` in pattern");
  const text = snippet(list);
  if (text === undefined) return error;
  error.repair(`try adding parentheses to match on a tuple${mayBeAlternatives ? "..." : ""}`, wrap(list));
  if (!mayBeAlternatives) return error;
  return error.repair("...or a vertical bar to match on alternatives", [edit(comma, " |")], "inline");
}

export function labelPatternType(error: Problem, type: Span): void {
  error.label(type, "specifying the type of a pattern isn't supported");
}

export function suggestPathSeparator(error: Problem, colon: Span, next: Span): Problem {
  return error.hint("maybe write a path separator here", [edit(until(colon, next), "::")]);
}

export function letInPattern(keyword: Span, next: Span): Problem {
  const error = problem(keyword, "expected pattern, found `let`");
  return error.repair("remove the unnecessary `let` keyword", [remove(until(keyword, next))]);
}

export function doubleBarBeforeParam(span: Span): Problem {
  return problem(span, "unexpected `||` before function parameter")
    .note("alternatives in or-patterns are separated with `|`, not `||`")
    .repair("remove the `||`", [remove(span)]);
}

export function ambiguousRange(span: Span): Problem {
  const error = problem(span, "the range pattern here has ambiguous interpretation");
  return error.hint("add parentheses to clarify the precedence", wrap(span));
}

export function threeDotsAsRest(span: Span): Problem {
  return problem(span, "unexpected `...`")
    .labelled("not a valid pattern")
    .repair("for a rest pattern, use `..` instead of `...`", [remove(withLo(span, hi(span) - 1))]);
}

export function threeDotsWithoutStart(span: Span): Problem {
  return problem(span, "range-to patterns with `...` are not allowed").repair("use `..=` instead", [edit(span, "..=")]);
}

export function parenthesizedBound(open: Span, close: Span): Problem {
  const error = problem([open, close], "range pattern bounds cannot have parentheses");
  return error.repair("remove these parentheses", [remove(open), remove(close)]);
}

export function enumPatternForBinding(span: Span): Problem {
  return problem(span, "expected identifier, found enum pattern");
}

export function lifetimeInPattern(lifetime: Token, next: Span): Problem {
  const error = problem(lifetime.span, `unexpected lifetime \`${lifetime.text}\` in pattern`);
  return error.repair("remove the lifetime", [remove(until(lifetime.span, next))]);
}

export function boxAsName(keyword: Span, next: Token): Problem {
  return problem(next.span, `expected pattern, found ${describeToken(next)}`)
    .note("`box` is a reserved keyword", keyword)
    .hint("escape `box` to use it as an identifier", [before(keyword, "r#")]);
}

export function constBlockPattern(block: Span): Problem {
  return problem(block, "const blocks cannot be used as patterns").help(
    "use a named `const`-item or an `if`-guard (`x if x == const { ... }`) instead",
  );
}
