import path from "node:path";
import type { Execution } from "../checkers/checker.js";
import { type OutputLine, parseOutput } from "../output/json-diagnostics.js";
import { flattenOutput, type Message } from "../output/messages.js";
import { createNormaliser, type Normaliser, type Placeholder } from "../output/normalise.js";
import { provideAuxiliaries } from "./auxiliary.js";
import { type Compilation, REMAPPED_ROOT } from "./command-line.js";
import { provideFixtures } from "./fixtures.js";
import { compile, describeEnd, describeOutput, programPath } from "./invoke.js";
import { hasFlag, type Job } from "./job.js";
import { CaseFailed } from "./result.js";

/** What the checker did with the test itself. */
export interface Compiled {
  compilation: Compilation;
  execution: Execution;
  lines: OutputLine[];
  normalise: Normaliser;
}

/** Builds what a test depends on, then the test. A fault of the checker ends the case. */
export async function compileTest(job: Job): Promise<Compiled> {
  const { test, settings, mode } = job;
  const onlyMetadata = mode.startsWith("check-");
  const compilation: Compilation = {
    input: test.path,
    settings,
    revisions: test.revisions,
    onlyMetadata,
    allowUnused: settings.mode !== "run-pass",
    output: mode.startsWith("run-") ? { file: programPath(job) } : { folder: job.outFolder },
    trailing: [
      ...(await provideFixtures(job, { ...test, settings }, !onlyMetadata)),
      ...(await provideAuxiliaries(job)),
    ],
  };
  if (mode === "build-fail") await requireCheckToPass(job, compilation);
  const execution = await compile(job, compilation);
  const lines = parseOutput(execution.stderr);
  rejectFault(job, execution, lines);
  return { compilation, execution, lines, normalise: normaliserFor(job) };
}

async function requireCheckToPass(job: Job, compilation: Compilation): Promise<void> {
  const execution = await compile(job, { ...compilation, onlyMetadata: true });
  rejectFault(job, execution, parseOutput(execution.stderr));
  if (execution.status === 0) return;
  const message = `a build-fail test must pass checking, but the checker ${describeEnd(execution)}`;
  throw new CaseFailed({ kind: "status", message, detail: describeOutput(execution) });
}

function rejectFault(job: Job, execution: Execution, lines: readonly OutputLine[]): void {
  const crash = findCrash(job, execution, lines);
  if (!execution.fault && !crash) return;
  const message = `the checker ${execution.fault?.message ?? crash}`;
  throw new CaseFailed({ kind: execution.fault?.kind ?? "crash", message, detail: describeOutput(execution) });
}

function findCrash({ settings }: Job, execution: Execution, lines: readonly OutputLine[]): string | undefined {
  const { status } = execution;
  if (status === 0 || settings.has("dont-check-failure-status")) return undefined;
  if (status !== 1) return status === settings.failureStatus ? undefined : `crashed: it ${describeEnd(execution)}`;
  // Status 1 is also how a script dies of an exception, and then its output must not be taken for a verdict.
  const isOpaque = hasFlag(settings, "--error-format") || settings.has("dont-check-compiler-stderr");
  const hasError = lines.some(
    ({ diagnostic, raw }) => diagnostic?.level.startsWith("error") ?? /(^|: )error\b/.test(raw),
  );
  return isOpaque || hasError ? undefined : "crashed: it exited with status 1 but reported no error";
}

function normaliserFor({ test, settings, outFolder, build, checker }: Job): Normaliser {
  const placeholders: Placeholder[] = [
    [path.dirname(test.path), "$DIR"],
    [outFolder, "$TEST_BUILD_DIR"],
    [build.path, "$BUILD_DIR"],
  ];
  if (settings.has("remap-src-base")) placeholders.push([path.join(REMAPPED_ROOT, path.dirname(test.file)), "$DIR"]);
  const { installation } = checker.toolchain;
  if (installation) {
    placeholders.push([path.join(installation.librarySources, "library"), "$SRC_DIR_REAL"]);
    placeholders.push([path.join(installation.compilerSources, "compiler"), "$COMPILER_DIR_REAL"]);
  }
  const isJson =
    /--error-format[= ](pretty-)?json|--output-format[= ]json/.test(settings.flags.join(" ")) ||
    /--format[= ]json/.test(settings.runFlags.join(" "));
  return createNormaliser(placeholders, isJson);
}

/** The normalised messages that annotations are matched against. */
export function messagesOf({ test, settings }: Job, { execution, lines, normalise }: Compiled): Message[] {
  const testPath = settings.has("remap-src-base") ? path.join(REMAPPED_ROOT, test.file) : test.path;
  const all = settings.has("check-stdout") ? [...parseOutput(execution.stdout), ...lines] : lines;
  return flattenOutput(all, testPath).map((message) => ({ ...message, text: normalise(message.text) }));
}
