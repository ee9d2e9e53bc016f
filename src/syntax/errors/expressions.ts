import { edit } from "../../diagnostics/diagnostic.js";
import { hi, type Span, shrinkToHi, withHi } from "../../source/span.js";
import { tokenText } from "../print/tokens.js";
import type { Token } from "../token.js";
import { after, before, describeToken, type Problem, problem, remove, wrap } from "./problem.js";

/** `found` is a token, or what has come to its end. */
export function expectedExpression(span: Span, found: Token | string): Problem {
  const what = typeof found === "string" ? `end of ${found}` : describeToken(found);
  return problem(span, `expected expression, found ${what}`).labelled("expected expression");
}

/** `opening` is `try!(`, and `closer` is the `)` unless nothing stands between the two. */
export function deprecatedTryMacro(call: Span, opening: Span, closer: Span | undefined): Problem {
  const error = problem(call, "use of deprecated `try` macro").note(
    "in the 2018 edition `try` is a reserved keyword, and the `try!()` macro is deprecated",
  );
  const raw = 'you can still access the deprecated `try!()` macro using the "raw identifier" syntax';
  if (closer === undefined) return error.repair(raw, [before(call, "r#")]);
  return error
    .repair("you can use the `?` operator instead", [remove(opening), edit(closer, "?")])
    .repair(`alternatively, ${raw}`, [before(call, "r#")]);
}

export function arrowForDot(span: Span): Problem {
  return problem(span, "`->` is not valid syntax for field accesses and method calls")
    .help("the `.` operator will automatically dereference the value, except if the value is a raw pointer")
    .repair("try using `.` instead", [edit(span, ".")]);
}

export function unexpectedAfterDot(token: Token): Problem {
  return problem(token.span, `unexpected token: ${describeToken(token)}`);
}

export function suffixOnTupleIndex(span: Span, suffix: string): Problem {
  return problem(span, "suffixes on a tuple index are invalid").labelled(`invalid suffix \`${suffix}\``);
}

export function genericsOnField(span: Span): Problem {
  return problem(span, "field expressions cannot have generic arguments");
}

export function qualifiedMacro(span: Span): Problem {
  return problem(span, "macros cannot use qualified paths");
}

export function structLiteralNotAllowed(span: Span): Problem {
  return problem(span, "struct literals are not allowed here").repair(
    "surround the struct literal with parentheses",
    wrap(span),
  );
}

export function afterFieldName(name: Span, token: Token): Problem {
  return problem(token.span, `expected one of \`,\`, \`:\`, or \`}\`, found \`${tokenText(token)}\``)
    .labelled("expected one of `,`, `:`, or `}`")
    .label(name, "while parsing this struct field");
}

export function equalsForColon(equals: Span, name: Span): Problem {
  const span = withHi(shrinkToHi(name), hi(equals));
  return problem(equals, "expected `:`, found `=`").repair("replace equals symbol with a colon", [edit(span, ":")]);
}

export function commaAfterBase(span: Span, comma: Span): Problem {
  return problem(span, "cannot use a comma after the base struct")
    .note("the base struct must always be the last field")
    .repair("remove this comma", [remove(comma)]);
}

export function threeDotsBeforeBase(span: Span): Problem {
  return problem(span, "expected `..`, found `...`").hint("use `..` to fill in the rest of the fields", [
    edit(span, ".."),
  ]);
}

export function labelStruct(error: Problem, path: Span): void {
  error.label(path, "while parsing this struct");
}

export function suggestComma(error: Problem, field: Span): void {
  error.repair("try adding a comma", [after(field, ",")], "inline");
}

export function suggestFieldName(error: Problem, value: Token): void {
  error.hint("try naming a field", [before(value.span, `${value.text}: `)]);
}

export function fieldsAsBlock(span: Span): Problem {
  const message = "you might have forgotten to add the struct literal inside the block";
  return problem(span, "struct literal body without path").suggest(
    message,
    wrap(span, "{ SomeStruct ", " }"),
    "HasPlaceholders",
    "verbose",
  );
}

export function structWithoutPath(span: Span): Problem {
  return problem(span, "struct literal body without path")
    .labelled("struct name missing for struct literal")
    .suggest("add the correct type", [before(span, "/* Type */ ")], "HasPlaceholders", "verbose");
}
