import * as errors from "../errors/lexer.js";
import { isPathKeyword, type LiteralKind, type Token } from "../token.js";
import { DIGIT, DOUBLE_QUOTE, HASH, identEnd, QUOTE, SORTS, startsIdent } from "./characters.js";
import { intern, nameAt } from "./names.js";
import { scanCharacter, scanRawString, scanString } from "./quoted.js";
import type { Scanner } from "./scanner.js";

function scanName(s: Scanner): string {
  const { text, at: start } = s;
  const { length } = text;
  let end = start;
  let hash = 0;
  for (; end < length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 0x80) return scanUnicodeName(s);
    if (SORTS[code] < DIGIT) break;
    hash = ((hash << 5) + hash + code) & 0xffffff;
  }
  s.at = end;
  return nameAt(text, start, end, hash);
}

function scanUnicodeName(s: Scanner): string {
  const start = s.at;
  s.at = identEnd(s.text, start);
  return intern(s.text.slice(start, s.at).normalize("NFC"));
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
