import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { Files } from "../session/files.js";
import { Abort } from "../session/session.js";
import { resetSources } from "../source/source-map.js";
import { CheckSession } from "./check-session.js";
import { type Coverage, locateSkipped } from "./coverage.js";
import { tooDeep } from "./errors.js";
import type { CheckSettings } from "./options.js";
import { runPhases } from "./phases.js";

export interface Outcome {
  /** Their spans hold until the next check starts. */
  readonly diagnostics: readonly Diagnostic[];
  readonly futureBreakage: readonly Diagnostic[];
  readonly coverage: Coverage;
  readonly decisionTrees: string;
  readonly outOfStack: boolean;
}

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /call stack size|too much recursion|stack overflow/i.test(thrown.message);
}

export function checkCrate(spec: CrateSpec, files: Files, settings: CheckSettings): Outcome {
  resetSources();
  const session = new CheckSession(files, spec.edition, settings);
  let decisionTrees = "";
  let outOfStack = false;
  try {
    decisionTrees = runPhases(spec, session, settings);
  } catch (thrown) {
    outOfStack = isStackOverflow(thrown);
    if (outOfStack) session.emit(tooDeep());
    else if (!(thrown instanceof Abort)) throw thrown;
  }
  const coverage = { checked: session.checkedSites, skipped: session.skipped.map(locateSkipped) };
  return {
    diagnostics: session.diagnostics,
    futureBreakage: session.futureBreakage,
    coverage,
    decisionTrees,
    outOfStack,
  };
}
