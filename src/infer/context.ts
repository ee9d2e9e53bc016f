import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/defs.js";
import type { Local } from "../resolve/res.js";
import type { Scope } from "../resolve/scope.js";
import type { Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";
import { blur, isDivergingVar, uncertaintyIn } from "../types/fold.js";
import { type Lowering, lowerType } from "../types/lower/types.js";
import { Solver } from "../types/solve/solver.js";
import { ERROR_TY, HAS_ERROR, HAS_UNKNOWN, type Ty, type UnknownTy, unknownTy } from "../types/ty.js";
import type { Join } from "./join.js";

/** Whether control gets past a point. It may or may not after an expression of unknown type. */
export const CONTINUES = 0;
export const MAY_DIVERGE = 1;
export const DIVERGES = 2;

const NOT_INFERRED = "a type that was not inferred";

/** A loop or labelled block that is being checked. */
export interface Breakable {
  readonly node: ast.LoopExpr | ast.WhileExpr | ast.ForExpr | ast.BlockExpr;
  /** The values that it may have. `while` and `for` have none. */
  readonly join: Join | undefined;
  /** The `break`s to it that have been checked. */
  readonly breaks: ast.BreakExpr[];
  mayBreak: boolean;
}

/** The function, closure or async block that `return` leaves. */
export interface ReturnTarget {
  readonly node: ast.FnItem | ast.ClosureExpr | ast.BlockExpr;
  readonly join: Join;
}

/** The state of inference in one body. Variables, unification and traits come from `Solver` and `Table`. */
export class InferContext extends Solver implements Lowering {
  tainted = false;
  doubt: string | undefined = undefined;
  /** Whether some type in the body is unknown, so that a variable may lack a value through no fault of the code. */
  metUnknown = false;
  /** The types of variables that were used while they had only ever been given a `!`. */
  readonly usedWithoutValue: Ty[] = [];
  /** Whether a method was chosen that one which we cannot see may hide. No error is then reported. */
  mayBeMistaken = false;
  unexpandedMacros = 0;
  diverges: number = CONTINUES;
  breakables: Breakable[] = [];
  returns: ReturnTarget | undefined = undefined;
  /** Work that waits until the whole body has been seen. */
  readonly deferred: (() => void)[] = [];

  constructor(
    readonly session: Session,
    owner: Def,
    /** The innermost module or block with items, which decides the traits in scope. */
    public scope: Scope,
    /** The whole body, in which diagnostics look for what surrounds an expression. */
    readonly root: ast.Node,
  ) {
    super(owner);
  }

  /** Reports an error and taints the body. After a doubt our types may be wrong, so nothing is reported. */
  emit(diagnostic: Diagnostic): Ty {
    if (this.mayBeMistaken) this.suspect("a type error after a call that may mean another method");
    if (this.doubt !== undefined) return unknownTy(this.doubt);
    this.session.emit(diagnostic);
    return this.taint();
  }

  /** Notes an error that has been reported elsewhere. */
  taint(): Ty {
    this.tainted = true;
    return ERROR_TY;
  }

  /** Notes what looks like a type error that we do not report: either the code is wrong or our inference is. */
  suspect(cause: string): UnknownTy {
    this.doubt ??= cause;
    return unknownTy(cause);
  }

  /** Gives up on something, and so on the variables in the types that it might have decided. */
  giveUp(cause: string | UnknownTy, ...touched: Ty[]): UnknownTy {
    const unknown = typeof cause === "string" ? unknownTy(cause) : cause;
    for (const ty of touched) blur(ty, unknown);
    this.metUnknown = true;
    return unknown;
  }

  /** Takes note of the unknown parts and errors in a type that comes from elsewhere. */
  noticed(ty: Ty): Ty {
    if (ty.flags & HAS_UNKNOWN) this.metUnknown = true;
    if (ty.flags & HAS_ERROR) this.tainted = true;
    return ty;
  }

  /** What stands for a variable whose value is needed now. rustc would ask for an annotation, if it knew no more. */
  undecided(variable: Ty): UnknownTy {
    // What is unknown elsewhere in the body does not excuse a variable that has only been given a `!`.
    const isExcused = this.metUnknown && !isDivergingVar(variable);
    const cause = uncertaintyIn(variable) ?? (isExcused ? NOT_INFERRED : this.suspect(NOT_INFERRED));
    return this.giveUp(cause, variable);
  }

  /** A macro that was not expanded may have any type, and may decide those of the variables around it. */
  unexpanded({ path }: ast.MacroCall): UnknownTy {
    this.unexpandedMacros++;
    const unknown = this.giveUp(`the macro \`${path.segments.at(-1)?.ident.name}!\`, which was not expanded`);
    this.blurDefaults(unknown);
    return unknown;
  }

  divergingVar(): Ty {
    const variable = this.freshVar();
    this.markDiverging(variable);
    return variable;
  }

  /** A variable's type: a fresh variable until a pattern binds it. */
  localType(local: Local): Ty {
    local.ty ??= this.freshVar();
    return local.ty as Ty;
  }

  /** A type as written in the body, normalised, with a fresh variable for each `_`. */
  lower(type: ast.Type): Ty {
    return this.normalize(lowerType(type, this));
  }

  inferred(): Ty {
    return this.freshVar();
  }
}
