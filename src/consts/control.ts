/** Blocks, branches and loops. */
import { type Labelled, labelTarget, localOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { subpatterns, tailOf } from "../syntax/shapes.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { matches } from "./matching.js";
import { placeOf } from "./places.js";
import { asBoolean, giveUp, opaque, temporary, UNIT_VALUE, type Value } from "./value.js";

/** Thrown by `break`, `continue` and `return`. Without a target, the first two go to the nearest loop. */
class Jump {
  constructor(
    readonly kind: "break" | "continue" | "return",
    readonly target: Labelled | undefined,
    readonly value: Value,
  ) {}
}

export function evaluateControl(frame: Frame, expr: ast.Expr): Value {
  switch (expr.kind) {
    case "block-expr":
      return evaluateBlockExpr(frame, expr);
    case "if":
      if (asBoolean(evaluate(frame, expr.condition))) return evaluateBlock(frame, expr.consequent);
      return evaluateOrUnit(frame, expr.alternate);
    case "let":
      return matches(frame, expr.pat, placeOf(frame, expr.scrutinee));
    case "match":
      return evaluateMatch(frame, expr);
    case "loop":
    case "while":
      return evaluateLoop(frame, expr);
    case "break":
      throw new Jump("break", labelTarget(expr), evaluateOrUnit(frame, expr.value));
    case "continue":
      throw new Jump("continue", labelTarget(expr), UNIT_VALUE);
    case "return":
      throw new Jump("return", undefined, evaluateOrUnit(frame, expr.value));
    default:
      return giveUp(expr.kind === "macro" ? "a macro that was not expanded" : `\`${expr.kind}\` in a constant`);
  }
}

function evaluateOrUnit(frame: Frame, expr: ast.Expr | undefined): Value {
  return expr ? evaluate(frame, expr) : UNIT_VALUE;
}

/** Runs the body of a function or constant, which `return` may leave. */
export function evaluateBody(frame: Frame, body: ast.Block | ast.Expr): Value {
  try {
    return body.kind === "block" ? evaluateBlock(frame, body) : evaluate(frame, body);
  } catch (thrown) {
    if (!(thrown instanceof Jump)) throw thrown;
    return thrown.kind === "return" ? thrown.value : giveUp("a jump out of a constant");
  }
}

function evaluateBlockExpr(frame: Frame, expr: ast.BlockExpr): Value {
  if (expr.flavor !== "plain" && expr.flavor !== "unsafe" && expr.flavor !== "const") {
    return opaque(`an \`${expr.flavor}\` block`);
  }
  try {
    return evaluateBlock(frame, expr.block);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.target === expr) return thrown.value;
    throw thrown;
  }
}

function evaluateBlock(frame: Frame, block: ast.Block): Value {
  const tail = tailOf(block);
  for (const stmt of block.stmts) {
    if (stmt.kind === "let-stmt") evaluateLet(frame, stmt);
    else if (stmt.kind === "macro-stmt") giveUp("a macro that was not expanded");
    else if (stmt.kind === "expr-stmt" && stmt.expr !== tail) evaluate(frame, stmt.expr);
  }
  return evaluateOrUnit(frame, tail);
}

function declare(frame: Frame, pat: ast.Pat): void {
  const local = pat.kind === "ident-pat" ? localOf(pat) : undefined;
  if (local) frame.locals.set(local, temporary(opaque("a variable with no value")));
  for (const child of subpatterns(pat)) declare(frame, child);
}

function evaluateLet(frame: Frame, { pat, init, orElse }: ast.LetStmt): void {
  if (init === undefined) declare(frame, pat);
  else if (matches(frame, pat, placeOf(frame, init))) return;
  else if (orElse) evaluateBlock(frame, orElse);
  else giveUp("a refutable `let`");
}

function evaluateMatch(frame: Frame, expr: ast.MatchExpr): Value {
  const place = placeOf(frame, expr.scrutinee);
  for (const { pat, guard, body } of expr.arms) {
    const passesGuard = (): boolean => guard === undefined || asBoolean(evaluate(frame, guard));
    if (matches(frame, pat, place, passesGuard)) return evaluateOrUnit(frame, body);
  }
  return giveUp("a match with no arm for its value");
}

function evaluateLoop(frame: Frame, loop: ast.LoopExpr | ast.WhileExpr): Value {
  for (;;) {
    try {
      if (loop.kind === "while" && !asBoolean(evaluate(frame, loop.condition))) return UNIT_VALUE;
      evaluateBlock(frame, loop.body);
    } catch (thrown) {
      if (!(thrown instanceof Jump) || thrown.kind === "return" || (thrown.target ?? loop) !== loop) throw thrown;
      if (thrown.kind === "break") return thrown.value;
    }
    frame.run.jump(loop.span);
  }
}
