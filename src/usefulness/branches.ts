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
  /** In order, the whole first. Most arms have no alternatives, and so need no list. */
  private branches: Branch<Source>[] | undefined = undefined;
  private last = 0;
  ranges: PatternOf<"range", Source>[] | undefined = undefined;
  private alternatives: Map<Pattern<Source>, Branch<Source>> | undefined = undefined;
  private ranks: Map<Pattern<Source>, number> | undefined = undefined;

  constructor(
    readonly index: number,
    { pattern, guarded }: Arm<Source>,
  ) {
    this.guarded = guarded === true;
    this.whole = { arm: this, pattern, outer: undefined, order: 0, reached: false };
    this.collect(pattern, this.whole);
  }

  /** Whether it has no alternatives. */
  get isPlain(): boolean {
    return this.alternatives === undefined;
  }

  /** The order of the last branch that no value has reached so far, or -1. */
  get lastUnreached(): number {
    if (this.branches === undefined) return this.whole.reached ? -1 : 0;
    while (this.last >= 0 && this.branches[this.last].reached) this.last--;
    return this.last;
  }

  branchOf(alternative: Pattern<Source>): Branch<Source> {
    return this.alternatives?.get(alternative) ?? this.whole;
  }

  /** The outermost branches that no value reaches. */
  unreached(): Branch<Source>[] {
    if (!this.whole.reached) return [this.whole];
    return this.branches?.filter((branch) => !branch.reached && branch.outer?.reached) ?? [];
  }

  /** The place of one of the arm's patterns among them all, from left to right. */
  rankOf(pattern: Pattern<Source>): number {
    if (this.ranks === undefined) {
      const ranks = new Map<Pattern<Source>, number>();
      const visit = (part: Pattern<Source> | undefined): void => {
        if (part === undefined) return;
        ranks.set(part, ranks.size);
        partsOf(part).forEach(visit);
      };
      visit(this.whole.pattern);
      this.ranks = ranks;
    }
    return this.ranks.get(pattern) ?? 0;
  }

  private collect(pattern: Pattern<Source>, outer: Branch<Source>): void {
    if (pattern.kind === "range" && (pattern.exclusive || pattern.lo !== pattern.hi)) {
      if (this.ranges) this.ranges.push(pattern);
      else this.ranges = [pattern];
    }
    const parts = partsOf(pattern);
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (part !== undefined) this.collect(part, pattern.kind === "or" ? this.add(part, outer) : outer);
    }
  }

  private add(pattern: Pattern<Source>, outer: Branch<Source>): Branch<Source> {
    this.branches ??= [this.whole];
    const branch = { arm: this, pattern, outer, order: ++this.last, reached: false };
    this.alternatives ??= new Map();
    this.alternatives.set(pattern, branch);
    this.branches.push(branch);
    return branch;
  }
}

const NO_PARTS: readonly never[] = [];

function partsOf<Source>(pattern: Pattern<Source>): readonly (Pattern<Source> | undefined)[] {
  if (pattern.kind === "variant") return pattern.fields;
  if (pattern.kind === "sequence") return pattern.suffix ? pattern.prefix.concat(pattern.suffix) : pattern.prefix;
  return pattern.kind === "or" ? pattern.alternatives : NO_PARTS;
}
