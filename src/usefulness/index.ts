/** Exhaustiveness and reachability of pattern matches, for any language. `search.ts` explains how it works. */
export { analyze } from "./analyze.js";
export { TooComplex } from "./budget.js";
export { type Decision, decisionTree, type Place } from "./decision-tree.js";
export type { Analysis, Arm, Constructor, Match, Pattern, RangeSlip, Redundancy, Shape, Witness } from "./model.js";
