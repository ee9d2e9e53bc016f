import path from "node:path";
import type { Execution, Limits } from "../checkers/checker.js";
import { runProcess } from "../checkers/process.js";
import { parseOutput, textOf } from "../output/json-diagnostics.js";
import { excerpt } from "../support/text.js";
import { type Compilation, compilerArguments, compilerEnvironment, withLibraries } from "./command-line.js";
import { auxiliaryFolder, type Job } from "./job.js";

/** compiletest's limit on what the compiler prints to a stream that is compared. */
const COMPARED_OUTPUT_BYTES = 512 * 1024;
const OTHER_OUTPUT_BYTES = 64 * 1024 * 1024;

export function limitsOf({ project, signal }: Job, outputBytes: number = OTHER_OUTPUT_BYTES): Limits {
  return { timeoutMs: project.timeoutMs, outputBytes, signal };
}

export async function compile(job: Job, compilation: Compilation): Promise<Execution> {
  const { settings, input } = compilation;
  const args = compilerArguments(job, compilation);
  const environment = compilerEnvironment(job, settings);
  const isUnchecked = settings.has("dont-check-compiler-stderr") || settings.has("dont-check-compiler-stdout");
  const limits = input === job.test.path && !isUnchecked ? limitsOf(job, COMPARED_OUTPUT_BYTES) : limitsOf(job);
  const execution = await job.checker.run(args, environment, limits);
  job.commands.push({ words: [...job.checker.command, ...args], environment, queuedMs: execution.queuedMs });
  return execution;
}

export function programPath({ outFolder }: Job): string {
  return path.join(outFolder, process.platform === "win32" ? "a.exe" : "a");
}

export async function runProgram(job: Job): Promise<Execution> {
  const { checker, settings } = job;
  const words = [programPath(job), ...settings.runFlags];
  const environment = {
    RUSTC: checker.command[0],
    ...withLibraries([checker.toolchain.installation?.targetLibraries, auxiliaryFolder(job)]),
    ...settings.programEnvironment,
  };
  job.commands.push({ words, environment });
  const execution = await runProcess(words, environment, limitsOf(job), job.outFolder);
  // Tests of the process API leave children on purpose; it is enough that they have been ended.
  return execution.fault?.kind === "leak" ? { ...execution, fault: undefined } : execution;
}

/** How a process ended, to follow "the checker" or "the program". */
export function describeEnd({ status, signal, fault }: Execution): string {
  if (fault) return fault.message;
  return status === null ? `was killed by ${signal}` : `exited with status ${status}`;
}

/** The start of what a process printed, in readable form. */
export function describeOutput({ stdout, stderr }: Execution): string | undefined {
  return excerpt(textOf(parseOutput(stderr)) + stdout) || undefined;
}
