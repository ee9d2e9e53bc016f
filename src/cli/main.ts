import { fstatSync, readFileSync, writeSync } from "node:fs";
import { type CommandResult, runCommand, type Streams } from "./command.js";
import type { Terminal } from "./printer.js";
import { tuneForInput } from "./tuning.js";

export { runCommand };

/** rustc's status for a fault of its own. */
const CRASH_STATUS = 101;
const DEEP_STACK_MEGABYTES = 512;

/** Everything that a second attempt on another thread needs. */
export interface Attempt {
  readonly words: readonly string[];
  readonly terminal: ReturnType<Terminal>;
  readonly input: Uint8Array | undefined;
}

/** `process.stderr` takes milliseconds to set up, so it is touched only if the stream may be a terminal. */
function terminal(): ReturnType<Terminal> {
  const isTerminal = fstatSync(2).isCharacterDevice() && process.stderr.isTTY === true;
  const coloured = isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return { coloured, width: (isTerminal && process.stderr.columns) || undefined };
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      // A full pipe is tried again; a closed one means that the reader has seen enough.
      if ((thrown as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}

function finish({ status, stdout, stderr }: CommandResult): void {
  write(1, stdout);
  write(2, stderr);
  process.exit(status);
}

function crashed(thrown: unknown): CommandResult {
  const detail = thrown instanceof Error ? thrown.stack : String(thrown);
  return {
    status: CRASH_STATUS,
    stdout: "",
    stderr: `error: internal error in matchcheck; please report it\n${detail}\n`,
  };
}

function attempt(words: readonly string[], streams: Streams): CommandResult {
  try {
    return runCommand(words, process.cwd(), streams);
  } catch (thrown) {
    return crashed(thrown);
  }
}

/** Runs the command line. Code nested too deeply for this thread's stack is checked again on a worker. */
export function main(startWorker: (data: Attempt, stackSizeMb: number) => Promise<CommandResult>): void {
  const words = process.argv.slice(2);
  const input = words.includes("-") ? readFileSync(0) : undefined;
  const result = attempt(words, { terminal, standardInput: () => input ?? Buffer.alloc(0), onRead: tuneForInput });
  if (!result.outOfStack) finish(result);
  else startWorker({ words, terminal: terminal(), input }, DEEP_STACK_MEGABYTES).catch(crashed).then(finish);
}

export function attemptAgain({ words, terminal, input }: Attempt): CommandResult {
  return attempt(words, { terminal: () => terminal, standardInput: () => Buffer.from(input ?? []) });
}
