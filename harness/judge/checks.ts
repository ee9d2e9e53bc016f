import { type Audit, audit, gapsOf } from "../backlog/audit.js";
import type { BacklogEntry } from "../backlog/entry.js";
import type { Annotation } from "../cases/annotations.js";
import type { Execution } from "../checkers/checker.js";
import type { Differences } from "../output/differences.js";
import type { Message } from "../output/messages.js";
import { levelOf, type Rendered, splitRendered } from "../output/rendered.js";
import { type Compiled, compileTest, messagesOf } from "./compile-test.js";
import { checkFixed, recompileFixed } from "./fixed.js";
import { describeEnd, describeOutput } from "./invoke.js";
import type { Job } from "./job.js";
import { comesFrom, describeLeftovers, findLeftovers } from "./match-annotations.js";
import { checkPatterns } from "./patterns.js";
import { checkProgram } from "./program.js";
import type { CheckFailure, Failure } from "./result.js";
import { readSnapshot, settleSnapshot } from "./snapshots.js";
import { comparedText, compareStderr, NO_DIFFERENCES, type StderrComparison } from "./stderr.js";

export interface Findings extends Audit {
  failures: Failure[];
}

/** What the checks of one case look at. */
interface Evidence {
  compiled: Compiled;
  stderr: StderrComparison;
  annotations: readonly Annotation[];
  messages: readonly Message[];
  /** The differences that the backlog accounts for. Their consequences fail no other check. */
  excused: Differences;
}

/** Compiles a test and makes every check that its directives ask for. */
export async function runChecks(
  job: Job,
  annotations: readonly Annotation[],
  entries: readonly BacklogEntry[],
): Promise<Findings> {
  const compiled = await compileTest(job);
  const stderr = compareStderr(job, compiled);
  const { unlisted, stale } = audit(entries, gapsOf(stderr.differences), job.project.match);
  const excused = entries.length > 0 && unlisted.length === 0 ? stderr.differences : NO_DIFFERENCES;
  const evidence = { compiled, stderr, annotations, messages: messagesOf(job, compiled), excused };

  const failures: Failure[] = checkStatus(job, evidence);
  const refusal = job.options.bless && failures.length === 0 ? reasonNotToBless(job, evidence, entries) : undefined;
  const bless = job.options.bless === true && failures.length === 0 && !refusal && !job.signal.aborted;
  failures.push(...checkSnapshots(job, evidence, bless));
  if (refusal && failures.length > 0) failures.push({ kind: "backlog", message: `not blessed: ${refusal}` });

  let program: Execution | undefined;
  if (job.mode.startsWith("run-") && compiled.execution.status === 0 && failures.length === 0) {
    const outcome = await checkProgram(job, compiled, bless);
    program = outcome.execution;
    failures.push(...outcome.failures);
  }
  const all = failures.concat(checkAnnotations(job, evidence), checkOutputPatterns(job, evidence, program));
  if (all.length === 0 && job.settings.has("run-rustfix") && comparesFixes(job, evidence)) {
    all.push(...(await recompileFixed(job, compiled)));
  }
  return { failures: all, unlisted: bless ? [] : unlisted, stale };
}

function isError({ headline }: Rendered): boolean {
  return levelOf(headline) === "error";
}

function checkStatus({ mode, settings }: Job, { compiled: { execution }, stderr, excused }: Evidence): CheckFailure[] {
  let mustFail = mode === "check-fail" || mode === "build-fail";
  if (excused.missing.some(isError) || excused.unexpected.some(isError)) {
    mustFail = splitRendered(stderr.snapshot?.actual ?? "").diagnostics.some(isError);
  }
  const anyFailureWillDo = mustFail && settings.has("dont-check-failure-status");
  const wanted = mustFail ? settings.failureStatus : 0;
  if (anyFailureWillDo ? execution.status !== 0 : execution.status === wanted) return [];
  const message = `the checker ${describeEnd(execution)}, but ${mode} expects ${anyFailureWillDo ? "a failure" : wanted}`;
  const needsMode = mustFail && execution.status === 0 && !stderr.snapshot?.expected.includes("error");
  const advice = needsMode ? "a test that should be accepted needs `//@ check-pass`" : undefined;
  // Output that differs from the snapshot is shown as a diff, so it need not be shown twice.
  const isShownAsDiff = stderr.snapshot !== undefined && stderr.snapshot.actual !== stderr.snapshot.expected;
  return [{ kind: "status", message, detail: advice ?? (isShownAsDiff ? undefined : describeOutput(execution)) }];
}

/** Bless must not trade an expectation for the output of a checker that is known, or can be seen, to fall short. */
function reasonNotToBless(
  job: Job,
  { stderr, annotations, messages }: Evidence,
  entries: readonly BacklogEntry[],
): string | undefined {
  if (entries.length > 0)
    return `the case is in the backlog of ${job.checker.name}, so its expectation must come from another checker`;
  const lost = stderr.differences.missing.filter(({ headline }) => !stderr.snapshot?.actual.includes(headline));
  if (lost.length === 0 || stderr.differences.unexpected.length >= stderr.differences.missing.length) return undefined;
  const { unmet } = findLeftovers(job, annotations, messages, NO_DIFFERENCES);
  const wanted = lost.find((diagnostic) => unmet.some((annotation) => comesFrom(annotation, diagnostic)));
  return wanted && `the snapshot would lose \`${wanted.headline}\`, which an annotation still asks for`;
}

function checkSnapshots(job: Job, evidence: Evidence, bless: boolean): Failure[] {
  const { compiled } = evidence;
  const failures = checkStderr(job, evidence, bless);
  if (job.project.match === "exact" && !job.settings.has("dont-check-compiler-stdout")) {
    const stdout = readSnapshot(job, "stdout", comparedText(job, compiled, "stdout", compiled.execution.stdout));
    failures.push(...settleSnapshot(job, stdout, bless));
  }
  return comparesFixes(job, evidence) ? failures.concat(checkFixed(job, compiled, bless)) : failures;
}

function checkStderr(job: Job, { stderr, excused }: Evidence, bless: boolean): Failure[] {
  const { snapshot, differences, agreesOtherwise } = stderr;
  if (!snapshot || (!bless && agreesOtherwise && differences === excused)) return [];
  if (job.project.match === "exact" || !agreesOtherwise) return settleSnapshot(job, snapshot, bless);
  return (["missing", "unexpected"] as const).flatMap((side) =>
    differences[side].map(({ headline, line, place }): Failure => {
      const isInTest = place.startsWith(`$DIR/${job.test.file.split("/").at(-1)}:`);
      return {
        kind: "diagnostic",
        line: isInTest ? line : undefined,
        message: `${side} ${headline}`,
        detail: place ? `at ${place}` : undefined,
      };
    }),
  );
}

/** Fixes are part of the exact wording, and cannot be right while a diagnostic that carries one is in the backlog. */
function comparesFixes({ project, options }: Job, { excused }: Evidence): boolean {
  const losesFix = [...excused.missing, ...excused.unexpected].some(({ text }) => text.includes("help"));
  return project.match === "exact" && !options.compareMode && !losesFix;
}

function checkAnnotations(job: Job, { annotations, messages, excused, compiled, stderr }: Evidence): CheckFailure[] {
  if (job.settings.has("known-bug")) return [];
  // Below `exact` a diagnostic that differs has been named already, and its annotation would only repeat that.
  const letOff = job.project.match === "exact" ? excused : stderr.differences;
  const failures = describeLeftovers(findLeftovers(job, annotations, messages, letOff), messages);
  const error = annotations.find(({ kind }) => kind === "ERROR");
  if (error && failures.length === 0 && compiled.execution.status === 0 && letOff.missing.length === 0) {
    failures.push({
      kind: "annotation",
      line: error.writtenAt,
      message: "an ERROR is annotated, but the checker exited with status 0",
    });
  }
  return failures;
}

function checkOutputPatterns(
  job: Job,
  { compiled, messages, excused }: Evidence,
  program: Execution | undefined,
): CheckFailure[] {
  // The patterns of a `run-*` test speak of its program; the others speak of the checker's wording.
  const isAboutProgram = job.settings.mode.startsWith("run-");
  if (isAboutProgram ? !program : job.project.match !== "exact") return [];
  const { stdout, stderr } = program ?? compiled.execution;
  return checkPatterns(job, (job.settings.has("check-stdout") ? stdout : "") + stderr, messages, excused);
}
