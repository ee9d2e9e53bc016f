import type { Setting } from "../diagnostics/levels.js";
import type { LintLevel } from "../diagnostics/lints.js";

/** How to check, apart from what: that is a `CrateSpec`. */
export interface CheckSettings {
  /** The lint flags, in order. */
  readonly lints: readonly Setting[];
  readonly capLints: LintLevel | undefined;
  readonly deduplicate: boolean;
  /** Whether to leave out what changes from one build of rustc to the next. */
  readonly uiTesting?: boolean;
  readonly extraHelp: boolean;
  readonly decisionTrees: "text" | "dot" | undefined;
}
