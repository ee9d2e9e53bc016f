import type { Pattern, PatternOf } from "./model.js";

/** False only if no value matches both patterns. */
export function mayIntersect(a: Pattern | undefined, b: Pattern | undefined): boolean {
  if (a === undefined || b === undefined) return true;
  if (a.kind === "or") return a.alternatives.some((alternative) => mayIntersect(alternative, b));
  if (b.kind === "or") return mayIntersect(b, a);
  if (a.kind === "variant" && b.kind === "variant") {
    return a.index === b.index && a.fields.every((field, index) => mayIntersect(field, b.fields[index]));
  }
  if (a.kind === "range" && b.kind === "range") return a.lo <= b.hi && b.lo <= a.hi;
  if (a.kind === "constant" && b.kind === "constant") return a.value === b.value;
  if (a.kind !== "sequence" || b.kind !== "sequence") return true;
  return fitsLengthOf(a, b) && fitsLengthOf(b, a) && a.prefix.every((item, at) => mayIntersect(item, b.prefix[at]));
}

function fitsLengthOf(a: PatternOf<"sequence", unknown>, b: PatternOf<"sequence", unknown>): boolean {
  return b.suffix !== undefined || a.prefix.length + (a.suffix?.length ?? 0) <= b.prefix.length;
}
