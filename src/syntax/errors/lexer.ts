import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import type { Lookalike } from "../lexer/stray.js";
import { MAX_NESTING, MAX_SYNTAX_ERRORS } from "../limits.js";
import type { LiteralKind } from "../token.js";
import { escapeCharacter } from "./escapes.js";

export function tooDeep(span: Span): Diagnostic {
  return error(span, "this code is nested too deeply").note(`the limit is ${MAX_NESTING} levels`);
}

export function tooManyErrors(span: Span): Diagnostic {
  return error(span, "this file has too many syntax errors to be read any further").note(
    `the limit is ${MAX_SYNTAX_ERRORS}`,
  );
}

export function unterminatedComment(
  span: Span,
  doc: boolean,
  nested: { outer: Span; open: Span; close: Span } | undefined,
): Diagnostic {
  const message = `unterminated block ${doc ? "doc-comment" : "comment"}`;
  const diagnostic = error(span, message, "E0758");
  if (!nested) return diagnostic;
  return diagnostic
    .label(nested.outer, message)
    .label(nested.open, "...as last nested comment starts here, maybe you want to close this instead?")
    .label(nested.close, "...and last nested comment terminates here.");
}

export function unterminatedLiteral(span: Span, kind: LiteralKind): Diagnostic {
  if (kind === "char") return error(span, "unterminated character literal", "E0762");
  if (kind === "byte") return error(span, "unterminated byte constant", "E0763");
  if (kind === "byte-str") return error(span, "unterminated double quote byte string", "E0766");
  return kind === "str"
    ? error(span, "unterminated double quote string", "E0765")
    : error(span, "unterminated C string");
}

export function unterminatedRawString(span: Span, hashes: string): Diagnostic {
  const diagnostic = error(span, "unterminated raw string", "E0748").label(span, "unterminated raw string");
  return hashes ? diagnostic.note(`this raw string should be terminated with \`"${hashes}\``) : diagnostic;
}

export function badRawDelimiter(span: Span, found: string): Diagnostic {
  const shown = escapeCharacter(found || "\0");
  return error(span, `found invalid character; only \`#\` is allowed in raw string delimitation: ${shown}`);
}

export function invalidDigit(span: Span, base: number): Diagnostic {
  return error(span, `invalid digit for a base ${base} literal`);
}

export function noDigits(span: Span): Diagnostic {
  return error(span, "no valid digits found for number", "E0768");
}

export function emptyExponent(span: Span): Diagnostic {
  return error(span, "expected at least one digit in exponent");
}

export function floatInBase(span: Span, base: number): Diagnostic {
  return error(span, `${base === 16 ? "hexadecimal" : base === 8 ? "octal" : "binary"} float literal is not supported`);
}

export function underscoreSuffix(span: Span): Diagnostic {
  return error(span, "underscore literal suffix is not allowed");
}

export function numericLifetime(span: Span): Diagnostic {
  return error(span, "lifetimes cannot start with a number");
}

export function cannotBeRaw(span: Span, name: string): Diagnostic {
  return error(span, `\`${name}\` cannot be a raw identifier`);
}

export function unknownPrefix(span: Span, prefix: string, quotes: Span[] | undefined): Diagnostic {
  const diagnostic = error(span, `prefix \`${prefix}\` is unknown`)
    .label(span, "unknown prefix")
    .note("prefixed identifiers and literals are reserved since Rust 2021");
  if (quotes) return suggestDoubleQuotes(diagnostic, quotes);
  return prefix === "rb"
    ? diagnostic.suggest("use `br` for a raw byte string", [edit(span, "br")], "MaybeIncorrect", "verbose")
    : diagnostic.suggest(
        "consider inserting whitespace here",
        [edit(shrinkToHi(span), " ")],
        "MaybeIncorrect",
        "verbose",
      );
}

export function unknownStartOfToken(
  span: Span,
  character: string,
  count: number,
  lookalike: Lookalike | undefined,
): Diagnostic {
  const diagnostic = error(span, `unknown start of token: ${escapeCharacter(character)}`);
  if (count > 1) diagnostic.note(`character appears ${count === 2 ? "once more" : `${count - 1} more times`}`);
  if (character === "\0") {
    diagnostic.help(
      "source files must contain UTF-8 encoded text, unexpected null bytes might occur when a different encoding is used",
    );
  }
  if (!lookalike) return diagnostic;
  const [name, ascii, asciiName] = lookalike;
  const message = `Unicode character '${character}' (${name}) looks like '${ascii}' (${asciiName}), but it is not`;
  return diagnostic.suggest(message, [edit(span, ascii.repeat(count))], "MaybeIncorrect", "verbose");
}

export function suggestDoubleQuotes(diagnostic: Diagnostic, quotes: Span[] | undefined): Diagnostic {
  if (quotes === undefined) return diagnostic;
  const edits = quotes.map((quote) => edit(quote, '"'));
  return diagnostic.suggest(
    "if you meant to write a string literal, use double quotes",
    edits,
    "MaybeIncorrect",
    "verbose",
  );
}

export function suggestStraightQuotes(diagnostic: Diagnostic, span: Span, contents: string): void {
  const curly = "'\u201c' (Left Double Quotation Mark) and '\u201d' (Right Double Quotation Mark)";
  const message = `Unicode characters ${curly} look like '"' (Quotation Mark), but are not`;
  diagnostic.suggest(message, [edit(span, `"${contents}"`)], "MaybeIncorrect", "verbose");
}
