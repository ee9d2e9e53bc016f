import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { hasError, sameHead, shallow, uncertaintyIn } from "../../types/fold.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { type Blamed, patternMismatch } from "./errors/mismatch.js";
import type { Site } from "./site.js";

/** Whether an error that prints these types can be reported. If not, the body is left tainted or in doubt. */
export function canPrint(cx: InferContext, types: readonly Ty[]): boolean {
  if (types.some(hasError)) cx.taint();
  else if (types.some(uncertaintyIn)) cx.suspect("a pattern that does not fit a partly unknown type");
  else return true;
  return false;
}

/** rustc keeps what it had inferred about a pattern by the time it met the difference. Says whether it met none. */
function unifyUpToMismatch(cx: InferContext, expected: Ty, found: Ty): boolean {
  if (cx.unify(expected, found) === undefined) return true;
  const [wanted, given] = [shallow(expected), shallow(found)];
  if (sameHead(wanted, given)) wanted.args.every((arg, index) => unifyUpToMismatch(cx, arg, given.args[index]));
  return false;
}

/** Makes a pattern's own type equal to the expected one, or reports E0308, to which `explain` may add. */
export function expectType(
  site: Site,
  blamed: Blamed,
  expected: Ty,
  found: Ty,
  explain?: (diagnostic: Diagnostic) => void,
): boolean {
  const { cx } = site;
  const mismatch = cx.unify(expected, found);
  if (mismatch === undefined) return true;
  if (!canPrint(cx, [expected, found, site.rootTy])) return false;
  unifyUpToMismatch(cx, expected, found);
  const diagnostic = patternMismatch(site, blamed, cx.settled(expected), cx.settled(found), mismatch);
  explain?.(diagnostic);
  cx.emit(diagnostic);
  return false;
}

/** Closes the variables of a pattern that did not fit, so that nothing more is said about its bindings. */
export function abandon(cx: InferContext, types: readonly Ty[]): void {
  const silent = cx.doubt === undefined ? cx.taint() : cx.giveUp(cx.doubt);
  for (const ty of types) cx.unify(ty, silent);
}
