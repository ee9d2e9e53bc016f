import { Abort, type Session } from "../../session/session.js";
import type { SourceFile } from "../../source/file.js";
import type { Span } from "../../source/span.js";
import * as errors from "../errors/lexer.js";
import { MAX_NESTING } from "../limits.js";
import { type Delimiter, group, type Punctuation, type Spacing, type Token } from "../token.js";
import {
  CLOSER,
  DIGIT,
  DOUBLE_QUOTE,
  isWhitespace,
  LETTER,
  NEWLINE,
  OPENER,
  OPERATOR,
  OTHER,
  QUOTE,
  SLASH,
  SORTS,
  SPACE,
  STAR,
  startsIdent,
} from "./characters.js";
import { skipComment, skipPreamble, startsDocComment } from "./comments.js";
import { type Bracket, reportUnbalanced } from "./delimiters.js";
import { scanNumber } from "./numbers.js";
import { punctuationOf } from "./punctuation.js";
import { scanLifetimeOrCharacter, scanString } from "./quoted.js";
import { Scanner } from "./scanner.js";
import { readAsBracket, scanStray } from "./stray.js";
import { scanWord } from "./words.js";

interface OpenGroup {
  readonly delimiter: Delimiter;
  readonly span: Span;
  readonly spacing: Spacing;
  /** Where the group's trees start among the pending ones. */
  readonly first: number;
}

function openerOf(code: number): Delimiter {
  return code === 0x28 || code === 0x29 ? "(" : code === 0x7b || code === 0x7d ? "{" : "[";
}

function scanComment(s: Scanner): Token | undefined {
  const start = s.at;
  skipComment(s);
  return startsDocComment(s.text, start) ? s.leaf("doc-comment", s.text.slice(start, s.at), start) : undefined;
}

function scanOperator(s: Scanner, code: number): Token | undefined {
  const start = s.at;
  const second = s.code(start + 1);
  if (code === SLASH && (second === SLASH || second === STAR)) return scanComment(s);
  const operator = punctuationOf(code, second, second === code ? s.code(start + 2) : 0) as Punctuation;
  s.at += operator.length;
  return s.leaf(operator, operator, start);
}

/** Scans anything but a delimiter. Comments and white space give no token. */
function scanLeaf(s: Scanner, code: number, sort: number): Token | undefined {
  if (sort === LETTER) return scanWord(s);
  if (sort === OPERATOR) return scanOperator(s, code);
  if (sort === DIGIT) return scanNumber(s);
  if (code === DOUBLE_QUOTE) return scanString(s, "str", s.at);
  if (code === QUOTE) return scanLifetimeOrCharacter(s);
  if (!isWhitespace(code)) return startsIdent(s.text, s.at) ? scanWord(s) : scanStray(s);
  s.at++;
  return undefined;
}

/** The delimiters from the scanner's place to `end`, as a flat list. */
function scanBrackets(s: Scanner, end: number, brackets: Bracket[]): void {
  while (s.at < end) {
    const code = readAsBracket(s, s.code(s.at));
    const sort = SORTS[code] ?? OTHER;
    if (sort === OPENER || sort === CLOSER)
      brackets.push({ text: String.fromCharCode(code), span: s.span(s.at, ++s.at) });
    else scanLeaf(s, code, sort);
  }
}

/** Explaining a mismatch takes a history that the usual path does not keep, so the file is read again. */
function unbalanced(s: Scanner): never {
  const brackets: Bracket[] = [];
  const again = new Scanner(s.file, s.session);
  skipPreamble(again);
  s.session.quietly(() => scanBrackets(again, s.at, brackets));
  scanBrackets(s, s.text.length, brackets);
  reportUnbalanced(brackets, s.span(s.text.length), s.session);
  throw new Abort();
}

/** Enough top-level trees to make a batch worth its overhead. */
const BATCH_SIZE = 256;
const ITEM_OPENERS = ["#", "pub", "fn", "impl", "struct", "enum", "trait", "mod", "use", "const", "static", "type"];

/** Whether, in valid code, an item must end between these two top-level trees. */
function separatesItems(last: Token, next: Token): boolean {
  return (last.kind === ";" || last.kind === "{") && (next.kind === "doc-comment" || ITEM_OPENERS.includes(next.text));
}

/**
 * Makes a file's token trees. Its methods throw `Abort` after an error that rustc does not get past.
 * Handing them out a few items at a time lets those of a large file die young.
 */
export class Lexer {
  private readonly s: Scanner;
  /** One stack for all open groups, from which each is cut at its exact size. */
  private readonly pending: Token[] = [];
  private count = 0;
  private readonly open: OpenGroup[] = [];

  constructor(file: SourceFile, session: Session) {
    this.s = new Scanner(file, session);
    skipPreamble(this.s);
  }

  /** Some whole items and the first token of the next, or all that is left. */
  nextBatch(): Token[] {
    if (this.count === 0) this.scan(BATCH_SIZE);
    const trees = this.pending.slice(0, this.count);
    this.count = 0;
    return trees;
  }

  /** Reads to the end of the file, so that every error of the lexer is out. */
  finish(): void {
    this.scan(Number.POSITIVE_INFINITY);
  }

  private scan(enough: number): void {
    const { s, pending, open } = this;
    const { text } = s;
    const { length } = text;
    for (let at = s.at; at < length; at = s.at) {
      let code = text.charCodeAt(at);
      while ((code === SPACE || code === NEWLINE) && at + 1 < length) code = text.charCodeAt(++at);
      s.at = at;
      if (code >= 0x80) code = readAsBracket(s, code);
      const sort = code < 0x80 ? SORTS[code] : OTHER;
      if (sort === OPENER) this.openGroup(openerOf(code));
      else if (sort === CLOSER) this.closeGroup(openerOf(code));
      else {
        const token = scanLeaf(s, code, sort);
        if (token === undefined) continue;
        const count = this.count++;
        pending[count] = token;
        if (count >= enough && open.length === 0 && separatesItems(pending[count - 1], token)) return;
      }
    }
    if (open.length > 0) unbalanced(s);
  }

  private openGroup(delimiter: Delimiter): void {
    const { s } = this;
    const span = s.span(s.at, ++s.at);
    if (this.open.push({ delimiter, span, spacing: s.spacing(), first: this.count }) > MAX_NESTING)
      s.fatal(errors.tooDeep(span));
  }

  private closeGroup(delimiter: Delimiter): void {
    const { s, pending } = this;
    const opener = this.open.pop();
    if (opener?.delimiter !== delimiter) unbalanced(s);
    const { first, span, spacing } = opener;
    const trees = pending.slice(first, this.count);
    pending[first] = group(delimiter, trees, span, s.span(s.at, ++s.at), spacing, s.spacing());
    this.count = first + 1;
  }
}

export function tokenize(file: SourceFile, session: Session): Token[] {
  const lexer = new Lexer(file, session);
  lexer.finish();
  return lexer.nextBatch();
}
