import { spawnSync } from "node:child_process";
import type { Readable } from "node:stream";
import type { Environment } from "../cases/settings.js";
import { type Execution, type Fault, faulted, flooded, type Limits, timedOut } from "./checker.js";

const IS_WINDOWS = process.platform === "win32";
/** How long to wait for the pipes after exit. Only a child that left the process group can hold them open. */
const PIPE_GRACE_MS = 1000;

const running = new Set<number>();
let execaModule: Promise<typeof import("execa")> | undefined;

/** Runs a program to its end or to a limit, and leaves none of its children behind. */
export async function runProcess(
  command: readonly string[],
  environment: Environment,
  limits: Limits,
  cwd?: string,
): Promise<Execution> {
  if (!execaModule) process.once("exit", () => running.forEach(killTree));
  execaModule ??= import("execa");
  const { execa } = await execaModule;
  if (limits.signal.aborted) return faulted({ kind: "crash", message: "was interrupted" });
  const child = execa(command[0], command.slice(1), {
    cwd,
    env: { ...inheritedEnvironment(), ...environment },
    extendEnv: false,
    stdin: "ignore",
    buffer: false,
    reject: false,
    // A process group of its own lets one signal reach all that it started.
    detached: !IS_WINDOWS,
  });
  const { pid } = child;
  if (pid === undefined)
    return faulted({ kind: "crash", message: `could not start: ${(await child).originalMessage}` });

  let fault: Fault | undefined;
  const stop = (reason: Fault): void => {
    fault ??= reason;
    killTree(pid);
  };
  const interrupt = (): void => stop({ kind: "crash", message: "was interrupted" });
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => collect(stream, limits, stop));
  let timer = setTimeout(() => stop(timedOut(limits)), limits.timeoutMs);
  running.add(pid);
  limits.signal.addEventListener("abort", interrupt);
  child.once("exit", () => {
    clearTimeout(timer);
    limits.signal.removeEventListener("abort", interrupt);
    running.delete(pid);
    if (!IS_WINDOWS) killTree(pid);
    timer = setTimeout(() => {
      child.stdout.destroy();
      child.stderr.destroy();
    }, PIPE_GRACE_MS);
  });
  await child;
  clearTimeout(timer);
  return { status: child.exitCode, signal: child.signalCode ?? undefined, stdout: stdout(), stderr: stderr(), fault };
}

let inherited: Environment | undefined;

/** Reading `process.env` asks the system for every variable, which is too slow to do for each case. */
function inheritedEnvironment(): Environment {
  inherited ??= { ...process.env };
  return inherited;
}

function collect(stream: Readable, limits: Limits, stop: (fault: Fault) => void): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on("data", (chunk: Buffer) => {
    if (size > limits.outputBytes) return;
    chunks.push(chunk);
    size += chunk.length;
    if (size > limits.outputBytes) stop(flooded(limits));
  });
  return () => Buffer.concat(chunks).toString("utf8");
}

function killTree(pid: number): void {
  if (IS_WINDOWS) {
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // The group is already empty, as it should be.
  }
}
