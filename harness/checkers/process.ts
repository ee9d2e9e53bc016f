import type { Readable } from "node:stream";
import type { Environment } from "../cases/settings.js";
import { type Execution, type Fault, faulted, flooded, interrupted, type Limits, timedOut } from "./checker.js";
import { endStragglers, HAS_GROUPS, killGroup } from "./process-group.js";

/** How long a process's children may outlive it, as `tee` in a wrapper script does. */
const GRACE_MS = 1000;
const PIPE_PATIENCE_MS = 5000;
const LEAK: Fault = { kind: "leak", message: "left a child process running" };

const running = new Set<number>();
let execaModule: Promise<typeof import("execa")> | undefined;

/** Runs a program to its end or to a limit, and leaves none of its children behind. */
export async function runProcess(
  command: readonly string[],
  environment: Environment,
  limits: Limits,
  cwd?: string,
): Promise<Execution> {
  if (!execaModule) process.once("exit", () => running.forEach(killGroup));
  execaModule ??= import("execa");
  const { execa } = await execaModule;
  if (limits.signal.aborted) return faulted(interrupted());
  const child = execa(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, ...environment },
    extendEnv: false,
    stdin: "ignore",
    buffer: false,
    reject: false,
    // A process group of its own lets one signal reach all that it started.
    detached: HAS_GROUPS,
  });
  const { pid } = child;
  if (pid === undefined)
    return faulted({ kind: "crash", message: `could not start: ${(await child).originalMessage}` });

  let fault: Fault | undefined;
  const stop = (reason: Fault): void => {
    fault ??= reason;
    killGroup(pid);
  };
  const interrupt = (): void => stop(interrupted());
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => collect(stream, limits, stop));
  const deadline = setTimeout(() => stop(timedOut(limits)), limits.timeoutMs);
  running.add(pid);
  limits.signal.addEventListener("abort", interrupt);
  await new Promise((resolve) => child.once("exit", resolve));
  clearTimeout(deadline);
  if (await endStragglers(pid, GRACE_MS)) fault ??= LEAK;
  limits.signal.removeEventListener("abort", interrupt);
  running.delete(pid);

  // A child that has left the group cannot be ended, but it must not hold up the run by keeping the pipes open.
  const patience = setTimeout(() => {
    fault ??= LEAK;
    child.stdout.destroy();
    child.stderr.destroy();
  }, PIPE_PATIENCE_MS);
  await child;
  clearTimeout(patience);
  return { status: child.exitCode, signal: child.signalCode ?? undefined, stdout: stdout(), stderr: stderr(), fault };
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
