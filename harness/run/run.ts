import { rmSync } from "node:fs";
import pLimit from "p-limit";
import type { BacklogEntry } from "../backlog/entry.js";
import type { RunOptions } from "../config/options.js";
import { loadProject } from "../config/project.js";
import type { CaseResult } from "../judge/result.js";
import { runCase } from "../judge/run-case.js";
import { displayPath } from "../support/files.js";
import { compareText } from "../support/text.js";
import { rememberFailures } from "./last-failed.js";
import { type OpenRun, openRun } from "./open-run.js";
import { makePlan, type Plan } from "./plan.js";
import type { Report } from "./report.js";

/** Follows a run as it goes. */
export interface Observer {
  /** Called once the cases are selected. `root` is as in the report. */
  onStart?(run: { total: number; checker: string; root: string }): void;
  /** Called for each case as it finishes, in no fixed order. */
  onResult?(result: CaseResult): void;
}

/** Runs the selected cases. It rejects with a `UsageError` if the run cannot start, never because a case fails. */
export async function runTests(options: RunOptions = {}, observer: Observer = {}): Promise<Report> {
  const start = performance.now();
  const run = await openRun(options);
  try {
    const { project, checker } = run;
    const plan = await makePlan(options, project, run.backlog);
    const total = plan.cases.length + plan.orphans.length;
    const root = displayPath(project.root);
    observer.onStart?.({ total, checker: checker.name, root });
    const cases = await runPlan(run, plan, observer);
    rememberFailures(project, cases);
    const removed = options.bless === true && !plan.isPartial && !run.signal.aborted;
    if (removed) for (const file of plan.strays) rmSync(file, { force: true });
    return {
      version: 1,
      checker: checker.name,
      match: project.match,
      root,
      shard: options.shard,
      durationMs: Math.round(performance.now() - start),
      notRun: total - cases.length,
      cases,
      strays: plan.strays.map((file) => ({ file: displayPath(file), removed })),
    };
  } finally {
    await run.close();
  }
}

/** The names of the cases that `runTests` would run. No checker is started. */
export async function listCases(options: RunOptions = {}): Promise<string[]> {
  const { cases } = await makePlan(options, await loadProject(options), new Map());
  return cases.map(({ name }) => name);
}

async function runPlan(run: OpenRun, plan: Plan, observer: Observer): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  const accept = (result: CaseResult): void => {
    // A case that was cut short has no verdict, but what it had blessed by then must be told.
    if (run.signal.aborted && !(result.blessed && result.status === "passed")) return;
    results.push(result);
    observer.onResult?.(result);
    if (run.options.failFast && result.status === "failed") run.abort();
  };
  for (const name of plan.orphans) accept(orphanResult(name, run.backlog.get(name) ?? []));
  try {
    await pLimit(run.concurrency).map(plan.cases, async (test) => {
      if (!run.signal.aborted) accept(await runCase(test, run));
    });
  } catch (error) {
    run.abort();
    throw error;
  }
  return results.sort((left, right) => compareText(left.name, right.name));
}

export function orphanResult(name: string, entries: readonly BacklogEntry[]): CaseResult {
  return {
    name,
    status: "failed",
    durationMs: 0,
    failures: [{ kind: "backlog", message: "stale backlog entry: there is no such case" }],
    warnings: [],
    backlog: { state: "fixed", known: [], unlisted: [], stale: [...entries] },
  };
}
