import { isOpenVar, isSilent, type Ty } from "../types/ty.js";
import type { InferContext } from "./context.js";

/** rustc's default recursion limit. */
export const MAX_DEREFS = 128;

/** A type and all that it dereferences to. The last may be a variable, unknown or an error. */
export function derefSteps(cx: InferContext, start: Ty): Ty[] {
  const steps: Ty[] = [];
  for (let next: Ty | undefined = start; next !== undefined && steps.length < MAX_DEREFS; ) {
    const ty = cx.known(next);
    steps.push(ty);
    next = isSilent(ty) ? undefined : cx.derefOnce(ty);
  }
  return steps;
}

/** The first answer that `visit` gives along the same steps, which are taken only as far as needed. */
export function findByDeref<T>(cx: InferContext, start: Ty, visit: (step: Ty) => T | undefined): T | undefined {
  let next: Ty | undefined = start;
  for (let count = 0; next !== undefined && count < MAX_DEREFS; count++) {
    const ty = cx.known(next);
    const found = visit(ty);
    if (found !== undefined || isSilent(ty)) return found;
    next = cx.derefOnce(ty);
  }
  return undefined;
}

/** How many dereferences lead to a known type that passes a test, and that type. */
export function derefsUntil(cx: InferContext, start: Ty, test: (ty: Ty) => boolean): [number, Ty] | undefined {
  const steps = derefSteps(cx, start);
  const count = steps.findIndex((ty) => !isSilent(ty) && !isOpenVar(ty) && test(ty));
  return count < 0 ? undefined : [count, steps[count]];
}
