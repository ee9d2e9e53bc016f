import { Abort, type Session } from "../../session/session.js";
import type { SourceFile } from "../../source/file.js";
import type { Span } from "../../source/span.js";
import * as errors from "../errors/lexer.js";
import { MAX_NESTING } from "../limits.js";
import { type Delimiter, group, type Spacing, type Token } from "../token.js";
import {
  DOUBLE_QUOTE,
  isAsciiIdentStart,
  isDigit,
  isWhitespace,
  NEWLINE,
  QUOTE,
  SLASH,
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
import { scanStray } from "./stray.js";
import { scanWord } from "./words.js";

interface OpenGroup {
  readonly delimiter: Delimiter;
  readonly span: Span;
  readonly spacing: Spacing;
  /** Where the group's trees start among the pending ones. */
  readonly first: number;
}

function openerOf(code: number): Delimiter | undefined {
  return code === 0x28 ? "(" : code === 0x7b ? "{" : code === 0x5b ? "[" : undefined;
}

function openerClosedBy(code: number): Delimiter | undefined {
  return code === 0x29 ? "(" : code === 0x7d ? "{" : code === 0x5d ? "[" : undefined;
}

function scanComment(s: Scanner): Token | undefined {
  const start = s.at;
  skipComment(s);
  return startsDocComment(s.text, start) ? s.leaf("doc-comment", s.text.slice(start, s.at), start) : undefined;
}

/** Scans anything but a delimiter. Comments and white space give no token. */
function scanLeaf(s: Scanner, code: number): Token | undefined {
  if (isAsciiIdentStart(code)) return scanWord(s);
  const start = s.at;
  const second = s.code(start + 1);
  if (code === SLASH && (second === SLASH || second === STAR)) return scanComment(s);
  const punctuation = punctuationOf(code, second, s.code(start + 2));
  if (punctuation !== undefined) {
    s.at += punctuation.length;
    return s.leaf(punctuation, punctuation, start);
  }
  if (isDigit(code)) return scanNumber(s);
  if (code === DOUBLE_QUOTE) return scanString(s, "str", start);
  if (code === QUOTE) return scanLifetimeOrCharacter(s);
  if (!isWhitespace(code)) return startsIdent(s.text, start) ? scanWord(s) : scanStray(s);
  s.at++;
  return undefined;
}

/** The delimiters from the scanner's place to `end`, as a flat list. */
function scanBrackets(s: Scanner, end: number, brackets: Bracket[]): void {
  while (s.at < end) {
    const code = s.code(s.at);
    if (openerOf(code) ?? openerClosedBy(code)) brackets.push({ text: s.text[s.at], span: s.span(s.at, ++s.at) });
    else scanLeaf(s, code);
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
    const { s, pending } = this;
    const text = s.text;
    const open: OpenGroup[] = [];
    let count = this.count;
    while (s.at < text.length) {
      const code = text.charCodeAt(s.at);
      if (code === SPACE || code === NEWLINE) {
        s.at++;
        continue;
      }
      const delimiter = openerOf(code);
      if (delimiter !== undefined) {
        const span = s.span(s.at, ++s.at);
        if (open.push({ delimiter, span, spacing: s.spacing(), first: count }) > MAX_NESTING)
          s.fatal(errors.tooDeep(span));
      } else if (openerClosedBy(code) !== undefined) {
        const opener = open.pop();
        if (opener === undefined || opener.delimiter !== openerClosedBy(code)) unbalanced(s);
        const trees = pending.slice(opener.first, count);
        count = opener.first;
        pending[count++] = group(
          opener.delimiter,
          trees,
          opener.span,
          s.span(s.at, ++s.at),
          opener.spacing,
          s.spacing(),
        );
      } else {
        const token = scanLeaf(s, code);
        if (token === undefined) continue;
        pending[count++] = token;
        if (open.length === 0 && count > enough && separatesItems(pending[count - 2], token)) break;
      }
    }
    if (open.length > 0) unbalanced(s);
    this.count = count;
  }
}

export function tokenize(file: SourceFile, session: Session): Token[] {
  const lexer = new Lexer(file, session);
  lexer.finish();
  return lexer.nextBatch();
}
