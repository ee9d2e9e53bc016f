import { agreeOtherwise, type Differences, findDifferences } from "../output/differences.js";
import { textOf } from "../output/json-diagnostics.js";
import { splitRendered, withStandardHeadlines } from "../output/rendered.js";
import { applyRewrite } from "../regex/rust-regex.js";
import type { Compiled } from "./compile-test.js";
import { hasFlag, type Job } from "./job.js";
import { matches, readSnapshot, type Snapshot } from "./snapshots.js";

export const NO_DIFFERENCES: Differences = { missing: [], unexpected: [] };

/** The checker's stderr against its snapshot, as a whole and diagnostic by diagnostic. */
export interface StderrComparison {
  /** Absent if the test does not have it checked. */
  snapshot: Snapshot | undefined;
  differences: Differences;
  /** Whether the differences are all that is wrong. */
  agreesOtherwise: boolean;
}

/** A stream as snapshots hold it: normalised by the built-in rules, then by the test's own. */
export function comparedText(
  { settings }: Job,
  { normalise }: Compiled,
  stream: "stdout" | "stderr",
  text: string,
): string {
  return settings.rewrites[stream].reduce(applyRewrite, normalise(text));
}

export function compareStderr(job: Job, compiled: Compiled): StderrComparison {
  const { settings, project, surroundings } = job;
  if (settings.has("dont-check-compiler-stderr"))
    return { snapshot: undefined, differences: NO_DIFFERENCES, agreesOtherwise: true };
  const isExact = project.match === "exact";
  const extension = settings.has("stderr-per-bitwidth") ? `${surroundings.pointerWidth}bit.stderr` : "stderr";
  const snapshot = readSnapshot(job, extension, comparedText(job, compiled, "stderr", printedText(job, compiled)));
  if (matches(job, snapshot)) return { snapshot, differences: NO_DIFFERENCES, agreesOtherwise: true };
  const [expected, actual] = [splitRendered(snapshot.expected), splitRendered(snapshot.actual)];
  const differences = findDifferences(expected, actual, project.match);
  const differs = differences.missing.length + differences.unexpected.length > 0;
  // A format that the test chose has no headlines to compare, so it must agree in full at every level.
  const isLoose = !isExact && (expected.diagnostics.length > 0 || !hasFlag(settings, "--error-format"));
  return {
    snapshot,
    differences,
    agreesOtherwise: isLoose || (differs && agreeOtherwise(expected, actual, differences)),
  };
}

function printedText({ settings, project }: Job, { execution, lines }: Compiled): string {
  if (hasFlag(settings, "--error-format")) return execution.stderr;
  return project.match === "exact" ? textOf(lines) : withStandardHeadlines(lines);
}
