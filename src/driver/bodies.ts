import { checkBody } from "../infer/body.js";
import { checkMatches, type MatchObserver } from "../matches/check.js";
import type { Body } from "../resolve/crate.js";
import type { Session } from "../session/session.js";
import { walk } from "../syntax/visit.js";

/** Whether the body decides a type in its own signature, which rustc needs while it checks items. */
function definesOpaqueType({ kind, owner }: Body): boolean {
  if (kind !== "function" || owner.kind !== "function") return false;
  let found = owner.node.async;
  if (!owner.node.output) return found;
  walk(owner.node.output, (node) => {
    found ||= node.kind === "impl-type";
    return !found;
  });
  return found;
}

/** rustc evaluates these as soon as they are typed, and checks their matches to do so. */
function isEvaluatedAtOnce({ kind, owner }: Body): boolean {
  return kind === "const" ? owner.parent?.kind !== "impl" && owner.parent?.kind !== "trait" : kind !== "function";
}

/** Types every body and then checks its matches. rustc works on demand, so some bodies go ahead of their turn. */
export function checkBodies(session: Session, bodies: readonly Body[], observe: MatchObserver | undefined): void {
  const finished = new Set<Body>();
  const finish = (body: Body): void => {
    if (finished.has(body)) return;
    finished.add(body);
    checkMatches(session, body, checkBody(session, body), observe);
  };
  for (const body of bodies) if (definesOpaqueType(body)) finish(body);
  for (const body of bodies) {
    if (isEvaluatedAtOnce(body)) finish(body);
    else checkBody(session, body);
  }
  for (const body of bodies) finish(body);
}
