import * as errors from "../errors/lexer.js";
import { type LiteralKind, type LiteralToken, literalToken, type Token } from "../token.js";
import {
  BACKSLASH,
  characterAt,
  DOUBLE_QUOTE,
  HASH,
  identEnd,
  isDigit,
  NEWLINE,
  QUOTE,
  SLASH,
  startsIdent,
} from "./characters.js";
import { checkContents } from "./escapes.js";
import { intern } from "./names.js";
import type { Scanner } from "./scanner.js";

/** Takes the suffix, if any, of the literal that began at `start`. */
export function finishLiteral(s: Scanner, kind: LiteralKind, start: number): LiteralToken {
  const end = s.at;
  if (startsIdent(s.text, end)) s.at = identEnd(s.text, end);
  let suffix = s.at === end ? "" : s.text.slice(end, s.at);
  if (suffix === "_") {
    s.emit(errors.underscoreSuffix(s.span(end)));
    suffix = "";
  }
  return literalToken(kind, s.text.slice(start, end + suffix.length), suffix, s.span(start), s.spacing());
}

/** Scans from the opening `"`; `start` is where the prefix began. */
export function scanString(s: Scanner, kind: LiteralKind, start: number): LiteralToken {
  const { text, at: open } = s;
  let plain = true;
  let at = open + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOUBLE_QUOTE) break;
    if (code === BACKSLASH) at++;
    if (code === BACKSLASH || code < 0x20 || code > 0x7f) plain = false;
  }
  if (at >= text.length) s.fatal(errors.unterminatedLiteral(s.span(open, text.length), kind));
  s.at = at + 1;
  const valid = plain || checkContents(s, { kind, raw: false, start, from: open + 1, to: s.at - 1 });
  return finishLiteral(s, valid ? kind : "error", start);
}

/** Scans from just after the `r`. */
export function scanRawString(s: Scanner, kind: LiteralKind, start: number): LiteralToken {
  const hashesAt = s.at;
  while (s.code(s.at) === HASH) s.at++;
  const hashes = s.text.slice(hashesAt, s.at);
  if (s.code(s.at) !== DOUBLE_QUOTE) {
    s.fatal(errors.badRawDelimiter(s.span(start, Math.min(s.at + 1, s.text.length)), characterAt(s.text, s.at)));
  }
  const from = s.at + 1;
  const to = s.text.indexOf(`"${hashes}`, from);
  if (to < 0) s.fatal(errors.unterminatedRawString(s.span(start, start), hashes));
  s.at = to + 1 + hashes.length;
  const valid = checkContents(s, { kind, raw: true, start, from, to });
  return finishLiteral(s, valid ? kind : "error", start);
}

/** Moves past the closing `'`, giving up at what looks like a comment or the end of the line. */
function skipCharacterBody(s: Scanner): boolean {
  const width = characterAt(s.text, s.at).length;
  if (s.code(s.at + width) === QUOTE && s.code(s.at) !== BACKSLASH) s.at += width;
  for (; s.at < s.text.length && s.code(s.at) !== QUOTE; s.at++) {
    const code = s.code(s.at);
    if (code === SLASH || (code === NEWLINE && s.code(s.at + 1) !== QUOTE)) return false;
    if (code === BACKSLASH && s.at + 1 < s.text.length) s.at++;
  }
  if (s.at >= s.text.length) return false;
  s.at++;
  return true;
}

/** Scans from the opening `'`. */
export function scanCharacter(s: Scanner, kind: "char" | "byte", start: number): LiteralToken {
  const open = s.at++;
  if (!skipCharacterBody(s))
    s.fatal(errors.suggestDoubleQuotes(errors.unterminatedLiteral(s.span(open), kind), s.quotesEndingAt(open)));
  const valid = checkContents(s, { kind, raw: false, start, from: open + 1, to: s.at - 1 });
  return finishLiteral(s, valid ? kind : "error", start);
}

export function scanLifetimeOrCharacter(s: Scanner): Token {
  const start = s.at;
  const numeric = isDigit(s.code(start + 1));
  if (!numeric && !startsIdent(s.text, start + 1)) return scanCharacter(s, "char", start);
  const raw = s.file.edition >= 2021 && s.text.startsWith("r#", start + 1) && startsIdent(s.text, start + 3);
  const from = start + (raw ? 3 : 1);
  const end = identEnd(s.text, from);
  if (!raw && s.code(end) === QUOTE) return scanCharacter(s, "char", start);
  s.at = end;
  s.lastLifetime = start;
  if (numeric) s.emit(errors.numericLifetime(s.span(start)));
  return s.leaf("lifetime", intern(`'${s.text.slice(from, end)}`), start, raw);
}
