import type { Heads, Split } from "./group.js";
import type { IntegerRange, IntegersShape } from "./model.js";

/** Cuts a type's ranges wherever a pattern starts or ends, so that each piece is inside or outside every pattern. */
export function splitIntegers(heads: Heads, shape: IntegersShape, split: Split): void {
  for (const range of shape.ranges) {
    if (liesInOrder(heads, range)) splitOrdered(heads, range, split);
    else splitRange(heads, range, split);
  }
  if (split.gaps.length > 0) split.absent = "inhabited";
}

/** Whether each pattern lies inside `whole` and after the one before, as in a table. */
function liesInOrder({ rows, indices }: Heads, whole: IntegerRange): boolean {
  let last = whole.lo - 1n;
  for (let at = 0; at < indices.length; at++) {
    const head = rows[indices[at]].cell?.pattern;
    if (head?.kind !== "range" || head.lo <= last || head.hi < head.lo) return false;
    last = head.hi;
  }
  return last <= whole.hi;
}

/** Each such pattern is a piece of its own. */
function splitOrdered({ rows, indices, budget }: Heads, whole: IntegerRange, split: Split): void {
  budget.spend(4 * indices.length);
  let next = whole.lo;
  for (let at = 0; at < indices.length; at++) {
    const head = rows[indices[at]].cell?.pattern;
    if (head?.kind !== "range") continue;
    const { lo, hi } = head;
    if (next < lo) split.gaps.push({ kind: "range", lo: next, hi: lo - 1n });
    split.groups.push({ head: { kind: "range", lo, hi }, members: [indices[at]] });
    next = hi + 1n;
  }
  if (next <= whole.hi) split.gaps.push({ kind: "range", lo: next, hi: whole.hi });
}

function splitRange(heads: Heads, whole: IntegerRange, split: Split): void {
  const { rows, indices, budget } = heads;
  const inside: number[] = [];
  /** For each row inside, its first value and the one after its last. */
  const bounds: bigint[] = [];
  for (const index of indices) {
    const head = rows[index].cell?.pattern;
    if (head?.kind !== "range" || head.hi < whole.lo || head.lo > whole.hi) continue;
    inside.push(index);
    bounds.push(clamp(head.lo, whole), clamp(head.hi, whole) + 1n);
  }
  budget.spend(4 * bounds.length);
  const cuts = cutsOf(whole, bounds);
  const members = fillPieces(heads, inside, bounds, cuts);
  for (let piece = 0; piece + 1 < cuts.length; piece++) {
    const head = { kind: "range", lo: cuts[piece], hi: cuts[piece + 1] - 1n } as const;
    const covering = members[piece];
    if (covering === undefined) split.gaps.push(head);
    else split.groups.push({ head, members: covering });
  }
}

/** The rows that cover each piece. Pieces that are already taken whole are jumped over, so nested ranges stay linear. */
function fillPieces(heads: Heads, inside: number[], bounds: bigint[], cuts: bigint[]): (number[] | undefined)[] {
  const members: (number[] | undefined)[] = [];
  const nextOpen: number[] = [];
  for (let piece = 0; piece < cuts.length; piece++) {
    members.push(undefined);
    nextOpen.push(piece);
  }
  for (let at = 0; at < inside.length; at++) {
    const row = heads.rows[inside[at]];
    const takesAll = !heads.keepShadowed && !row.guarded && row.cell?.next === undefined;
    const end = bounds[2 * at + 1];
    let piece = firstOpen(nextOpen, indexOf(cuts, bounds[2 * at]));
    for (; cuts[piece] < end; piece = firstOpen(nextOpen, piece + 1)) {
      heads.budget.spend(2);
      const covering = members[piece];
      if (covering === undefined) members[piece] = [inside[at]];
      else covering.push(inside[at]);
      if (takesAll) nextOpen[piece] = piece + 1;
    }
  }
  return members;
}

function clamp(value: bigint, { lo, hi }: IntegerRange): bigint {
  if (value < lo) return lo;
  if (value > hi) return hi;
  return value;
}

function firstOpen(nextOpen: number[], from: number): number {
  let piece = from;
  while (nextOpen[piece] !== piece) {
    nextOpen[piece] = nextOpen[nextOpen[piece]];
    piece = nextOpen[piece];
  }
  return piece;
}

/** Where the pieces start, and where the last one ends. Arms mostly come in order, and then need no sorting. */
function cutsOf(whole: IntegerRange, bounds: readonly bigint[]): bigint[] {
  let ascending = true;
  for (let at = 1; at < bounds.length && ascending; at++) ascending = bounds[at - 1] <= bounds[at];
  const sorted = ascending ? bounds : [...new Set(bounds)].sort((a, b) => (a < b ? -1 : 1));
  const cuts = [whole.lo];
  for (let at = 0; at < sorted.length; at++) if (sorted[at] !== cuts[cuts.length - 1]) cuts.push(sorted[at]);
  if (cuts[cuts.length - 1] <= whole.hi) cuts.push(whole.hi + 1n);
  return cuts;
}

function indexOf(sorted: readonly bigint[], value: bigint): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
