import { eastAsianWidth } from "get-east-asian-width";

const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH_JOINER = 0x200d;

function changesDirection(code: number): boolean {
  return (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

function visibleCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (character === "\t") return "    ";
  if (code < 0x20 && character !== "\n") return String.fromCharCode(0x2400 + code);
  if (code === 0x7f) return "\u2421";
  if (code === ZERO_WIDTH_JOINER) return "";
  return changesDirection(code) ? "\ufffd" : character;
}

/** Text as rustc shows it: tabs as four spaces, and nothing that would move a terminal's cursor. */
export function visible(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : Array.from(text, visibleCharacter).join("");
}

export function characterWidth(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (character === "\t") return 4;
  if (code < 0xa0 || changesDirection(code)) return 1;
  return /[\p{Grapheme_Extend}\p{Default_Ignorable_Code_Point}]/u.test(character) ? 0 : eastAsianWidth(code);
}

/** How many terminal columns a text takes, one code point at a time as rustc counts. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}
