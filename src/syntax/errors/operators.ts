import { edit } from "../../diagnostics/diagnostic.js";
import { to, until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { hi, lo, type Span, withLo } from "../../source/span.js";
import type { Expr, Path } from "../ast.js";
import { printExpr } from "../print/expressions.js";
import { printPath } from "../print/types.js";
import { isBoolLiteral } from "../starts.js";
import type { Token } from "../token.js";
import { after, before, describeToken, type Problem, problem, remove, wrap } from "./problem.js";

export function suggestParenthesizedBlock(error: Problem, block: Span): Problem {
  return error.repair("parentheses are required to parse this as an expression", wrap(block));
}

export function operatorAfterBlock(operator: Token, block: Span): Problem {
  const error = problem(operator.span, `expected expression, found \`${operator.text}\``).labelled(
    "expected expression",
  );
  return suggestParenthesizedBlock(error, block);
}

export function wordOperator(word: Token, symbol: string): Problem {
  const message = `use \`${symbol}\` to perform logical ${symbol === "&&" ? "conjunction" : "disjunction"}`;
  return problem(word.span, `\`${word.text}\` is not a logical operator`)
    .note("unlike in e.g., Python and PHP, `&&` and `||` are used for logical operators")
    .repair(message, [edit(word.span, symbol)]);
}

export function leftArrow(span: Span): Problem {
  return problem(span, "unexpected token: `<-`").hint(
    "if you meant to write a comparison against a negative value, add a space in between `<` and `-`",
    [edit(span, "< -")],
  );
}

export function foreignComparison(span: Span, written: string): Problem {
  const error = problem(span, `invalid comparison operator \`${written}\``);
  if (written === "<=>") return error.labelled("`<=>` is not a valid comparison operator, use `std::cmp::Ordering`");
  const correct = written === "===" ? "==" : "!=";
  return error.repair(`\`${written}\` is not a valid comparison operator, use \`${correct}\``, [edit(span, correct)]);
}

export function chainedComparison(first: Span, second: Span): Problem {
  return problem([first, second], "comparison operators cannot be chained");
}

/** `open` is the `<` that lacks its `::`, where that is certain. */
export function suggestTurbofish(error: Problem, open: Span | undefined): void {
  const message = "use `::<...>` instead of `<...>` to specify lifetime, type, or const arguments";
  if (open !== undefined) error.hint(message, [before(open, "::")]);
  else error.help(message).help("or use `(...)` if you meant to specify fn arguments");
}

export function suggestSplitComparison(error: Problem, middle: Expr): void {
  error.hint("split the comparison into two", [after(middle.span, ` && ${snippet(middle.span) ?? printExpr(middle)}`)]);
}

export function suggestParenthesizedComparison(error: Problem, span: Span): void {
  error.hint("parenthesize the comparison", wrap(span));
}

export function genericsAfterCast(operator: Token, type: Path, cast: Span, args: Span): Problem {
  const [noun, verb] = operator.kind === "<" ? ["comparison", "comparing"] : ["shift", "shifting"];
  const message = `\`${operator.text}\` is interpreted as a start of generic arguments for \`${printPath(type)}\`, not a ${noun}`;
  return problem(operator.span, message)
    .label(args, "interpreted as generic arguments")
    .labelled(`not interpreted as ${noun}`)
    .repair(`try ${verb} the cast value`, wrap(cast));
}

const POSTFIX_NAMES: Partial<Record<Expr["kind"], string>> = {
  index: "indexing",
  try: "`?`",
  field: "a field access",
  "method-call": "a method call",
  call: "a function call",
  await: "`.await`",
};

export function postfixAfterCast(cast: Span, whole: Expr): Problem {
  const error = problem(cast, `cast cannot be followed by ${POSTFIX_NAMES[whole.kind] ?? "a postfix match"}`);
  return error.repair("try surrounding the expression in parentheses", wrap(cast));
}

export function threeDotsInExpression(span: Span): Problem {
  return problem(span, "unexpected token: `...`")
    .hint("use `..` for an exclusive range", [edit(span, "..")])
    .hint("or `..=` for an inclusive range", [edit(span, "..=")]);
}

export function inclusiveRangeWithoutEnd(span: Span): Problem {
  return problem(span, "inclusive range with no end", "E0586")
    .note("inclusive ranges must be bounded at the end (`..=b` or `a..=b`)")
    .repair("use `..` instead", [remove(withLo(span, hi(span) - 1))]);
}

export function rangeWithExtraEquals(span: Span): Problem {
  return problem(span, "unexpected `=` after inclusive range")
    .note("inclusive ranges end with a single equals sign (`..=`)")
    .hint("use `..=` instead", [edit(span, "..=")]);
}

export function rangeBeforeArrow(operator: Span, greater: Span): Problem {
  return problem(greater, "unexpected `>` after inclusive range")
    .label(operator, "this is parsed as an inclusive range `..=`")
    .repair("add a space between the pattern and `=>`", [before(withLo(operator, lo(operator) + 2), " ")]);
}

export function lifetimeInBorrow(span: Span, lifetime: Span, operand: Span): Problem {
  return problem(span, "borrow expressions cannot be annotated with lifetimes")
    .label(until(lifetime, operand), "annotated with lifetime here")
    .repair("remove the lifetime annotation", [remove(until(lifetime, operand))]);
}

export function leadingPlus(span: Span, block: Span | undefined): Problem {
  const error = problem(span, "leading `+` is not supported").labelled("unexpected `+`");
  return block === undefined
    ? error.repair("try removing the `+`", [remove(span)])
    : suggestParenthesizedBlock(error, block);
}

export function tildeOperator(span: Span): Problem {
  return problem(span, "`~` cannot be used as a unary operator").repair("use `!` to perform bitwise not", [
    edit(span, "!"),
  ]);
}

export function notAsOperator(word: Span, gap: Span, operand: Token): Problem {
  let purpose = "logical negation or bitwise not";
  if (isBoolLiteral(operand)) purpose = "logical negation";
  else if (operand.kind === "literal" && ["int", "float"].includes(operand.literal)) purpose = "bitwise not";
  const error = problem(operand.span, `unexpected ${describeToken(operand)} after identifier`);
  return error.repair(`use \`!\` to perform ${purpose}`, [edit(to(word, gap), "!")]);
}

export function boxExpression(span: Span, keyword: Span, operand: Span): Problem {
  const edits = [edit(until(keyword, operand), "Box::new("), after(span, ")")];
  return problem(span, "`box_syntax` has been removed").repair("use `Box::new()` instead", edits);
}

export function suggestExclusiveRange(error: Problem, less: Span): void {
  error.repair("remove the `<` to write an exclusive range", [remove(less)], "inline");
}
