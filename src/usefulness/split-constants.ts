import type { Group, Heads, Split } from "./group.js";
import type { PatternOf } from "./model.js";

type Interval = Pick<PatternOf<"interval", unknown>, "lo" | "hi" | "exclusive">;

/** The values of an unlistable type are never all named, so it is enough to give each distinct pattern a group. */
export function splitConstants(heads: Heads, split: Split): void {
  split.absent = "inhabited";
  const byValue = new Map<string | number, Group>();
  const numeric: [Interval, Group][] = [];
  const intervals: [Interval, index: number][] = [];
  for (const index of heads.indices) {
    const pattern = heads.rows[index].cell?.pattern;
    if (pattern?.kind !== "constant" && pattern?.kind !== "interval") continue;
    const value = pattern.kind === "constant" ? pattern.value : `${pattern.lo} ${pattern.hi} ${pattern.exclusive}`;
    let group = byValue.get(value);
    if (group === undefined) {
      group = { head: pattern.kind === "constant" ? { kind: "constant", value } : { kind: "wildcard" }, members: [] };
      byValue.set(value, group);
      split.groups.push(group);
      if (pattern.kind === "interval") numeric.push([pattern, group]);
      else if (typeof value === "number") numeric.push([{ lo: value, hi: value }, group]);
    }
    if (pattern.kind === "constant") group.members.push(index);
    else intervals.push([pattern, index]);
  }
  if (intervals.length > 0) addIntervals(heads, numeric, intervals);
}

/** Adds each interval's row to the groups that lie inside it, in one sweep from left to right. */
function addIntervals({ budget }: Heads, groups: [Interval, Group][], intervals: [Interval, index: number][]): void {
  const byStart = ([a]: [Interval, unknown], [b]: [Interval, unknown]) => a.lo - b.lo || 0;
  groups.sort(byStart);
  let first = 0;
  for (const [outer, index] of intervals.sort(byStart)) {
    while (groups[first][0].lo < outer.lo) first++;
    for (let at = first; at < groups.length && groups[at][0].lo <= outer.hi; at++) {
      budget.spend(2);
      const [inner, group] = groups[at];
      // Ends that are equal count only if they are of one kind, as in rustc.
      if (inner.hi < outer.hi || (inner.hi === outer.hi && !inner.exclusive === !outer.exclusive))
        group.members.push(index);
    }
  }
  for (const [, group] of groups) group.members.sort((a, b) => a - b);
}
