import { blur, eraseLifetimes, findPart, resolved, sameHead, shallow } from "../fold.js";
import {
  HAS_ERROR,
  HAS_UNKNOWN,
  HAS_VAR,
  MAX_TYPE_SIZE,
  type Ty,
  type UnknownTy,
  type Variable,
  type VarTy,
  varTy,
} from "../ty.js";

/** The innermost pair of parts that kept two types from unifying. */
export interface Mismatch {
  readonly expected: Ty;
  readonly found: Ty;
}

/** Inference variables and unification, with a trail so that an attempt can be undone. */
export class Table {
  /** The variables that have been given a value, in order. */
  protected readonly trail: Variable[] = [];
  /** The variables that have a fallback. */
  protected readonly defaultable: VarTy[] = [];
  private count = 0;
  /** Types too large to compare are taken to be equal. */
  private stepsLeft = 0;
  private blurredDefaults = 0;

  freshVar(): VarTy {
    return varTy(this.count++, "general");
  }

  freshInt(): VarTy {
    return this.withFallback(varTy(this.count++, "int"));
  }

  freshFloat(): VarTy {
    return this.withFallback(varTy(this.count++, "float"));
  }

  markDiverging(variable: VarTy): void {
    if (variable.def.diverging) return;
    variable.def.diverging = true;
    this.withFallback(variable);
  }

  /** Takes away the fallback of every variable so far. */
  blurDefaults(cause: UnknownTy): void {
    while (this.blurredDefaults < this.defaultable.length) blur(this.defaultable[this.blurredDefaults++], cause);
  }

  /** A point to which `rollBack` can return. */
  mark(): number {
    return this.trail.length;
  }

  rollBack(mark: number): void {
    while (this.trail.length > mark) (this.trail.pop() as Variable).value = undefined;
  }

  /** Runs `work`, then undoes its unifications. */
  probe<T>(work: () => T): T {
    const mark = this.mark();
    const result = work();
    this.rollBack(mark);
    return result;
  }

  /** Makes two types equal, or changes nothing and says where they differ. */
  unify(expected: Ty, found: Ty): Mismatch | undefined {
    const mark = this.beginComparison();
    const mismatch = this.relate(expected, found);
    if (mismatch) this.rollBack(mark);
    return mismatch;
  }

  /** Makes two lists equal pair by pair, or changes nothing. */
  unifyAll(expected: readonly Ty[], found: readonly Ty[]): boolean {
    const mark = this.beginComparison();
    const unified = expected.length === found.length && this.relateAll(expected, found) === undefined;
    if (!unified) this.rollBack(mark);
    return unified;
  }

  canUnify(expected: Ty, found: Ty): boolean {
    const mark = this.beginComparison();
    const mismatch = this.relate(expected, found);
    this.rollBack(mark);
    return mismatch === undefined;
  }

  private beginComparison(): number {
    this.stepsLeft = MAX_TYPE_SIZE;
    return this.mark();
  }

  private withFallback(variable: VarTy): VarTy {
    this.defaultable.push(variable);
    return variable;
  }

  private relate(first: Ty, second: Ty): Mismatch | undefined {
    if (first === second || --this.stepsLeft < 0) return undefined;
    const expected = first.kind === "var" ? shallow(first) : first;
    const found = second.kind === "var" ? shallow(second) : second;
    if (expected === found) return undefined;
    if (expected.kind === "var" && this.assign(expected, found)) return undefined;
    if (found.kind === "var" && this.assign(found, expected)) return undefined;
    const mayBeSilent = ((expected.flags | found.flags) & (HAS_UNKNOWN | HAS_ERROR)) !== 0;
    if (mayBeSilent && (this.absorbs(expected, found) || this.absorbs(found, expected))) return undefined;
    return sameHead(expected, found) ? this.relateAll(expected.args, found.args) : { expected, found };
  }

  private relateAll(expected: readonly Ty[], found: readonly Ty[]): Mismatch | undefined {
    for (let index = 0; index < expected.length; index++) {
      const mismatch = this.relate(expected[index], found[index]);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  private absorbs(silent: Ty, other: Ty): boolean {
    if (silent.kind === "unknown") blur(other, silent);
    return silent.kind === "unknown" || silent.kind === "error";
  }

  private assign(variable: VarTy, ty: Ty): boolean {
    const { sort } = variable.def;
    if (ty.kind === "var") return this.join(variable, ty);
    if (sort !== "general" && ty.kind !== sort) return false;
    const value = resolved(ty);
    if (value.flags & HAS_VAR && findPart(value, HAS_VAR, (part) => part === variable)) return false;
    if (variable.def.blurredBy) blur(value, variable.def.blurredBy);
    this.bind(variable.def, eraseLifetimes(value));
    return true;
  }

  /** The newer variable points to the older, which keeps chains short, unless it says more. */
  private join(a: VarTy, b: VarTy): boolean {
    const sameSort = a.def.sort === b.def.sort;
    if (!sameSort && a.def.sort !== "general" && b.def.sort !== "general") return false;
    const keepsA = sameSort ? a.def.id < b.def.id : b.def.sort === "general";
    const root = keepsA ? a : b;
    const other = keepsA ? b : a;
    root.def.blurredBy ??= other.def.blurredBy;
    this.bind(other.def, root);
    return true;
  }

  protected bind(variable: Variable, value: Ty): void {
    variable.value = value;
    this.trail.push(variable);
  }
}
