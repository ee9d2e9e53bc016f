import { BUILT_IN, type Fault } from "../checkers/checker.js";

/** One way in which a checker departs from a case's expectation. Exactly one of the first three keys is set. */
export interface Gap {
  /** The headline of a diagnostic that the checker should report and does not. */
  missing?: string;
  /** The headline of a diagnostic that it reports and should not. */
  unexpected?: string;
  fault?: Fault["kind"];
  /** The line of the diagnostic's primary span, if it has one. */
  line?: number;
}

/** A gap that is known, and why it is there. */
export interface BacklogEntry extends Gap {
  reason: string;
  link?: string;
}

/** The form of an entry's `link`. */
export const LINK = /^https?:\/\/\S+$/;

/** The entries of each case, by the case's name. */
export type Backlog = ReadonlyMap<string, readonly BacklogEntry[]>;

export interface BacklogLocation {
  backlogFile: string;
  checkerName: string;
}

/** A false alarm or a crash in matchcheck is a bug to fix, so its backlog holds only what it misses. */
export function mayList(checkerName: string, { missing }: Gap): boolean {
  return checkerName !== BUILT_IN || missing !== undefined;
}

export function describeGap({ missing, unexpected, fault, line }: Gap): string {
  const where = line === undefined ? "" : ` on line ${line}`;
  if (missing !== undefined) return `missing${where}: ${missing}`;
  return unexpected === undefined ? `fault: ${fault}` : `unexpected${where}: ${unexpected}`;
}
