/** rustc works on demand, so running a body first checks it. The driver, which knows the order of bodies, lends a hand. */
import type { Def } from "../resolve/defs.js";
import type { Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";

export interface Schedule {
  /** Checks the matches of a body now, unless that has begun. Returns false if they keep it from running. */
  build(value: ast.Block | ast.Expr): boolean;
  /** Reports what `work` finds where rustc would have, which evaluates most constants whether or not they are used. */
  atTurnOf<T>(def: Def, work: () => T): T;
}

const schedules = new WeakMap<Session, Schedule>();
const UNSCHEDULED: Schedule = { build: () => true, atTurnOf: (_, work) => work() };

export function setSchedule(session: Session, schedule: Schedule): void {
  schedules.set(session, schedule);
}

export function scheduleOf(session: Session): Schedule {
  return schedules.get(session) ?? UNSCHEDULED;
}
