import type { Heads, Split } from "./group.js";
import type { Constructor, SequenceShape } from "./model.js";

/**
 * Patterns look only at so many elements from each end, so beyond some length all sequences behave alike.
 * Each shorter length is a constructor, and one more stands for all the rest.
 */
export function splitSequences<Type>(heads: Heads, shape: SequenceShape<Type>, split: Split): void {
  const { length, rest } = longestDistinct(heads, shape.length);
  const shortest = shape.length === undefined ? 0 : length;
  const members = Array.from({ length: length - shortest + 1 }, (): number[] => []);
  heads.budget.spend(members.length);
  for (const index of heads.indices) {
    const head = heads.rows[index].cell?.pattern;
    if (head?.kind !== "sequence") continue;
    const least = head.prefix.length + (head.suffix?.length ?? 0);
    const most = head.suffix ? length : Math.min(least, length);
    for (let size = Math.max(least, shortest); size <= most; size++) members[size - shortest].push(index);
    if (head.suffix) heads.budget.spend(members.length);
  }
  for (let size = shortest; size <= length; size++) {
    const head: Constructor = { kind: "sequence", length: size, rest: size === length ? rest : undefined };
    if (members[size - shortest].length > 0) {
      split.groups.push({ head, members: members[size - shortest] });
      continue;
    }
    split.gaps.push(head);
    if (!shape.emptyElement || size === 0) split.absent = "inhabited";
    else if (split.absent === "none") split.absent = "empty";
  }
}

function longestDistinct(heads: Heads, fixed: number | undefined): { length: number; rest: number | undefined } {
  // The empty sequence is always a case of its own: it exists even when the element type has no values.
  let pastExact = 1;
  let prefix = 0;
  let suffix = 0;
  for (const index of heads.indices) {
    const head = heads.rows[index].cell?.pattern;
    if (head?.kind !== "sequence") continue;
    if (head.suffix === undefined) {
      pastExact = Math.max(pastExact, head.prefix.length + 1);
    } else {
      prefix = Math.max(prefix, head.prefix.length);
      suffix = Math.max(suffix, head.suffix.length);
    }
  }
  const length = Math.max(prefix + suffix, pastExact);
  return fixed !== undefined && length >= fixed
    ? { length: fixed, rest: undefined }
    : { length, rest: length - suffix };
}
