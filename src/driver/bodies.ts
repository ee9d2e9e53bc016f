import { type Schedule, setSchedule } from "../consts/schedule.js";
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
import { bodyOf } from "../resolve/bodies.js";
import type { Body } from "../resolve/crate.js";
import type { Def } from "../resolve/defs.js";
import { Abort, type Session } from "../session/session.js";
import { contains } from "../source/span.js";
import { walk } from "../syntax/visit.js";
import type { CheckSession } from "./check-session.js";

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
  if (kind === "const") return owner.parent?.kind !== "impl" && owner.parent?.kind !== "trait";
  return kind !== "function" && owner.kind !== "type-alias";
}

function isWholeItem({ kind }: Body): boolean {
  return kind === "function" || kind === "const" || kind === "static";
}

/** An anonymous constant that is part of an item, and not of code. rustc needs its value while it checks items. */
function isInSignature(body: Body): boolean {
  const { kind, owner, value } = body;
  if (isWholeItem(body) || owner.kind === "type-alias" || (kind === "default" && owner.kind === "field")) return false;
  // An argument gets its type only when the path that it stands in is lowered.
  if (kind === "argument") return false;
  const hasCode = owner.kind === "function" || owner.kind === "const" || owner.kind === "static";
  const code = hasCode ? bodyOf(owner) : undefined;
  return code === undefined || !contains(code.span, value.span);
}

/** Types every body and then checks its matches. rustc works on demand, so some bodies go ahead of their turn. */
class BodyChecker implements Schedule {
  private readonly marks: ReadonlyMap<Body, readonly Marked[]>;
  /** The bodies whose building has begun. One that has an error is `false`. */
  private readonly built = new Map<Body, BodyFacts | boolean>();
  /** The moment at which rustc evaluates each constant that has had its turn. */
  private readonly turns = new Map<Def, number>();
  private byValue: ReadonlyMap<Body["value"], Body> | undefined;

  constructor(
    private readonly session: CheckSession,
    private readonly bodies: readonly Body[],
    private readonly observe: MatchObserver | undefined,
  ) {
    this.marks = new Map(session.features.has("loop_match") ? bodies.map((body) => [body, findMarked(body)]) : []);
  }

  run(): void {
    const { session, bodies, marks } = this;
    for (const marked of marks.values()) checkAttributePlaces(session, marked);
    for (const body of bodies) {
      if (isInSignature(body)) this.finish(body);
      else if (definesOpaqueType(body)) this.begin(body);
    }
    let labelsAreRight = true;
    for (const body of bodies) {
      if (!checkContinueLabels(session, marks.get(body) ?? [])) labelsAreRight = false;
      else if (isEvaluatedAtOnce(body)) this.takeTurn(body);
      else checkBody(session, body);
    }
    if (!labelsAreRight) throw new Abort();
    for (const body of bodies) this.finish(body);
  }

  build(value: Body["value"]): boolean {
    this.byValue ??= new Map(this.bodies.map((body) => [body.value, body]));
    const body = this.byValue.get(value);
    if (body === undefined) return true;
    if (!this.built.has(body)) this.session.aside(() => this.finish(body));
    return this.built.get(body) !== false;
  }

  atTurnOf<T>(def: Def, work: () => T): T {
    return def.crate.isLocal ? this.session.aside(work, this.turns.get(def)) : work();
  }

  private takeTurn(body: Body): void {
    this.finish(body);
    if (isWholeItem(body)) this.turns.set(body.owner, this.session.mark());
  }

  private begin(body: Body): void {
    if (this.built.has(body)) return;
    this.built.set(body, true);
    this.built.set(body, buildBody(this.session, body, this.marks.get(body) ?? [], this.observe));
  }

  private finish(body: Body): void {
    this.begin(body);
    const facts = this.built.get(body);
    if (typeof facts !== "object") return;
    this.built.set(body, true);
    reportUnused(this.session, body.owner, facts);
  }
}

/** What rustc checks as it builds a typed body. Each step needs the one before. Without facts, tells whether all is well. */
function buildBody(
  session: Session,
  body: Body,
  marked: readonly Marked[],
  observe: MatchObserver | undefined,
): BodyFacts | boolean {
  const typed = checkBody(session, body);
  const machines = typed.tainted ? undefined : checkShapes(session, marked);
  if (!machines || !checkMatches(session, body, typed, observe)) return false;
  if (typed.doubt !== undefined) return true;
  if (!checkMachines(session, body.owner, machines, marked)) return false;
  const facts = gatherFacts(body);
  reportUninitialized(session, facts.suspects);
  return facts;
}

export function checkBodies(session: CheckSession, bodies: readonly Body[], observe: MatchObserver | undefined): void {
  const checker = new BodyChecker(session, bodies, observe);
  setSchedule(session, checker);
  checker.run();
}
