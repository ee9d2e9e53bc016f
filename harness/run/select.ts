import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { fileOfCase } from "../cases/test-case.js";
import type { RunOptions } from "../config/options.js";
import type { Project } from "../config/project.js";
import { UsageError } from "../support/errors.js";
import { displayPath, isDirectory, readTextIfPresent, relativeInside, toSlashes } from "../support/files.js";
import { didYouMean, linesOf } from "../support/text.js";
import { readLastFailed } from "./last-failed.js";

/** Decides by name which cases a run includes. */
export interface Selection {
  /** Whether anything narrows the run. */
  isPartial: boolean;
  /** Whether a file, which need not have been read, lies in the chosen suites. */
  coversFile(file: string): boolean;
  /** Everything but the shard. */
  includes(name: string): boolean;
  isInShard(name: string): boolean;
  /** The names from `--cases`. */
  listed: readonly string[];
}

export function createSelection(options: RunOptions, project: Project, files: readonly string[]): Selection {
  const prefixes = suitePrefixes(options.suite ?? [], project, files);
  const filters = (options.filters ?? []).map((filter) => createFilter(filter, project.root, options.exact === true));
  const listed = options.cases === undefined ? undefined : readList(options.cases);
  const lists = [listed, options.lastFailed ? readLastFailed(project) : undefined].flatMap((list) =>
    list ? [new Set(list)] : [],
  );
  const coversFile = (file: string): boolean =>
    prefixes.length === 0 || prefixes.some((prefix) => file.startsWith(prefix));
  return {
    isPartial: (options.suite?.length ?? 0) + filters.length + lists.length > 0 || options.shard !== undefined,
    coversFile,
    includes: (name) =>
      coversFile(name) &&
      (filters.length === 0 || filters.some((filter) => filter(name))) &&
      lists.every((list) => list.has(name) || list.has(fileOfCase(name))),
    isInShard: options.shard === undefined ? () => true : createShard(options.shard),
    listed: listed ?? [],
  };
}

/** A suite is one that the configuration names, or else a folder of the root. */
function suitePrefixes(names: readonly string[], { suites, root }: Project, files: readonly string[]): string[] {
  // Without a `root:` of their own, the configured suites are all that there is to run.
  if (names.length === 0) return suites.map(({ prefix }) => prefix);
  return names.map((name) => {
    const prefix = suites.find((suite) => suite.name === name)?.prefix ?? `${toSlashes(name).replace(/\/$/, "")}/`;
    if (isDirectory(path.join(root, prefix))) return prefix;
    const folders = files.filter((file) => file.includes("/")).map((file) => file.slice(0, file.indexOf("/")));
    const known = new Set([...suites.map((suite) => suite.name), ...folders].filter((other) => other !== name));
    throw new UsageError(`there is no suite \`${name}\` in ${displayPath(root)}${didYouMean(name, known)}`);
  });
}

/** A filter is part of a name, or the path of a test or folder as a shell completes it. */
function createFilter(written: string, root: string, exact: boolean): (name: string) => boolean {
  const filter = toSlashes(written);
  const file = fileOfCase(filter);
  const inRoot = existsSync(file) ? relativeInside(root, realpathSync(file)) : undefined;
  const target = inRoot === undefined ? undefined : inRoot + filter.slice(file.length);
  const isWhole = (name: string, whole: string): boolean => name === whole || fileOfCase(name) === whole;
  return (name) => {
    if (exact ? isWhole(name, filter) : name.includes(filter)) return true;
    return target !== undefined && (target === "" || isWhole(name, target) || name.startsWith(`${target}/`));
  };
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
function createShard(text: string): (name: string) => boolean {
  const { index, total } = parseShard(text);
  return (name) => createHash("sha1").update(name.normalize()).digest().readUInt32BE() % total === index - 1;
}
