import { homedir } from "node:os";
import path from "node:path";
import { cfgName } from "../cases/revisions.js";
import type { Environment, Settings } from "../cases/settings.js";
import { auxiliaryFolder, type Job } from "./job.js";

export const REMAPPED_ROOT = "fake-test-src-base";

/** One call of the checker, for a test, its `.fixed` file or an auxiliary crate. */
export interface Compilation {
  input: string;
  /** From the directives of the file being compiled. */
  settings: Settings;
  revisions: readonly string[];
  onlyMetadata?: boolean;
  allowUnused?: boolean;
  output: { file: string } | { folder: string };
  /** Arguments that follow the file's own flags. */
  trailing: readonly string[];
}

const CARGO_HOME = process.env.CARGO_HOME ?? path.join(homedir(), ".cargo");
const REPRODUCIBLE = [
  "-Zthreads=1",
  "-Zsimulate-remapped-rust-src-base=/rustc/FAKE_PREFIX",
  "-Ztranslate-remapped-path-to-local-path=no",
  `-Zignore-directory-in-diagnostics-source-blocks=${CARGO_HOME}`,
];
const UI_TESTING = [
  "-Ccodegen-units=1",
  "-Zui-testing",
  "-Zdeduplicate-diagnostics=no",
  "-Zwrite-long-types-to-disk=no",
  "-Cstrip=debuginfo",
];
const ALWAYS_ALLOWED = ["internal_features", "incomplete_features", "unused_parens", "unused_braces"];
const COMPARE_FLAGS = { "next-solver": "-Znext-solver", polonius: "-Zpolonius=next" };

/** The arguments that compiletest gives rustc. Their order matters, since a later lint level overrides an earlier. */
export function compilerArguments(job: Job, compilation: Compilation): string[] {
  const { input, settings, revisions, output } = compilation;
  const { revision } = job.test;
  const { compareMode } = job.options;
  const flags = [...job.suiteFlags, ...settings.flags];
  const lacks = (pattern: RegExp): boolean => !flags.some((flag) => pattern.test(flag));
  const args = [input, ...REPRODUCIBLE];
  if (revision !== undefined) args.push("--cfg", cfgName(revision));
  if (!settings.has("no-auto-check-cfg"))
    args.push("--check-cfg", `cfg(${["test", "FALSE", ...revisions.map(cfgName)].join(",")})`);
  if (job.settings.has("incremental"))
    args.push("-C", `incremental=${incrementalFolder(job)}`, "-Z", "incremental-verify-ich");
  if (settings.mode === "run-pass" && lacks(/^-O$|opt-level/)) args.push("-O");
  if (lacks(/^--error-format/)) args.push("--error-format", "json", "--json", "future-incompat");
  args.push(...UI_TESTING);
  if (settings.has("remap-src-base")) args.push(`--remap-path-prefix=${job.project.root}=${REMAPPED_ROOT}`);
  if (compilation.onlyMetadata) args.push("--emit", "metadata");
  if (!settings.has("no-prefer-dynamic")) args.push("-C", "prefer-dynamic");
  if (lacks(/^-o$/)) args.push(...("file" in output ? ["-o", output.file] : ["--out-dir", output.folder]));
  if (compareMode) args.push(COMPARE_FLAGS[compareMode]);
  if (compilation.allowUnused) args.push("-A", "unused", "-W", "unused_attributes");
  for (const lint of ALWAYS_ALLOWED) args.push("-A", lint);
  args.push("-Crpath");
  if (lacks(/^(-g|-Cdebuginfo=|debuginfo=)/)) args.push("-Cdebuginfo=0");
  if (settings.has("add-minicore")) args.push("-Cpanic=abort", "-Cforce-unwind-tables=yes");
  return [...args, ...flags, ...compilation.trailing];
}

function incrementalFolder({ outFolder, test }: Job): string {
  return path.join(outFolder, `${path.basename(test.path, ".rs")}.inc`);
}

export function compilerEnvironment(job: Job, settings: Settings): Environment {
  return {
    CARGO: undefined,
    RUSTC_LOG_COLOR: undefined,
    RUSTC_BOOTSTRAP: "1",
    RUSTC_FORCE_RUSTC_VERSION: "compiletest",
    RUSTC_ICE: "0",
    RUST_BACKTRACE: "short",
    ...(job.settings.auxiliaries.length > 0 && withLibraries([auxiliaryFolder(job)])),
    ...settings.compilerEnvironment,
  };
}

const LIBRARY_PATHS: Record<string, string> = { darwin: "DYLD_LIBRARY_PATH", win32: "PATH", aix: "LIBPATH" };

/** Puts folders first on the path along which dynamic libraries are found. */
export function withLibraries(folders: readonly (string | undefined)[]): Environment {
  const variable = LIBRARY_PATHS[process.platform] ?? "LD_LIBRARY_PATH";
  return { [variable]: [...folders, process.env[variable]].filter(Boolean).join(path.delimiter) };
}
