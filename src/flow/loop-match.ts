/** `#[loop_match]` and `#[const_continue]`. rustc checks them in three steps, each of which can end the check. */
import { evaluateConstant } from "../consts/items.js";
import { Diagnostic } from "../diagnostics/diagnostic.js";
import { instanceOf, typeOf } from "../infer/results.js";
import type { Body } from "../resolve/crate.js";
import type { Def } from "../resolve/defs.js";
import { labelTarget, resOf } from "../resolve/res.js";
import type { Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";
import { withoutParens } from "../syntax/shapes.js";
import { forEachChild } from "../syntax/visit.js";
import { variantsOf } from "../types/adt.js";
import { printTy } from "../types/print.js";
import { isSilent, type Ty } from "../types/ty.js";
import { isLoopAttribute } from "./attribute-targets.js";
import * as errors from "./errors/loop-match.js";
import { type StateMachine, stateMachineOf } from "./loop-shape.js";
import { isDeferred } from "./reachable.js";

/** An expression that carries one of the two attributes. */
export interface Marked {
  readonly expr: ast.Expr;
  readonly attribute: ast.Attribute;
  readonly closure: ast.Node | undefined;
  /** The marked expressions around it. */
  readonly around: readonly Marked[];
}

export function findMarked({ value }: Body): Marked[] {
  const found: Marked[] = [];
  const visit = (node: ast.Node, closure: ast.Node | undefined, around: readonly Marked[]): void => {
    if (node.kind === "item-stmt") return;
    const attributes = "attrs" in node && "ty" in node && node.kind !== "closure" ? node.attrs : [];
    const here = attributes
      .filter(isLoopAttribute)
      .map((attribute): Marked => ({ expr: node as ast.Expr, attribute, closure, around }));
    found.push(...here);
    forEachChild(node, (child) =>
      visit(child, isDeferred(node) ? node : closure, here.length > 0 ? [...around, ...here] : around),
    );
  };
  visit(value, undefined, []);
  return found;
}

function isLoopMatch({ attribute }: Marked): boolean {
  return attribute.name === "loop_match";
}

export function checkAttributePlaces(session: Session, marked: readonly Marked[]): void {
  for (const mark of marked) {
    const { expr, attribute } = mark;
    if (!isLoopMatch(mark)) {
      if (expr.kind !== "break") session.emit(errors.misplacedConstContinue(attribute.span, expr.span));
    } else if (expr.kind !== "loop" && expr.kind !== "while") {
      session.emit(errors.misplacedLoopMatch(attribute.span, expr.span));
    }
  }
}

/** The block that a `#[loop_match]` assigns to its state, however the rest of the loop looks. */
function labelledBlock({ expr }: Marked): ast.Expr | undefined {
  const last = expr.kind === "loop" ? expr.body.stmts.at(-1) : undefined;
  return last?.kind === "expr-stmt" && last.expr.kind === "assign" ? last.expr.right : undefined;
}

/** While the body is typed. Returns whether every label is right. */
export function checkContinueLabels(session: Session, marked: readonly Marked[]): boolean {
  const strays = marked.flatMap(({ expr, around }) => {
    if (expr.kind !== "break" || !expr.label) return [];
    const target = labelTarget(expr);
    return target && around.some((outer) => isLoopMatch(outer) && labelledBlock(outer) === target)
      ? []
      : [expr.label.span];
  });
  for (const span of strays) session.emit(errors.badLabel(span));
  return strays.length === 0;
}

/** Before matches are checked. A mistake ends the body, or the closure that holds it. */
export function checkShapes(session: Session, marked: readonly Marked[]): StateMachine[] | undefined {
  const machines: StateMachine[] = [];
  const failed = new Set<ast.Node | undefined>();
  for (const mark of marked) {
    const { expr, closure } = mark;
    const incomplete =
      expr.kind === "break" && !(expr.label && expr.value) ? errors.missingLabelOrValue(expr.span) : undefined;
    const shape = expr.kind === "loop" && isLoopMatch(mark) ? stateMachineOf(expr, closure) : incomplete;
    if (shape === undefined || failed.has(closure) || failed.has(undefined)) continue;
    if (shape instanceof Diagnostic) {
      session.emit(shape);
      failed.add(closure);
    } else {
      machines.push(shape);
    }
  }
  return failed.size === 0 ? machines : undefined;
}

function isStateType(ty: Ty): boolean {
  if (ty.kind === "adt") return ty.def.kind === "enum" && variantsOf(ty.def).every(({ fields }) => fields.length === 0);
  return isSilent(ty) || ["int", "float", "bool", "char"].includes(ty.kind);
}

function mayNameVariant(callee: ast.Expr): boolean {
  if (isSilent(typeOf(callee))) return true;
  return callee.kind === "path" && instanceOf(callee.path)?.def.kind === "variant";
}

function problemWithJump(value: ast.Expr): Diagnostic | undefined {
  const expr = withoutParens(value);
  const literal = expr.kind === "unary" && expr.operator === "-" ? withoutParens(expr.operand) : expr;
  if (literal.kind === "lit" || expr.kind === "macro" || expr.kind === "struct") return undefined;
  if (expr.kind === "call" && mayNameVariant(withoutParens(expr.callee))) return undefined;
  if (expr.kind !== "path")
    return errors.notConstant(value.span, expr.kind === "block-expr" && expr.flavor === "const" ? "block" : "other");
  const { kind } = resOf(expr.path);
  if (kind === "const-param") return errors.notConstant(value.span, "parameter");
  return kind === "local" || kind === "static" ? errors.notConstant(value.span, "other") : undefined;
}

function isGeneric(session: Session, owner: Def, value: ast.Expr): boolean {
  const expr = withoutParens(value);
  const instance = expr.kind === "path" ? instanceOf(expr.path) : undefined;
  return instance?.def.kind === "const" && evaluateConstant(session, owner, instance, expr.span).kind === "generic";
}

/** After matches are checked: each machine must be one whose jumps can be worked out. Returns whether all are. */
export function checkMachines(
  session: Session,
  owner: Def,
  machines: readonly StateMachine[],
  marked: readonly Marked[],
): boolean {
  for (const { state, block, match } of machines) {
    const guard = match.arms.find((arm) => arm.guard)?.guard;
    const fatal = !isStateType(typeOf(state))
      ? errors.unsupportedState(state.span, printTy(typeOf(state)))
      : guard && errors.guardedArm(guard.span);
    if (fatal) {
      session.emit(fatal);
      return false;
    }
    for (const { expr } of marked) {
      if (expr.kind !== "break" || !expr.value || labelTarget(expr) !== block) continue;
      if (isGeneric(session, owner, expr.value)) {
        session.emit(errors.tooGeneric(expr.value.span));
        return false;
      }
      const problem = problemWithJump(expr.value);
      if (problem) session.emit(problem);
    }
  }
  return true;
}
