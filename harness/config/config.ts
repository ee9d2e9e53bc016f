import path from "node:path";
import { UsageError } from "../support/errors.js";
import { exists } from "../support/files.js";
import type { Config } from "./parse-config.js";

export const CONFIG_NAME = "matchbook.yaml";

export interface LoadedConfig extends Config {
  folder: string;
}

/** Reads the named file, or else the first matchbook.yaml in the working directory or the root. */
export async function loadConfig(named: string | undefined, root: string | undefined): Promise<LoadedConfig> {
  if (named !== undefined && !exists(named)) throw new UsageError(`the configuration file ${named} does not exist`);
  const file = named ?? [CONFIG_NAME, path.join(root ?? ".", CONFIG_NAME)].find(exists);
  if (file === undefined) return { folder: process.cwd() };
  // The YAML parser and the validator are loaded only when there is a file for them.
  const { parseConfig } = await import("./parse-config.js");
  return { ...parseConfig(path.resolve(file)), folder: path.dirname(path.resolve(file)) };
}
