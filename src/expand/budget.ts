import { isGroup, type Token } from "../syntax/token.js";

/** rustc's default for how deeply calls may nest. `#![recursion_limit]` changes it. */
export const DEFAULT_RECURSION_LIMIT = 128;

/** The most tokens that one call may produce. */
export const MAX_EXPANSION_TOKENS = 2_000_000;

/** The work that all of a crate's macros may do together, in units of one token passed along. */
const MAX_EXPANSION_WORK = 60_000_000;

/** The most steps that a rule may take without moving on by a token. Sensible rules take a handful. */
const MAX_STEPS_AT_TOKEN = 50_000;

/** In those units, roughly by the memory that each keeps. */
const COSTS = { call: 200, newToken: 6, node: 25 } as const;

/** Thrown when macros outgrow a limit. */
export class OverBudget extends Error {
  constructor(readonly limit: "call" | "crate" | "rule") {
    super("macro expansion exceeded its limit");
  }
}

/** Bounds the time and memory that a crate's macros take, which a depth limit alone does not. */
export class Budget {
  private work = 0;
  private produced = 0;

  startCall(): void {
    this.produced = 0;
    this.spend(COSTS.call);
  }

  newToken(): void {
    this.work += COSTS.newToken;
    this.produce(1);
  }

  nodes(count: number): void {
    this.spend(count * COSTS.node);
  }

  /** `steps` were taken since matching last moved on by a token. */
  matchStep(steps: number): void {
    if (steps > MAX_STEPS_AT_TOKEN) throw new OverBudget("rule");
    this.spend(1);
  }

  /** Groups are shared rather than copied, but whoever reads them pays for every occurrence. */
  passAlong(tokens: readonly Token[]): void {
    this.produce(tokens.length);
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (isGroup(token)) this.passAlong(token.trees);
    }
  }

  private produce(count: number): void {
    this.produced += count;
    if (this.produced > MAX_EXPANSION_TOKENS) throw new OverBudget("call");
    this.spend(count);
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > MAX_EXPANSION_WORK) throw new OverBudget("crate");
  }
}
