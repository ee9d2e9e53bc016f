import { to } from "../../source/join.js";
import type { ExprStmt } from "../ast.js";
import { errorExpr } from "../build.js";
import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/statements.js";
import { ParseError, type Parser } from "../parser/parser.js";
import { parseStmt } from "../parser/statements.js";
import { isKeyword } from "../token.js";
import { unexpectedAmong } from "./expected.js";
import { skipStatement } from "./skipping.js";

/** The error for a block that has no `{`. One statement is read, to see whether braces around it would do. */
export function expectedBlock(p: Parser): Problem {
  const first = p.token;
  const problem = errors.expectedBlock(first);
  const stmt = p.attempt(parseStmt);
  if (stmt instanceof ParseError) skipStatement(p, "semicolon");
  else if (stmt && stmt.kind !== "empty-stmt") {
    const beforeBlock = !p.at("eof") && p.lookAhead(1).kind === "{";
    const misplacedWord = isKeyword(first, "in") || isKeyword(first, "else");
    if (!beforeBlock && !misplacedWord)
      errors.suggestBlock(problem, p.eat(";") ? to(stmt.span, p.previous.span) : stmt.span);
  }
  return problem;
}

/** After an error in a statement, the rest of its block is given up. */
export function recoverStatement(p: Parser, problem: Problem): void {
  if (!p.recover) p.fail(problem);
  if (p.at(":") && p.previous.kind === "literal" && p.lookAhead(1).kind === "literal")
    errors.suggestRange(problem, p.token.span);
  p.emit(problem);
  skipStatement(p);
}

/** After an expression that needs a `;` and has none. */
export function recoverMissingSemicolon(p: Parser, stmt: ExprStmt): void {
  const outcome = p.attempt(() => unexpectedAmong(p, [";", "}"]));
  if (outcome instanceof ParseError) {
    if (!p.recover) throw outcome;
    p.emit(outcome.diagnostic);
    skipStatement(p);
  }
  stmt.expr = errorExpr(p.since(stmt.expr.span));
}
