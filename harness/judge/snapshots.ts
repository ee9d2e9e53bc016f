import { rmSync } from "node:fs";
import path from "node:path";
import { snapshotStem } from "../cases/test-case.js";
import { decodeText, displayPath, exists, readTextIfPresent, writeAtomically } from "../support/files.js";
import { linesOf } from "../support/text.js";
import type { Job } from "./job.js";
import type { SnapshotFailure } from "./result.js";

/** An expected output, and the output to compare with it. */
export interface Snapshot {
  extension: string;
  /** The file that was read, which under a compare mode may be the plain one. */
  file: string;
  /** An absent file stands for no output. */
  expected: string;
  actual: string;
  /** What bless writes, where that must keep the test's own line endings. */
  bytes?: Buffer;
}

export function snapshotPath({ project, test }: Job, extension: string, compareMode?: string): string {
  return path.join(project.expectations, [snapshotStem(test), compareMode, extension].filter(Boolean).join("."));
}

export function readSnapshot(job: Job, extension: string, output: string | Buffer): Snapshot {
  const { compareMode } = job.options;
  const own = snapshotPath(job, extension, compareMode);
  const file = compareMode && !exists(own) ? snapshotPath(job, extension) : own;
  const expected = readTextIfPresent(file) ?? "";
  if (typeof output === "string") return { extension, file, expected, actual: output };
  return { extension, file, expected, actual: decodeText(output), bytes: output };
}

export function matches({ settings }: Job, { expected, actual }: Snapshot): boolean {
  const sorted = (text: string): string => linesOf(text).sort().join("\n");
  return expected === actual || (settings.has("compare-output-by-lines") && sorted(expected) === sorted(actual));
}

/** Compares a snapshot, or makes it right if `bless` is set. */
export function settleSnapshot(job: Job, snapshot: Snapshot, bless: boolean): SnapshotFailure[] {
  const { file, expected, actual } = snapshot;
  if (matches(job, snapshot)) {
    if (bless && actual === "" && !job.options.compareMode) remove(job, file);
    return [];
  }
  if (bless) {
    write(job, snapshot);
    return [];
  }
  const shown = displayPath(file);
  // A diff does not show trailing spaces or a no-break space, so the message must.
  const isInvisible = expected.replace(/\s/g, "") === actual.replace(/\s/g, "");
  const message = exists(file)
    ? `the output differs from ${shown}${isInvisible ? ", only in whitespace" : ""}`
    : `there is output, but no ${shown}`;
  return [{ kind: "snapshot", message, file: shown, expected, actual }];
}

function write(job: Job, { extension, actual, bytes }: Snapshot): void {
  const { compareMode } = job.options;
  const file = snapshotPath(job, extension, compareMode);
  // Under a compare mode only an empty file can say "no output" when the plain snapshot has some.
  if (actual === "" && !(compareMode && exists(snapshotPath(job, extension)))) {
    remove(job, file);
  } else {
    writeAtomically(file, bytes ?? actual);
    job.blessed.push(displayPath(file));
  }
  // The snapshot from before the test had revisions would never be read again.
  if (job.test.revision !== undefined)
    remove(job, snapshotPath({ ...job, test: { ...job.test, revision: undefined } }, extension));
}

function remove(job: Job, file: string): void {
  if (!exists(file)) return;
  rmSync(file);
  job.blessed.push(displayPath(file));
}
