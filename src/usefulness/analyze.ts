import { ArmBranches } from "./branches.js";
import { Budget, TooComplex } from "./budget.js";
import { Explainer } from "./explain.js";
import type { Analysis, Match } from "./model.js";
import { search } from "./search.js";
import { armsWithSuspectRanges } from "./slips.js";

/**
 * Finds a match's missing cases, redundant patterns and slips in ranges. Each pattern object must occur in it once.
 * Throws `TooComplex` when the step limit is reached before the first two are known.
 */
export function analyze<Type, Source>(match: Match<Type, Source>): Analysis<Type, Source> {
  const arms = match.arms.map((arm, index) => new ArmBranches(index, arm));
  const budget = new Budget(match.stepLimit);
  const { missing, missingCount } = search(match, arms, budget);
  const unreached = arms.filter((arm) => arm.lastUnreached >= 0);
  const suspects = unreached.filter((arm) => arm.whole.reached).concat(armsWithSuspectRanges(arms));
  if (unreached.length + suspects.length === 0)
    return { missing, missingCount, redundant: [], slips: [], steps: budget.steps };

  const explainer = new Explainer(match, new Set(suspects), budget);
  try {
    explainer.run(arms);
  } catch (thrown) {
    // The verdict stands, and what was found by then is true. Only the explanations may be incomplete.
    if (!(thrown instanceof TooComplex)) throw thrown;
  }
  const redundant = unreached.flatMap((arm) =>
    arm
      .unreached()
      .map((branch) => ({ arm: arm.index, pattern: branch.pattern, coveredBy: explainer.coveredBy(branch) })),
  );
  return { missing, missingCount, redundant, slips: explainer.slips, steps: budget.steps };
}
