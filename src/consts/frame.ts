import { instanceOf, typeOf } from "../infer/results.js";
import type { Def } from "../resolve/defs.js";
import type { Local } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { substitute } from "../types/fold.js";
import type { Instance } from "../types/generics.js";
import { normalizeIn } from "../types/queries.js";
import { HAS_PARAM, type Ty } from "../types/ty.js";
import { MAX_JUMPS, MAX_STEPS } from "./limits.js";
import { aggregate, giveUp, is, type Place, type Value } from "./value.js";

/** Thrown at the loop or call that took a constant past `MAX_JUMPS`. */
export class TooLong {
  constructor(readonly span: Span) {}
}

/** The evaluation of one constant, and what it has cost. */
export class Run {
  private steps = 0;
  private jumps = 0;

  constructor(
    readonly session: Session,
    /** The item that asked, under whose bounds generic arguments are read. */
    readonly user: Def,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) giveUp("a constant that takes too long to evaluate");
  }

  jump(span: Span): void {
    if (++this.jumps > MAX_JUMPS) throw new TooLong(span);
  }

  /** Aggregates are changed in place, so reading one out of a place copies it. */
  copy(value: Value): Value {
    if (!is(value, "aggregate") || value.fields.length === 0) return value;
    this.spend(value.fields.length);
    return aggregate(
      value.fields.map((field) => this.copy(field)),
      value.variant,
    );
  }
}

/** One body that is being run. */
export class Frame {
  readonly locals = new Map<Local, Place>();

  constructor(
    readonly run: Run,
    /** The arguments for the generic parameters of the body's item. */
    readonly args: readonly Ty[],
    readonly depth: number,
  ) {}

  concrete(ty: Ty): Ty {
    return ty.flags & HAS_PARAM ? normalizeIn(this.run.user, substitute(ty, this.args)) : ty;
  }

  typeOf(node: ast.Expr | ast.Pat): Ty {
    return this.concrete(typeOf(node));
  }

  instanceOf(node: ast.Path | ast.MethodCallExpr): Instance {
    const instance = instanceOf(node) ?? giveUp("a name in a constant that was not resolved");
    return { def: instance.def, args: instance.args.map((arg) => this.concrete(arg)) };
  }
}
