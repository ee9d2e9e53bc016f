import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Abort, type Session } from "../../session/session.js";
import { fileOf } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Feature } from "../errors/gates.js";
import { tooDeep, tooManyErrors } from "../errors/lexer.js";
import type { Problem } from "../errors/problem.js";
import type { Lexer } from "../lexer/tokenize.js";
import { MAX_NESTING, MAX_SYNTAX_ERRORS } from "../limits.js";
import { recoverColonForSemicolon, unexpectedAmong, unexpectedToken } from "../recovery/expected.js";
import { type SyntaxState, stateOf } from "../state.js";
import type { Closer, Delimiter, Punctuation, Token } from "../token.js";
import { Cursor, type Position } from "./cursor.js";

export type Mark = Punctuation | Delimiter | Closer | "eof";

export interface ParserOptions {
  /** The index of the first tree to read. */
  readonly start?: number;
  /** Leaves function bodies as token trees. */
  readonly deferBodies?: boolean;
  /** Set it to false where a mistake must be an error and not a guess, as when matching a macro's arguments. */
  readonly recover?: boolean;
  /** What the trees are, for "found end of macro arguments". */
  readonly subject?: string;
}

/** Thrown for an error that has not been emitted: whoever catches it may add to it, replace it or drop it. */
export class ParseError {
  constructor(readonly diagnostic: Problem) {}
}

export class UnsupportedSyntax {
  constructor(readonly feature: string) {}
}

export interface Snapshot extends Position {
  readonly notes: readonly string[];
  readonly depth: number;
  readonly lastUnexpected: Span | undefined;
}

/**
 * The verbs of the recursive descent. Each failed `check` or `eat` notes what it looked for, until the next `bump`:
 * those notes are the "expected one of" list. Comparing `token.kind` directly leaves no note.
 */
export class Parser extends Cursor {
  /** Marks and keywords as they are written; classes of token as `<identifier>`. */
  private readonly notes: string[] = [];
  private errorCount = 0;
  readonly state: SyntaxState;
  /** Where more trees come from, when the parser reads a file. */
  lexer: Lexer | undefined = undefined;
  depth = 0;
  /** How many attributes, macro calls and items in blocks have been read: see `MaybeBare`. */
  landmarks = 0;
  recover: boolean;
  readonly deferBodies: boolean;
  readonly subject: string | undefined;
  /** Where the last "expected" error pointed. A second one there means that recovery is going nowhere. */
  lastUnexpected: Span | undefined = undefined;

  constructor(
    trees: readonly Token[],
    readonly session: Session,
    options: ParserOptions = {},
  ) {
    super(trees, options.start ?? 0);
    this.state = stateOf(session);
    this.recover = options.recover ?? true;
    this.deferBodies = options.deferBodies ?? false;
    this.subject = options.subject;
  }

  get expected(): string[] {
    return this.notes.slice(0, this.noteCount).flatMap((note) => note.split(" "));
  }

  /** Several may be given at once, with spaces between. */
  note(expected: string): void {
    this.notes[this.noteCount++] = expected;
  }

  /** Passes `present` through, with a note if it is false. */
  noted(present: boolean, expected: string): boolean {
    if (!present) this.notes[this.noteCount++] = expected;
    return present;
  }

  /** Looks at the token without leaving a note. */
  at(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  // These five run several times for each token, mostly before V8 has optimised them, so they call no helpers.

  atKeyword(keyword: string): boolean {
    const { token } = this;
    return token.text === keyword && token.kind === "ident" && !token.raw;
  }

  check(mark: Mark): boolean {
    if (this.token.kind === mark) return true;
    this.notes[this.noteCount++] = mark;
    return false;
  }

  checkKeyword(keyword: string): boolean {
    if (this.token.text === keyword && this.atKeyword(keyword)) return true;
    this.notes[this.noteCount++] = keyword;
    return false;
  }

  eat(mark: Mark): boolean {
    const present = this.token.kind === mark;
    if (present) this.bump();
    else this.notes[this.noteCount++] = mark;
    return present;
  }

  eatKeyword(keyword: string): boolean {
    const present = this.token.text === keyword && this.atKeyword(keyword);
    if (present) this.bump();
    else this.notes[this.noteCount++] = keyword;
    return present;
  }

  /** Eats a one-character operator, even from the front of a glued one such as `>>=`. */
  eatFirst(mark: "<" | ">" | "&" | "|" | "+"): boolean {
    const kind = this.token.kind;
    if (kind === mark || kind[0] !== mark) return this.eat(mark);
    this.split();
    return true;
  }

  bumpIf(condition: boolean): boolean {
    if (condition) this.bump();
    return condition;
  }

  /** Returns whether the mark was missing and the parser has recovered. */
  expect(mark: Mark): boolean {
    if (this.bumpIf(this.token.kind === mark)) return false;
    return this.noteCount === 0 ? this.fail(unexpectedToken(this, mark)) : unexpectedAmong(this, [mark]);
  }

  expectSemicolon(): void {
    if (!this.eat(";") && !recoverColonForSemicolon(this)) unexpectedAmong(this, [";"]);
  }

  expectKeyword(keyword: string): void {
    if (!this.eatKeyword(keyword)) this.unexpected();
  }

  expectFirst(mark: "<" | ">" | "&" | "|"): void {
    if (!this.eatFirst(mark)) this.unexpected();
  }

  /** Fails with the list of what was looked for. */
  unexpected(): never {
    unexpectedAmong(this, []);
    throw new Abort();
  }

  fail(diagnostic: Problem): never {
    throw new ParseError(diagnostic);
  }

  emit(diagnostic: Diagnostic): void {
    // rustc lexes a whole file before it parses any of it.
    this.lexer?.finish();
    this.session.emit(diagnostic);
    if (++this.errorCount < MAX_SYNTAX_ERRORS) return;
    this.session.emit(tooManyErrors(this.token.span));
    throw new Abort();
  }

  /** For an error that rustc holds back to the end. Those of other crates are dropped here. */
  emitLast(diagnostic: Diagnostic): void {
    if (fileOf(this.token.span)?.external === false) this.state.lastWords.push(diagnostic);
  }

  /** Between the items of a file: takes the next batch of trees, if this one is at its last. */
  refill(): void {
    if (this.lexer === undefined || this.frame !== undefined || this.index < this.trees.length - 1) return;
    this.continueWith(this.lexer.nextBatch());
  }

  /** Gives up on the current item, which uses nightly syntax that is not read here. */
  unsupported(feature: string): never {
    throw new UnsupportedSyntax(feature);
  }

  /** Records a use of unstable syntax. */
  gate(feature: Feature, span: Span): void {
    if (fileOf(span)?.external !== false) return;
    const { gated } = this.state;
    const spans = gated.get(feature);
    if (spans) spans.push(span);
    else gated.set(feature, [span]);
  }

  /** Counts a level of recursion; the caller does `depth--` on its way out. */
  descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    this.emit(tooDeep(this.token.span));
    throw new Abort();
  }

  snapshot(): Snapshot {
    const { token, previous, trees, index, frame, depth, lastUnexpected } = this;
    return { token, previous, trees, index, frame, notes: this.notes.slice(0, this.noteCount), depth, lastUnexpected };
  }

  restore(snapshot: Snapshot): void {
    this.moveTo(snapshot);
    this.noteCount = 0;
    for (const note of snapshot.notes) this.note(note);
    this.depth = snapshot.depth;
    this.lastUnexpected = snapshot.lastUnexpected;
  }

  /** For a `catch` clause: the diagnostic of a parse error, with `depth` put back. Anything else is thrown on. */
  caught(thrown: unknown, depth: number): Problem {
    if (!(thrown instanceof ParseError)) throw thrown;
    this.depth = depth;
    return thrown.diagnostic;
  }

  /** Runs a production and returns its error, if any, staying wherever it stopped. */
  attempt<T>(production: (p: Parser) => T): T | ParseError {
    const depth = this.depth;
    try {
      return production(this);
    } catch (thrown) {
      return new ParseError(this.caught(thrown, depth));
    }
  }

  /** Runs a production, and lets `annotate` add to its error. */
  within<T>(production: (p: Parser) => T, annotate: (problem: Problem) => void): T {
    const result = this.attempt(production);
    if (!(result instanceof ParseError)) return result;
    annotate(result.diagnostic);
    throw result;
  }

  /** Runs a production, and goes back to where it began if it fails or returns nothing. */
  speculate<T>(production: (p: Parser) => T | undefined): T | undefined {
    const snapshot = this.snapshot();
    const result = this.attempt(production);
    if (result !== undefined && !(result instanceof ParseError)) return result;
    this.restore(snapshot);
    return undefined;
  }

  /** What a production would return from here, without moving. */
  preview<T>(production: (p: Parser) => T | undefined): T | undefined {
    let result: T | undefined;
    this.speculate(() => {
      result = production(this);
      return undefined;
    });
    return result;
  }
}
