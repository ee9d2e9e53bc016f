/*
 * Which values does a match miss, and which of its patterns does no value reach? One search answers both
 * (Maranget, "Warnings for pattern matching", 2007).
 *
 * The arms are the rows of a matrix whose columns are parts of the value. Take the first column and split its values
 * into groups that no row tells apart. For each group keep the rows that accept it, replace the column by the group's
 * fields, and repeat. When no column is left we hold a set of values and exactly the rows that match them: the first
 * is reached, and if there is none the path that led here spells a missing case.
 *
 *     match (a, b) {          a is Some: rows 1, 2    its field is 0: rows 1, 2    b is true:  row 1 is reached
 *       1: (Some(0), true)                                                         otherwise:  row 2 is reached
 *       2: (Some(_), _)                               otherwise: row 2             row 2 is reached
 *       3: (None, true)       a is None: row 3        b is true: row 3 is reached
 *     }                                               otherwise: no row, so `(None, false)` is missing
 *
 * The values that no row names, "otherwise" above, are the remainder. It has the fewest rows of any group, so a
 * wildcard row that is reached anywhere is reached there, and if anything is missing then something is missing there.
 * In the other groups such rows are therefore irrelevant and witnesses are not wanted, and a branch with nothing
 * relevant left to learn is not entered. That is what keeps ordinary matches far from the exponential worst case.
 */

import type { ArmBranches, Branch } from "./branches.js";
import { ALLOCATION_STEPS, type Budget } from "./budget.js";
import { Column, fieldTypes } from "./column.js";
import type { Split } from "./group.js";
import { coveringRows } from "./look-ahead.js";
import type { Match, Pattern, Witness } from "./model.js";
import { expandAlternatives, hasAlternativesAt, push, Row, type RowRules } from "./row.js";
import { absentConstructors, hasRemainder, remainderNeedsArm, splitColumn } from "./split.js";
import { closeWitness, separateFields, type WitnessStack, wholeConstructor } from "./witness.js";

/** The alternatives that were chosen to make a row, the latest first, and last its arm. */
interface Choices<Source> {
  readonly branch: Branch<Source>;
  readonly earlier: Choices<Source> | undefined;
}

type SearchRow<Source> = Row<Source, Choices<Source>>;

/** The first few witnesses of a matrix, and how many it has. */
interface Found<Type> {
  readonly stacks: readonly WitnessStack<Type>[];
  readonly count: number;
}

const NOTHING: Found<never> = { stacks: [], count: 0 };
const ONE_WITNESS: Found<never> = { stacks: [undefined], count: 1 };
const ONE_UNBUILT: Found<never> = { stacks: [], count: 1 };
const DEFAULT_WITNESS_LIMIT = 1000;
/** In place of the room for witnesses, where they are not even to be counted. */
const UNWANTED = -1;

/** Marks the branches that some value reaches, and returns the missing cases. */
export function search<Type, Source>(
  match: Match<Type, Source>,
  arms: readonly ArmBranches<Source>[],
  budget: Budget,
): { missing: Witness<Type>[]; missingCount: number } {
  const searcher = new Search(match, budget);
  const rows = arms.map(({ whole, guarded }): SearchRow<Source> => {
    return new Row(push(whole.pattern, 0, undefined, searcher), guarded, true, { branch: whole, earlier: undefined });
  });
  const room = match.witnessLimit ?? DEFAULT_WITNESS_LIMIT;
  const { stacks, count } = searcher.visit(rows, Column.root(match), room);
  return { missing: stacks.slice(0, room).flatMap((stack) => stack?.top ?? []), missingCount: count };
}

class Search<Type, Source> implements RowRules {
  readonly keepWildcards = false;

  constructor(
    private readonly match: Match<Type, Source>,
    readonly budget: Budget,
  ) {}

  /** Takes over `rows`. About `wanted` witnesses are built, and any others only counted. */
  visit(rows: SearchRow<Source>[], column: Column<Type> | undefined, wanted: number): Found<Type> {
    this.budget.spend(rows.length + 4);
    const covering = column?.next && coveringRows(rows, column);
    if (covering !== undefined) rows.length = covering;
    const isCovered = covering !== undefined || (rows.length > 0 && rows[rows.length - 1].catchesAll);
    const room = isCovered ? UNWANTED : wanted;
    // Where emptiness counts, even a column that no row tests may have no values to go on with.
    const hasValues = !column?.forbidsEmpty && !this.match.strictEmptiness;
    if (room === UNWANTED) {
      // Nothing shadows the first row, so unless it has alternatives to tell apart there is no need to follow it down.
      if (hasValues && rows.length > 0 && rows[0].trail.branch.arm.isPlain) rows[0].trail.branch.reached = true;
      while (rows.length > 0 && !isUndecided(rows[rows.length - 1])) rows.pop();
      if (rows.length === 0) return NOTHING;
    }
    if (column === undefined) return reachFirst(rows) || room === UNWANTED ? NOTHING : ONE_WITNESS;
    if (hasValues) {
      if (rows.length > 0 && rows[0].catchesAll) {
        reachFirst(rows);
        return NOTHING;
      }
      if (room === UNWANTED && !isTested(rows, column.position)) return this.visit(rows, column.next, room);
    }
    if (hasAlternativesAt(rows, column.position))
      return this.visit(expandAlternatives(rows, column.position, this, withChoice), column, room);
    return this.visitSplit(rows, splitColumn(rows, column, this), column, room);
  }

  private visitSplit(rows: SearchRow<Source>[], split: Split, column: Column<Type>, room: number): Found<Type> {
    const incomplete = remainderNeedsArm(split, column);
    const found = this.visitGroups(rows, split, column, incomplete, incomplete ? UNWANTED : room);
    if (!hasRemainder(split, column)) return found;
    const wild = split.wild.length === rows.length ? rows : split.wild.map((index) => rows[index]);
    const below = this.visit(wild, column.next, incomplete ? room : UNWANTED);
    return below.count === 0 ? found : this.witnessRemainder(below, split, column, room);
  }

  private visitGroups(
    rows: readonly SearchRow<Source>[],
    split: Split,
    column: Column<Type>,
    muteWild: boolean,
    room: number,
  ): Found<Type> {
    const { shape, position, type } = column;
    if (split.groups.length === 0) return NOTHING;
    // A guarded row covers nothing, so where it is irrelevant it has no effect at all.
    const wild = muteWild ? split.wild.filter((index) => !rows[index].guarded) : split.wild;
    const stacks: WitnessStack<Type>[] = [];
    let count = 0;
    for (let index = 0; index < split.groups.length; index++) {
      const { head, members } = split.groups[index];
      const fields = fieldTypes(shape, head);
      const leads = fields.length === 0 && (wild.length === 0 || members[0] < wild[0]);
      if (leads && this.takesGroup(rows[members[0]])) continue;
      const kept = this.select(rows, members, wild, position, fields.length, muteWild);
      const inner = this.visit(kept, column.open(fields), room === UNWANTED ? room : Math.max(room - stacks.length, 0));
      this.budget.spend(fields.length + inner.stacks.length * (ALLOCATION_STEPS + fields.length));
      if (inner.count === 0) continue;
      for (const stack of inner.stacks) stacks.push(closeWitness(stack, type, head, fields.length));
      count += inner.count;
    }
    if (count === 0) return NOTHING;
    if (shape.kind !== "variants" || !shape.overlaid) return { stacks, count };
    const separate = stacks.flatMap((stack) => separateFields(this.match, stack));
    return { stacks: separate, count: count + separate.length - stacks.length };
  }

  /** Marks the first row of a group without fields if it asks for nothing more, which settles the group at once. */
  private takesGroup(row: SearchRow<Source>): boolean {
    if (row.guarded || row.cell?.next !== undefined || this.match.strictEmptiness) return false;
    this.budget.spend(4);
    reach(row);
    return true;
  }

  private witnessRemainder(below: Found<Type>, split: Split, column: Column<Type>, room: number): Found<Type> {
    if (this.match.witnessLimit === 0) return ONE_UNBUILT;
    const heads = absentConstructors(split, column);
    const stacks: WitnessStack<Type>[] = [];
    for (let index = 0; index < heads.length && stacks.length < room; index++) {
      const top = wholeConstructor(this.match, column.type, heads[index]);
      this.budget.spend(top.fields.length + ALLOCATION_STEPS * below.stacks.length);
      for (const stack of below.stacks) stacks.push({ top, below: stack });
    }
    this.budget.spend(heads.length);
    return { stacks, count: heads.length * below.count };
  }

  /** Merges a group's own rows with the wildcard rows, and stops as soon as the rest cannot matter. */
  private select(
    rows: readonly SearchRow<Source>[],
    members: readonly number[],
    wild: readonly number[],
    position: number,
    arity: number,
    muteWild: boolean,
  ): SearchRow<Source>[] {
    const kept: SearchRow<Source>[] = [];
    let nextMember = 0;
    let nextWild = 0;
    while (nextMember < members.length || (!muteWild && nextWild < wild.length)) {
      let row: SearchRow<Source>;
      if (nextWild === wild.length || (nextMember < members.length && members[nextMember] < wild[nextWild])) {
        row = rows[members[nextMember++]].open(position, arity, this);
      } else {
        row = rows[wild[nextWild++]];
        if (muteWild) row = row.irrelevant();
      }
      kept.push(row);
      if (row.catchesAll) break;
    }
    return kept;
  }
}

function withChoice<Source>(earlier: Choices<Source>, alternative: Pattern<Source>): Choices<Source> {
  return { branch: earlier.branch.arm.branchOf(alternative), earlier };
}

function isTested<Source>(rows: readonly SearchRow<Source>[], position: number): boolean {
  for (let index = 0; index < rows.length; index++) if (rows[index].position === position) return true;
  return false;
}

/** Whether to reach this row could be news: it has chosen an unreached branch, or may yet choose one. */
function isUndecided<Source>({ relevant, trail }: SearchRow<Source>): boolean {
  if (!relevant) return false;
  const { lastUnreached } = trail.branch.arm;
  if (lastUnreached >= trail.branch.order) return true;
  for (let choice = trail.earlier; choice && lastUnreached >= 0; choice = choice.earlier) {
    if (!choice.branch.reached) return true;
  }
  return false;
}

function reach<Source>(row: SearchRow<Source>): void {
  for (let choice: Choices<Source> | undefined = row.trail; choice; choice = choice.earlier) {
    choice.branch.reached = true;
  }
}

/** Marks the rows up to the first without a guard, and says whether there is one. */
function reachFirst<Source>(rows: readonly SearchRow<Source>[]): boolean {
  for (let index = 0; index < rows.length; index++) {
    reach(rows[index]);
    if (!rows[index].guarded) return true;
  }
  return false;
}
