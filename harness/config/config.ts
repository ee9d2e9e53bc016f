import path from "node:path";
import type { GenericSchema } from "valibot";
import { isEdition } from "../cases/edition.js";
import { BUILT_IN, CAPABILITIES, type Capability } from "../checkers/checker.js";
import { MATCH_LEVELS, type MatchLevel } from "../output/differences.js";
import { UsageError } from "../support/errors.js";
import { exists, readText } from "../support/files.js";
import { parseYaml } from "../support/yaml-file.js";

export const CONFIG_NAME = "matchbook.yaml";

export interface SuiteConfig {
  /** A folder under the root. */
  path?: string;
  edition?: string;
  flags?: string[];
}

export interface CheckerConfig {
  command: string | string[];
  env?: Record<string, string>;
  capabilities?: Capability[];
  match?: MatchLevel;
}

/** matchbook.yaml. Its paths are relative to the file. */
export interface Config {
  root?: string;
  expectations?: string;
  checker?: string;
  timeout?: number;
  suites?: Record<string, SuiteConfig | null>;
  checkers?: Record<string, CheckerConfig>;
}

export interface LoadedConfig extends Config {
  folder: string;
}

/** Reads the named file, or else the first matchbook.yaml in the working directory or the root. */
export async function loadConfig(named: string | undefined, root: string | undefined): Promise<LoadedConfig> {
  if (named !== undefined && !exists(named)) throw new UsageError(`the configuration file ${named} does not exist`);
  const file = named ?? [CONFIG_NAME, path.join(root ?? ".", CONFIG_NAME)].find(exists);
  if (file === undefined) return { folder: process.cwd() };
  const { value } = await parseYaml(path.resolve(file), readText(file), await configSchema());
  return { ...value, folder: path.dirname(path.resolve(file)) };
}

async function configSchema(): Promise<GenericSchema<unknown, Config>> {
  const v = await import("valibot");
  const text = v.pipe(v.string(), v.trim(), v.nonEmpty("must not be empty"));
  const scalar = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
  const suite = v.strictObject({
    path: v.optional(text),
    edition: v.optional(v.pipe(scalar, v.check(isEdition, "must be a year, such as 2021, or `future`"))),
    flags: v.optional(v.array(scalar)),
  });
  const checker = v.strictObject({
    command: v.union([text, v.pipe(v.array(scalar), v.nonEmpty("must not be empty"))]),
    env: v.optional(v.record(v.string(), scalar)),
    capabilities: v.optional(v.array(v.picklist(CAPABILITIES))),
    match: v.optional(v.picklist(MATCH_LEVELS)),
  });
  const checkerName = v.pipe(
    v.string(),
    v.regex(/^[\p{L}\p{N}_.-]+$/u, "cannot name a checker: use letters, digits, `.`, `_` and `-`"),
    v.notValue(BUILT_IN, "is the name of the built-in checker"),
  );
  return v.strictObject({
    version: v.optional(v.literal(1)),
    root: v.optional(text),
    expectations: v.optional(text),
    checker: v.optional(text),
    timeout: v.optional(v.pipe(v.number(), v.gtValue(0, "must be a positive number of seconds"))),
    suites: v.optional(v.record(v.string(), v.nullable(suite))),
    checkers: v.optional(v.record(checkerName, checker)),
  });
}
