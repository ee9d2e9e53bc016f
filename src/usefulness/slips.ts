import type { ArmBranches } from "./branches.js";
import type { Constructor, Pattern, PatternOf, RangeSlip } from "./model.js";
import type { Row } from "./row.js";

type Range = PatternOf<"range", unknown>;

/** What the walk has learnt about one row of a group. */
interface Meeting<Source> {
  readonly head: Pattern<Source> | undefined;
  readonly meets: ReadonlySet<Meeting<Source>> | undefined;
}

/** The arms with a range that might overlap another on its end, or stop one short. */
export function armsWithSuspectRanges<Source>(arms: readonly ArmBranches<Source>[]): ArmBranches<Source>[] {
  const ranges: Range[] = [];
  for (const arm of arms) if (arm.ranges) for (const range of arm.ranges) ranges.push(range);
  if (ranges.every(liesAfterPrevious)) return [];
  const starts = new Set(ranges.map(({ lo }) => lo));
  const ends = new Set(ranges.map(({ hi }) => hi));
  return arms.filter((arm) => arm.ranges?.some(({ lo, hi, exclusive }) => exclusive || ends.has(lo) || starts.has(hi)));
}

function liesAfterPrevious(range: Range, index: number, all: readonly Range[]): boolean {
  return !range.exclusive && (index === 0 || all[index - 1].hi < range.lo);
}

function endAt(pattern: Pattern | undefined, point: bigint): "lo" | "hi" | undefined {
  if (pattern?.kind !== "range" || pattern.lo === pattern.hi) return undefined;
  return pattern.lo === point ? "lo" : pattern.hi === point ? "hi" : undefined;
}

/** The members whose range starts or ends at a point, provided that there are some of each. */
export function touchingEnds(
  rows: readonly Row<unknown, unknown>[],
  members: readonly number[],
  point: bigint,
): Set<number> | undefined {
  if (members.length < 2) return undefined;
  const starting = members.filter((index) => endAt(rows[index].cell?.pattern, point) === "lo");
  const ending = members.filter((index) => endAt(rows[index].cell?.pattern, point) === "hi");
  return starting.length > 0 && ending.length > 0 ? new Set(starting.concat(ending)) : undefined;
}

export function overlapSlips<Type, Source>(
  type: Type,
  value: bigint,
  rows: readonly Meeting<Source>[],
): RangeSlip<Type, Source>[] {
  const slips: RangeSlip<Type, Source>[] = [];
  const touching = rows.filter((row) => row.meets !== undefined);
  for (const { head: pattern, meets } of touching) {
    const end = endAt(pattern, value);
    const others = touching.flatMap((row) =>
      row.head && meets?.has(row) && endAt(row.head, value) !== end ? [row.head] : [],
    );
    if (pattern && others.length > 0) slips.push({ kind: "overlap", type, value, pattern, others });
  }
  return slips;
}

export function gapSlips<Type, Source>(
  type: Type,
  heads: readonly (Pattern<Source> | undefined)[],
  gaps: readonly Constructor[],
): RangeSlip<Type, Source>[] {
  const sides = new Map<bigint, { before: Pattern<Source>[]; after: Pattern<Source>[] }>();
  for (const gap of gaps) if (gap.kind === "range" && gap.lo === gap.hi) sides.set(gap.lo, { before: [], after: [] });
  if (sides.size === 0) return [];
  for (const head of heads) {
    if (head?.kind !== "range") continue;
    if (head.exclusive) sides.get(head.hi + 1n)?.before.push(head);
    sides.get(head.lo - 1n)?.after.push(head);
  }
  return [...sides].flatMap(([value, { before, after }]) =>
    before.map((pattern): RangeSlip<Type, Source> => ({ kind: "gap", type, value, pattern, others: after })),
  );
}
