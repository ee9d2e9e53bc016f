/** The form that `#[loop_match]` demands: `loop { state = 'label: { match state { … } } }`. */
import { Diagnostic } from "../diagnostics/diagnostic.js";
import { type Local, resOf } from "../resolve/res.js";
import { to } from "../source/join.js";
import { contains } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { tailOf, withoutParens } from "../syntax/shapes.js";
import {
  badRightSide,
  badStatements,
  invalidScrutinee,
  invalidUpdate,
  missingAssignment,
} from "./errors/loop-match.js";

export interface StateMachine {
  readonly state: ast.Expr;
  readonly block: ast.BlockExpr;
  readonly match: ast.MatchExpr;
}

function statementsOf(block: ast.Block): ast.Stmt[] {
  return block.stmts.filter(({ kind }) => kind !== "empty-stmt");
}

function soleExpression(body: ast.Block): ast.Expr | Diagnostic {
  const statements = statementsOf(body);
  const leading = tailOf(body) ? statements.slice(0, -1) : statements;
  if (statements.length > 1) return badStatements(to(leading[0].span, leading[leading.length - 1].span));
  return statements[0]?.kind === "expr-stmt" ? withoutParens(statements[0].expr) : missingAssignment(body.span);
}

function soleMatch({ block, span }: ast.BlockExpr): ast.MatchExpr | Diagnostic {
  const tail = tailOf(block);
  const stray = statementsOf(block).find(
    (stmt) => stmt.kind !== "item-stmt" && !(stmt.kind === "expr-stmt" && stmt.expr === tail),
  );
  if (stray) return badStatements(stray.span);
  const value = tail && withoutParens(tail);
  return value?.kind === "match" ? value : badRightSide(value?.span ?? span);
}

/** A variable that a closure captures does not count: it is not the closure's own. */
function ownVariable(expr: ast.Expr, closure: ast.Node | undefined): Local | undefined {
  const inner = withoutParens(expr);
  const res = inner.kind === "path" ? resOf(inner.path) : undefined;
  return res?.kind === "local" && (!closure || contains(closure.span, res.span)) ? res : undefined;
}

export function stateMachineOf(loop: ast.LoopExpr, closure: ast.Node | undefined): StateMachine | Diagnostic {
  const assignment = soleExpression(loop.body);
  if (assignment instanceof Diagnostic) return assignment;
  if (assignment.kind !== "assign") return missingAssignment(assignment.span);
  const block = withoutParens(assignment.right);
  if (block.kind !== "block-expr") return badRightSide(block.span);
  const match = soleMatch(block);
  if (match instanceof Diagnostic) return match;
  const variable = ownVariable(match.scrutinee, closure);
  if (!variable) return invalidScrutinee(match.scrutinee.span);
  if (ownVariable(assignment.left, closure) !== variable)
    return invalidUpdate(assignment.left.span, match.scrutinee.span);
  return { state: assignment.left, block, match };
}
