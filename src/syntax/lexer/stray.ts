import * as errors from "../errors/lexer.js";
import type { Punctuation, Token } from "../token.js";
import { characterAt } from "./characters.js";
import type { Scanner } from "./scanner.js";

const FULLWIDTH_START = 0xff00;

type Bracket = "(" | ")" | "[" | "]" | "{" | "}";

function isBracket(ascii: string): ascii is Bracket {
  return "()[]{}".includes(ascii);
}

/** A character that is mistaken for an ASCII one: its name, and what was meant. */
export type Lookalike = readonly [name: string, ascii: Punctuation | Bracket | " " | "'" | '"', asciiName: string];

function lookalikeOf(character: string): Lookalike | undefined {
  const lookalikes: Record<string, Lookalike> = {
    "\u00a0": ["No-Break Space", " ", "Space"],
    "\u3000": ["Ideographic Space", " ", "Space"],
    "\u2013": ["En Dash", "-", "Minus/Hyphen"],
    "\u2014": ["Em Dash", "-", "Minus/Hyphen"],
    "\u2212": ["Minus Sign", "-", "Minus/Hyphen"],
    "\uff0c": ["Fullwidth Comma", ",", "Comma"],
    "\u037e": ["Greek Question Mark", ";", "Semicolon"],
    "\uff1b": ["Fullwidth Semicolon", ";", "Semicolon"],
    "\uff1a": ["Fullwidth Colon", ":", "Colon"],
    "\uff01": ["Fullwidth Exclamation Mark", "!", "Exclamation Mark"],
    "\uff1f": ["Fullwidth Question Mark", "?", "Question Mark"],
    "\uff1d": ["Fullwidth Equals Sign", "=", "Equals Sign"],
    "\uff06": ["Fullwidth Ampersand", "&", "Ampersand"],
    "\uff0a": ["Fullwidth Asterisk", "*", "Asterisk"],
    "\uff0b": ["Fullwidth Plus Sign", "+", "Plus Sign"],
    "\uff0d": ["Fullwidth Hyphen-Minus", "-", "Minus/Hyphen"],
    "\uff0e": ["Fullwidth Full Stop", ".", "Period"],
    "\uff0f": ["Fullwidth Solidus", "/", "Slash"],
    "\uff1c": ["Fullwidth Less-Than Sign", "<", "Less-Than Sign"],
    "\uff1e": ["Fullwidth Greater-Than Sign", ">", "Greater-Than Sign"],
    "\uff08": ["Fullwidth Left Parenthesis", "(", "Left Parenthesis"],
    "\uff09": ["Fullwidth Right Parenthesis", ")", "Right Parenthesis"],
    "\uff3b": ["Fullwidth Left Square Bracket", "[", "Left Square Bracket"],
    "\uff3d": ["Fullwidth Right Square Bracket", "]", "Right Square Bracket"],
    "\uff5b": ["Fullwidth Left Curly Bracket", "{", "Left Curly Brace"],
    "\uff5d": ["Fullwidth Right Curly Bracket", "}", "Right Curly Brace"],
    "\u3002": ["Ideographic Full Stop", ".", "Period"],
    "`": ["Grave Accent", "'", "Single Quote"],
    "\u2018": ["Left Single Quotation Mark", "'", "Single Quote"],
    "\u2019": ["Right Single Quotation Mark", "'", "Single Quote"],
    "\u201c": ["Left Double Quotation Mark", '"', "Quotation Mark"],
    "\u201d": ["Right Double Quotation Mark", '"', "Quotation Mark"],
  };
  return lookalikes[character];
}

/** Reports a run of one character that starts no token, and reads it as the punctuation that it resembles. */
export function scanStray(s: Scanner): Token | undefined {
  const start = s.at;
  const character = characterAt(s.text, start);
  while (s.text.startsWith(character, s.at)) s.at += character.length;
  const quoted = character === "\u201c" ? /^[^\u201d\n]*(?=\u201d)/.exec(s.text.slice(s.at))?.[0] : undefined;
  const lookalike = quoted === undefined ? lookalikeOf(character) : undefined;
  const diagnostic = errors.unknownStartOfToken(s.span(start), character, (s.at - start) / character.length, lookalike);
  if (quoted !== undefined) errors.suggestStraightQuotes(diagnostic, s.span(start, s.at + quoted.length + 1), quoted);
  s.emit(diagnostic);
  const ascii = lookalike?.[1];
  return ascii === undefined || isBracket(ascii) || ascii === " " || ascii === "'" || ascii === '"'
    ? undefined
    : s.leaf(ascii, ascii, start);
}

/** Reports the current character if it only resembles a bracket, and returns the code to read it as. */
export function readAsBracket(s: Scanner, code: number): number {
  const lookalike = code >= FULLWIDTH_START ? lookalikeOf(s.text[s.at]) : undefined;
  if (lookalike === undefined || !isBracket(lookalike[1])) return code;
  const character = s.text[s.at];
  let end = s.at;
  while (s.text[end] === character) end++;
  s.emit(errors.unknownStartOfToken(s.span(s.at, end), character, end - s.at, lookalike));
  return lookalike[1].charCodeAt(0);
}
