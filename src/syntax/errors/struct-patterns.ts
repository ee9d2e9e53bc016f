import { edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import type { PatField } from "../ast.js";
import type { Token } from "../token.js";
import { before, expectedHere, type Problem, problem, remove } from "./problem.js";

export function labelFields(error: Problem, path: Span): Problem {
  return error.label(path, "while parsing the fields for this pattern");
}

export function atInStructPattern(span: Span): Problem {
  return problem(span, "unexpected `@` in struct pattern")
    .note("struct patterns use `field: pattern` syntax to bind to fields")
    .help("consider replacing `new_name @ field_name` with `field_name: new_name` if that is what you intended");
}

export function restBindingInStructPattern(span: Span, name: string, removed: Span): Problem {
  return problem(span, "`@ ..` is not supported in struct patterns").repair(
    `bind to each field separately or, if you don't need them, just remove \`${name} @\``,
    [remove(removed)],
  );
}

export function missingFieldComma(span: Span): Problem {
  return problem(span, "expected `,`");
}

export function suggestModifiersAfterColon(error: Problem, field: PatField, pat: Span): void {
  const modifiers = until(field.pat.span, field.ident.span);
  error.repair("the pattern modifiers belong after the `:`", [
    remove(modifiers),
    before(pat, snippet(modifiers) ?? ""),
  ]);
}

export function wrongRest(token: Token): Problem {
  return problem(token.span, `expected field pattern, found \`${token.text}\``).repair(
    "to omit remaining fields, use `..`",
    [edit(token.span, "..")],
  );
}

export function restNotLast(token: Token): Problem {
  return expectedHere("`}`", token);
}

export function labelRestWithComma(error: Problem, span: Span): void {
  error.label(span, "`..` must be at the end and cannot have a trailing comma");
}

export function suggestRemovingComma(error: Problem, comma: Span): Problem {
  return error.repair("remove this comma", [remove(comma)], "short");
}

export function suggestRestLast(error: Problem, rest: Span, last: Token, close: Span): Problem {
  const text = `${last.kind === "," ? "" : ","} .. `;
  const edits = [remove(rest), edit(until(shrinkToHi(last.span), close), text)];
  return error.repair("move the `..` to the end of the field list", edits);
}

export function suggestRemovingFirstRest(error: Problem, rest: Span): Problem {
  return error.repair("remove the starting `..`", [remove(rest)]);
}
