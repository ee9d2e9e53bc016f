import { edit } from "../../diagnostics/diagnostic.js";
import { between, to } from "../../source/join.js";
import { lo, type Span, shrinkToHi, withHi } from "../../source/span.js";
import type { AssignExpr, Expr } from "../ast.js";
import type { Obstacle } from "../recovery/let-placement.js";
import type { Token } from "../token.js";
import { after, before, expectedFound, type Problem, problem, remove } from "./problem.js";

export function letAsExpression(span: Span): Problem {
  return problem(span, "expected expression, found `let` statement").note(
    "only supported directly in conditions of `if` and `while` expressions",
  );
}

/** In `let a = b && c = d`, the operand that may be a pattern whose `let` was left out. */
export function missingLetAt({ left }: AssignExpr): Span | undefined {
  return left.kind === "binary" && ["path", "struct", "call", "array"].includes(left.right.kind)
    ? left.right.span
    : undefined;
}

export function misplacedLet(span: Span, obstacle: Obstacle): Problem {
  const error = letAsExpression(span);
  if (obstacle.kind !== "other") {
    return error.note("`let`s wrapped in parentheses are not supported in a context with let chains", obstacle.span);
  }
  if (obstacle.assignment === undefined) return error;
  const pattern = missingLetAt(obstacle.assignment);
  if (pattern !== undefined) error.hint("you might have meant to continue the let-chain", [before(pattern, "let ")]);
  return error.hint("you might have meant to compare for equality", [after(obstacle.assignment.operatorSpan, "=")]);
}

export function orInLetChain(operator: Span): Problem {
  return problem(operator, "`||` operators are not supported in let chain conditions");
}

export function chainBefore2024(span: Span): Problem {
  return problem(span, "let chains are only allowed in Rust 2024 or later");
}

export function doubleEqualsInLet(span: Span): Problem {
  return problem(span, "expected `=`, found `==`").hint("consider using `=` here", [edit(span, "=")]);
}

export function attributesOnBranch(last: Span, all: Span, keywordSpan: Span, keyword: string, branch: Span): Problem {
  return problem(last, "outer attributes are not allowed on `if` and `else` branches")
    .label(branch, "the attributes are attached to this branch")
    .label(keywordSpan, `the branch belongs to this \`${keyword}\``)
    .repair("remove the attributes", [remove(withHi(all, lo(branch)))]);
}

const MISSING_BLOCK = "this `if` expression is missing a block after the condition";

export function unfinishedCondition(keyword: Span, left: Span, operator: Span): Problem {
  return problem(keyword, MISSING_BLOCK).help("this binary operation is possibly unfinished", to(left, operator));
}

export function missingThenBlock(keyword: Span, condition: Expr): Problem {
  const error = problem(keyword, MISSING_BLOCK).help("add a block here", shrinkToHi(condition.span));
  if (condition.kind !== "let") return error;
  const edits = [remove(withHi(keyword, lo(condition.span)))];
  return error.hint("remove the `if` if you meant to write a `let...else` statement", edits);
}

export function missingCondition(keyword: Span, block: Span): Problem {
  return problem(between(keyword, block), "missing condition for `if` expression")
    .labelled("expected condition here")
    .label(
      withHi(block, lo(block) + 1),
      "if this block is the condition of the `if` expression, then it must be followed by another block",
    );
}

export function extraIf(operator: Span, condition: Span): Problem {
  const span = between(operator, condition);
  return problem(span, "unexpected `if` in the condition expression").repair("remove the `if`", [edit(span, " ")]);
}

export function suggestJoiningChain(error: Problem, semicolon: Span, link: Span): void {
  error
    .note("you likely meant to continue parsing the let-chain starting here", link)
    .repair("consider removing this semicolon to parse the `let` as part of the same chain", [remove(semicolon)]);
}

export function noteMissingBlock(error: Problem, condition: Span): void {
  error.note("the `if` expression is missing a block after this condition", condition);
}

export function elseWithoutIf(first: Token, elseSpan: Span, condition: Span): Problem {
  return expectedFound("`{`", first)
    .label(elseSpan, "expected an `if` or a block after this `else`")
    .hint("add an `if` if this is the condition of a chained `else if` statement", [before(condition, "if ")]);
}

export function chainWithMissingLet(pattern: Span, value: Span, later: Span): Problem {
  return problem(pattern, "let-chain with missing `let`")
    .label(to(pattern, value), "expected `let` expression, found assignment")
    .label(later, "let expression later in the condition")
    .hint("add `let` before the expression", [before(pattern, "let ")]);
}
