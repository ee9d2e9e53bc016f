import * as errors from "../errors/lexer.js";
import type { LiteralKind, LiteralToken } from "../token.js";
import { DOT, isDigit, LETTER, MINUS, PLUS, SORTS, startsIdent, UNDERSCORE, ZERO } from "./characters.js";
import { finishLiteral } from "./quoted.js";
import type { Scanner } from "./scanner.js";

const LETTER_E = 0x65;

function baseOf(letter: number): number {
  return letter === 0x78 ? 16 : letter === 0x62 ? 2 : letter === 0x6f ? 8 : 10;
}

/** Skips digits and underscores, and says whether there was a digit. */
function skipDigits(s: Scanner, hexadecimal: boolean): boolean {
  let any = false;
  for (; ; s.at++) {
    const code = s.code(s.at);
    if (isDigit(code) || (hexadecimal && (code | 32) >= 0x61 && (code | 32) <= 0x66)) any = true;
    else if (code !== UNDERSCORE) return any;
  }
}

/** Skips a fraction and an exponent. `1..2` and `1.max(2)` have neither. */
function skipFloatPart(s: Scanner): "none" | "complete" | "empty-exponent" {
  const dotted = s.code(s.at) === DOT && s.code(s.at + 1) !== DOT && !startsIdent(s.text, s.at + 1);
  if (dotted) {
    s.at++;
    if (!isDigit(s.code(s.at))) return "complete";
    skipDigits(s, false);
  }
  if ((s.code(s.at) | 32) !== LETTER_E) return dotted ? "complete" : "none";
  s.at++;
  if (s.code(s.at) === PLUS || s.code(s.at) === MINUS) s.at++;
  return skipDigits(s, false) ? "complete" : "empty-exponent";
}

function checkDigits(s: Scanner, start: number, base: number): LiteralKind {
  let kind: LiteralKind = "int";
  for (let at = start + 2; at < s.at; at++) {
    if (!isDigit(s.code(at)) || s.code(at) - ZERO < base) continue;
    s.emit(errors.invalidDigit(s.span(at, at + 1), base));
    kind = "error";
  }
  return kind;
}

export function scanNumber(s: Scanner): LiteralToken {
  const start = s.at;
  let next = s.code(start + 1);
  for (s.at++; next >= ZERO && next <= ZERO + 9; ) next = s.code(++s.at);
  // Most numbers are only digits.
  if (next !== DOT && next < 0x80 && SORTS[next] !== LETTER) return finishLiteral(s, "int", start);
  s.at = start;
  const base = s.code(start) === ZERO ? baseOf(s.code(start + 1)) : 10;
  if (base !== 10) s.at += 2;
  if (!skipDigits(s, base === 16)) {
    s.emit(errors.noDigits(s.span(start)));
    return finishLiteral(s, "error", start);
  }
  const float = skipFloatPart(s);
  if (float === "none") return finishLiteral(s, base < 10 ? checkDigits(s, start, base) : "int", start);
  if (float === "complete" && base === 10) return finishLiteral(s, "float", start);
  const token = finishLiteral(s, "error", start);
  if (float === "empty-exponent") s.emit(errors.emptyExponent(token.span));
  if (base !== 10) s.emit(errors.floatInBase(s.span(start, s.at - token.suffix.length), base));
  return token;
}
