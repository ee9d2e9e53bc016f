import {
  checkAttributePlaces,
  checkContinueLabels,
  checkMachines,
  checkShapes,
  findMarked,
  type Marked,
} from "../flow/loop-match.js";
import { reportUninitialized } from "../flow/uninitialized.js";
import { reportUnused } from "../flow/unused.js";
import { type BodyFacts, gatherFacts } from "../flow/variables.js";
import { checkBody } from "../infer/body.js";
import { checkMatches, type MatchObserver } from "../matches/check.js";
import type { Body } from "../resolve/crate.js";
import { Abort, type Session } from "../session/session.js";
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

/** What rustc checks as it builds a typed body. Each step needs the one before; nothing is returned if one fails. */
function build(
  session: Session,
  body: Body,
  marked: readonly Marked[],
  observe: MatchObserver | undefined,
): BodyFacts | undefined {
  const typed = checkBody(session, body);
  const machines = typed.tainted ? undefined : checkShapes(session, marked);
  if (!machines || !checkMatches(session, body, typed, observe) || typed.doubt !== undefined) return undefined;
  if (!checkMachines(session, body.owner, machines, marked)) return undefined;
  const facts = gatherFacts(body);
  reportUninitialized(session, facts.suspects);
  return facts;
}

/** Types every body and then checks its matches. rustc works on demand, so some bodies go ahead of their turn. */
export function checkBodies(session: Session, bodies: readonly Body[], observe: MatchObserver | undefined): void {
  const marks = new Map(session.features.has("loop_match") ? bodies.map((body) => [body, findMarked(body)]) : []);
  const builtEarly = new Map<Body, BodyFacts | undefined>();
  const unfinished = new Set(bodies);
  const buildBody = (body: Body): BodyFacts | undefined => build(session, body, marks.get(body) ?? [], observe);
  const finish = (body: Body): void => {
    if (!unfinished.delete(body)) return;
    const facts = builtEarly.has(body) ? builtEarly.get(body) : buildBody(body);
    if (facts) reportUnused(session, body.owner, facts);
  };
  for (const marked of marks.values()) checkAttributePlaces(session, marked);
  for (const body of bodies) {
    if (body.kind === "discriminant") finish(body);
    else if (definesOpaqueType(body)) builtEarly.set(body, buildBody(body));
  }
  let labelsAreRight = true;
  for (const body of bodies) {
    if (!checkContinueLabels(session, marks.get(body) ?? [])) labelsAreRight = false;
    else if (isEvaluatedAtOnce(body)) finish(body);
    else checkBody(session, body);
  }
  if (!labelsAreRight) throw new Abort();
  for (const body of bodies) finish(body);
}
