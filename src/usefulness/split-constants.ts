import type { Group, Heads, Split } from "./group.js";
import type { Pattern, PatternOf } from "./model.js";

type Interval = PatternOf<"interval", unknown>;

/** The values of an unlistable type are never all named, so it is enough to give each distinct pattern a group. */
export function splitConstants({ rows, indices, budget }: Heads, split: Split): void {
  split.absent = "inhabited";
  const byValue = new Map<string | number, Group>();
  const named: { pattern: Pattern; group: Group }[] = [];
  const intervals: number[] = [];
  for (const index of indices) {
    const pattern = rows[index].cell?.pattern;
    if (pattern?.kind !== "constant" && pattern?.kind !== "interval") continue;
    const value = pattern.kind === "constant" ? pattern.value : `${pattern.lo} ${pattern.hi} ${pattern.exclusive}`;
    let group = byValue.get(value);
    if (group === undefined) {
      group = { head: pattern.kind === "constant" ? { kind: "constant", value } : { kind: "wildcard" }, members: [] };
      byValue.set(value, group);
      named.push({ pattern, group });
      split.groups.push(group);
    }
    (pattern.kind === "constant" ? group.members : intervals).push(index);
  }
  if (intervals.length === 0) return;
  budget.spend(intervals.length * named.length);
  for (const { pattern, group } of named) {
    for (const index of intervals) {
      const interval = rows[index].cell?.pattern;
      if (interval?.kind === "interval" && includes(interval, pattern)) group.members.push(index);
    }
    group.members.sort((a, b) => a - b);
  }
}

function includes(outer: Interval, inner: Pattern): boolean {
  if (inner.kind === "interval") return spans(outer, inner.lo, inner.hi, inner.exclusive === true);
  return inner.kind === "constant" && typeof inner.value === "number" && spans(outer, inner.value, inner.value, false);
}

function spans(outer: Interval, lo: number, hi: number, exclusive: boolean): boolean {
  return outer.lo <= lo && (hi < outer.hi || (hi === outer.hi && exclusive === (outer.exclusive === true)));
}
