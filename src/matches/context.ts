import type { Def } from "../resolve/defs.js";
import type { Session } from "../session/session.js";
import type { EmptinessJudge } from "./model/emptiness.js";

/** What checking the matches of one body needs. */
export interface BodyContext {
  readonly session: Session;
  /** The item whose generic parameters hold in the body. */
  readonly owner: Def;
  readonly emptiness: EmptinessJudge;
}
