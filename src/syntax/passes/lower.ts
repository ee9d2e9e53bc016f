import type { Session } from "../../session/session.js";
import type { Span } from "../../source/span.js";
import type { Arm, Expr, Item, Node, Path, SourceCrate } from "../ast.js";
import { armWithoutBody } from "../errors/gates.js";
import * as errors from "../errors/lowering.js";
import { isNeverPattern, withoutParens } from "../shapes.js";
import { stateOf } from "../state.js";
import { forEachChild } from "../visit.js";
import { literalProblem } from "./literals.js";
import { demoteRest, lowerElements, lowerPatternValue } from "./lower-patterns.js";
import { survey } from "./survey.js";

/** Whether a path that is called on the left of `=` may name a tuple struct or variant. */
export type IsConstructor = (path: Path) => boolean;

function isRest(expr: Expr): boolean {
  return expr.kind === "range" && !expr.start && !expr.end;
}

class Lowering {
  /** Items inside the body being lowered, which rustc reaches after it. */
  private nested: Item[] = [];

  constructor(
    private readonly session: Session,
    private readonly isConstructor: IsConstructor,
    private readonly wanted: ReadonlySet<Node>,
  ) {}

  lowerItem(item: Item | SourceCrate): void {
    const outer = this.nested;
    const nested: Item[] = [];
    this.nested = nested;
    forEachChild(item, this.visit);
    this.nested = outer;
    for (const inner of nested) this.lowerItem(inner);
  }

  private readonly visit = (node: Node): void => {
    if (!this.wanted.has(node)) return;
    const { session } = this;
    switch (node.kind) {
      case "lit": {
        const problem = literalProblem(node.lit);
        if (problem === undefined) return;
        session.emit(problem);
        node.lit = { ...node.lit, kind: "error" };
        return;
      }
      case "tuple-pat":
      case "tuple-struct-pat":
      case "slice-pat":
        lowerElements(node, session, this.visit);
        return;
      case "item-stmt":
        this.nested.push(node.item);
        return;
      case "assign":
        this.lowerTarget(node.left);
        this.visit(node.right);
        return;
      case "arm":
        this.lowerArm(node);
        return;
      case "rest-pat":
        session.emit(errors.misplacedRest(node.span));
        demoteRest(node);
        return;
      case "expr-pat":
        node.expr = lowerPatternValue(node.expr, false, session);
        break;
      case "range-pat":
        node.start &&= lowerPatternValue(node.start, true, session);
        node.end &&= lowerPatternValue(node.end, true, session);
        break;
      case "underscore":
        session.emit(errors.underscoreExpression(node.span));
        Object.assign(node, { kind: "error" });
        return;
      case "repeat":
      case "array-type":
        // `_` is also a length that is left to inference.
        if (withoutParens(node.length).kind !== "underscore") break;
        this.visit(node.element);
        return;
      case "fn-item":
        // Each function is an owner of its own, whose nested items come before its next sibling.
        this.lowerItem(node);
        return;
    }
    forEachChild(node, this.visit);
  };

  private lowerArm(arm: Arm): void {
    const { session } = this;
    this.visit(arm.pat);
    if (arm.guard) this.visit(arm.guard);
    const never = (arm.body === undefined || stateOf(session).gated.has("never_patterns")) && isNeverPattern(arm.pat);
    if (!never) {
      if (arm.body) this.visit(arm.body);
      else if (session.features.has("never_patterns")) session.emit(armWithoutBody(arm.span));
    } else if (arm.body) {
      session.emit(errors.neverPatternWithBody(arm.body.span));
      arm.body = undefined;
    } else if (arm.guard) session.emit(errors.neverPatternWithGuard(arm.guard.span));
  }

  /** The left of `=`, where `_` and `..` mean what they do in a pattern. */
  private lowerTarget(target: Expr): void {
    if (target.kind === "paren") {
      if (!isRest(target.inner)) this.lowerTarget(target.inner);
    } else if (target.kind === "tuple") target.elements = this.lowerTargets(target.elements, "tuple");
    else if (target.kind === "array") target.elements = this.lowerTargets(target.elements, "slice");
    else if (target.kind === "call" && target.callee.kind === "path" && this.isConstructor(target.callee.path)) {
      target.args = this.lowerTargets(target.args, "tuple struct or variant");
    } else if (target.kind === "struct") {
      for (const field of target.fields) this.lowerTarget(field.value);
      if (target.base) {
        this.session.emit(errors.baseInAssignment(target.base.span));
        target.rest = target.base.span;
        target.base = undefined;
      }
    } else if (target.kind !== "underscore") this.visit(target);
  }

  private lowerTargets(targets: readonly Expr[], owner: string): Expr[] {
    let first: Span | undefined;
    return targets.filter((target) => {
      if (!isRest(target)) this.lowerTarget(target);
      else if (first === undefined) first = target.span;
      else {
        this.session.emit(errors.repeatedRest(target.span, first, owner));
        return false;
      }
      return true;
    });
  }
}

/**
 * Reports what rustc finds as it lowers the tree, and repairs it as rustc does. Afterwards every `..` is in its
 * place, every value in a pattern is a literal or a bound's path, and `_` is an expression only left of `=`.
 */
export function lowerSyntax(crate: SourceCrate, session: Session, isConstructor: IsConstructor): void {
  new Lowering(session, isConstructor, survey(crate).toLower).lowerItem(crate);
}
