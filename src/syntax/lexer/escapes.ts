import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import * as errors from "../errors/escapes.js";
import type { LiteralKind } from "../token.js";
import { BACKSLASH, characterAt, SPACE } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** A quoted literal that starts at `start` and ends at the scanner, with its contents at `from..to`. */
export interface Quoted {
  readonly kind: LiteralKind;
  readonly raw: boolean;
  readonly start: number;
  readonly from: number;
  readonly to: number;
}

/** One character or escape: where it ends, and what is wrong with it. */
type Unit = readonly [end: number, problem?: Diagnostic];

function isBytes(kind: LiteralKind): boolean {
  return kind === "byte" || kind === "byte-str";
}

function isSingle(kind: LiteralKind): boolean {
  return kind === "char" || kind === "byte";
}

function hexEscape(s: Scanner, quoted: Quoted, at: number): Unit {
  for (let digit = at + 2; digit < at + 4; digit++) {
    if (digit >= quoted.to) return [digit, errors.shortHexEscape(s.span(at, digit))];
    const character = characterAt(s.text, digit);
    const end = digit + character.length;
    if (!/[\da-f]/i.test(character)) return [end, errors.badEscapeDigit(s.span(digit, end), character, false)];
  }
  const value = Number.parseInt(s.text.slice(at + 2, at + 4), 16);
  const span = s.span(at, at + 4);
  if (value > 0x7f && (quoted.kind === "char" || quoted.kind === "str"))
    return [at + 4, errors.hexOutOfRange(span, s.text.slice(at + 2, at + 4))];
  return [at + 4, value === 0 && quoted.kind === "c-str" ? errors.nulInCString(span) : undefined];
}

function unicodeEscape(s: Scanner, quoted: Quoted, at: number): Unit {
  if (s.text[at + 2] !== "{") {
    const end = Math.min(at + 3, quoted.to);
    const digits = /^[\da-f]{0,6}/i.exec(s.text.slice(at + 2, Math.min(at + 8, quoted.to)))?.[0] ?? "";
    return [end, errors.unbracedUnicodeEscape(s.span(at, end), s.span(at, at + 2 + digits.length), digits)];
  }
  if (s.text[at + 3] === "_") return [at + 4, errors.underscoreInUnicodeEscape(s.span(at + 3, at + 4))];
  let end = at + 3;
  while (end < quoted.to && /[\da-f_]/i.test(s.text[end])) end++;
  if (end >= quoted.to) return [end, errors.unterminatedUnicodeEscape(s.span(at, end))];
  const last = characterAt(s.text, end);
  if (last !== "}") return [end + last.length, errors.badEscapeDigit(s.span(end, end + last.length), last, true)];
  const digits = s.text.slice(at + 3, end++).replaceAll("_", "");
  const span = s.span(at, end);
  if (digits === "") return [end, errors.emptyUnicodeEscape(span)];
  if (digits.length > 6) return [end, errors.overlongUnicodeEscape(span)];
  if (isBytes(quoted.kind)) return [end, errors.unicodeEscapeInBytes(span)];
  const value = Number.parseInt(digits, 16);
  const surrogate = value >= 0xd800 && value <= 0xdfff;
  if (surrogate || value > 0x10ffff) return [end, errors.invalidUnicodeEscape(span, surrogate)];
  return [end, value === 0 && quoted.kind === "c-str" ? errors.nulInCString(span) : undefined];
}

function escaped(s: Scanner, quoted: Quoted, at: number): Unit {
  const letter = characterAt(s.text, at + 1);
  const end = at + 1 + letter.length;
  if (letter === "x") return hexEscape(s, quoted, at);
  if (letter === "u") return unicodeEscape(s, quoted, at);
  if (letter === "0" && quoted.kind === "c-str") return [end, errors.nulInCString(s.span(at, end))];
  if (`nrt0\\'"`.includes(letter) || (letter === "\n" && !isSingle(quoted.kind))) return [end];
  const contents = s.text.slice(quoted.from, quoted.to);
  return [end, errors.unknownEscape(s.span(at + 1, end), letter, quoted.kind, s.span(quoted.start), contents)];
}

function unit(s: Scanner, quoted: Quoted, at: number): Unit {
  const character = characterAt(s.text, at);
  const end = at + character.length;
  if (character === "\\" && !quoted.raw) return escaped(s, quoted, at);
  if (isSingle(quoted.kind) && "\n\t\r'".includes(character)) {
    return [end, errors.mustBeEscaped(s.span(at, end), character, quoted.kind)];
  }
  if (character === "\r") return [end, errors.bareCarriageReturn(s.span(at, end), quoted.raw)];
  if (character > "\x7f" && isBytes(quoted.kind)) {
    return [end, errors.nonAsciiByte(s.span(at, end), character, quoted.kind, quoted.raw)];
  }
  return [end];
}

function singleProblem(s: Scanner, quoted: Quoted): Diagnostic | undefined {
  if (quoted.from === quoted.to) return errors.emptyCharacter(s.span(quoted.from, quoted.from + 1));
  const [end, problem] = unit(s, quoted, quoted.from);
  if (problem || end === quoted.to) return problem;
  return errors.tooManyCharacters(s.span(quoted.start), s.text.slice(quoted.from, quoted.to), quoted.kind);
}

/** Reports the bad characters and escapes of a literal, and says whether there were none. */
export function checkContents(s: Scanner, quoted: Quoted): boolean {
  if (isSingle(quoted.kind)) {
    const problem = singleProblem(s, quoted);
    if (problem) s.emit(problem);
    return !problem;
  }
  let valid = true;
  for (let at = quoted.from; at < quoted.to; ) {
    const code = s.text.charCodeAt(at);
    if (code >= SPACE && code < 0x80 && code !== BACKSLASH) {
      at++;
      continue;
    }
    const [end, problem] = unit(s, quoted, at);
    if (problem) s.emit(problem);
    valid &&= !problem;
    at = end;
  }
  return valid;
}
