import { evaluateAnonymous } from "../consts/items.js";
import { checkAttributeTargets } from "../flow/attribute-targets.js";
import { reportLatePatternLints, reportPrivateFieldPatterns } from "../infer/patterns/late.js";
import type { MatchObserver } from "../matches/check.js";
import { type MatchTree, treeOf } from "../matches/decision-trees.js";
import { treesAsGraphviz, treesAsText } from "../matches/print/trees.js";
import type { Crate } from "../resolve/crate.js";
import { resOf } from "../resolve/res.js";
import { type Expanded, emitHeldErrors, expandCrate, resolveCrate } from "../resolve/resolve.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { Path } from "../syntax/ast.js";
import {
  checkFeatureGates,
  emitPostponed,
  lowerSyntax,
  runEarlyLints,
  validateSyntax,
} from "../syntax/passes/index.js";
import { reportAliasCycles } from "../types/alias-cycles.js";
import { setConstEvaluator } from "../types/lower/constants.js";
import { checkBodies } from "./bodies.js";
import type { CheckSession } from "./check-session.js";
import type { CheckSettings } from "./options.js";

/** Whether a call on the left of `=` takes a value apart. It may, unless the callee is known to be something else. */
function mayBeConstructor(path: Path): boolean {
  const kind = resOf(path).kind;
  return kind !== "function" && kind !== "local" && kind !== "const" && kind !== "static" && kind !== "error";
}

function checkSyntaxAndNames(expanded: Expanded, session: CheckSession): Crate {
  const { syntax } = expanded;
  session.scopes.read(syntax);
  validateSyntax(syntax, session);
  const crate = resolveCrate(expanded);
  checkFeatureGates(syntax, session);
  session.releaseLints();
  runEarlyLints(syntax, session);
  lowerSyntax(syntax, session, mayBeConstructor);
  if (session.features.has("loop_match")) checkAttributeTargets(session, syntax);
  return crate;
}

function checkTypesAndMatches(crate: Crate, session: CheckSession, observe: MatchObserver | undefined): void {
  setConstEvaluator((expr, ty, owner) => evaluateAnonymous(session, expr, ty, owner));
  reportAliasCycles(session, crate);
  checkBodies(session, crate.bodies, observe);
  emitHeldErrors(crate);
}

/** rustc gets this far only with no error so far, other than a denied lint. */
function checkLate(session: CheckSession): void {
  if (session.errorCount > 0) return;
  reportLatePatternLints(session);
  reportPrivateFieldPatterns(session);
  session.reportUnfulfilledExpectations();
}

/** Runs the phases in rustc's order, which is the order of the diagnostics. Returns the decision trees, if asked for. */
export function runPhases(spec: CrateSpec, session: CheckSession, { decisionTrees }: CheckSettings): string {
  const trees: MatchTree[] = [];
  const observe: MatchObserver = (syntax, match) => trees.push(treeOf(syntax, match));
  try {
    const expanded = expandCrate(session, spec);
    if (!expanded) return "";
    checkTypesAndMatches(checkSyntaxAndNames(expanded, session), session, decisionTrees && observe);
  } finally {
    emitPostponed(session);
  }
  checkLate(session);
  return decisionTrees === "dot" ? treesAsGraphviz(trees) : treesAsText(trees);
}
