import { audit } from "../backlog/audit.js";
import { type BacklogEntry, describeGap } from "../backlog/entry.js";
import { parseAnnotations } from "../cases/annotations.js";
import type { TestCase } from "../cases/test-case.js";
import { FAULTS } from "../checkers/checker.js";
import { isSystemError, TestFileError } from "../support/errors.js";
import { joinCommandLine } from "../support/shell.js";
import { type Findings, runChecks } from "./checks.js";
import { type Command, type Context, createJob, type Job } from "./job.js";
import {
  type BacklogStanding,
  CaseFailed,
  type CaseResult,
  CaseSkipped,
  type CheckFailure,
  type Failure,
} from "./result.js";
import { findSkipReason } from "./skips.js";

type Verdict = Pick<CaseResult, "status" | "failures" | "reason" | "backlog">;

/** Runs one case. Whatever is wrong with the test or the checker is in the result, and is not thrown. */
export async function runCase(test: TestCase, context: Context): Promise<CaseResult> {
  const start = performance.now();
  const entries = context.backlog.get(test.name) ?? [];
  let job: Job | undefined;
  let verdict: Verdict;
  try {
    if (test.errors.length > 0) {
      verdict = verdictOf(only(test.errors.map((error) => ({ kind: "test-file", ...error }))), entries);
    } else {
      job = createJob(test, context);
      verdict = await judge(job, entries);
    }
  } catch (error) {
    verdict = error instanceof CaseSkipped ? skipped(error.message) : verdictOf(only([failureOf(error)]), entries);
  }
  const waitedMs = job?.commands.reduce((sum, { queuedMs = 0 }) => sum + queuedMs, 0) ?? 0;
  const durationMs = Math.round(performance.now() - start - waitedMs);
  const { status, ...rest } = verdict;
  const result: CaseResult = { name: test.name, status, durationMs, ...rest, warnings: test.warnings };
  if (job?.blessed.length) result.blessed = job.blessed;
  if (job && (status === "failed" || context.options.verbose)) result.commands = job.commands.map(formatCommand);
  return result;
}

async function judge(job: Job, entries: readonly BacklogEntry[]): Promise<Verdict> {
  const reason = await findSkipReason(job);
  if (reason) return skipped(reason);
  const annotations = parseAnnotations(job.test);
  if (job.settings.has("known-bug") && annotations.length > 0) {
    throw new TestFileError(annotations[0].writtenAt, "a `known-bug` test must have no annotations");
  }
  const mustFail = job.settings.has("should-fail");
  let findings: Findings;
  job.build.prepare(job.outFolder);
  try {
    // What a `should-fail` test gets wrong, it gets wrong on purpose, so it is not blessed.
    findings = await runChecks(
      mustFail ? { ...job, options: { ...job.options, bless: false } } : job,
      annotations,
      entries,
    );
  } catch (error) {
    if (!(error instanceof CaseFailed)) throw error;
    findings = findingsOfEarlyEnd(job, error.failure, entries);
  } finally {
    job.build.release(job.outFolder);
  }
  return verdictOf(mustFail ? invert(findings) : findings, entries);
}

function findingsOfEarlyEnd(job: Job, failure: CheckFailure, entries: readonly BacklogEntry[]): Findings {
  const fault = FAULTS.find((kind) => kind === failure.kind);
  if (!fault) return only([failure]);
  // A run that did not finish shows nothing about the case's other entries, so none of them is stale.
  const { unlisted, stale } = audit(entries, [{ fault }], job.project.match);
  return unlisted.length > 0 ? { failures: [failure], unlisted, stale: [] } : { failures: [], unlisted, stale };
}

function invert(findings: Findings): Findings {
  if (findings.failures.some(({ kind }) => FAULTS.some((fault) => fault === kind))) return findings;
  const passed: Failure = { kind: "should-fail", message: "every check passed, but the test is marked `should-fail`" };
  return only(findings.failures.length > 0 ? [] : [passed]);
}

function only(failures: Failure[]): Findings {
  return { failures, unlisted: [], stale: [] };
}

function skipped(reason: string): Verdict {
  return { status: "skipped", failures: [], reason };
}

function verdictOf({ failures, unlisted, stale }: Findings, entries: readonly BacklogEntry[]): Verdict {
  const known = entries.filter((entry) => !stale.includes(entry));
  const standing = (state: BacklogStanding["state"]): BacklogStanding => ({ state, known, unlisted, stale });
  if (failures.length === 0 && stale.length === 0) {
    return entries.length === 0
      ? { status: "passed", failures }
      : { status: "known", failures, backlog: standing("known") };
  }
  if (entries.length === 0) return { status: "failed", failures, backlog: standing("new") };
  const state = failures.length === 0 && known.length === 0 ? "fixed" : "changed";
  const changes: Failure[] = [
    ...unlisted.map((gap) => `not in the backlog: ${describeGap(gap)}`),
    ...stale.map((entry) => `stale backlog entry: ${describeGap(entry)}`),
  ].map((message) => ({ kind: "backlog", message }));
  return { status: "failed", failures: failures.concat(changes), backlog: standing(state) };
}

function failureOf(error: unknown): CheckFailure {
  if (error instanceof TestFileError) return { kind: "test-file", line: error.line, message: error.message };
  if (isSystemError(error)) return { kind: "system", message: error.message };
  throw error;
}

function formatCommand({ words, environment }: Command): string {
  const variables = Object.entries(environment).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${value}`],
  );
  return joinCommandLine(process.platform === "win32" ? words : ["env", ...variables, ...words]);
}
