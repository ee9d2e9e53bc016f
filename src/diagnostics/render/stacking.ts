import { utf8Length } from "../../source/file.js";
import type { Annotation } from "./annotations.js";

/** An annotation and how many rows below the underline its label or its connector goes. */
export interface Stacked extends Annotation {
  readonly level: number;
}

export interface Stack {
  readonly annotations: Stacked[];
  /** The number of rows needed under the row of underlines. */
  readonly height: number;
}

/** Whether `a`, made longer by `padding`, meets `b`. */
export function collides(a: Annotation, b: Annotation, padding = 0): boolean {
  return (b.from <= a.from && a.from < b.to) || (a.from <= b.from && b.from < a.to + padding);
}

/** Whether a run of `_` ties it to the vertical line of a multi-line span. */
export function connects(annotation: Annotation): boolean {
  return annotation.kind === "start" || annotation.kind === "end";
}

/** Whether a label beside its underline would be drawn over the underline of `next`. */
function hidesUnderline(annotation: Annotation, next: Annotation): boolean {
  const sameAndSilent = next.from === annotation.from && next.to === annotation.to && next.label === "";
  return annotation.label !== "" && collides(next, annotation) && !sameAndSilent;
}

/** Whether `next`, which lies further left, has to go a row lower than `annotation`. */
function pushesDown(annotation: Annotation, next: Annotation, level: number): boolean {
  if (connects(annotation) && (connects(next) || next.label !== "")) return true;
  if (annotation.label !== "" && connects(next)) return true;
  if (next.label === "" || !collides(next, annotation, utf8Length(next.label) + 2)) return false;
  return annotation.label !== "" || (next.to <= annotation.to && level === 0);
}

/** Places the labels of one line from right to left, each low enough to clear those already placed. */
export function stack(annotations: readonly Annotation[]): Stack {
  const sorted = annotations.toSorted((a, b) => b.from - a.from);
  let level = 0;
  const stacked = sorted.map((annotation, index): Stacked => {
    if (level === 0 && sorted.some((next, at) => at > index && hidesUnderline(annotation, next))) level++;
    const placed = { ...annotation, level };
    if (sorted.some((next, at) => at > index && pushesDown(annotation, next, level))) level++;
    return placed;
  });
  if (!stacked.every(({ kind }) => kind === "start"))
    return { annotations: stacked, height: level === 0 ? 0 : level + 1 };
  // Spans that only open here go in the opposite order, so that their connectors do not cross.
  return { annotations: stacked.map((placed) => ({ ...placed, level: level - placed.level })), height: level };
}
