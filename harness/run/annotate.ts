import { readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { parseAnnotations } from "../cases/annotations.js";
import { type Draft, insertAnnotations } from "../cases/insert-annotations.js";
import { casesOf, loadTestFile, type TestCase } from "../cases/test-case.js";
import type { RunOptions } from "../config/options.js";
import { loadProject } from "../config/project.js";
import { compileTest, messagesOf } from "../judge/compile-test.js";
import { createJob } from "../judge/job.js";
import { pairAnnotations, requiredKinds } from "../judge/match-annotations.js";
import { CaseFailed, CaseSkipped } from "../judge/result.js";
import { findSkipReason } from "../judge/skips.js";
import type { Message } from "../output/messages.js";
import { groupBy } from "../support/collections.js";
import { TestFileError, UsageError } from "../support/errors.js";
import { isFile, relativeInside } from "../support/files.js";
import { type OpenRun, openRun } from "./open-run.js";

export interface AnnotateOptions extends RunOptions {
  /** Annotate notes and helps too. */
  notes?: boolean;
}

export interface Annotated {
  /** The file's new text, with its own line endings. */
  text: string;
  added: number;
  /** What the author still has to see to. */
  advice: string[];
}

/** Drafts an annotation for each message that needs one and has none. Nothing is written. */
export async function annotateFile(file: string, options: AnnotateOptions): Promise<Annotated> {
  if (!isFile(file)) throw new UsageError(`cannot annotate ${file}: there is no such file`);
  const real = realpathSync(file);
  const bytes = readFileSync(real);
  const source = bytes.toString("utf8");
  if (!Buffer.from(source).equals(bytes)) throw new UsageError(`cannot annotate ${file}: it is not UTF-8`);
  const run = await openRun((await isInRoot(real, options)) ? options : { ...options, root: path.dirname(real) });
  try {
    const test = loadTestFile(run.project.root, relativeInside(run.project.root, real) ?? path.basename(real));
    for (const { line, message } of test.errors) throw new TestFileError(line, message);
    const advice = test.warnings.map(({ line, message }) => `${file}:${line}: ${message}`);
    const found = new Map<string | undefined, Message[]>();
    for (const testCase of casesOf(test)) {
      const note = (text: string): void =>
        void advice.push(`${file}${testCase.revision ? `#${testCase.revision}` : ""}: ${text}`);
      found.set(testCase.revision, await findUnannotated(testCase, run, options, note));
    }
    const drafts = mergeRevisions(found);
    return { text: insertAnnotations(source, drafts), added: drafts.length, advice };
  } catch (error) {
    if (error instanceof TestFileError) throw new UsageError(`${file}:${error.line}: ${error.message}`);
    if (!(error instanceof CaseFailed || error instanceof CaseSkipped)) throw error;
    const detail = error instanceof CaseFailed && error.failure.detail ? `\n${error.failure.detail}` : "";
    throw new UsageError(`cannot annotate ${file}: ${error.message}${detail}`);
  } finally {
    await run.close();
  }
}

/** Inside the project's root a file gets its suite's settings; anywhere else its own folder is the root. */
async function isInRoot(file: string, options: RunOptions): Promise<boolean> {
  const project = await loadProject(options).catch(() => undefined);
  return project !== undefined && relativeInside(project.root, file) !== undefined;
}

async function findUnannotated(
  test: TestCase,
  run: OpenRun,
  { notes }: AnnotateOptions,
  advise: (text: string) => void,
): Promise<Message[]> {
  const job = createJob(test, run);
  const skipReason = job.settings.has("known-bug")
    ? "a `known-bug` test takes no annotations"
    : await findSkipReason(job);
  if (skipReason) {
    advise(`left alone: ${skipReason}`);
    return [];
  }
  job.build.prepare(job.outFolder);
  const compiled = await compileTest(job);
  const annotations = parseAnnotations(test);
  const { unmet, unannotated } = pairAnnotations(annotations, messagesOf(job, compiled), "exact");
  const kinds = requiredKinds(job, annotations);
  if (notes) kinds.add("NOTE").add("HELP");
  for (const { kind, text } of unmet) advise(`nothing matches the annotation \`${kind} ${text}\``);
  if (compiled.execution.status === 0 && job.mode === "check-fail")
    advise("it is accepted, so it needs `//@ check-pass`");
  return unannotated.filter(({ kind, optional }) => !optional && kinds.has(kind));
}

/** One annotation serves all the revisions that have the same message. */
function mergeRevisions(found: ReadonlyMap<string | undefined, readonly Message[]>): Draft[] {
  const drafts: Draft[] = [];
  const keyOf = ({ line, kind, text }: Message | Draft): string => `${line} ${kind} ${text}`;
  for (const [revision, messages] of found) {
    const earlier = groupBy(drafts, keyOf);
    for (const message of messages) {
      const { line, kind } = message;
      const text = wordingOf(message);
      const shared = earlier.get(keyOf({ ...message, text }))?.shift();
      const draft = shared ?? { line, kind, text, revisions: [] };
      if (!shared) drafts.push(draft);
      if (revision !== undefined) draft.revisions.push(revision);
    }
  }
  return drafts.map((draft) => (draft.revisions.length === found.size ? { ...draft, revisions: [] } : draft));
}

/** The first line, without the code, and short of anything that would open or close a comment around it. */
function wordingOf({ text }: Message): string {
  return text
    .replace(/ \[[\w:]+\]$/, "")
    .split(/\n|\/\*|\*\//)[0]
    .trim();
}
