import { shallow, unknownIn } from "../types/fold.js";
import type { Mismatch } from "../types/solve/table.js";
import { ERROR_TY, isOpenVar, NEVER, type Ty, UNIT, type UnknownTy } from "../types/ty.js";
import { asFnPointer, coerce, isCoercible } from "./coerce.js";
import type { InferContext } from "./context.js";

function isFunction(ty: Ty): boolean {
  return ty.kind === "fn-item" || ty.kind === "closure";
}

/** The one type that several values come to: the arms of a `match`, the elements of an array, the `break`s of a loop. */
export class Join {
  /** The type so far. */
  ty: Ty;
  /** The hint for each value. */
  readonly target: Ty;
  private count = 0;
  /** Set if one of the values had an unknown type. The others may still tell. */
  private blind: UnknownTy | undefined = undefined;
  private readonly fixed: boolean;

  constructor(
    private readonly cx: InferContext,
    target: Ty | undefined,
  ) {
    this.target = target ?? cx.freshVar();
    this.ty = this.target;
    this.fixed = !isOpenVar(shallow(this.ty));
  }

  /** Adds a value. After a mismatch, `ty` is still the type that was expected: report it, then call `fail`. */
  add(value: Ty): Mismatch | undefined {
    const { cx } = this;
    const first = this.count++ === 0;
    if (value === this.ty && value.flags === 0) return undefined;
    const found = cx.known(value);
    if (found.kind === "error") this.ty = ERROR_TY;
    if (found.kind === "unknown") this.blind = cx.giveUp(found, this.ty);
    if (found.kind === "error" || found.kind === "unknown") return undefined;
    if (this.blind && isOpenVar(shallow(this.ty)) && found.kind !== "never") return cx.unify(this.ty, found);
    const mismatch = coerce(cx, found, this.ty);
    if (mismatch) return !first && this.widen(found) ? undefined : mismatch;
    if (!this.fixed && found.kind === "adt" && !isCoercible(found) && unknownIn(this.ty) && !unknownIn(found))
      this.ty = found;
    return undefined;
  }

  /** Adds the `()` of a missing value, which nothing can convert. */
  addUnit(): Mismatch | undefined {
    this.count++;
    return this.cx.unify(this.ty, UNIT);
  }

  /** Takes the error or unknown type that stands for the whole after a mismatch. */
  fail(ty: Ty): void {
    this.ty = ty;
  }

  result(): Ty {
    if (this.count === 0) return NEVER;
    if (this.blind === undefined || this.fixed) return this.ty;
    const ty = shallow(this.ty);
    if (isOpenVar(ty)) this.cx.unify(ty, this.blind);
    return isCoercible(ty) ? this.blind : ty;
  }

  /** Tries to bring the earlier values to the new one's type, or all of them to a function pointer. */
  private widen(found: Ty): boolean {
    const earlier = shallow(this.ty);
    const wider = isFunction(earlier) && isFunction(found) ? asFnPointer(this.cx, found) : found;
    if (wider === undefined || coerce(this.cx, earlier, wider)) return false;
    this.ty = wider;
    return true;
  }
}
