import { type Edit, edit, multiSpan } from "../../diagnostics/diagnostic.js";
import { to } from "../../source/join.js";
import { extendBackWhile, indentationOf, snippet } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Arm, PatField } from "../ast.js";
import { LOGICAL_AND, precedenceOf } from "../precedence.js";
import { after, before, type Problem, problem } from "./problem.js";

export function expressionInPattern(span: Span, isBound: boolean): Problem {
  const what = isBound ? "a pattern range bound" : "a pattern";
  return problem(span, `expected ${what}, found an expression`)
    .labelled("not a pattern")
    .note("arbitrary expressions are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>");
}

export function suggestGuard(
  error: Problem,
  span: Span,
  arm: Arm,
  field: PatField | undefined,
  parenthesize: boolean,
): void {
  const name = field?.ident.name ?? "val";
  const test = `${name} == ${parenthesize ? `(${snippet(span)})` : snippet(span)}`;
  const edits: Edit[] = [edit(field ? to(field.ident.span, span) : span, name)];
  const { guard } = arm;
  if (guard === undefined) edits.push(after(arm.pat.span, ` if ${test}`));
  else if (precedenceOf(guard) >= LOGICAL_AND) edits.push(after(guard.span, ` && ${test}`));
  else edits.push(before(guard.span, "("), after(guard.span, `) && ${test}`));
  error.hint(`consider moving the expression to ${guard ? "the" : "a"} match arm guard`, edits);
}

export function suggestConstant(error: Problem, span: Span, statement: Span, field: PatField | undefined): void {
  const line = extendBackWhile(statement, (character) => character !== "\n");
  const name = field?.ident.name.toUpperCase() ?? "VAL";
  const declaration = `${indentationOf(statement)}const ${name}: /* Type */ = ${snippet(span)};\n`;
  const edits = [before(line, declaration), edit(span, name)];
  error.suggest("consider extracting the expression into a `const`", edits, "HasPlaceholders", "verbose");
}

export function movePrimary(error: Problem, span: Span): void {
  error.spans = multiSpan(span, [{ span, text: error.spans.labels[0].text }]);
}
