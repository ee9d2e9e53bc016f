import type { BacklogEntry, Gap } from "../backlog/entry.js";
import type { Remark } from "../cases/directives.js";
import { FAULTS } from "../checkers/checker.js";

/** Output that differs from a snapshot. */
export interface SnapshotFailure {
  kind: "snapshot";
  message: string;
  file: string;
  expected: string;
  actual: string;
}

export const FAILURE_KINDS = [
  "test-file",
  "auxiliary",
  "status",
  ...FAULTS,
  "diagnostic",
  "annotation",
  "pattern",
  "rustfix",
  "backlog",
  "should-fail",
  "system",
] as const;

/** Any other reason for which a case fails. */
export interface CheckFailure {
  kind: (typeof FAILURE_KINDS)[number];
  message: string;
  /** A line of the test. */
  line?: number;
  /** Output or advice that helps to explain it. */
  detail?: string;
}

export type Failure = SnapshotFailure | CheckFailure;

export const STATUSES = ["passed", "failed", "known", "skipped"] as const;
export const BACKLOG_STATES = ["new", "changed", "fixed", "known"] as const;

/** How a case stands against the checker's backlog. */
export interface BacklogStanding {
  /** `new` fails with no entry; `changed` fails in another way than its entries say; `fixed` has only stale entries. */
  state: (typeof BACKLOG_STATES)[number];
  /** The entries that still hold. */
  known: BacklogEntry[];
  unlisted: Gap[];
  stale: BacklogEntry[];
}

export interface CaseResult {
  /** `dir/file.rs#revision`, relative to the root. */
  name: string;
  status: (typeof STATUSES)[number];
  durationMs: number;
  /** Why it was skipped. */
  reason?: string;
  failures: Failure[];
  /** Lines of the test that have no effect. */
  warnings: Remark[];
  backlog?: BacklogStanding;
  /** Snapshots that bless wrote or removed. */
  blessed?: string[];
  /** The shell commands that the case ran. */
  commands?: string[];
}

/** Ends a case early, when going on would be meaningless. */
export class CaseFailed extends Error {
  constructor(readonly failure: CheckFailure) {
    super(failure.message);
  }
}

/** Ends a case that turns out to need something that is not there. */
export class CaseSkipped extends Error {}
