import type { Span } from "../../source/span.js";
import type { AssignExpr, Expr, LetExpr } from "../ast.js";
import * as errors from "../errors/conditions.js";
import type { Parser } from "../parser/parser.js";
import { forEachChild } from "../visit.js";

/** What stands between a condition's top and a `let`, that makes it illegal. */
export type Obstacle =
  | { readonly kind: "or" | "parentheses"; readonly span: Span }
  | { readonly kind: "other"; readonly assignment?: AssignExpr };

const OTHER: Obstacle = { kind: "other" };

/** In any other expression, the parser has already refused a `let`. */
// biome-ignore format: a table
const PASSES_RESTRICTIONS_ON = new Set([
  "unary", "await", "compound-assign", "range", "try", "borrow", "field", "index", "call", "method-call", "tuple",
]);

function firstLet(expr: Expr): Expr | undefined {
  if (expr.kind === "binary" && expr.operator === "&&") return firstLet(expr.left) ?? firstLet(expr.right);
  return expr.kind === "let" ? expr : undefined;
}

class LetChecker {
  usable = true;

  constructor(
    private readonly p: Parser,
    private readonly chainsAllowed: boolean,
  ) {}

  check(expr: Expr, obstacle: Obstacle | undefined, nested: boolean): void {
    switch (expr.kind) {
      case "let":
        if (!expr.recovered) this.checkLet(expr, obstacle, nested);
        break;
      case "binary": {
        let inner = obstacle;
        if (expr.operator === "||" && (obstacle?.kind ?? "or") === "or")
          inner = { kind: "or", span: expr.operatorSpan };
        else if (expr.operator !== "&&") inner = OTHER;
        this.check(expr.left, inner, true);
        this.check(expr.right, inner, true);
        break;
      }
      case "paren": {
        const direct = (obstacle?.kind ?? "parentheses") === "parentheses";
        this.check(expr.inner, direct ? { kind: "parentheses", span: expr.inner.span } : OTHER, true);
        break;
      }
      case "assign":
        this.checkMissingLet(expr);
        this.check(expr.left, { kind: "other", assignment: expr }, true);
        this.check(expr.right, { kind: "other", assignment: expr }, true);
        break;
      case "cast":
        this.check(expr.operand, OTHER, true);
        break;
      default:
        if (PASSES_RESTRICTIONS_ON.has(expr.kind))
          forEachChild(expr, (child) => "attrs" in child && "ty" in child && this.check(child, OTHER, true));
    }
  }

  /** `Some(a) = b && let …`, where the first link lacks its `let`. */
  private checkMissingLet({ left, right }: AssignExpr): void {
    let value = right;
    while (value.kind === "binary") value = value.left;
    const later = left.kind === "call" && value.kind === "path" ? firstLet(right) : undefined;
    if (later === undefined) return;
    this.p.emit(errors.chainWithMissingLet(left.span, value.span, later.span));
    this.usable = false;
  }

  private checkLet(expr: LetExpr, obstacle: Obstacle | undefined, nested: boolean): void {
    if (obstacle === undefined) {
      if (nested && !this.chainsAllowed) this.p.emit(errors.chainBefore2024(expr.span));
      return;
    }
    expr.recovered = true;
    this.p.emit(obstacle.kind === "or" ? errors.orInLetChain(obstacle.span) : errors.misplacedLet(expr.span, obstacle));
    if (obstacle.kind === "other" && obstacle.assignment && errors.missingLetAt(obstacle.assignment) !== undefined)
      this.usable = false;
  }
}

/** Reports each `let` in a condition that is not a link of its `&&` chain. Returns whether the rest is worth checking. */
export function checkLetPlacement(p: Parser, condition: Expr, chainsAllowed: boolean): boolean {
  if (condition.kind === "let" || condition.kind === "path") return true;
  const checker = new LetChecker(p, chainsAllowed);
  checker.check(condition, undefined, false);
  return checker.usable;
}
