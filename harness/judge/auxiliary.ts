import { mkdirSync } from "node:fs";
import path from "node:path";
import { directivesFor, parseDirectives } from "../cases/directives.js";
import { readRevisions } from "../cases/revisions.js";
import { type Auxiliary, crateNameOf, readSettings, type Settings } from "../cases/settings.js";
import { cfgValue } from "../checkers/toolchain.js";
import { TestFileError } from "../support/errors.js";
import { displayPath, readTextIfPresent } from "../support/files.js";
import { provideFixtures } from "./fixtures.js";
import { compile, describeEnd, describeOutput } from "./invoke.js";
import { auxiliaryFolder, type Job } from "./job.js";
import { CaseFailed, CaseSkipped } from "./result.js";

/** An auxiliary file, read, with those that it needs in turn. */
interface Crate extends Auxiliary {
  path: string;
  source: string;
  settings: Settings;
  revisions: string[];
  dependencies: Crate[];
}

/** Makes a test's auxiliary crates available, and returns the arguments by which the checker finds them. */
export async function provideAuxiliaries(job: Job): Promise<string[]> {
  const crates = job.settings.auxiliaries.map((auxiliary) => readCrate(job, auxiliary, []));
  if (crates.length === 0) return [];
  if (!job.checker.capabilities.has("build")) return sourceArguments(crates);
  mkdirSync(auxiliaryFolder(job), { recursive: true });
  return [...(await buildAll(job, crates)), "-L", auxiliaryFolder(job)];
}

function readCrate(job: Job, auxiliary: Auxiliary, parents: readonly string[]): Crate {
  const file = path.join(path.dirname(job.test.path), "auxiliary", auxiliary.file);
  const fail = (message: string): CaseFailed => new CaseFailed({ kind: "auxiliary", line: auxiliary.line, message });
  checkCapabilities(job, auxiliary);
  if (parents.includes(file)) throw fail(`the auxiliary file ${auxiliary.file} depends on itself`);
  const source = readTextIfPresent(file);
  if (source === undefined) throw fail(`the auxiliary file ${displayPath(file)} does not exist`);
  const parsed = parseDirectives(source);
  const revisions = readRevisions(parsed);
  let settings: Settings;
  try {
    settings = readSettings(directivesFor(parsed.directives, job.test.revision), revisions, job.surroundings);
  } catch (error) {
    throw error instanceof TestFileError ? fail(`${displayPath(file)}:${error.line}: ${error.message}`) : error;
  }
  // A failure is reported at the test's own directive, however deep it lies.
  const dependencies = settings.auxiliaries.map((next) =>
    readCrate(job, { ...next, line: auxiliary.line }, [...parents, file]),
  );
  const crate = { ...auxiliary, path: file, source, settings, revisions, dependencies };
  if (isProcMacro(crate)) checkCapabilities(job, { ...auxiliary, directive: "proc-macro" });
  return crate;
}

function isProcMacro({ directive, source }: Crate): boolean {
  return directive === "proc-macro" || /^#!\[crate_type\s*=\s*"proc-macro"\]/m.test(source);
}

function checkCapabilities({ checker: { capabilities } }: Job, { directive }: Auxiliary): void {
  if (directive === "proc-macro" && !capabilities.has("proc-macros")) {
    throw new CaseSkipped("it needs a checker that supports procedural macros");
  }
  if (!capabilities.has("build") && (directive === "aux-bin" || !capabilities.has("source-crates"))) {
    throw new CaseSkipped(`${directive} needs a checker that can build`);
  }
}

function libraryName({ source, file }: Crate): string {
  return /^#!\[crate_name\s*=\s*"(\w+)"\]/m.exec(source)?.[1] ?? crateNameOf(file);
}

function sourceArguments(crates: readonly Crate[]): string[] {
  const externs = (crate: Crate): string[] => [
    ...crate.dependencies.flatMap(externs),
    `${crate.extern ?? libraryName(crate)}=${crate.path}`,
  ];
  return [...new Set(crates.flatMap(externs))].flatMap((extern) => ["--extern", extern]);
}

/** Builds crates in order, and returns their `--extern` arguments. */
async function buildAll(job: Job, crates: readonly Crate[]): Promise<string[]> {
  const externs: string[] = [];
  for (const crate of crates) {
    await build(job, crate);
    if (crate.extern)
      externs.push("--extern", `${crate.extern}=${path.join(auxiliaryFolder(job), libraryFile(job, crate))}`);
  }
  return externs;
}

async function build(job: Job, crate: Crate): Promise<void> {
  const { settings, revisions, line } = crate;
  const externs = [...(await provideFixtures(job, crate, true)), ...(await buildAll(job, crate.dependencies))];
  const folder = crate.directive === "aux-bin" ? path.join(auxiliaryFolder(job), "bin") : auxiliaryFolder(job);
  mkdirSync(folder, { recursive: true });
  const trailing = [...externs, ...crateType(job, crate), "-L", auxiliaryFolder(job)];
  const execution = await compile(job, { input: crate.path, settings, revisions, output: { folder }, trailing });
  if (execution.status === 0 && !execution.fault) return;
  const message = `the checker ${describeEnd(execution)} on the auxiliary file ${crate.file}`;
  throw new CaseFailed({
    kind: execution.fault?.kind ?? "auxiliary",
    line,
    message,
    detail: describeOutput(execution),
  });
}

function crateType(job: Job, { directive, settings }: Crate): string[] {
  if (directive === "proc-macro") return ["--crate-type", "proc-macro", "--extern", "proc_macro"];
  if (directive === "aux-bin") return ["--crate-type", "bin"];
  if (settings.has("no-prefer-dynamic")) return [];
  return ["--crate-type", linksDynamically(job) ? "dylib" : "lib"];
}

function linksDynamically({ checker: { toolchain } }: Job): boolean {
  return cfgValue(toolchain, "target_env") !== "musl" && !toolchain.cfg.has('target_family="wasm"');
}

function libraryFile(job: Job, { directive, settings, file }: Crate): string {
  const name = crateNameOf(file);
  const isStatic = directive !== "proc-macro" && (settings.has("no-prefer-dynamic") || !linksDynamically(job));
  if (isStatic) return `lib${name}.rlib`;
  const { triple } = job.checker.toolchain;
  if (triple.includes("windows")) return `${name}.dll`;
  return `lib${name}.${triple.includes("apple") ? "dylib" : "so"}`;
}
