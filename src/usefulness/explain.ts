/*
 * Explanations need to know which rows match a value together, and the search drops exactly that to be fast.
 * So when there is something to explain we walk the same tree again, with every row kept, but only into the
 * branches that can tell us something new.
 */
import type { ArmBranches, Branch } from "./branches.js";
import type { Budget } from "./budget.js";
import { Column, fieldTypes } from "./column.js";
import { type Group, merge, type Split } from "./group.js";
import { mayIntersect } from "./intersect.js";
import type { Match, Pattern, RangeSlip } from "./model.js";
import { expandAlternatives, hasAlternativesAt, push, Row, type RowRules } from "./row.js";
import { gapSlips, overlapSlips, touchingEnds } from "./slips.js";
import { hasRemainder, remainderNeedsArm, splitColumn } from "./split.js";

/** A row as it stood in a matrix that we have a question about, and what became of it further down. */
export interface Mark<Source> {
  readonly arm: ArmBranches<Source>;
  /** What the row asked of that matrix's first column. */
  readonly head: Pattern<Source> | undefined;
  /** The row's mark in the next such matrix up. */
  readonly outer: Mark<Source> | undefined;
  /** Whether other marks should record meeting this one. */
  readonly notable: boolean;
  /** The notable earlier rows that share a value with this one, where that is the question. */
  readonly meets: Set<Mark<Source>> | undefined;
  reached: boolean;
}

type MarkedRow<Source> = Row<Source, Mark<Source>>;

export class Explainer<Type, Source> implements RowRules {
  readonly keepWildcards: boolean;
  readonly keepShadowed = true;
  readonly slips: RangeSlip<Type, Source>[] = [];
  /** For each unreached branch, the patterns that cover it and the arms that those are in. */
  private readonly covers = new Map<Branch<Source>, Map<Pattern<Source>, ArmBranches<Source>>>();
  /** While positive, whether unsuspected rows are reached is part of the question, so no branch may be skipped. */
  private openQuestions = 0;
  /** The marks of the first matrix, by arm. */
  private roots: readonly Mark<Source>[] = [];
  /** The arms that each redundant arm has turned out to share no value with. */
  private readonly disjoint = new Map<Mark<Source>, Set<Mark<Source>>>();

  constructor(
    private readonly match: Match<Type, Source>,
    /** The arms with a doubtful range or a redundant alternative. Every branch that holds one is visited. */
    private readonly suspects: ReadonlySet<ArmBranches<Source>>,
    readonly budget: Budget,
  ) {
    // A whole arm is covered by whole arms. Only an alternative can be covered by a wildcard inside one.
    this.keepWildcards = suspects.size > 0;
  }

  run(arms: readonly ArmBranches<Source>[]): void {
    const rows = arms.map((arm) => {
      const { pattern, reached } = arm.whole;
      const meets = reached ? undefined : new Set<Mark<Source>>();
      const mark = { arm, head: pattern, outer: undefined, notable: reached && !arm.guarded, meets, reached };
      return new Row(push(pattern, 0, undefined, this), arm.guarded, true, mark);
    });
    this.roots = rows.map((row) => row.trail);
    try {
      this.visit(rows, Column.root(this.match), true);
    } finally {
      for (const { trail } of rows) this.recordCovers(trail.arm.whole, trail);
    }
  }

  coveredBy(branch: Branch<Source>): Pattern<Source>[] {
    return [...(this.covers.get(branch) ?? [])]
      .sort(([a, armA], [b, armB]) => armA.index - armB.index || armA.rankOf(a) - armB.rankOf(b))
      .map(([pattern]) => pattern);
  }

  private visit(rows: readonly MarkedRow<Source>[], column: Column<Type> | undefined, wanted: boolean): void {
    this.budget.spend(2 * rows.length + 4);
    if (!wanted && !rows.some((row) => row.relevant)) return;
    if (this.openQuestions === 0 && !this.holdsNews(rows)) return;
    if (column === undefined) this.recordMeeting(rows);
    else if (hasAlternativesAt(rows, column.position)) this.visitAlternatives(rows, column, wanted);
    else this.visitSplit(rows, splitColumn(rows, column, this), column, wanted);
  }

  private holdsNews(rows: readonly MarkedRow<Source>[]): boolean {
    for (let index = rows.length - 1; index >= 0; index--) {
      const { arm } = rows[index].trail;
      if (arm.whole.reached ? this.suspects.has(arm) : this.mayMeetNewCover(rows, index)) return true;
    }
    return false;
  }

  /** Whether a redundant arm's row comes after one that may cover it, and is not yet known to. */
  private mayMeetNewCover(rows: readonly MarkedRow<Source>[], index: number): boolean {
    const { arm } = rows[index].trail;
    if (this.suspects.has(arm)) return true;
    const mark = this.roots[arm.index];
    const disjoint = this.disjoint.get(mark) ?? new Set();
    this.disjoint.set(mark, disjoint);
    this.budget.spend(index);
    for (let earlier = 0; earlier < index; earlier++) {
      const other = this.roots[rows[earlier].trail.arm.index];
      if (!other.notable || mark.meets?.has(other) || disjoint.has(other)) continue;
      if (mayIntersect(mark.head, other.head)) return true;
      disjoint.add(other);
    }
    return false;
  }

  private visitSplit(rows: readonly MarkedRow<Source>[], split: Split, column: Column<Type>, wanted: boolean): void {
    const incomplete = remainderNeedsArm(split, column);
    for (const group of split.groups) this.visitGroup(rows, group, split.wild, column, wanted, incomplete);
    if (hasRemainder(split, column)) {
      const wild = split.wild.map((index) => rows[index].open(column.position, 0, this));
      this.visit(wild, column.next, wanted);
    }
    if (column.shape.kind !== "integers") return;
    const heads = rows.map((row) => row.headAt(column.position));
    for (const slip of gapSlips(column.type, heads, split.gaps)) this.slips.push(slip);
  }

  private visitGroup(
    rows: readonly MarkedRow<Source>[],
    { head, members }: Group,
    wild: readonly number[],
    column: Column<Type>,
    wanted: boolean,
    muteWild: boolean,
  ): void {
    const { position } = column;
    const fields = fieldTypes(column.shape, head);
    const point = head.kind === "range" && head.lo === head.hi ? head.lo : undefined;
    const touching = point === undefined ? undefined : touchingEnds(rows, members, point);
    const kept = merge(members, wild).map((index) => {
      const pattern = rows[index].headAt(position);
      let row = rows[index].open(position, fields.length, this);
      if (muteWild && (pattern === undefined || pattern.kind === "wildcard")) row = row.irrelevant();
      return touching ? remark(row, pattern, touching.has(index), touching.has(index)) : row;
    });
    this.visit(kept, column.open(fields), wanted && !muteWild);
    if (point === undefined || !touching) return;
    const marks = kept.map((row) => row.trail);
    for (const slip of overlapSlips(column.type, point, marks)) this.slips.push(slip);
  }

  private visitAlternatives(rows: readonly MarkedRow<Source>[], column: Column<Type>, wanted: boolean): void {
    const unreached = new Map<Pattern<Source> | undefined, Branch<Source>>();
    const expanded = expandAlternatives(rows, column.position, this, (mark, alternative) => {
      const branch = mark.arm.branchOf(alternative);
      if (!branch.reached && branch.outer?.reached) unreached.set(alternative, branch);
      return mark;
    });
    if (unreached.size === 0) {
      this.visit(expanded, column, wanted);
      return;
    }
    const marked = expanded.map((row) => {
      const head = row.headAt(column.position);
      return remark(row, head, !row.guarded, unreached.has(head));
    });
    this.openQuestions++;
    this.visit(marked, column, wanted);
    this.openQuestions--;
    for (const { trail } of marked) {
      const branch = unreached.get(trail.head);
      if (branch) this.recordCovers(branch, trail);
    }
  }

  /** All of these rows match the same values. Each has one mark for every matrix in question above. */
  private recordMeeting(rows: readonly MarkedRow<Source>[]): void {
    const notableByDepth: Mark<Source>[][] = [];
    let reached = true;
    for (const row of rows) {
      let depth = 0;
      for (let mark: Mark<Source> | undefined = row.trail; mark; mark = mark.outer) {
        if (depth === notableByDepth.length) notableByDepth.push([]);
        const earlier = notableByDepth[depth++];
        if (reached) mark.reached = true;
        if (mark.meets) {
          this.budget.spend(4 * earlier.length);
          for (const other of earlier) if (other !== mark) mark.meets.add(other);
        }
        if (mark.notable && earlier.at(-1) !== mark) earlier.push(mark);
      }
      reached &&= row.guarded;
    }
  }

  private recordCovers(branch: Branch<Source>, mark: Mark<Source>): void {
    if (mark.meets === undefined) return;
    const covers = this.covers.get(branch) ?? new Map<Pattern<Source>, ArmBranches<Source>>();
    this.covers.set(branch, covers);
    for (const { reached, head, arm } of mark.meets) if (reached && head) covers.set(head, arm);
  }
}

function remark<Source>(
  row: MarkedRow<Source>,
  head: Pattern<Source> | undefined,
  notable: boolean,
  asks: boolean,
): MarkedRow<Source> {
  const meets = asks ? new Set<Mark<Source>>() : undefined;
  return row.withTrail({ arm: row.trail.arm, head, outer: row.trail, notable, meets, reached: false });
}
