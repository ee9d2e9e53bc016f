import { edit } from "../../diagnostics/diagnostic.js";
import { listNames } from "../../diagnostics/text.js";
import { to } from "../../source/join.js";
import { lo, type Span, shrinkToHi, withHi, withLo } from "../../source/span.js";
import { type LiteralToken, nameSpanOf, type Token } from "../token.js";
import { after, before, describeToken, expectedFound, type Problem, problem, remove } from "./problem.js";

const CLASS_NAMES: Partial<Record<string, string>> = {
  "<identifier>": "identifier",
  "<lifetime>": "lifetime",
  "<path>": "path",
  "<type>": "type",
  "<operator>": "an operator",
  "<const>": "a const expression",
  eof: "`<eof>`",
};

const MAX_LISTED_IN_LABEL = 6;

function namesOf(notes: readonly string[]): string[] {
  return [...new Set(notes.map((note) => CLASS_NAMES[note] ?? `\`${note}\``))].sort();
}

function listOf(names: readonly string[]): string {
  return names.length === 1 ? names[0] : `one of ${listNames(names, "or", true)}`;
}

/** `found` is a token, or what has come to its end. */
export function expectedMark(span: Span, mark: string, found: Token | string): Problem {
  return problem(
    span,
    `expected \`${mark}\`, found ${typeof found === "string" ? `end of ${found}` : describeToken(found)}`,
  );
}

export function expectedOneOf(notes: readonly string[], token: Token): Problem {
  return notes.length === 0 ? notALiteral(token) : expectedFound(listOf(namesOf(notes)), token);
}

/** `gap` is where the missing token belongs, if that is on an earlier line. */
export function labelExpectation(error: Problem, notes: readonly string[], span: Span, gap: Span | undefined): Problem {
  const names = namesOf(notes);
  const list = names.length > MAX_LISTED_IN_LABEL ? `one of ${names.length} possible tokens` : listOf(names);
  const text = names.length === 0 ? "unexpected token after this" : `expected ${list}`;
  return gap === undefined ? error.label(span, text) : error.label(gap, text).label(span, "unexpected token");
}

export function notALiteral(token: Token): Problem {
  return problem(token.span, `unexpected token: ${describeToken(token)}`);
}

export function expectedFragment(span: Span, what: string): Problem {
  return problem(span, `expected ${what}`);
}

export function wrongMarkForSemicolon(token: Token): Problem {
  return expectedFound("`;`", token).repair("change this to `;`", [edit(token.span, ";")], "short");
}

export function missingSemicolon(previous: Span, token: Token): Problem {
  return expectedFound("`;`", token, shrinkToHi(previous))
    .label(token.span, "unexpected token")
    .repair("add `;` here", [after(previous, ";")], "short");
}

export function colonForSemicolon(span: Span): Problem {
  return problem(span, "statements are terminated with a semicolon").repair("use a semicolon instead", [
    edit(span, ";"),
  ]);
}

export function doubleEquals(span: Span): Problem {
  return problem(span, "unexpected `==`").repair("try using `=` instead", [edit(span, "=")]);
}

export function ternary(condition: Span | undefined, question: Span, colon: Span, end: Span): Problem {
  const error = problem(to(condition ?? question, end), "Rust has no ternary operator");
  const advice = "use an `if-else` expression instead";
  if (condition === undefined) return error.help(advice);
  return error.hint(advice, [before(condition, "if "), edit(question, "{"), edit(colon, "} else {"), after(end, " }")]);
}

export function suggestGreaterOrEqual(error: Problem, span: Span): void {
  error.hint('you might have meant to write a "greater than or equal to" comparison', [edit(span, ">=")]);
}

export function suggestFn(error: Problem, word: Token): void {
  error.repair(`write \`fn\` instead of \`${word.text}\` to declare a function`, [edit(word.span, "fn")], "short");
}

export function suggestKeyword(error: Problem, written: Token, keyword: string): void {
  const message =
    written.text.toLowerCase() === keyword
      ? `write keyword \`${keyword}\` in lowercase`
      : `there is a keyword \`${keyword}\` with a similar name`;
  error.hint(message, [edit(written.span, keyword)]).sealed = true;
}

export function suggestPlainComment(error: Problem, comment: Token): void {
  const third = lo(comment.span) + 2;
  const mark = comment.text[2];
  const message = `add a space before ${mark === "!" ? "`!`" : `the last \`${mark}\``} to write a regular comment`;
  error.repair(message, [edit(withLo(withHi(comment.span, third), third), " ")]);
}

export function suggestMissingComma(error: Problem, previous: Span): Problem {
  return error.hint("missing `,`", [after(previous, ",")], "short");
}

export function suggestCommaInstead(error: Problem, typo: Span): Problem {
  return error.hint("this is probably a mistyped comma", [edit(typo, ",")]);
}

export function suggestRestBinding(error: Problem, name: Token, dots: Span): void {
  const message = `if you meant to bind the contents of the rest of the array pattern into \`${name.text}\`, use \`@\``;
  error.hint(message, [edit(withHi(shrinkToHi(name.span), lo(dots)), " @ ")]);
}

export function expectedIdentifier(token: Token): Problem {
  if (token.kind === "fragment") {
    const message = "expected identifier, found metavariable";
    return problem(token.span, message).labelled(message);
  }
  const kind = /^[a-z ]+(?= `)/.exec(describeToken(token))?.[0].replace(/^(identifier|lifetime)$/, "");
  return expectedFound("identifier", token).labelled(`expected identifier${kind ? `, found ${kind}` : ""}`);
}

export function suggestRawIdent(error: Problem, keyword: Token): void {
  error.hint(`escape \`${keyword.text}\` to use it as an identifier`, [before(nameSpanOf(keyword), "r#")]);
}

export function suggestRemovingComma(error: Problem, comma: Span): void {
  error.repair("remove this comma", [remove(comma)]);
}

export function noteLeadingDigit(error: Problem, token: LiteralToken): void {
  const digits = withHi(token.span, lo(token.span) + token.text.length - token.suffix.length);
  error.help("identifiers cannot start with a number", digits);
}

export function documentsNothing(span: Span): Problem {
  return problem(span, "found a documentation comment that doesn't document anything", "E0585").help(
    "doc comments must come before what they document, if a comment was intended use `//`",
  );
}

export function keywordLifetime(span: Span): Problem {
  return problem(span, "lifetimes cannot use keyword names");
}

export function keywordLabel(span: Span): Problem {
  return problem(span, "labels cannot use keyword names");
}

export function floatWithoutIntegerPart(span: Span): Problem {
  return problem(span, "float literals must have an integer part").repair("must have an integer part", [
    before(span, "0"),
  ]);
}
