import type { Environment } from "../cases/settings.js";
import type { Toolchain } from "./toolchain.js";

export const BUILT_IN = "matchcheck";

/**
 * What a checker can do besides check one file.
 * - `build`: produce libraries and programs, as rustc does.
 * - `run`: its programs run on this machine.
 * - `proc-macros`: build and load procedural macros.
 * - `source-crates`: take a dependency as `--extern NAME=source.rs`, without building it.
 */
export const CAPABILITIES = ["build", "run", "proc-macros", "source-crates"] as const;
export type Capability = (typeof CAPABILITIES)[number];

export const FAULTS = ["crash", "timeout", "flood", "leak"] as const;

/** A reason why a process's output cannot be trusted. */
export interface Fault {
  kind: (typeof FAULTS)[number];
  message: string;
}

export interface Execution {
  /** Null if it did not exit by itself. */
  status: number | null;
  signal?: string;
  stdout: string;
  stderr: string;
  fault?: Fault;
  /** How long it waited behind other cases before it began. */
  queuedMs?: number;
}

export interface Limits {
  timeoutMs: number;
  /** For each of stdout and stderr. */
  outputBytes: number;
  /** Ends the work at once when the run is interrupted. */
  signal: AbortSignal;
}

/** Anything that takes rustc's command line and prints rustc's JSON diagnostics. */
export interface Checker {
  /** Names its backlog and its reports. */
  name: string;
  /** The words that start it from a shell. */
  command: readonly string[];
  capabilities: ReadonlySet<Capability>;
  toolchain: Toolchain;
  run(args: readonly string[], environment: Environment, limits: Limits): Promise<Execution>;
  close(): Promise<void>;
}

export function timedOut({ timeoutMs }: Limits): Fault {
  return { kind: "timeout", message: `did not finish in ${timeoutMs / 1000} s` };
}

export function flooded({ outputBytes }: Limits): Fault {
  return { kind: "flood", message: `printed more than ${outputBytes / 1024} KiB` };
}

export function interrupted(): Fault {
  return { kind: "crash", message: "was interrupted" };
}

export function faulted(fault: Fault, stderr = ""): Execution {
  return { status: null, stdout: "", stderr, fault };
}
