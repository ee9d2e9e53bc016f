import type { Column } from "./column.js";
import type { Group, Heads, Split } from "./group.js";
import type { Constructor, Pattern, Shape, VariantsShape } from "./model.js";
import type { Row, RowRules } from "./row.js";
import { splitConstants } from "./split-constants.js";
import { splitIntegers } from "./split-integers.js";
import { splitSequences } from "./split-sequences.js";

export const WILDCARD: Constructor = { kind: "wildcard" };
export const NEVER: Constructor = { kind: "never" };
const UNLISTED: Constructor = { kind: "unlisted" };
const HIDDEN: Constructor = { kind: "hidden" };

/** Sorts the rows by what they ask of a column, in one pass. No row may have alternatives there. */
export function splitColumn<Type>(
  rows: readonly Row<unknown, unknown>[],
  column: Column<Type>,
  rules: RowRules,
): Split {
  const { shape, position } = column;
  const split: Split = { groups: [], wild: [], absent: "none", gaps: [] };
  const indices: number[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const head = row.position === position ? row.cell?.pattern : undefined;
    if (head === undefined || head.kind === "wildcard") split.wild.push(index);
    else if (belongsTo(head, shape)) indices.push(index);
    else split.groups.push({ head: WILDCARD, members: [index] });
  }
  const heads: Heads = { rows, indices, budget: rules.budget, keepShadowed: rules.keepShadowed === true };
  if (shape.kind === "variants") splitVariants(heads, shape, split);
  else if (shape.kind === "integers") splitIntegers(heads, shape, split);
  else if (shape.kind === "sequence") splitSequences(heads, shape, split);
  else if (shape.kind === "unlistable") splitConstants(heads, split);
  else split.absent = "empty";
  return split;
}

/** A pattern that does not fit its column is treated as opaque. */
export function belongsTo<Type>(pattern: Pattern, shape: Shape<Type>): boolean {
  switch (pattern.kind) {
    case "variant":
      return shape.kind === "variants";
    case "range":
      return shape.kind === "integers";
    case "sequence":
      return shape.kind === "sequence";
    case "constant":
    case "interval":
      return shape.kind === "unlistable";
    default:
      return false;
  }
}

/** Scratch space, empty between calls, so that a split costs as much as its rows and not as its enum. */
const membersByVariant: (number[] | undefined)[] = [];

function splitVariants<Type>({ rows, indices }: Heads, shape: VariantsShape<Type>, split: Split): void {
  const { variants } = shape;
  while (membersByVariant.length < variants.length) membersByVariant.push(undefined);
  const named: number[] = [];
  let ascending = true;
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    const head = rows[index].cell?.pattern;
    if (head?.kind !== "variant") continue;
    const members = membersByVariant[head.index];
    if (members !== undefined) {
      members.push(index);
      continue;
    }
    membersByVariant[head.index] = [index];
    if (named.length > 0 && head.index < named[named.length - 1]) ascending = false;
    named.push(head.index);
  }
  if (shape.open) split.absent = "inhabited";
  for (let index = 0; index < variants.length && split.absent !== "inhabited"; index++) {
    if (membersByVariant[index] === undefined) split.absent = variants[index] === "empty" ? "empty" : "inhabited";
  }
  if (!ascending) named.length === 2 ? named.reverse() : named.sort((a, b) => a - b);
  for (let at = 0; at < named.length; at++) {
    const index = named[at];
    split.groups.push({ head: { kind: "variant", index }, members: membersByVariant[index] ?? [] });
    membersByVariant[index] = undefined;
  }
}

/** Whether a wildcard here has values of its own, besides those of the groups. */
export function hasRemainder<Type>(split: Split, column: Column<Type>): boolean {
  return split.absent === "inhabited" || (split.absent === "empty" && !column.forbidsEmpty);
}

/** Whether a match has to cover the constructors that are in no group. */
export function remainderNeedsArm<Type>(split: Split, column: Column<Type>): boolean {
  return split.absent === "inhabited" || (split.absent === "empty" && !column.mayOmitEmpty);
}

/** The constructors to report when nothing covers the remainder of a column. */
export function absentConstructors<Type>(split: Split, column: Column<Type>): Constructor[] {
  const { shape } = column;
  // To list the cases of a field that no pattern looks at would be noise.
  if (split.groups.length === 0 && !column.isRoot) return [WILDCARD];
  switch (shape.kind) {
    case "variants":
      return shape.open ? [UNLISTED] : absentVariants(shape, split.groups, !column.mayOmitEmpty);
    case "integers":
      return split.gaps;
    case "sequence":
      if (!shape.emptyElement || !column.mayOmitEmpty) return split.gaps;
      return split.gaps.filter((gap) => gap.kind === "sequence" && gap.length === 0);
    case "unlistable":
      return [UNLISTED];
    case "empty":
      return [NEVER];
  }
}

export function absentVariants<Type>(
  shape: VariantsShape<Type>,
  groups: readonly Group[],
  withEmpty: boolean,
): Constructor[] {
  const named = new Set<number>();
  for (const { head } of groups) if (head.kind === "variant") named.add(head.index);
  const shown: Constructor[] = [];
  const empty: Constructor[] = [];
  let anyHidden = false;
  shape.variants.forEach((presence, index) => {
    if (named.has(index)) return;
    if (presence === "hidden") anyHidden = true;
    else (presence === "shown" ? shown : empty).push({ kind: "variant", index });
  });
  if (anyHidden) shown.push(HIDDEN);
  return withEmpty ? shown.concat(empty) : shown;
}
