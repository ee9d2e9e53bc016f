import { to } from "../../source/join.js";
import { hi, joinPacked, lo, NO_SPAN, type Span, withHi, withLo } from "../../source/span.js";
import { punctuationNamed } from "../lexer/punctuation.js";
import { type Group, isGroup, leaf, type Token } from "../token.js";

/** The way back out of a group. Frames never change, so a snapshot shares them. */
export interface Frame {
  readonly trees: readonly Token[];
  readonly index: number;
  readonly group: Group;
  readonly parent: Frame | undefined;
}

export interface Position {
  readonly token: Token;
  readonly previous: Token;
  readonly trees: readonly Token[];
  readonly index: number;
  readonly frame: Frame | undefined;
}

const START = leaf("?", "?", NO_SPAN);

/** Reads token trees as a flat run of tokens, delimiters included. */
export class Cursor {
  /** `trees[index]`, or what is left of it after `split`, or the closer of the group that has run out. */
  token: Token = START;
  previous: Token = START;
  frame: Frame | undefined = undefined;
  /** How many of the parser's notes concern the current token. Every step forgets them. */
  protected noteCount = 0;

  constructor(
    public trees: readonly Token[],
    public index: number,
  ) {
    this.load();
  }

  bump(): void {
    const { token, trees, frame } = this;
    const { kind } = token;
    this.previous = token;
    this.noteCount = 0;
    if (kind === "(" || kind === "{" || kind === "[" || kind === "fragment") {
      this.frame = { trees, index: this.index, group: token, parent: frame };
      this.trees = token.trees;
      this.index = 0;
    } else if (this.index < trees.length) {
      const index = ++this.index;
      if (index < trees.length) {
        this.token = trees[index];
        return;
      }
    } else if (frame !== undefined) {
      this.trees = frame.trees;
      this.index = frame.index + 1;
      this.frame = frame.parent;
    }
    this.load();
  }

  /** Steps over a whole group, or one token. */
  bumpTree(): Token {
    const token = this.token;
    if (!isGroup(token)) this.bump();
    else {
      this.previous = token.close;
      this.noteCount = 0;
      this.index++;
      this.load();
    }
    return token;
  }

  /** Takes the first character of a glued operator, and leaves the rest as the current token. */
  split(): void {
    const { text, span, spacing } = this.token;
    const middle = Math.min(lo(span) + 1, hi(span));
    const rest = punctuationNamed(text.slice(1));
    const first = punctuationNamed(text[0]);
    this.previous = leaf(first, first, withHi(span, middle), "joint");
    this.token = leaf(rest, rest, withLo(span, middle), spacing);
    this.noteCount = 0;
  }

  /** The token `distance` places on, counting delimiters. */
  lookAhead(distance: number): Token {
    if (distance === 0) return this.token;
    if (distance === 1 && this.index + 1 < this.trees.length && !isGroup(this.token)) return this.trees[this.index + 1];
    const { token, previous, trees, index, frame, noteCount } = this;
    for (let step = 0; step < distance; step++) this.bump();
    const found = this.token;
    this.token = token;
    this.previous = previous;
    this.trees = trees;
    this.index = index;
    this.frame = frame;
    this.noteCount = noteCount;
    return found;
  }

  /** The tree `distance` places on in this group, counting a group as one. */
  treeAhead(distance: number): Token | undefined {
    return this.index + distance < this.trees.length ? this.trees[this.index + distance] : undefined;
  }

  /** From `start` to the end of the last token taken. */
  since(start: Span): Span {
    const end = this.previous.span;
    return joinPacked(start, end) ?? to(start, end);
  }

  moveTo(position: Position): void {
    this.token = position.token;
    this.previous = position.previous;
    this.trees = position.trees;
    this.index = position.index;
    this.frame = position.frame;
  }

  /** Appends to the top-level trees that are still to be read. */
  protected continueWith(more: readonly Token[]): void {
    this.trees = this.trees.slice(this.index).concat(more);
    this.index = 0;
    this.load();
  }

  private load(): void {
    if (this.index < this.trees.length) this.token = this.trees[this.index];
    else this.token = this.frame?.group.close ?? leaf("eof", "<eof>", this.previous.span);
  }
}
