import { accessSync, constants } from "node:fs";
import path from "node:path";
import type { Environment } from "../cases/settings.js";
import { UsageError } from "../support/errors.js";
import { isFile } from "../support/files.js";
import { BUILT_IN, type Capability, type Checker, type Limits } from "./checker.js";
import { runProcess } from "./process.js";
import { type Ask, hostToolchain, probeToolchain } from "./toolchain.js";

export interface CheckerSpec {
  name: string;
  command: readonly string[];
  environment: Environment;
  /** If absent, they are found by asking the checker. */
  capabilities: readonly Capability[] | undefined;
}

/** A checker that runs as a child process. */
export async function startExternal(spec: CheckerSpec, limits: Limits): Promise<Checker> {
  const { name } = spec;
  const command = [findProgram(spec), ...spec.command.slice(1)];
  const run: Checker["run"] = (args, environment, runLimits) =>
    runProcess([...command, ...args], { ...environment, ...spec.environment }, runLimits);
  const declared = spec.capabilities ?? (name === BUILT_IN ? (["source-crates"] as const) : undefined);
  const mayBeRustc = declared === undefined || declared.includes("build");
  const toolchain = mayBeRustc ? await probeToolchain(createAsk(run, limits)) : undefined;
  const capabilities = new Set<Capability>(declared ?? (toolchain ? ["build", "run", "proc-macros"] : []));
  return { name, command, capabilities, toolchain: toolchain ?? hostToolchain(), run, close: async () => {} };
}

function createAsk(run: Checker["run"], limits: Limits): Ask {
  const answers = new Map<string, Promise<string | undefined>>();
  return (...args) => {
    const key = args.join(" ");
    const answer =
      answers.get(key) ??
      run(args, { RUSTC_BOOTSTRAP: "1" }, limits).then(({ status, stdout }) => (status === 0 ? stdout : undefined));
    answers.set(key, answer);
    return answer;
  };
}

/** Finding the program once makes a missing checker one error, and not a failure of every case. */
export function findProgram({ command: [program], environment }: CheckerSpec): string {
  const isPath = path.basename(program) !== program;
  const folders = isPath ? ["."] : (environment.PATH ?? process.env.PATH ?? "").split(path.delimiter);
  const endings = process.platform === "win32" ? [...(process.env.PATHEXT ?? ".EXE").split(";"), ""] : [""];
  const candidates = folders.flatMap((folder) => endings.map((ending) => path.resolve(folder, program + ending)));
  const found = candidates.find((file) => isFile(file) && isExecutable(file));
  if (found) return found;
  const absence = isPath ? "there is no such file" : "it is neither on the PATH nor a checker in matchbook.yaml";
  const reason = candidates.some(isFile) ? "the file is not executable" : absence;
  throw new UsageError(`cannot run the checker \`${program}\`: ${reason}`);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const INTERPRETER = /^(node|tsx|deno|bun|python[\d.]*|ruby|perl|sh|bash|npx|env)$/;

/** A name for a checker given as a command line: its program, or the script if that is an interpreter. */
export function nameOfCommand(command: readonly string[]): string {
  const names = command.filter((word) => !/^-|=/.test(word)).map((word) => path.parse(word).name);
  return (names.find((name) => !INTERPRETER.test(name)) ?? names[0] ?? "checker").replace(/[^\p{L}\p{N}_-]+/gu, "-");
}
