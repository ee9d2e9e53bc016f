import { createHash } from "node:crypto";
import { readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isUnder } from "../cases/discover.js";
import { fileOfCase } from "../cases/test-case.js";
import type { RunOptions } from "../config/options.js";
import type { Project } from "../config/project.js";
import { UsageError } from "../support/errors.js";
import { displayPath, exists, isDirectory, readTextIfPresent, relativeInside, toSlashes } from "../support/files.js";
import { didYouMean, linesOf } from "../support/text.js";
import { readLastFailed } from "./last-failed.js";

/** Decides by name which cases a run includes. */
export interface Selection {
  /** Whether anything narrows the run. */
  isPartial: boolean;
  /** The folders of the chosen suites, each ending in `/`; the root itself is the empty one. */
  folders: readonly string[];
  /** Everything but the shard. */
  includes(name: string): boolean;
  isInShard(name: string): boolean;
  /** The names from `--cases`. */
  listed: readonly string[];
}

export function createSelection(options: RunOptions, project: Project): Selection {
  const { suite = [], filters = [], exact = false, cases, lastFailed, shard } = options;
  const folders = suiteFolders(suite, project);
  const listed = cases === undefined ? undefined : readList(cases);
  const tests: NameTest[] = [];
  if (filters.length > 0) tests.push(createFilter(filters.map(toSlashes), project.root, exact));
  if (listed) tests.push(isOneOf(listed));
  if (lastFailed) tests.push(isOneOf(readLastFailed(project)));
  return {
    isPartial: suite.length + tests.length > 0 || shard !== undefined,
    folders,
    includes: (name) => isUnder(folders, name) && tests.every((test) => test(name)),
    isInShard: shard === undefined ? () => true : createShard(shard),
    listed: listed ?? [],
  };
}

type NameTest = (name: string) => boolean;

/** A suite is one that the configuration names, or else a folder of the root. */
function suiteFolders(wanted: readonly string[], { suites, onlySuites, root }: Project): string[] {
  if (wanted.length === 0 && !onlySuites) return [""];
  const configured = suites.map(({ name }) => name);
  return (wanted.length > 0 ? wanted : configured).map((name) => {
    const folder = relativeInside(root, path.join(root, suites.find((suite) => suite.name === name)?.prefix ?? name));
    if (folder !== undefined && isDirectory(path.join(root, folder))) return folder && `${folder}/`;
    const others = [...configured, ...readdirSync(root).filter((entry) => isDirectory(path.join(root, entry)))];
    const hint = didYouMean(
      name,
      others.filter((other) => other !== name),
    );
    throw new UsageError(`there is no suite \`${name}\` in ${displayPath(root)}${hint}`);
  });
}

/** A file's name stands for all its revisions. */
function isOneOf(names: readonly string[]): NameTest {
  const set = new Set(names);
  return (name) => set.has(name) || set.has(fileOfCase(name));
}

/** A filter is a name or part of one, or the path of a test or folder as a shell completes it. */
function createFilter(filters: readonly string[], root: string, exact: boolean): NameTest {
  const names = [...filters];
  const folders: string[] = [];
  for (const filter of filters) {
    const file = fileOfCase(filter);
    const inRoot = exists(file) ? relativeInside(root, realpathSync(file)) : undefined;
    if (inRoot === undefined) continue;
    // A bare word is meant as part of a name, even when the root has that name too.
    if (isDirectory(file) && (inRoot !== "" || filter.includes("/"))) folders.push(inRoot && `${inRoot}/`);
    else names.push(inRoot + filter.slice(file.length));
  }
  const isNamed = isOneOf(names);
  return (name) => isNamed(name) || isUnder(folders, name) || (!exact && filters.some((part) => name.includes(part)));
}

function readList(file: string): string[] {
  const text = readTextIfPresent(file);
  if (text === undefined) throw new UsageError(`the list of cases ${file} does not exist`);
  return linesOf(text)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
}

export function parseShard(text: string): { index: number; total: number } {
  const [index, total] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new UsageError(`the shard \`${text}\` must be i/n with i from 1 to n, such as 2/4`);
}

/** A case's shard depends on its name alone, so adding a test moves no other. */
function createShard(text: string): NameTest {
  const { index, total } = parseShard(text);
  return (name) => createHash("sha1").update(name.normalize()).digest().readUInt32BE() % total === index - 1;
}
