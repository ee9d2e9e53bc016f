import { edit } from "../../diagnostics/diagnostic.js";
import { to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import type { PathStyle } from "../parser/paths.js";
import type { Token } from "../token.js";
import { after, before, expectedHere, type Problem, problem, remove, wrap } from "./problem.js";

export function expectedType(token: Token): Problem {
  return expectedHere("type", token);
}

export function expectedArrayLength(token: Token): Problem {
  return expectedHere("`;` or `]`", token);
}

export function singleColonInQualifiedPath(span: Span): Problem {
  return problem(span, "found single colon before projection in qualified path").repair(
    "use double colon",
    [edit(span, "::")],
    "inline",
  );
}

export function singleColonInPath(span: Span): Problem {
  return problem(span, "path separator must be a double colon").repair("use a double colon instead", [
    after(span, ":"),
  ]);
}

export function lifetimeAsAssociatedType(span: Span): Problem {
  return problem(span, "lifetimes are not permitted in this context");
}

export function questionMarkAfterType(mark: Span, type: Span): Problem {
  return problem(mark, "invalid `?` in type")
    .labelled("`?` is only allowed on expressions, not types")
    .repair("if you meant to express that the type might not contain a value, use the `Option` wrapper type", [
      before(type, "Option<"),
      edit(mark, ">"),
    ]);
}

export function missingAngleBrackets(type: Span): Problem {
  return problem(type, "missing angle brackets in associated item path").hint(
    "types that don't start with an identifier need to be surrounded with angle brackets in qualified paths",
    wrap(type, "<", ">"),
  );
}

export function pointerWithoutMutability(star: Span): Problem {
  const choices = [[after(star, "mut ")], [after(star, "const ")]];
  const error = problem(star, "expected `mut` or `const` keyword in raw pointer type");
  return error.suggestAny("add `mut` or `const` here", choices, "HasPlaceholders", "inline");
}

export function unbracedConstArgument(span: Span): Problem {
  return problem(span, "expressions must be enclosed in braces to be used as const generic arguments").repair(
    "enclose the `const` expression in braces",
    wrap(span, "{ ", " }"),
  );
}

export function suggestBracedConst(error: Problem, span: Span): Problem {
  return error.hint(
    "expressions must be enclosed in braces to be used as const generic arguments",
    wrap(span, "{ ", " }"),
  );
}

export function tripleColon(third: Span): Problem {
  return problem(third, "path separator must be a double colon").hint("use a double colon instead", [edit(third, "")]);
}

/** For an error inside the `::(…)` after a name. */
export function adviseOnParenthesizedArguments(error: Problem, colons: Span, open: Span, style: PathStyle): void {
  error.label(to(colons, open), "while parsing this parenthesized list of type arguments starting here");
  if (style === "type") return;
  const purpose = style === "pattern" ? "turn this into a tuple struct pattern" : "call the expression";
  error.hint(`consider removing the \`::\` here to ${purpose}`, [remove(colons)]);
}

export function suggestClosingAngle(error: Problem, last: Span): void {
  error.hint("you might have meant to end the type parameters here", [after(last, ">")]);
}
