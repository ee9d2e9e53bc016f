import { edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { IdentPat } from "../ast.js";
import { type Problem, problem, remove } from "./problem.js";

export function repeatedRest(span: Span, first: Span, owner: string): Problem {
  return problem(span, `\`..\` can only be used once per ${owner} pattern`)
    .labelled(`can only be used once per ${owner} pattern`)
    .label(first, "previously used here");
}

export function misplacedRest(span: Span): Problem {
  return problem(span, "`..` patterns are not allowed here").note(
    "only allowed in tuple, tuple struct, and slice patterns",
  );
}

export function restBindingInTuple({ span, ident }: IdentPat, owner: string): Problem {
  return problem(span, `\`${ident.name} @\` is not allowed in a ${owner}`)
    .labelled("this is only allowed in slice patterns")
    .help("remove this and bind each tuple field independently")
    .hint(`if you don't need to use the contents of ${ident.name}, discard the tuple's remaining fields`, [
      edit(span, ".."),
    ]);
}

export function arbitraryExpression(span: Span, looksLikePattern: boolean, constBlock: boolean): Problem {
  const error = problem(span, "arbitrary expressions aren't allowed in patterns");
  if (looksLikePattern)
    error.note("the `expr` fragment specifier forces the metavariable's content to be an expression");
  return constBlock
    ? error.help("use a named `const`-item or an `if`-guard (`x if x == const { ... }`) instead")
    : error;
}

export function neverPatternWithBody(body: Span): Problem {
  return problem(body, "a never pattern is always unreachable")
    .labelled("this will never be executed")
    .hint("remove this expression", [remove(body)], "inline");
}

export function neverPatternWithGuard(guard: Span): Problem {
  return problem(guard, "a guard on a never pattern will never be run").hint(
    "remove this guard",
    [remove(guard)],
    "inline",
  );
}

export function underscoreExpression(span: Span): Problem {
  return problem(span, "in expressions, `_` can only be used on the left-hand side of an assignment").labelled(
    "`_` not allowed here",
  );
}

export function baseInAssignment(base: Span): Problem {
  const error = problem(base, "functional record updates are not allowed in destructuring assignments");
  return error.repair("consider removing the trailing pattern", [remove(base)], "inline");
}
