import { to } from "../../source/join.js";
import type { BinaryExpr, Expr } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/operators.js";
import type { Problem } from "../errors/problem.js";
import { parseExpr } from "../parser/operators.js";
import type { Parser } from "../parser/parser.js";
import type { Token } from "../token.js";

/** Skips to the `>` that balances `open` angle brackets. */
function skipAngleBrackets(p: Parser, open: number): void {
  const weights: Partial<Record<string, number>> = { "<": 1, ">": -1, ">>": -2 };
  for (let depth = open; depth > 0 && p.treeAhead(0) !== undefined; p.bumpTree()) depth += weights[p.token.kind] ?? 0;
}

/** Suggests `&&` or parentheses, and says whether the right operand has been consumed. */
function adviseOnChain(p: Parser, problem: Problem, inner: BinaryExpr, outer: Token): boolean {
  if (inner.left.kind === "field" && inner.right.kind !== "field") return false;
  const [first, second] = [inner.operator[0], outer.kind[0]];
  if (first === second && first !== "!") errors.suggestSplitComparison(problem, inner.right);
  if (first === "=" && "<>".includes(second)) {
    const right = p.speculate(parseExpr);
    if (right) errors.suggestParenthesizedComparison(problem, to(inner.right.span, right.span));
    return right !== undefined;
  }
  if (!"<>".includes(first) || second !== "=" || p.speculate(parseExpr) === undefined) return false;
  errors.suggestParenthesizedComparison(problem, inner.span);
  return true;
}

/** Just after the second operator of `a < b < c`, or of `f<T>()` written without `::`. */
export function recoverChainedComparison(p: Parser, inner: BinaryExpr, outer: Token): Expr | undefined {
  const problem = errors.chainedComparison(inner.operatorSpan, outer.span);
  const recovered = (): Expr => {
    p.emit(problem);
    return errorExpr(p.since(inner.span));
  };
  if (!(inner.operator === "<" && outer.kind === "<") && outer.kind !== ">") {
    if (adviseOnChain(p, problem, inner, outer)) return recovered();
    p.emit(problem);
    return undefined;
  }
  if (outer.kind === "<") {
    p.speculate(() => {
      p.bump();
      skipAngleBrackets(p, 1);
      return p.at("(") || p.at("::") || undefined;
    });
  }
  if (p.at("::") || p.at("(")) {
    errors.suggestTurbofish(problem, inner.operator === "<" ? inner.operatorSpan : undefined);
    if (p.at("(")) p.bumpTree();
    else if (p.speculate(() => p.bumpIf(true) && parseExpr(p)) === undefined) p.fail(problem);
    return recovered();
  }
  if (inner.left.kind !== "lit" && inner.right.kind !== "lit") errors.suggestTurbofish(problem, undefined);
  return adviseOnChain(p, problem, inner, outer) ? recovered() : p.fail(problem);
}
