import path from "node:path";
import type { Backlog } from "../backlog/entry.js";
import type { Mode } from "../cases/directive-names.js";
import { type Directive, directivesFor } from "../cases/directives.js";
import { type Environment, readSettings, type Settings, type Surroundings } from "../cases/settings.js";
import { snapshotStem, type TestCase } from "../cases/test-case.js";
import type { Checker } from "../checkers/checker.js";
import { cfgValue } from "../checkers/toolchain.js";
import type { RunOptions } from "../config/options.js";
import type { Project } from "../config/project.js";
import type { BuildFolder } from "./build-folder.js";

/** What all the cases of a run share. */
export interface Context {
  options: RunOptions;
  project: Project;
  checker: Checker;
  backlog: Backlog;
  build: BuildFolder;
  signal: AbortSignal;
}

export interface Command {
  words: readonly string[];
  environment: Environment;
  queuedMs?: number;
}

/** One case on its way through the checks. */
export interface Job extends Context {
  test: TestCase;
  directives: Directive[];
  surroundings: Surroundings;
  settings: Settings;
  /** The declared mode, after `--pass` and the checker's limits. */
  mode: Mode;
  suiteFlags: readonly string[];
  /** Where the case builds; its auxiliary crates go in `auxiliary` inside. */
  outFolder: string;
  commands: Command[];
  blessed: string[];
}

export function createJob(test: TestCase, context: Context): Job {
  const { project, options, checker, build } = context;
  const { toolchain } = checker;
  const suite = project.suites.find(({ prefix }) => test.file.startsWith(prefix));
  const directives = directivesFor(test.directives, test.revision);
  const surroundings = {
    variables: variablesOf(context),
    edition: options.edition ?? suite?.edition,
    pointerWidth: cfgValue(toolchain, "target_pointer_width"),
  };
  const settings = readSettings(directives, test.revisions, surroundings);
  return {
    ...context,
    test,
    directives,
    surroundings,
    settings,
    mode: effectiveMode(settings, context),
    suiteFlags: suite?.flags ?? [],
    outFolder: build.folderFor(snapshotStem(test) + (options.compareMode ? `.${options.compareMode}` : ""), test.path),
    commands: [],
    blessed: [],
  };
}

function variablesOf({ project, build, checker: { toolchain } }: Context): Record<string, string> {
  const { installation, triple } = toolchain;
  return {
    "src-base": project.root,
    "build-base": build.path,
    cwd: process.cwd(),
    target: triple,
    "target-linker": "",
    ...(installation && { "sysroot-base": installation.sysroot, "rust-src-base": installation.librarySources }),
  };
}

function effectiveMode(settings: Settings, { options, checker: { capabilities } }: Context): Mode {
  if (!settings.mode.endsWith("-pass")) return settings.mode;
  if (!capabilities.has("build")) return "check-pass";
  const mode: Mode = options.pass && !settings.has("ignore-pass") ? `${options.pass}-pass` : settings.mode;
  return mode === "run-pass" && !capabilities.has("run") ? "build-pass" : mode;
}

export function auxiliaryFolder({ outFolder }: Job): string {
  return path.join(outFolder, "auxiliary");
}

export function hasFlag({ flags }: Settings, text: string): boolean {
  return flags.some((flag) => flag.includes(text));
}
