/** An expectation is a hint passed down to an expression: the type that it will be coerced to, if that is known. */
import { isUnsized } from "../types/adt.js";
import { resolved, shallow } from "../types/fold.js";
import { HAS_VAR, isOpenVar, type Ty } from "../types/ty.js";
import type { InferContext } from "./context.js";

/** The type that an expression's branches are coerced to. A hint with no size only guides what is inside. */
export function targetOf(hint: Ty | undefined): Ty | undefined {
  return hint === undefined || isUnsized(hint) ? undefined : hint;
}

/** A variable is not passed to branches, or the first would decide it for all. */
export function hintForBranches(cx: InferContext, hint: Ty | undefined): Ty | undefined {
  const ty = hint && cx.known(hint);
  return ty === undefined || isOpenVar(ty) ? undefined : ty;
}

/** What `inputs` would be if `output` had the expected type. Nothing is inferred, since a coercion may yet apply. */
export function hintsFromOutput(
  cx: InferContext,
  inputs: readonly Ty[],
  output: Ty,
  hint: Ty | undefined,
): readonly Ty[] {
  if (hint === undefined || (output.flags & HAS_VAR) === 0) return inputs;
  const expected = shallow(hint);
  if (expected.kind === "unknown" || expected.kind === "error" || isOpenVar(expected) || isUnsized(expected))
    return inputs;
  const mark = cx.mark();
  const hints = cx.unify(expected, output) ? inputs : inputs.map(resolved);
  cx.rollBack(mark);
  return hints;
}
