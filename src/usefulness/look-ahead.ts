import type { Column } from "./column.js";
import type { Row } from "./row.js";

/** Variants are counted in the bits of one integer. */
const MAX_VARIANTS = 30;

function hasJust<Type>(top: Column<Type>, position: number, variants: number): boolean {
  let column = top;
  while (column.position > position && column.next) column = column.next;
  const { shape } = column;
  const count = shape.kind === "variants" && !shape.open ? shape.variants.length : Infinity;
  return count <= MAX_VARIANTS && variants === (1 << count) - 1;
}

/**
 * How many of the first rows leave no value for the rest, if that is plain to see: `(_, _, true)` and `(_, _, false)`
 * do, whatever the columns before. Finding this out by splitting those would take exponentially longer.
 */
export function coveringRows<Type>(rows: readonly Row<unknown, unknown>[], top: Column<Type>): number | undefined {
  /** By position, the variants for which a row has come that asks for nothing else. */
  let seen: Map<number, number> | undefined;
  for (let index = 0; index < rows.length; index++) {
    const { cell, guarded } = rows[index];
    if (cell === undefined || cell.next !== undefined || guarded) continue;
    const { pattern, position } = cell;
    if (pattern.kind !== "variant" || pattern.fields.length > 0 || pattern.index >= MAX_VARIANTS) continue;
    seen ??= new Map();
    const before = seen.get(position) ?? 0;
    const variants = before | (1 << pattern.index);
    if (before !== 0 && before !== variants && hasJust(top, position, variants)) return index + 1;
    seen.set(position, variants);
  }
  return undefined;
}
