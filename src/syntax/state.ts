import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import type { Problem } from "./errors/problem.js";

export interface Postponed {
  readonly problem: Problem;
  /** Whether the expression needs parentheses to be compared with `==`. */
  readonly bindsLoosely: boolean;
}

/** What the parsers of one check leave for later. */
export interface SyntaxState {
  /** Uses of unstable syntax by feature, which count even in code that `cfg` removes. */
  readonly gated: Map<string, Span[]>;
  /** Errors about expressions in patterns, held until the statement around them can shape the suggestions. */
  readonly postponed: Map<Span, Postponed>;
  /** What rustc prints after everything else. */
  readonly lastWords: Diagnostic[];
  /** Blocks that ended a statement, by the operator after them that may have been meant to continue it. */
  readonly splitBlocks: Map<Span, Span>;
}

const states = new WeakMap<Session, SyntaxState>();

export function stateOf(session: Session): SyntaxState {
  let state = states.get(session);
  if (state === undefined) {
    state = { gated: new Map(), postponed: new Map(), lastWords: [], splitBlocks: new Map() };
    states.set(session, state);
  }
  return state;
}

/** Emits the errors that no statement claimed, and whatever else was held back. rustc prints these last, even after a fatal error. */
export function emitPostponed(session: Session): void {
  const { postponed, lastWords } = stateOf(session);
  for (const { problem } of postponed.values()) session.emit(problem);
  postponed.clear();
  const held = lastWords.splice(0);
  // Warnings that were held back are dropped once there is an error.
  const failed = session.errorCount > 0 || held.some(({ level }) => level === "error");
  for (const diagnostic of held) if (!failed || diagnostic.level === "error") session.emit(diagnostic);
}
