/** A step is roughly one row looked at once. */
export const DEFAULT_STEP_LIMIT = 60_000_000;

/** What something that stays in memory costs, so that the limit on steps bounds memory too. */
export const ALLOCATION_STEPS = 16;

/** Thrown when a match takes more steps than its limit. Deciding exhaustiveness is NP-hard, so some always will. */
export class TooComplex extends Error {
  constructor(readonly limit: number) {
    super(`the match takes more than ${limit} steps to analyse`);
  }
}

export class Budget {
  steps = 0;

  constructor(private readonly limit = DEFAULT_STEP_LIMIT) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.limit) throw new TooComplex(this.limit);
  }
}
