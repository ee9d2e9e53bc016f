import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { hi, lo, type Span, shrinkToHi, withHi, withLo } from "../../source/span.js";
import type { LiteralKind } from "../token.js";

/** A character as Rust would escape it, leaving printable ASCII alone. */
export function escapeCharacter(character: string): string {
  if (character >= " " && character <= "~") return character;
  const index = "\n\r\t".indexOf(character);
  return index >= 0 ? `\\${"nrt"[index]}` : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function labelled(span: Span, message: string, label: string): Diagnostic {
  return error(span, message).label(span, label);
}

export function shortHexEscape(span: Span): Diagnostic {
  return error(span, "numeric character escape is too short");
}

export function badEscapeDigit(span: Span, character: string, unicode: boolean): Diagnostic {
  const text = `invalid character in ${unicode ? "unicode" : "numeric character"} escape`;
  return labelled(span, `${text}: \`${escapeCharacter(character)}\``, text);
}

export function hexOutOfRange(span: Span, digits: string): Diagnostic {
  return labelled(span, "out of range hex escape", "must be a character in the range [\\x00-\\x7f]")
    .help(`if you want to write a byte literal, use \`b'\\x${digits}'\``)
    .help(`if you want to write a Unicode character, use \`'\\u{${digits.toUpperCase()}}'\``);
}

export function nulInCString(span: Span): Diagnostic {
  return error(span, "null characters in C string literals are not supported");
}

export function unbracedUnicodeEscape(span: Span, whole: Span, digits: string): Diagnostic {
  const message = "incorrect unicode escape sequence";
  if (digits === "") return labelled(span, message, message).help("format of unicode escape sequences is `\\u{...}`");
  const edits = [edit(whole, `\\u{${digits}}`)];
  return error(span, message).suggest(
    "format of unicode escape sequences uses braces",
    edits,
    "MaybeIncorrect",
    "verbose",
  );
}

export function underscoreInUnicodeEscape(span: Span): Diagnostic {
  return labelled(span, "invalid start of unicode escape: `_`", "invalid start of unicode escape");
}

export function unterminatedUnicodeEscape(span: Span): Diagnostic {
  const diagnostic = labelled(span, "unterminated unicode escape", "missing a closing `}`");
  return diagnostic.suggest("terminate the unicode escape", [edit(shrinkToHi(span), "}")], "MaybeIncorrect", "verbose");
}

export function emptyUnicodeEscape(span: Span): Diagnostic {
  return labelled(span, "empty unicode escape", "this escape must have at least 1 hex digit");
}

export function overlongUnicodeEscape(span: Span): Diagnostic {
  return labelled(span, "overlong unicode escape", "must have at most 6 hex digits");
}

export function unicodeEscapeInBytes(span: Span): Diagnostic {
  const message = "unicode escape in byte string";
  return labelled(span, message, message).help("unicode escape sequences cannot be used as a byte or in a byte string");
}

export function invalidUnicodeEscape(span: Span, surrogate: boolean): Diagnostic {
  return labelled(span, "invalid unicode character escape", "invalid escape").help(
    `unicode escape must ${surrogate ? "not be a surrogate" : "be at most 10FFFF"}`,
  );
}

export function unknownEscape(
  span: Span,
  letter: string,
  kind: LiteralKind,
  whole: Span,
  contents: string,
): Diagnostic {
  const bytes = kind === "byte" || kind === "byte-str";
  const text = `unknown ${bytes ? "byte" : "character"} escape`;
  const diagnostic = labelled(span, `${text}: \`${escapeCharacter(letter)}\``, text);
  if (!bytes && (letter === "{" || letter === "}")) {
    return diagnostic.help("if used in a formatting string, curly braces are escaped with `{{` and `}}`");
  }
  diagnostic.help("for more information, visit <https://doc.rust-lang.org/reference/tokens.html#literals>");
  if (kind !== "str" && kind !== "char") return diagnostic;
  const advice =
    "if you meant to write a literal backslash (perhaps escaping in a regular expression), consider a raw string literal";
  return diagnostic.suggest(advice, [edit(whole, `r"${contents}"`)], "MaybeIncorrect", "verbose");
}

export function mustBeEscaped(span: Span, character: string, kind: LiteralKind): Diagnostic {
  const shown = escapeCharacter(character);
  const diagnostic = error(span, `${kind === "byte" ? "byte" : "character"} constant must be escaped: \`${shown}\``);
  const replacement = character === "'" ? "\\'" : shown;
  return diagnostic.suggest("escape the character", [edit(span, replacement)], "MachineApplicable", "verbose");
}

export function bareCarriageReturn(span: Span, raw: boolean): Diagnostic {
  if (raw) return error(span, "bare CR not allowed in raw string");
  const diagnostic = error(span, "bare CR not allowed in string, use `\\r` instead");
  return diagnostic.suggest("escape the character", [edit(span, "\\r")], "MachineApplicable", "verbose");
}

function hexByte(value: number): string {
  return `\\x${value.toString(16).toUpperCase()}`;
}

export function nonAsciiByte(span: Span, character: string, kind: LiteralKind, raw: boolean): Diagnostic {
  const what = kind === "byte" ? "byte literal" : `${raw ? "raw " : ""}byte string literal`;
  const diagnostic = labelled(span, `non-ASCII character in ${what}`, "must be ASCII");
  const code = character.codePointAt(0) ?? 0;
  if (raw) return diagnostic;
  if (code <= 0xff) {
    const advice = `if you meant to use the unicode code point for '${character}', use a \\xHH escape`;
    return diagnostic.suggest(advice, [edit(span, hexByte(code))], "MaybeIncorrect", "inline");
  }
  if (kind === "byte") return diagnostic.label(span, "this multibyte character does not fit into a single byte");
  const advice = `if you meant to use the UTF-8 encoding of '${character}', use \\xHH escapes`;
  const escapes = encodeURIComponent(character).replaceAll("%", "\\x");
  return diagnostic.suggest(advice, [edit(span, escapes)], "MaybeIncorrect", "inline");
}

export function emptyCharacter(span: Span): Diagnostic {
  return labelled(span, "empty character literal", "empty character literal");
}

export function tooManyCharacters(span: Span, contents: string, kind: LiteralKind): Diagnostic {
  const prefix = kind === "byte" ? "b" : "";
  const edits = contents.includes('"')
    ? [edit(span, `${prefix}"${contents.replace(/(?<!\\)"/g, '\\"')}"`)]
    : [edit(withHi(span, lo(span) + prefix.length + 1), `${prefix}"`), edit(withLo(span, hi(span) - 1), '"')];
  const advice = `if you meant to write a ${prefix && "byte "}string literal, use double quotes`;
  const diagnostic = error(span, "character literal may only contain one codepoint");
  return diagnostic.suggest(advice, edits, "MachineApplicable", "verbose");
}
