import path from "node:path";
import type { Project } from "../config/project.js";
import type { CaseResult } from "../judge/result.js";
import { isSystemError } from "../support/errors.js";
import { readTextIfPresent, writeAtomically } from "../support/files.js";

const FOLDER = ".matchbook";
const FILE = path.join(FOLDER, "last-failed.json");

/** The names of the failing cases, for each checker and root. */
type Failed = Record<string, string[]>;

function keyOf({ checkerName, root }: Project): string {
  return `${checkerName} ${root}`;
}

function readAll(): Failed {
  try {
    const stored = JSON.parse(readTextIfPresent(FILE) ?? "{}");
    return stored.version === 1 && Object.values(stored.failed).every(Array.isArray) ? stored.failed : {};
  } catch {
    // The file is only a memory aid; a damaged one is as good as none.
    return {};
  }
}

export function readLastFailed(project: Project): string[] {
  return readAll()[keyOf(project)] ?? [];
}

/** Remembers the failures among `results`, and keeps those of cases that did not run this time. */
export function rememberFailures(project: Project, results: readonly CaseResult[]): void {
  const all = readAll();
  const before = all[keyOf(project)] ?? [];
  const failed = new Set(before);
  for (const { name, status } of results) {
    if (status === "failed") failed.add(name);
    else failed.delete(name);
  }
  if (failed.size === before.length && before.every((name) => failed.has(name))) return;
  try {
    writeAtomically(path.join(FOLDER, ".gitignore"), "*\n");
    writeAtomically(FILE, JSON.stringify({ version: 1, failed: { ...all, [keyOf(project)]: [...failed] } }));
  } catch (error) {
    // A read-only working directory is no reason to fail a run.
    if (!isSystemError(error)) throw error;
  }
}
