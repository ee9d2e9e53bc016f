import { between, until } from "../../source/join.js";
import { isMultiline } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Block } from "../ast.js";
import { type Expr, type ExprStmt, type Stmt, soleIdent } from "../ast.js";
import { errorBlock, errorExpr } from "../build.js";
import { malformedLabel } from "../errors/control-flow.js";
import { fieldsAsBlock } from "../errors/expressions.js";
import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/statements.js";
import { parseAfterLabel } from "../parser/control-flow.js";
import type { Frame } from "../parser/cursor.js";
import { ParseError, type Parser } from "../parser/parser.js";
import { parseStmt } from "../parser/statements.js";
import { parsePathlessFields } from "../parser/struct-literals.js";
import { parseType } from "../parser/types.js";
import type { Token } from "../token.js";
import { isKeyword, isPlainIdent } from "../token.js";
import { recoverColonForSemicolon, ternaryProblem, unexpectedAmong } from "./expected.js";
import { skipStatement } from "./skipping.js";

const WRAPPABLE_BEFORE_BRACE = ["loop", "if", "match", "for", "return", "closure", "struct", "try"];

/** What stands in a block's place is the rest of the expression before it, or a statement that lacks braces. */
function adviseOnMissingBlock(p: Parser, problem: Problem, stmt: Stmt, gap: Span): void {
  const expr = stmt.kind === "expr-stmt" ? stmt.expr : undefined;
  if (p.at("}") && expr?.kind === "struct") errors.suggestDot(problem, gap, "field access");
  else if (!p.at("{") || (expr && WRAPPABLE_BEFORE_BRACE.includes(expr.kind))) errors.suggestBlock(problem, stmt.span);
  else if (expr?.kind === "call") errors.suggestDot(problem, gap, "method call");
  else if (expr?.kind === "field" || (expr?.kind === "lit" && /^[\d.]+$/.test(expr.lit.text + expr.lit.suffix))) {
    errors.suggestDot(problem, gap, "field access");
  }
}

/** The error for a block that has no `{`. One statement is read, to see what would mend it. */
export function expectedBlock(p: Parser, problem: Problem = errors.expectedBlock(p.token)): Problem {
  const first = p.token;
  const gap = between(p.previous.span, first.span);
  const inList = p.frame?.group.kind !== "{";
  const stmt = p.attempt(parseStmt);
  if (stmt instanceof ParseError) {
    // Skipping past the end of a list would make its own recovery lose the rest of the file.
    if (!inList) skipStatement(p, "semicolon");
  } else if (
    stmt &&
    stmt.kind !== "empty-stmt" &&
    !isKeyword(first, "in") &&
    (p.atKeyword("else") || p.lookAhead(1).kind !== "{")
  ) {
    adviseOnMissingBlock(p, problem, stmt, gap);
  }
  return problem;
}

/** Whether a block starts with `name:`, so that it may be a struct literal that lacks its path. */
export function mayHoldFields(block: Token | undefined): boolean {
  return block?.kind === "{" && block.trees[1]?.kind === ":" && isPlainIdent(block.trees[0]);
}

/** After an error in such a block. Unless it is a literal, the error ends the block around it too. */
export function recoverFieldsAsBlock(p: Parser, problem: Problem, inside: Frame): Block {
  adviseOnColon(p, problem);
  const { group, trees, index, parent } = inside;
  p.moveTo({ token: group, previous: p.previous, trees, index, frame: parent });
  const span = p.speculate(parsePathlessFields);
  if (span === undefined) {
    p.bumpTree();
    p.fail(problem);
  }
  p.emit(fieldsAsBlock(span));
  return errorBlock(span);
}

function adviseOnColon(p: Parser, problem: Problem): void {
  if (!p.at(":")) return;
  if (p.previous.kind === "literal" && p.lookAhead(1).kind === "literal") errors.suggestRange(problem, p.token.span);
  else if (p.token.spacing !== "alone") errors.suggestSecondColon(problem, p.token.span);
}

/** After an error in a statement, the rest of its block is given up. */
export function recoverStatement(p: Parser, problem: Problem): void {
  adviseOnColon(p, problem);
  p.emit(problem);
  skipStatement(p);
}

/** `a b;` or `a b()` on one line. */
export function suggestMissingDot(p: Parser, problem: Problem): void {
  const { token, previous } = p;
  const member = (isPlainIdent(token) || isKeyword(token, "await")) && !/^\p{Uppercase}/u.test(token.text);
  const owner =
    isPlainIdent(previous) || isKeyword(previous, "await") || previous.kind === "?" || previous.kind === ")";
  if (!member || !owner || isMultiline(until(previous.span, token.span))) return;
  const next = p.lookAhead(1).kind;
  const gap = between(previous.span, token.span);
  if (next === "(") errors.suggestDot(problem, gap, "method call");
  else if (next === ";" || next === "?" || next === ".") errors.suggestDot(problem, gap, "field access");
}

/** `name: loop {}`, where the label lacks its quote. */
function recoverMalformedLabel(p: Parser, expr: Expr): Expr | undefined {
  const ident = expr.kind === "path" && p.at(":") ? soleIdent(expr.path) : undefined;
  const next = p.lookAhead(1);
  if (!ident || !(next.kind === "{" || ["loop", "while", "for"].some((word) => isKeyword(next, word))))
    return undefined;
  const labeled = p.speculate(() => parseAfterLabel(p, { name: `'${ident.name}`, span: ident.span }));
  if (labeled) p.emit(malformedLabel(ident.span));
  return labeled;
}

/** After an expression that needs a `;` and has none. */
export function recoverMissingSemicolon(p: Parser, stmt: ExprStmt): void {
  const labeled = recoverMalformedLabel(p, stmt.expr);
  if (labeled) {
    stmt.expr = labeled;
    stmt.span = labeled.span;
    return;
  }
  const outcome = p.attempt(() => {
    const ternary = ternaryProblem(p, stmt.expr.span);
    return ternary ? p.fail(ternary) : recoverColonForSemicolon(p) || unexpectedAmong(p, [";", "}"]);
  });
  if (outcome instanceof ParseError) {
    if (mayHoldFields(p.frame?.group)) throw outcome;
    suggestMissingDot(p, outcome.diagnostic);
    p.emit(outcome.diagnostic);
    skipStatement(p);
  }
  stmt.expr = errorExpr(p.since(stmt.expr.span));
}

/** `name: Type = value`, at the colon. */
export function suggestMissingLet(p: Parser, problem: Problem): void {
  const name = p.previous.span;
  if (p.at(":") && p.preview(() => p.bumpIf(true) && parseType(p) && p.at("="))) errors.suggestLet(problem, name);
}
