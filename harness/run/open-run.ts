import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { readBacklog } from "../backlog/file.js";
import { isEdition } from "../cases/edition.js";
import { startBuiltIn } from "../checkers/built-in.js";
import type { Checker } from "../checkers/checker.js";
import { startExternal } from "../checkers/external.js";
import type { RunOptions } from "../config/options.js";
import { loadProject, type Project } from "../config/project.js";
import { BuildFolder } from "../judge/build-folder.js";
import type { Context } from "../judge/job.js";
import { UsageError } from "../support/errors.js";

/** The bounds on the time in which a checker must describe itself, whatever the time-out for cases. */
const PROBE_MS = { least: 5000, most: 30_000 };
const PROBE_OUTPUT_BYTES = 1024 * 1024;
/** Cases waiting at each thread of the built-in checker, so that the next is there when one is done. */
const QUEUED_PER_THREAD = 8;
/** The main thread judges every result, so more threads of the built-in checker would only wait for it. */
const USEFUL_THREADS = 8;

/** A started checker, and all else that running cases needs. */
export interface OpenRun extends Context {
  /** How many cases may be in progress at once. */
  concurrency: number;
  /** Ends the cases in progress. Their results are meaningless. */
  abort(): void;
  close(): Promise<void>;
}

export async function openRun(options: RunOptions): Promise<OpenRun> {
  const project = await loadProject(options);
  checkOptions(options, project);
  const isExternal = project.externalChecker !== undefined;
  const jobs = options.jobs ?? Math.min(availableParallelism(), isExternal ? Number.POSITIVE_INFINITY : USEFUL_THREADS);
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort();
  setMaxListeners(0, signal);
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener("abort", abort);

  const checker = await startChecker(project, jobs, signal);
  signal.addEventListener("abort", () => void checker.close());
  const build = new BuildFolder(options.buildDir, isExternal);
  const close = async (): Promise<void> => {
    options.signal?.removeEventListener("abort", abort);
    await checker.close();
    build.release();
  };
  try {
    const backlog = await readBacklog(project);
    const concurrency = isExternal || options.failFast ? jobs : jobs * QUEUED_PER_THREAD;
    return { options, project, checker, backlog, build, signal, concurrency, abort, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function startChecker(
  { externalChecker, timeoutMs }: Project,
  jobs: number,
  signal: AbortSignal,
): Promise<Checker> {
  if (!externalChecker) return startBuiltIn(jobs);
  const probeMs = Math.min(Math.max(timeoutMs, PROBE_MS.least), PROBE_MS.most);
  return startExternal(externalChecker, { timeoutMs: probeMs, outputBytes: PROBE_OUTPUT_BYTES, signal });
}

function checkOptions({ bless, jobs, edition }: RunOptions, { match, timeoutMs }: Project): void {
  if (bless && match !== "exact") {
    throw new UsageError(`cannot bless while matching by ${match}: snapshots hold exact wording, so add --match exact`);
  }
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0))
    throw new UsageError("--jobs must be a whole number above 0");
  if (!(timeoutMs > 0)) throw new UsageError("--timeout must be a number of seconds above 0");
  if (edition !== undefined && !isEdition(edition))
    throw new UsageError("--edition must be a year, such as 2021, or `future`");
}
