/** Blocks and statements. */
import { scopeOfBlock } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { tailOf } from "../../syntax/shapes.js";
import { shallow } from "../../types/fold.js";
import { isUnit, NEVER, type Ty, UNIT } from "../../types/ty.js";
import { type Breakable, CONTINUES, DIVERGES, type InferContext, MAY_DIVERGE } from "../context.js";
import { demandDiverging, demandJoin, demandSame, demandUnit } from "../demand.js";
import { targetOf } from "../expectation.js";
import { checkExpr, checkExprCoercing, checkOperand } from "../expr.js";
import { Join } from "../join.js";
import { checkPattern } from "../patterns/check.js";
import { checkScrutinee, divergesOnBinding, hasRefBinding, readsValue, typeForPatterns } from "../scrutinee.js";
import { checkAsyncBlock, inOwnFrame } from "./closures.js";
import { isPlace } from "./places.js";

function checkInitializer(cx: InferContext, { pat, type, init }: ast.LetStmt): Ty {
  if (type === undefined) return init ? checkScrutinee(cx, init, [pat]) : cx.freshVar();
  const declared = cx.noticed(cx.lower(type));
  if (init === undefined) return declared;
  const staysInPlace = hasRefBinding(pat) || (isPlace(init) && !readsValue(pat) && shallow(declared).kind === "never");
  const found = staysInPlace
    ? demandSame(cx, init, checkOperand(cx, init, undefined, false), declared)
    : checkExprCoercing(cx, init, declared);
  return found.kind === "error" && staysInPlace ? found : typeForPatterns(cx, declared);
}

function checkLetStmt(cx: InferContext, stmt: ast.LetStmt): void {
  const { pat, type, init, orElse } = stmt;
  const ty = checkInitializer(cx, stmt);
  checkPattern(cx, pat, ty, {
    origin: type ? undefined : init,
    typeSpan: type?.span,
    site: orElse ? "let-else" : "let",
  });
  if (divergesOnBinding(cx, pat)) cx.diverges = DIVERGES;
  if (orElse === undefined) return;
  const before = cx.diverges;
  cx.diverges = CONTINUES;
  demandDiverging(cx, orElse, checkBlock(cx, orElse, undefined));
  cx.diverges = before;
}

function checkStmt(cx: InferContext, stmt: ast.Stmt): void {
  if (stmt.kind === "let-stmt") checkLetStmt(cx, stmt);
  else if (stmt.kind === "expr-stmt" && stmt.semicolon) checkExpr(cx, stmt.expr);
  else if (stmt.kind === "expr-stmt") checkExprCoercing(cx, stmt.expr, UNIT);
  else if (stmt.kind === "macro-stmt") {
    cx.unexpanded(stmt.call);
    cx.diverges = Math.max(cx.diverges, MAY_DIVERGE);
  }
}

/** Checks the statements and returns the type of the tail, if there is one. */
function checkContents(cx: InferContext, block: ast.Block, hint: Ty | undefined): Ty | undefined {
  const outer = cx.scope;
  cx.scope = scopeOfBlock(block) ?? outer;
  const tail = tailOf(block);
  const count = block.stmts.length - (tail ? 1 : 0);
  for (let index = 0; index < count; index++) checkStmt(cx, block.stmts[index]);
  const ty = tail && checkExpr(cx, tail, hint);
  cx.scope = outer;
  return ty;
}

function addEnd(cx: InferContext, join: Join, block: ast.Block, tailTy: Ty | undefined): void {
  const tail = tailOf(block);
  if (tail && tailTy) demandJoin(cx, join, tail, tailTy);
  else if (cx.diverges === MAY_DIVERGE && !isUnit(shallow(join.ty)))
    join.add(cx.giveUp("a block that may or may not diverge"));
  else if (cx.diverges !== DIVERGES) demandUnit(cx, join, block);
}

export function checkBlock(cx: InferContext, block: ast.Block, hint: Ty | undefined): Ty {
  const tailTy = checkContents(cx, block, hint);
  const target = targetOf(hint);
  if (tailTy && tailTy.kind !== "never" && (target === undefined || target === tailTy)) return tailTy;
  if (!tailTy && cx.diverges === DIVERGES) return NEVER;
  if (!tailTy && (target === UNIT || (target === undefined && cx.diverges === CONTINUES))) return UNIT;
  const join = new Join(cx, target);
  addEnd(cx, join, block, tailTy);
  return join.result();
}

function checkLabelledBlock(cx: InferContext, node: ast.BlockExpr, hint: Ty | undefined): Ty {
  const join = new Join(cx, targetOf(hint));
  const breakable: Breakable = { node, join, breaks: [], mayBreak: false };
  cx.breakables.push(breakable);
  addEnd(cx, join, node.block, checkContents(cx, node.block, hint));
  cx.breakables.pop();
  if (breakable.mayBreak) cx.diverges = CONTINUES;
  return join.result();
}

export function checkBlockExpr(cx: InferContext, expr: ast.BlockExpr, hint: Ty | undefined): Ty {
  switch (expr.flavor) {
    case "async":
      return checkAsyncBlock(cx, expr, hint);
    case "const":
      return inOwnFrame(cx, undefined, () => checkBlock(cx, expr.block, hint));
    case "try":
    case "gen": {
      const unknown = cx.giveUp(`a \`${expr.flavor}\` block`);
      checkBlock(cx, expr.block, unknown);
      cx.diverges = CONTINUES;
      return unknown;
    }
    default:
      return expr.label ? checkLabelledBlock(cx, expr, hint) : checkBlock(cx, expr.block, hint);
  }
}
