import { edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { hi, lo, type Span, shrinkToLo, withHi, withLo } from "../../source/span.js";
import type { Ident } from "../ast.js";
import { after, before, type Problem, problem, remove, wrap } from "./problem.js";

export function labelExpression(error: Problem, keywordSpan: Span, keyword: string): void {
  error.label(keywordSpan, `while parsing this \`${keyword}\` expression`);
}

export function labelWhileCondition(error: Problem, keyword: Span): void {
  error.label(keyword, "while parsing the condition of this `while` expression");
}

export function labelWhileBody(error: Problem, keyword: Span, condition: Span): void {
  error
    .label(keyword, "while parsing the body of this `while` expression")
    .label(condition, "this `while` condition successfully parsed");
}

export function labelWithoutQuote(span: Span): Problem {
  return problem(span, "expected a label, found an identifier").repair("labels start with a tick", [before(span, "'")]);
}

export function labeledValueOfBreak(span: Span): Problem {
  const message = "parentheses are required around this expression to avoid confusion with a labeled break expression";
  return problem(span, message).repair("wrap the expression in parentheses", wrap(span));
}

export function blockFragmentNotAllowed(span: Span, context: Span): Problem {
  return problem(span, "cannot use a `block` macro fragment here")
    .label(context, "the `block` fragment is within this context")
    .repair("wrap this in another block", wrap(span, "{ ", " }"));
}

export function labelWithoutColon(expr: Span, label: Span): Problem {
  return problem(expr, "labeled expression must be followed by `:`")
    .label(label, "the label")
    .note("labels are used before loops and blocks, allowing e.g., `break 'label` to them")
    .repair("add `:` after the label", [after(label, ":")]);
}

export function nothingToLabel(span: Span): Problem {
  const message = "expected `while`, `for`, `loop` or `{` after a label";
  return problem(span, message).labelled(message);
}

export function suggestClosingQuote(error: Problem, label: Ident): Problem {
  return error.hint("add `'` to close the char literal", [after(label.span, "'")]);
}

export function suggestRemovingLabel(error: Problem, span: Span): Problem {
  return error.repair("consider removing the label", [remove(span)]);
}

export function suggestEnclosingBlock(error: Problem, span: Span): Problem {
  return error.repair("consider enclosing expression in a block", wrap(span, "{ ", " }"));
}

export function misplacedBlockLabel(label: Ident, span: Span, spaced: Span, loopStart: Span | undefined): Problem {
  const error = problem(span, "block label not supported here").labelled("not supported here");
  if (loopStart === undefined) return error.repair("remove this block label", [remove(spaced)], "tool-only");
  const edits = [remove(spaced), before(loopStart, `${label.name}: `)];
  return error.repair("if you meant to label the loop, move this label before the loop", edits);
}

export function loopWithElse(span: Span, keyword: string, keywordSpan: Span): Problem {
  return problem(span, `\`${keyword}...else\` loops are not supported`)
    .label(keywordSpan, `\`else\` is attached to this loop`)
    .note(
      "consider moving this `else` clause to a separate `if` statement and use a `bool` variable to control if it should run",
    );
}

export function missingIn(gap: Span): Problem {
  return problem(gap, "missing `in` in `for` loop").hint("try adding `in` here", [edit(gap, " in ")]);
}

export function wrongWordForIn(span: Span): Problem {
  return problem(span, "missing `in` in `for` loop").hint("try using `in` here instead", [edit(span, "in")]);
}

export function repeatedIn(span: Span, next: Span): Problem {
  return problem(span, "expected iterable, found keyword `in`").repair("remove the duplicated `in`", [
    remove(until(span, next)),
  ]);
}

export function missingIterable(body: Span): Problem {
  const span = shrinkToLo(body);
  return problem(span, "missing expression to iterate on in `for` loop").suggest(
    "try adding an expression to the `for` loop",
    [edit(span, "/* expression */ ")],
    "HasPlaceholders",
    "verbose",
  );
}

export function parenthesizedForHead(open: Span, close: Span, inside: Span): Problem {
  const edits = [remove(withHi(open, lo(inside))), remove(withLo(close, hi(inside)))];
  return problem([open, close], "unexpected parentheses surrounding `for` loop head").repair(
    "remove parentheses in `for` loop",
    edits,
  );
}

export function malformedLabel(span: Span): Problem {
  return problem(span, "malformed loop label").repair("use the correct loop label format", [before(span, "'")]);
}
