import type { Budget } from "./budget.js";
import type { Constructor } from "./model.js";
import type { Row } from "./row.js";

/** A constructor that some pattern names, and the ascending indices of the rows that name it. */
export interface Group {
  readonly head: Constructor;
  readonly members: number[];
}

/** A column's values, cut into sets that no row tells apart. */
export interface Split {
  readonly groups: Group[];
  /** The rows that accept any value here. They belong to every group as well. */
  readonly wild: number[];
  /** Whether any constructor is in no group, and if so whether any of those has values. */
  absent: "none" | "empty" | "inhabited";
  /** The absent ranges or lengths. Absent variants may be thousands, so they are listed only on demand. */
  readonly gaps: Constructor[];
}

/** The rows of a column that name a constructor of its type. */
export interface Heads {
  readonly rows: readonly Row<unknown, unknown>[];
  readonly indices: readonly number[];
  readonly budget: Budget;
  /** As in `RowRules`. */
  readonly keepShadowed: boolean;
}

/** Two ascending lists of row indices as one. */
export function merge(first: readonly number[], second: readonly number[]): number[] {
  const merged: number[] = [];
  let at = 0;
  for (const index of first) {
    while (at < second.length && second[at] < index) merged.push(second[at++]);
    merged.push(index);
  }
  while (at < second.length) merged.push(second[at++]);
  return merged;
}
