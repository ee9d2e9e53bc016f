import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { LintLevel } from "../diagnostics/lints.js";
import type { Span } from "../source/span.js";
import type { Files } from "./files.js";

/** Something that was left unchecked, and why. */
export interface Skipped {
  readonly span: Span;
  readonly kind: PatternSite | "item";
  readonly cause: string;
}

/** A construct whose patterns are checked together. */
export type PatternSite = "match" | "let" | "condition" | "parameter" | "for";

/** Thrown after an error that ends the check, as a lexer error does in rustc. */
export class Abort extends Error {}

/** What every phase of one check shares. */
export interface Session {
  readonly files: Files;
  /** The `#![feature]` names of the crate being checked. */
  readonly features: Set<string>;
  /** Whether to recover and advise beyond what rustc does. */
  readonly extraHelp: boolean;
  /** How many errors have been emitted, not counting denied lints. */
  readonly errorCount: number;
  emit(diagnostic: Diagnostic): void;
  /**
   * Emits a lint at the level in force at `node`: any syntax node that the visitor reaches in the expanded crate.
   * Adds the notes on where the level came from, and drops a lint that is allowed or lies in another crate's macro.
   */
  lint(name: string, node: object, diagnostic: Diagnostic): void;
  lintLevel(name: string, node: object): LintLevel;
  /** Runs `work` and drops what it reports: for the text of other crates, and for speculation. */
  quietly<T>(work: () => T): T;
  /** Counts a site whose patterns were fully checked. */
  checked(site: PatternSite): void;
  skip(skipped: Skipped): void;
}
