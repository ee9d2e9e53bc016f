export const NEWLINE = 10;
export const SPACE = 32;
export const BANG = 33;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const QUOTE = 39;
export const STAR = 42;
export const PLUS = 43;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const COLON = 58;
export const LESS = 60;
export const EQUALS = 61;
export const GREATER = 62;
export const BACKSLASH = 92;
export const UNDERSCORE = 95;

/** What an ASCII character can start. One look-up spares the lexer a chain of tests. */
export const OTHER = 0;
export const BLANK = 1;
export const OPENER = 2;
export const CLOSER = 3;
export const OPERATOR = 4;
export const DIGIT = 5;
export const LETTER = 6;
export const SORTS = new Uint8Array(0x80);

function assign(sort: number, characters: string): void {
  for (let index = 0; index < characters.length; index++) SORTS[characters.charCodeAt(index)] = sort;
}

assign(BLANK, " \t\n\v\f\r");
assign(OPENER, "([{");
assign(CLOSER, ")]}");
assign(OPERATOR, "=<>!~+-*/%^&|@.,;:#$?");
assign(DIGIT, "0123456789");
assign(LETTER, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_");

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

export function isWhitespace(code: number): boolean {
  if (code < 0x80) return SORTS[code] === BLANK;
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

/** The whole character at an offset, which may take two code units. */
export function characterAt(text: string, at: number): string {
  return text.slice(at, at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
}

export function startsIdent(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code < 0x80 ? SORTS[code] === LETTER : /\p{XID_Start}/u.test(characterAt(text, at));
}

/** Where a run of identifier characters ends. */
export function identEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code < 0x80 && SORTS[code] >= DIGIT) at++;
    else if (code >= 0x80 && /\p{XID_Continue}/u.test(characterAt(text, at))) at += characterAt(text, at).length;
    else break;
  }
  return at;
}
