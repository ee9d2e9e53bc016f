import { ALLOCATION_STEPS, type Budget } from "./budget.js";
import type { Pattern } from "./model.js";

/** A pattern, the position of the column that it tests, and the tests beneath it. */
export interface Cell<Source> {
  readonly position: number;
  readonly pattern: Pattern<Source>;
  readonly next: Cell<Source> | undefined;
}

/** What every row of one search has in common. */
export interface RowRules {
  readonly budget: Budget;
  /** Wildcards test nothing, so they are normally left out of rows. Explanations may need them, to point at. */
  readonly keepWildcards: boolean;
  /** Whether a group needs its members after one that takes all of its values. */
  readonly keepShadowed?: boolean;
}

/**
 * What is left to test of one arm. Rows are sparse and immutable: a row that has nothing to say about a column passes
 * through it as the same object, and one that does remembers what it became.
 */
export class Row<Source, Trail> {
  /** The position of the first column that this row tests, or -1 when it matches whatever remains. */
  readonly position: number;
  /** Whether no value gets past this row. */
  readonly catchesAll: boolean;
  private muted: Row<Source, Trail> | undefined = undefined;
  private opened: Row<Source, Trail> | undefined = undefined;
  private openedArity = -1;

  constructor(
    readonly cell: Cell<Source> | undefined,
    readonly guarded: boolean,
    /** False where some other branch of the search is a better place to find out whether this row is reached. */
    readonly relevant: boolean,
    /** The search's own record of where the row came from. */
    readonly trail: Trail,
  ) {
    this.position = cell === undefined ? -1 : cell.position;
    this.catchesAll = cell === undefined && !guarded;
  }

  headAt(position: number): Pattern<Source> | undefined {
    return this.position === position ? this.cell?.pattern : undefined;
  }

  irrelevant(): Row<Source, Trail> {
    if (!this.relevant) return this;
    this.muted ??= new Row(this.cell, this.guarded, false, this.trail);
    return this.muted;
  }

  withTrail(trail: Trail): Row<Source, Trail> {
    return new Row(this.cell, this.guarded, this.relevant, trail);
  }

  /** This row with its first pattern replaced by one of that pattern's alternatives. */
  choose(alternative: Pattern<Source>, trail: Trail, rules: RowRules): Row<Source, Trail> {
    rules.budget.spend(2 * ALLOCATION_STEPS);
    return new Row(push(alternative, this.position, this.cell?.next, rules), this.guarded, this.relevant, trail);
  }

  /** This row once the column at `position` has been found to match, and replaced by `arity` fields. */
  open(position: number, arity: number, rules: RowRules): Row<Source, Trail> {
    if (this.cell === undefined || this.position !== position) return this;
    if (this.opened === undefined || this.openedArity !== arity) {
      this.opened = new Row(pushFields(this.cell, arity, rules), this.guarded, this.relevant, this.trail);
      this.openedArity = arity;
    }
    return this.opened;
  }
}

export function push<Source>(
  pattern: Pattern<Source> | undefined,
  position: number,
  next: Cell<Source> | undefined,
  rules: RowRules,
): Cell<Source> | undefined {
  if (pattern === undefined || (pattern.kind === "wildcard" && !rules.keepWildcards)) return next;
  return { position, pattern, next };
}

function pushFields<Source>(cell: Cell<Source>, arity: number, rules: RowRules): Cell<Source> | undefined {
  const { pattern, position, next } = cell;
  if (arity === 0) return next;
  const first = position + arity - 1;
  if (pattern.kind === "variant") return pushAll(pattern.fields, first, next, rules);
  if (pattern.kind !== "sequence") return next;
  const { prefix, suffix } = pattern;
  return pushAll(prefix, first, suffix ? pushAll(suffix, position + suffix.length - 1, next, rules) : next, rules);
}

function pushAll<Source>(
  patterns: readonly (Pattern<Source> | undefined)[],
  first: number,
  next: Cell<Source> | undefined,
  rules: RowRules,
): Cell<Source> | undefined {
  rules.budget.spend(patterns.length);
  let top = next;
  for (let index = patterns.length - 1; index >= 0; index--) top = push(patterns[index], first - index, top, rules);
  return top;
}

export function hasAlternativesAt<Source, Trail>(rows: readonly Row<Source, Trail>[], position: number): boolean {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row.position === position && row.cell?.pattern.kind === "or") return true;
  }
  return false;
}

/** A row for each alternative in a column, in place of the row that had them all. */
export function expandAlternatives<Source, Trail>(
  rows: readonly Row<Source, Trail>[],
  position: number,
  rules: RowRules,
  trailFor: (trail: Trail, alternative: Pattern<Source>) => Trail = (trail) => trail,
): Row<Source, Trail>[] {
  const expanded: Row<Source, Trail>[] = [];
  for (const row of rows) {
    const head = row.headAt(position);
    if (head?.kind !== "or") expanded.push(row);
    else for (const choice of head.alternatives) expanded.push(row.choose(choice, trailFor(row.trail, choice), rules));
  }
  return expanded;
}
