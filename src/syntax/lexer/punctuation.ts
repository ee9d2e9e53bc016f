import type { Punctuation } from "../token.js";
import { COLON, DOT, EQUALS, GREATER, LESS, MINUS } from "./characters.js";

/** The longest operator that starts with these three characters. */
export function punctuationOf(first: number, second: number, third: number): Punctuation | undefined {
  const assigns = second === EQUALS;
  switch (first) {
    case 0x2c:
      return ",";
    case 0x3b:
      return ";";
    case COLON:
      return second === COLON ? "::" : ":";
    case DOT:
      if (second !== DOT) return ".";
      return third === DOT ? "..." : third === EQUALS ? "..=" : "..";
    case EQUALS:
      return assigns ? "==" : second === GREATER ? "=>" : "=";
    case LESS:
      if (second === LESS) return third === EQUALS ? "<<=" : "<<";
      return assigns ? "<=" : second === MINUS ? "<-" : "<";
    case GREATER:
      if (second === GREATER) return third === EQUALS ? ">>=" : ">>";
      return assigns ? ">=" : ">";
    case 0x26:
      return assigns ? "&=" : second === first ? "&&" : "&";
    case 0x7c:
      return assigns ? "|=" : second === first ? "||" : "|";
    case MINUS:
      return assigns ? "-=" : second === GREATER ? "->" : "-";
    case 0x21:
      return assigns ? "!=" : "!";
    case 0x2b:
      return assigns ? "+=" : "+";
    case 0x2a:
      return assigns ? "*=" : "*";
    case 0x2f:
      return assigns ? "/=" : "/";
    case 0x25:
      return assigns ? "%=" : "%";
    case 0x5e:
      return assigns ? "^=" : "^";
    case 0x23:
      return "#";
    case 0x24:
      return "$";
    case 0x3f:
      return "?";
    case 0x40:
      return "@";
    case 0x7e:
      return "~";
    default:
      return undefined;
  }
}

/** The operator that a piece of a glued token spells. */
export function punctuationNamed(text: string): Punctuation {
  return punctuationOf(text.charCodeAt(0), text.charCodeAt(1), text.charCodeAt(2)) ?? "?";
}
