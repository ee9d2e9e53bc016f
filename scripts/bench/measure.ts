import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Sample {
  readonly seconds: number;
  /** Peak resident memory, where GNU time is there to report it. */
  readonly megabytes: number | undefined;
  readonly status: number | null;
  readonly stderr: string;
}

const GNU_TIME = "/usr/bin/time";

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function run([program, ...args]: readonly string[]): Omit<Sample, "megabytes"> {
  const started = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error) throw new Error(`could not run ${program}: ${error.message}`);
  return { seconds: (performance.now() - started) / 1000, status, stderr };
}

function peakMemory(command: readonly string[], scratch: string): number | undefined {
  if (process.platform !== "linux" || !existsSync(GNU_TIME)) return undefined;
  const report = join(scratch, "memory");
  run([GNU_TIME, "--quiet", "--format=%M", `--output=${report}`, ...command]);
  return Number(readFileSync(report, "utf8")) / 1024;
}

/** Runs the commands in turn, as whole processes, and gives the median time of each. */
export function race(commands: readonly (readonly string[])[], rounds: number, scratch: string): Sample[] {
  // This first run also fills the file cache.
  const memory = commands.map((command) => peakMemory(command, scratch));
  const runs = Array.from({ length: rounds }, () => commands.map(run));
  return commands.map((_, index) => ({
    ...runs[0][index],
    seconds: median(runs.map((round) => round[index].seconds)),
    megabytes: memory[index],
  }));
}
