import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Abort, type Session } from "../../session/session.js";
import type { SourceFile } from "../../source/file.js";
import { makeSpan, type Span } from "../../source/span.js";
import { tooManyErrors } from "../errors/lexer.js";
import { MAX_SYNTAX_ERRORS } from "../limits.js";
import { type Leaf, leaf, type Spacing } from "../token.js";
import { isWhitespace, SLASH, STAR } from "./characters.js";
import { startsDocComment } from "./comments.js";
import { punctuationOf } from "./punctuation.js";

/** A position in a file's text, shared by the functions that each scan one sort of token. */
export class Scanner {
  at = 0;
  /** Where the last lifetime began. A stray quote after it suggests a string in single quotes. */
  lastLifetime: number | undefined = undefined;
  private errorCount = 0;
  readonly text: string;

  constructor(
    readonly file: SourceFile,
    readonly session: Session,
  ) {
    this.text = file.text;
  }

  /** The code unit at an offset, or 0 past the end: reading out of bounds would deoptimise the callers. */
  code(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  span(from: number, to: number = this.at): Span {
    return makeSpan(this.file.start + from, this.file.start + to);
  }

  /** The spacing of the token that ends here. */
  spacing(): Spacing {
    const next = this.code(this.at);
    if (isWhitespace(next)) return "alone";
    if (next !== SLASH) return punctuationOf(next, 0, 0) === undefined ? "hidden" : "joint";
    const after = this.code(this.at + 1);
    if (after !== SLASH && after !== STAR) return "joint";
    return startsDocComment(this.text, this.at) ? "hidden" : "alone";
  }

  /** The token that runs from `from` to here. */
  leaf(kind: Leaf["kind"], text: string, from: number, raw = false): Leaf {
    return leaf(kind, text, this.span(from), this.spacing(), raw);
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
