import type { Arm, Pattern, PatternOf } from "./model.js";

/** A pattern that can be unreachable on its own account: an arm's whole pattern, or an alternative. */
export interface Branch<Source> {
  readonly arm: ArmBranches<Source>;
  readonly pattern: Pattern<Source>;
  /** The nearest branch around this one. */
  readonly outer: Branch<Source> | undefined;
  /** Its place among the arm's branches, from left to right. */
  readonly order: number;
  reached: boolean;
}

export class ArmBranches<Source> {
  readonly whole: Branch<Source>;
  readonly guarded: boolean;
  private readonly branches: Branch<Source>[];
  private last: number;
  readonly ranges: PatternOf<"range", Source>[] = [];
  private alternatives: Map<Pattern<Source>, Branch<Source>> | undefined = undefined;

  constructor(
    readonly index: number,
    { pattern, guarded }: Arm<Source>,
  ) {
    this.guarded = guarded === true;
    this.whole = { arm: this, pattern, outer: undefined, order: 0, reached: false };
    this.branches = [this.whole];
    this.collect(pattern, this.whole);
    this.last = this.branches.length - 1;
  }

  /** The order of the last branch that no value has reached so far, or -1. */
  get lastUnreached(): number {
    while (this.last >= 0 && this.branches[this.last].reached) this.last--;
    return this.last;
  }

  branchOf(alternative: Pattern<Source>): Branch<Source> {
    return this.alternatives?.get(alternative) ?? this.whole;
  }

  /** The outermost branches that no value reaches. */
  unreached(): Branch<Source>[] {
    if (!this.whole.reached) return [this.whole];
    return this.branches.filter((branch) => !branch.reached && branch.outer?.reached);
  }

  private collect(pattern: Pattern<Source> | undefined, outer: Branch<Source>): void {
    switch (pattern?.kind) {
      case "variant":
        for (const field of pattern.fields) this.collect(field, outer);
        break;
      case "sequence":
        for (const element of pattern.prefix) this.collect(element, outer);
        for (const element of pattern.suffix ?? []) this.collect(element, outer);
        break;
      case "range":
        if (pattern.exclusive || pattern.lo !== pattern.hi) this.ranges.push(pattern);
        break;
      case "or":
        for (const alternative of pattern.alternatives) this.collect(alternative, this.add(alternative, outer));
        break;
    }
  }

  private add(pattern: Pattern<Source>, outer: Branch<Source>): Branch<Source> {
    const branch = { arm: this, pattern, outer, order: this.branches.length, reached: false };
    this.alternatives ??= new Map();
    this.alternatives.set(pattern, branch);
    this.branches.push(branch);
    return branch;
  }
}
