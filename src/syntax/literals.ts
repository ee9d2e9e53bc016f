import type { Lit } from "./ast.js";
import type { LiteralToken } from "./token.js";

export function litOf(token: LiteralToken): Lit {
  const text = token.suffix === "" ? token.text : token.text.slice(0, -token.suffix.length);
  return { kind: token.literal, text, suffix: token.suffix, span: token.span };
}

export function intValue(lit: Lit): bigint {
  return BigInt(lit.text.includes("_") ? lit.text.replaceAll("_", "") : lit.text);
}

/** The nearest `f64` to a float literal, or to an integer one with a float's suffix. */
export function floatValue(lit: Lit): number {
  return Number(lit.text.replaceAll("_", ""));
}

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F_]+)\}|\n[ \t\n\r]*|(.))/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

function decodeEscape(_escape: string, hex?: string, unicode?: string, letter?: string): string {
  if (letter !== undefined) return SIMPLE_ESCAPES[letter] ?? letter;
  const digits = hex ?? unicode?.replaceAll("_", "");
  return digits === undefined ? "" : String.fromCodePoint(Number.parseInt(digits, 16));
}

function isRaw(lit: Lit): boolean {
  return lit.text[0] === "r" || (lit.text[1] === "r" && (lit.kind === "byte-str" || lit.kind === "c-str"));
}

function contentsOf(lit: Lit): string {
  const quote = lit.kind === "char" || lit.kind === "byte" ? "'" : '"';
  return lit.text.slice(lit.text.indexOf(quote) + 1, lit.text.lastIndexOf(quote));
}

/** The text of any quoted literal. In a byte string, each character is one byte. */
export function stringValue(lit: Lit): string {
  const contents = contentsOf(lit);
  return isRaw(lit) || !contents.includes("\\") ? contents : contents.replace(ESCAPE, decodeEscape);
}

/** The code point of a `char` literal, or the value of a `byte` one. */
export function charValue(lit: Lit): number {
  return stringValue(lit).codePointAt(0) ?? 0;
}

function utf8(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

/** The bytes of a byte string, or the UTF-8 of a string. A C string's terminator is left out. */
export function bytesValue(lit: Lit): number[] {
  if (lit.kind === "byte-str") return codeUnits(stringValue(lit));
  if (lit.kind !== "c-str" || isRaw(lit)) return utf8(stringValue(lit));
  return (contentsOf(lit).match(/\\x..|\\u\{.*?\}|\\\n\s*|\\.|[^\\]+/g) ?? []).flatMap((piece) =>
    piece.startsWith("\\x") ? [Number.parseInt(piece.slice(2), 16)] : utf8(piece.replace(ESCAPE, decodeEscape)),
  );
}

function codeUnits(text: string): number[] {
  const units = new Array<number>(text.length);
  for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
  return units;
}
