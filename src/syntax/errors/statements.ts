import { edit } from "../../diagnostics/diagnostic.js";
import { to } from "../../source/join.js";
import { hi, lo, type Span, withHi, withLo } from "../../source/span.js";
import type { Attribute, Expr, MacroType, Pat } from "../ast.js";
import type { Token } from "../token.js";
import { before, expectedHere, type Problem, problem, wrap } from "./problem.js";
import { documentsNothing } from "./tokens.js";

export function mutBeforeLet(span: Span): Problem {
  return problem(span, "invalid variable declaration").hint("switch the order of `mut` and `let`", [
    edit(span, "let mut"),
  ]);
}

export function mistakenLet(word: Token): Problem {
  const error = problem(word.span, "invalid variable declaration");
  if (word.text === "mut") return error.repair("missing keyword", [edit(word.span, "let mut")]);
  return error.repair(`write \`let\` instead of \`${word.text}\` to introduce a new variable`, [
    edit(word.span, "let"),
  ]);
}

export function constAfterLet(constant: Span, keyword: Span): Problem {
  const span = to(keyword, constant);
  return problem(span, "`const` and `let` are mutually exclusive").hint("remove `let`", [edit(span, "const")]);
}

export function attributesWithoutStatement(attr: Attribute): Problem {
  return attr.docComment ? documentsNothing(attr.span) : problem(attr.span, "expected statement after outer attribute");
}

export function assignmentWithElse(span: Span): Problem {
  return problem(span, "<assignment> ... else { ... } is not allowed");
}

export function compoundAssignmentInLet(span: Span): Problem {
  return problem(span, "can't reassign to an uninitialized variable")
    .help("if you meant to overwrite, remove the `let` binding")
    .hint("initialize the variable", [edit(withHi(span, lo(span) + 1), "")]);
}

export function labelLetType(error: Problem, colon: Span, pat: Pat): void {
  error.label(
    colon,
    `while parsing the type for ${pat.kind === "ident-pat" ? `\`${pat.ident.name}\`` : "the binding"}`,
  );
}

export function suggestEqualsForColon(error: Problem, colon: Span): Problem {
  return error.repair("use `=` if you meant to assign", [edit(colon, " =")], "short");
}

export function conditionalElse(token: Token): Problem {
  return problem(token.span, "conditional `else if` is not supported for `let...else`").labelled("expected `{`");
}

export function lazyOperatorBeforeElse(span: Span, operator: string): Problem {
  const error = problem(span, `a \`${operator}\` expression cannot be directly assigned in \`let...else\``);
  return error.repair("wrap the expression in parentheses", wrap(span));
}

export function braceBeforeElse(expr: Expr | MacroType): Problem {
  const brace = withLo(expr.span, Math.max(lo(expr.span), hi(expr.span) - 1));
  const error = problem(brace, "right curly brace `}` before `else` in a `let...else` statement not allowed");
  if (!("call" in expr)) return error.repair("wrap the expression in parentheses", wrap(expr.span));
  const { args } = expr.call;
  return error.repair("use parentheses instead of braces for this macro", [
    edit(args.span, "("),
    edit(args.close.span, ")"),
  ]);
}

export function expectedBlock(token: Token): Problem {
  return expectedHere("`{`", token);
}

export function suggestBlock(error: Problem, span: Span): void {
  error.hint("you might have meant to write this as part of a block", wrap(span, "{ ", " }"));
}

export function suggestRange(error: Problem, colon: Span): void {
  error.hint("you might have meant a range expression", [edit(colon, "..")]);
}

export function suggestDot(error: Problem, gap: Span, meant: "field access" | "method call"): void {
  error.hint(`you might have meant to write a ${meant}`, [edit(gap, ".")]);
}

export function suggestIfLet(error: Problem, statement: Span, certain: boolean): void {
  error.suggest(
    "you might have meant to use `if let`",
    [before(statement, "if ")],
    certain ? "MachineApplicable" : "MaybeIncorrect",
    "verbose",
  );
}

export function suggestLetElse(error: Problem, block: Span, certain: boolean): void {
  const message = `${certain ? "" : "alternatively, "}you might have meant to use \`let...else\``;
  error.suggest(message, [before(block, "else ")], certain ? "MachineApplicable" : "MaybeIncorrect", "verbose");
}

export function suggestLet(error: Problem, name: Span): void {
  error.hint("you might have meant to introduce a new binding", [before(name, "let ")]);
}

export function suggestSecondColon(error: Problem, colon: Span): void {
  error.hint("maybe write a path separator here", [edit(colon, "::")]);
}
