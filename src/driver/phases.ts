import { emitHeldErrors, expandCrate, resolveCrate } from "../resolve/resolve.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { CheckSession } from "./check-session.js";
import type { CheckSettings } from "./options.js";

/** Runs the phases in rustc's order, which is the order of the diagnostics. Returns the decision trees, if asked for. */
export function runPhases(spec: CrateSpec, session: CheckSession, _settings: CheckSettings): string {
  const expanded = expandCrate(session, spec);
  if (!expanded) return "";
  session.scopes.read(expanded.syntax);
  const crate = resolveCrate(expanded);
  session.releaseLints();
  emitHeldErrors(crate);
  return "";
}
