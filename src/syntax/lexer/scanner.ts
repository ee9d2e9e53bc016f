import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Abort, type Session } from "../../session/session.js";
import type { SourceFile } from "../../source/file.js";
import { makeSpan, type Span } from "../../source/span.js";
import { tooManyErrors } from "../errors/lexer.js";
import { MAX_SYNTAX_ERRORS } from "../limits.js";
import { type Leaf, leaf, type Spacing } from "../token.js";
import { BLANK, isWhitespace, OPERATOR, SLASH, SORTS, STAR } from "./characters.js";
import { startsDocComment } from "./comments.js";

/** A position in a file's text, shared by the functions that each scan one sort of token. */
export class Scanner {
  at = 0;
  /** Where the last lifetime began. A stray quote after it suggests a string in single quotes. */
  lastLifetime: number | undefined = undefined;
  private errorCount = 0;
  readonly text: string;
  private readonly start: number;

  constructor(
    readonly file: SourceFile,
    readonly session: Session,
  ) {
    this.text = file.text;
    this.start = file.start;
  }

  /** The code unit at an offset, or 0 past the end: reading out of bounds would deoptimise the callers. */
  code(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  span(from: number, to: number = this.at): Span {
    return makeSpan(this.start + from, this.start + to);
  }

  /** The spacing of the token that ends here. */
  spacing(): Spacing {
    const { text, at } = this;
    const next = at < text.length ? text.charCodeAt(at) : 0;
    if (next >= 0x80) return isWhitespace(next) ? "alone" : "hidden";
    if (SORTS[next] !== OPERATOR) return SORTS[next] === BLANK ? "alone" : "hidden";
    if (next !== SLASH) return "joint";
    const after = this.code(this.at + 1);
    if (after !== SLASH && after !== STAR) return "joint";
    return startsDocComment(this.text, this.at) ? "hidden" : "alone";
  }

  /** The token that runs from `from` to here. */
  leaf(kind: Leaf["kind"], text: string, from: number, raw = false): Leaf {
    return leaf(kind, text, makeSpan(this.start + from, this.start + this.at), this.spacing(), raw);
  }

  /** The quote of the last lifetime and the one at `close`, if they are on one line. */
  quotesEndingAt(close: number): Span[] | undefined {
    const open = this.lastLifetime;
    if (open === undefined || this.text.slice(open, close).includes("\n")) return undefined;
    return [open, close].map((at) => this.span(at, at + 1));
  }

  emit(diagnostic: Diagnostic): void {
    this.session.emit(diagnostic);
    if (++this.errorCount >= MAX_SYNTAX_ERRORS) this.fatal(tooManyErrors(this.span(this.at)));
  }

  fatal(diagnostic: Diagnostic): never {
    this.session.emit(diagnostic);
    throw new Abort();
  }
}
