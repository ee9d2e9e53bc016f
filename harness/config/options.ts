import type { MatchLevel } from "../output/differences.js";

export const PASS_MODES = ["check", "build", "run"] as const;
export const COMPARE_MODES = ["next-solver", "polonius"] as const;

/** What to run and how. Each option is the command-line flag of the same name; paths are relative to the process. */
export interface RunOptions {
  /** The folder of tests. */
  root?: string;
  /** The folder of snapshots, if they are not beside the tests. */
  expectations?: string;
  /** A configuration file other than `./matchbook.yaml`. */
  config?: string;
  /** `matchcheck`, `rustc`, a name from the configuration, or a command line. */
  checker?: string;
  /** A backlog file other than the checker's own. */
  backlog?: string;
  match?: MatchLevel;
  /** Replaces the mode of `*-pass` tests. */
  pass?: (typeof PASS_MODES)[number];
  compareMode?: (typeof COMPARE_MODES)[number];
  /** The edition of tests that name none. */
  edition?: string;
  suite?: string[];
  /** Only cases whose name contains one of these. */
  filters?: string[];
  /** Filters are whole names of cases or files. */
  exact?: boolean;
  /** A file that lists the cases to run, one a line. */
  cases?: string;
  /** Only the cases that failed when they last ran. */
  lastFailed?: boolean;
  /** `i/n`, counting from 1. */
  shard?: string;
  bless?: boolean;
  failFast?: boolean;
  jobs?: number;
  /** Seconds, for each process. */
  timeout?: number;
  /** Keeps what is built in this folder, in place of a temporary one. */
  buildDir?: string;
  /** Records the commands of every case, and not only of those that fail. */
  verbose?: boolean;
  /** Stops the run, which then reports the cases that had finished. */
  signal?: AbortSignal;
}
