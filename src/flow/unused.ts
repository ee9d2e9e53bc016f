/** `unused_variables`, for variables that no expression names. One that is only assigned to needs liveness analysis. */
import { findBestMatch } from "../diagnostics/text.js";
import { typeOf } from "../infer/results.js";
import { freeConstants } from "../matches/constants.js";
import { fullPath } from "../resolve/def-path.js";
import { type Def, describeDef, isAccessible, moduleOf, shapeOf } from "../resolve/defs.js";
import type { Local } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import { lo } from "../source/span.js";
import { variantsOf } from "../types/adt.js";
import { peelRefs, sameType } from "../types/fold.js";
import { declaredType } from "../types/signatures.js";
import { type Lookalike, unusedVariable } from "./errors/variables.js";
import { type BodyFacts, isUnused, type Suspect } from "./variables.js";

/** Attributes that leave a function's body as it is written. Any other may be a macro that uses its variables. */
const INERT =
  /^(doc|cfg|cfg_attr|allow|expect|warn|deny|forbid|inline|cold|must_use|deprecated|track_caller|test|path|macro_use)$/;

function isAsWritten(def: Def | undefined): boolean {
  return !def?.parent || (def.attrs.every(({ name }) => INERT.test(name)) && isAsWritten(def.parent));
}

function closest(candidates: readonly Def[], name: string): Def | undefined {
  const best = findBestMatch(
    candidates.map((def) => def.name),
    name,
  );
  return candidates.find((def) => def.name === best);
}

function lookalikeOf(local: Local, owner: Def): Lookalike | undefined {
  const ty = typeOf(local);
  const adt = peelRefs(ty);
  const units = adt.kind === "adt" ? variantsOf(adt.def).filter((variant) => shapeOf(variant) === "unit") : [];
  const constants = (): Def[] =>
    freeConstants(owner.crate).filter((def) => isAccessible(def, moduleOf(owner)) && sameType(declaredType(def), ty));
  const def = closest(units, local.name) ?? closest(constants(), local.name);
  if (!def) return undefined;
  // The prelude is the shortest way to this variant that rustc finds.
  const path = fullPath(def).replace(/^std::option::Option::/, "std::prelude::v1::");
  return { kind: def.kind === "const" ? describeDef(def) : def.kind, name: def.name, path };
}

/** rustc finishes each closure before the body around it, and takes plain parameters first. */
function inReportOrder(a: Suspect, b: Suspect): number {
  const depth = a.owners.findIndex((owner, index) => owner !== b.owners[index]);
  if (depth >= 0) return b.owners[depth] ? lo(a.owners[depth].span) - lo(b.owners[depth].span) : -1;
  return b.owners.length - a.owners.length || +b.isParameter - +a.isParameter;
}

export function reportUnused(session: Session, owner: Def, { suspects, strings }: BodyFacts): void {
  const unused = suspects.filter(({ local }) => isUnused(local));
  if (unused.length === 0 || !isAsWritten(owner)) return;
  for (const suspect of unused.sort(inReportOrder)) {
    const { local } = suspect;
    if (session.lintLevel("unused_variables", local.pat) === "allow") continue;
    const interpolations = strings.filter(({ text }) => text.includes(`{${local.name}}`)).map(({ span }) => span);
    // The parameters of an `async fn` are bound by `let`s in its body.
    const isBareParameter = suspect.isParameter && !(owner.kind === "function" && owner.node.async);
    const lookalike = isBareParameter ? undefined : lookalikeOf(local, owner);
    session.lint("unused_variables", local.pat, unusedVariable(suspect, interpolations, lookalike));
  }
}
