import type { Mode } from "../cases/directive-names.js";
import type { Execution } from "../checkers/checker.js";
import { parseOutput, textOf } from "../output/json-diagnostics.js";
import type { Compiled } from "./compile-test.js";
import { describeEnd, describeOutput, runProgram } from "./invoke.js";
import type { Job } from "./job.js";
import type { Failure } from "./result.js";
import { readSnapshot, settleSnapshot } from "./snapshots.js";
import { comparedText } from "./stderr.js";

type Ending = "success" | "failure" | "crash";

const WANTED: Partial<Record<Mode, { endings: Ending[]; words: string }>> = {
  "run-pass": { endings: ["success"], words: "status 0" },
  "run-fail": { endings: ["failure"], words: "a status from 1 to 127" },
  "run-crash": { endings: ["crash"], words: "a crash" },
  "run-fail-or-crash": { endings: ["failure", "crash"], words: "a failure or a crash" },
};

/** Runs the program that a `run-*` test built, and checks how it ends and what it prints. */
export async function checkProgram(
  job: Job,
  compiled: Compiled,
  bless: boolean,
): Promise<{ execution: Execution; failures: Failure[] }> {
  const execution = await runProgram(job);
  const failures: Failure[] = [];
  const wanted = WANTED[job.mode];
  // Where a panic cannot unwind, it aborts.
  const aborts = job.mode === "run-fail" && !job.checker.toolchain.cfg.has('panic="unwind"');
  const isRight = wanted?.endings.includes(endingOf(execution)) || (aborts && endingOf(execution) === "crash");
  if (execution.fault || !isRight) {
    const message = `the program ${describeEnd(execution)}, but ${job.mode} expects ${wanted?.words}`;
    failures.push({ kind: execution.fault?.kind ?? "status", message, detail: describeOutput(execution) });
  } else if (job.settings.has("check-run-results")) {
    const outputs = { stdout: execution.stdout, stderr: textOf(parseOutput(execution.stderr)) };
    for (const stream of ["stdout", "stderr"] as const) {
      const snapshot = readSnapshot(job, `run.${stream}`, comparedText(job, compiled, stream, outputs[stream]));
      failures.push(...settleSnapshot(job, snapshot, bless));
    }
  }
  return { execution, failures };
}

function endingOf({ status }: Execution): Ending {
  if (status === 0) return "success";
  return status !== null && status > 0 && status < 128 ? "failure" : "crash";
}
