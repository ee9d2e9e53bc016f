import path from "node:path";
import type { Backlog } from "../backlog/entry.js";
import { isUnder, listFolder } from "../cases/discover.js";
import { findStrays } from "../cases/strays.js";
import { casesOf, loadTestFile, type TestCase } from "../cases/test-case.js";
import type { RunOptions } from "../config/options.js";
import type { Project } from "../config/project.js";
import { UsageError } from "../support/errors.js";
import { displayPath, isDirectory } from "../support/files.js";
import { compareText } from "../support/text.js";
import { createSelection } from "./select.js";

/** What a run will do. */
export interface Plan {
  cases: TestCase[];
  /** Names in the backlog for which there is no case. */
  orphans: string[];
  /** Absolute paths of the snapshots that no case reads. */
  strays: string[];
  isPartial: boolean;
}

export async function makePlan(options: RunOptions, project: Project, backlog: Backlog): Promise<Plan> {
  const { root, expectations } = project;
  const isApart = expectations !== root;
  const selection = createSelection(options, project);
  const [listing, apart] = await Promise.all([
    listFolder(root, selection.folders),
    isApart && isDirectory(expectations) ? listFolder(expectations, selection.folders) : undefined,
  ]);
  const tests = listing.tests.map((file) => loadTestFile(root, file));
  const all = tests.flatMap(casesOf).sort((left, right) => compareText(left.name, right.name));
  const names = new Set([...all.map(({ name }) => name), ...listing.tests]);

  const absent = selection.listed.find((name) => isUnder(selection.folders, name) && !names.has(name));
  if (absent) throw new UsageError(`${options.cases} lists \`${absent}\`, which is not a case in ${displayPath(root)}`);
  const isMine = (name: string): boolean =>
    selection.includes(name) && selection.isInShard(name) && !isUnder(listing.ignored, name);
  const caseNames = new Set(all.map(({ name }) => name));
  const orphans = [...backlog.keys()].filter((name) => !caseNames.has(name) && isMine(name));
  const selected = all.filter(({ name }) => selection.includes(name));
  if (selected.length === 0 && orphans.length === 0) throw new UsageError(whyNothing(options, root, all.length));

  const snapshots = (isApart ? (apart?.snapshots ?? []) : listing.snapshots).filter(isMine);
  return {
    cases: selected.filter(({ name }) => selection.isInShard(name)),
    orphans,
    strays: findStrays(snapshots, tests).map((file) => path.join(expectations, file)),
    isPartial: selection.isPartial,
  };
}

function whyNothing({ lastFailed, filters = [] }: RunOptions, root: string, available: number): string {
  if (available === 0) return `no test selected: there are no .rs files to run in ${displayPath(root)}`;
  if (lastFailed) return "no test selected: none of these cases failed when it last ran";
  if (filters.length === 0) return "no test selected";
  return `no test selected: no case matches ${filters.map((filter) => `\`${filter}\``).join(" or ")}`;
}
