import { afterAll, beforeAll, describe, test } from "vitest";
import { readBacklog } from "./backlog/file.js";
import type { RunOptions } from "./config/options.js";
import { loadProject } from "./config/project.js";
import type { CaseResult } from "./judge/result.js";
import { runCase } from "./judge/run-case.js";
import { loadDiffer } from "./reporters/diff.js";
import { describeFailures, reasonOf } from "./reporters/failure-text.js";
import { type OpenRun, openRun } from "./run/open-run.js";
import { makePlan } from "./run/plan.js";
import { orphanResult } from "./run/run.js";
import { displayPath } from "./support/files.js";

/** The runner has a time-out of its own, which also cleans up, so vitest's is switched off. */
const NO_TIMEOUT = 0;

/**
 * Registers each selected case as a vitest test. Await it at the top level of a test file.
 * A case that is skipped or known is reported as skipped, with the reason.
 */
export async function registerTests(options: RunOptions = {}): Promise<void> {
  const project = await loadProject(options);
  const backlog = await readBacklog(project);
  const plan = await makePlan(options, project, backlog);
  const root = displayPath(project.root);

  describe(`${root} with ${project.checkerName}`, () => {
    let run: OpenRun;
    beforeAll(async () => {
      run = await openRun(options);
    }, NO_TIMEOUT);
    afterAll(() => run?.close());

    const register = (name: string, judge: () => Promise<CaseResult>): void => {
      test(name, { concurrent: options.jobs !== 1, timeout: NO_TIMEOUT }, async ({ skip }) => {
        const result = await judge();
        for (const { line, message } of result.warnings) console.warn(`${name}:${line}: ${message}`);
        if (result.status === "failed") throw new Error(describeFailures(result, root, await loadDiffer()).join("\n"));
        if (result.status !== "passed") skip(reasonOf(result));
      });
    };
    for (const testCase of plan.cases) register(testCase.name, () => runCase(testCase, run));
    for (const name of plan.orphans) register(name, async () => orphanResult(name, backlog.get(name) ?? []));
  });
}
