import * as errors from "../errors/lexer.js";
import { isPathKeyword, type LiteralKind, type Token } from "../token.js";
import { DOUBLE_QUOTE, HASH, identEnd, isAsciiIdentStart, isDigit, QUOTE, startsIdent } from "./characters.js";
import { intern, nameAt } from "./names.js";
import { scanCharacter, scanRawString, scanString } from "./quoted.js";
import type { Scanner } from "./scanner.js";

function scanName(s: Scanner): string {
  const start = s.at;
  let end = start;
  let hash = 0;
  let code = s.code(end);
  for (; isAsciiIdentStart(code) || isDigit(code); code = s.code(++end)) hash = (Math.imul(hash, 31) + code) | 0;
  s.at = code < 0x80 ? end : identEnd(s.text, end);
  return s.at === end ? nameAt(s.text, start, end, hash) : intern(s.text.slice(start, s.at).normalize("NFC"));
}

function scanRawIdent(s: Scanner, start: number): Token {
  s.at++;
  const name = scanName(s);
  if (name === "_" || isPathKeyword(name)) s.emit(errors.cannotBeRaw(s.span(start), name));
  return s.leaf("ident", name, start, true);
}

function stringKindOf(prefix: string, s: Scanner): LiteralKind | undefined {
  if (prefix === "r") return "str";
  if (prefix === "b" || prefix === "br") return "byte-str";
  return (prefix === "c" || prefix === "cr") && s.file.edition >= 2021 ? "c-str" : undefined;
}

function scanPrefixed(s: Scanner, prefix: string, start: number): Token | undefined {
  const next = s.code(s.at);
  if (next === QUOTE) return prefix === "b" ? scanCharacter(s, "byte", start) : undefined;
  if (prefix === "r" && next === HASH && startsIdent(s.text, s.at + 1)) return scanRawIdent(s, start);
  const kind = stringKindOf(prefix, s);
  if (kind && prefix.endsWith("r")) return scanRawString(s, kind, start);
  return kind && next === DOUBLE_QUOTE ? scanString(s, kind, start) : undefined;
}

/** An identifier, or a literal with a prefix. */
export function scanWord(s: Scanner): Token {
  const start = s.at;
  const name = scanName(s);
  const next = s.code(s.at);
  if (next === DOUBLE_QUOTE || next === QUOTE || next === HASH) {
    const prefixed = scanPrefixed(s, name, start);
    if (prefixed) return prefixed;
    if (s.file.edition >= 2021)
      s.emit(errors.unknownPrefix(s.span(start), name, next === QUOTE ? s.quotesEndingAt(s.at) : undefined));
  }
  return s.leaf("ident", name, start);
}
