import type { Heads, Split } from "./group.js";
import type { IntegerRange, IntegersShape } from "./model.js";

/** Cuts a type's ranges wherever a pattern starts or ends, so that each piece is inside or outside every pattern. */
export function splitIntegers(heads: Heads, shape: IntegersShape, split: Split): void {
  for (const range of shape.ranges) splitRange(heads, range, split);
  if (split.gaps.length > 0) split.absent = "inhabited";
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
  const cuts = sortedDistinct([whole.lo].concat(bounds, whole.hi + 1n));
  const members = fillPieces(heads, inside, bounds, cuts);
  for (let piece = 0; piece + 1 < cuts.length; piece++) {
    const head = { kind: "range", lo: cuts[piece], hi: cuts[piece + 1] - 1n } as const;
    if (members[piece].length === 0) split.gaps.push(head);
    else split.groups.push({ head, members: members[piece] });
  }
}

/** The rows that cover each piece. Pieces that are already taken whole are jumped over, so nested ranges stay linear. */
function fillPieces(heads: Heads, inside: number[], bounds: bigint[], cuts: bigint[]): number[][] {
  const members = cuts.map((): number[] => []);
  const nextOpen = cuts.map((_, piece) => piece);
  inside.forEach((index, at) => {
    const row = heads.rows[index];
    const takesAll = !heads.keepShadowed && !row.guarded && row.cell?.next === undefined;
    const end = indexOf(cuts, bounds[2 * at + 1]);
    let piece = firstOpen(nextOpen, indexOf(cuts, bounds[2 * at]));
    for (; piece < end; piece = firstOpen(nextOpen, piece + 1)) {
      heads.budget.spend(2);
      members[piece].push(index);
      if (takesAll) nextOpen[piece] = piece + 1;
    }
  });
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

function sortedDistinct(values: bigint[]): bigint[] {
  values.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  return values.filter((value, index) => index === 0 || value !== values[index - 1]);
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
