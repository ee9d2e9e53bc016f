import type { SnapshotFailure } from "../judge/result.js";

export interface DiffLine {
  sign: " " | "-" | "+" | "\\";
  text: string;
}

export interface Hunk {
  expectedStart: number;
  actualStart: number;
  lines: DiffLine[];
}

export type Differ = (failure: SnapshotFailure) => Hunk[];

const CONTEXT_LINES = 3;
/** Finding the shortest diff is quadratic in this. Past it, the texts are shown as wholly different. */
const MOST_EDITS = 2000;

/** The diff library is loaded only when there is a failure to show. */
export async function loadDiffer(): Promise<Differ> {
  const { structuredPatch } = await import("diff");
  return ({ expected, actual }) => {
    const patch = structuredPatch("", "", expected, actual, "", "", {
      context: CONTEXT_LINES,
      maxEditLength: MOST_EDITS,
    });
    if (!patch)
      return [{ expectedStart: 1, actualStart: 1, lines: [...marked("-", expected), ...marked("+", actual)] }];
    return patch.hunks.map(({ oldStart, newStart, lines }) => ({
      expectedStart: oldStart,
      actualStart: newStart,
      lines: lines.map((line) => ({ sign: line[0] as DiffLine["sign"], text: line.slice(1) })),
    }));
  };
}

function marked(sign: DiffLine["sign"], text: string): DiffLine[] {
  return text.split("\n").map((line) => ({ sign, text: line }));
}
