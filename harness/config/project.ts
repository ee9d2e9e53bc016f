import { realpathSync } from "node:fs";
import path from "node:path";
import { BUILT_IN } from "../checkers/checker.js";
import { type CheckerSpec, nameOfCommand } from "../checkers/external.js";
import type { MatchLevel } from "../output/differences.js";
import { UsageError } from "../support/errors.js";
import { displayPath, exists, isDirectory, isFile, relativeInside } from "../support/files.js";
import { splitCommandLine } from "../support/shell.js";
import { CONFIG_NAME, type LoadedConfig, loadConfig } from "./config.js";
import type { RunOptions } from "./options.js";

const DEFAULT_TIMEOUT_SECONDS = 60;
/** The longest delay that a timer can have. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export interface Suite {
  name: string;
  /** What the names of its cases start with. */
  prefix: string;
  edition: string | undefined;
  flags: readonly string[];
}

/** The options and the configuration file together, with absolute paths. */
export interface Project {
  root: string;
  expectations: string;
  suites: Suite[];
  /** Whether the root was not named, so that only the suites in it are tests. */
  onlySuites: boolean;
  checkerName: string;
  /** Absent for the built-in checker. */
  externalChecker: CheckerSpec | undefined;
  backlogFile: string;
  match: MatchLevel;
  timeoutMs: number;
}

export async function loadProject(options: RunOptions): Promise<Project> {
  const config = await loadConfig(options.config, options.root);
  const configuredRoot = path.resolve(config.folder, config.root ?? ".");
  if (options.root === undefined && config.root === undefined && config.suites === undefined) {
    throw new UsageError(`say where the tests are, with --root DIR or with \`root:\` in ${CONFIG_NAME}`);
  }
  const root = path.resolve(options.root ?? configuredRoot);
  if (!isDirectory(root)) throw new UsageError(`the root ${displayPath(root)} is not a folder`);
  // `--root` puts snapshots beside the tests, unless the configuration lies in that root and so speaks of it.
  const layoutApplies = root === configuredRoot && (options.root === undefined || root === config.folder);
  const configuredExpectations =
    layoutApplies && config.expectations && path.resolve(config.folder, config.expectations);
  const expectations = path.resolve(options.expectations ?? (configuredExpectations || root));
  if (exists(expectations) && !isDirectory(expectations)) {
    throw new UsageError(`the expectations ${displayPath(expectations)} are not a folder`);
  }
  const wanted = options.checker ?? config.checker ?? BUILT_IN;
  const externalChecker = wanted === BUILT_IN ? undefined : describeChecker(wanted, config);
  const checkerName = externalChecker?.name ?? BUILT_IN;
  return {
    root: realpathSync(root),
    expectations: exists(expectations) ? realpathSync(expectations) : expectations,
    suites: root === configuredRoot ? suitesOf(config, root) : [],
    onlySuites: options.root === undefined && config.root === undefined,
    checkerName,
    externalChecker,
    backlogFile: path.resolve(options.backlog ?? path.join(expectations, `backlog.${checkerName}.yaml`)),
    match: options.match ?? config.checkers?.[wanted]?.match ?? "exact",
    timeoutMs: Math.min((options.timeout ?? config.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000, LONGEST_TIMEOUT_MS),
  };
}

function suitesOf(config: LoadedConfig, root: string): Suite[] {
  return Object.entries(config.suites ?? {}).map(([name, suite]) => {
    const folder = relativeInside(root, path.resolve(root, suite?.path ?? name));
    if (folder === undefined) throw new UsageError(`the suite \`${name}\` lies outside the root ${displayPath(root)}`);
    return { name, prefix: folder && `${folder}/`, edition: suite?.edition, flags: suite?.flags ?? [] };
  });
}

function describeChecker(wanted: string, { checkers = {}, folder }: LoadedConfig): CheckerSpec {
  if (!Object.hasOwn(checkers, wanted)) {
    // A path with spaces needs no second layer of quotes.
    const command = /[\\/]/.test(wanted) && isFile(wanted) ? [wanted] : splitCommandLine(wanted);
    if (command.length === 0) throw new UsageError("the checker's command is empty");
    return { name: nameOfCommand(command), command, environment: {}, capabilities: undefined };
  }
  const { command, env = {}, capabilities } = checkers[wanted];
  const words = typeof command === "string" ? splitCommandLine(command) : command;
  const anchored = words.map((word) => (/^\.\.?[\\/]/.test(word) ? path.resolve(folder, word) : word));
  return { name: wanted, command: anchored, environment: env, capabilities };
}
