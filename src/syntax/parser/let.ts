import type { Attributes, Expr, LetStmt, Pat, Type } from "../ast.js";
import { leafType } from "../build.js";
import { doubleBarBeforeParam, topLevelAlternatives } from "../errors/patterns.js";
import * as errors from "../errors/statements.js";
import { ASSIGN, infixPrecedence } from "../precedence.js";
import { expectedBlock } from "../recovery/blocks.js";
import { checkElseInitializer } from "../recovery/let.js";
import { parseBlock } from "./blocks.js";
import { parseExpr } from "./operators.js";
import { ParseError, type Parser } from "./parser.js";
import { type Expectation, parsePatternWith } from "./patterns.js";
import { parseType } from "./types.js";

export interface TypedPattern {
  readonly pat: Pat;
  /** Whether a `:` followed it, which has been eaten. */
  readonly colon: boolean;
}

/** The pattern of a `let` or a parameter, where alternatives need parentheses. */
export function parsePatternBeforeType(p: Parser, place: "let" | "parameter"): TypedPattern {
  const expected: Expectation = place === "let" ? "pattern" : "parameter name";
  if (place === "parameter" && p.at("||")) p.emit(doubleBarBeforeParam(p.bumpTree().span));
  const pat = parsePatternWith(p, place === "let" ? "tuple" : "allowed", false, expected);
  const trailingBar = p.previous.kind === "|" || p.previous.kind === "||";
  const colon = p.eat(":");
  if (pat.kind === "or-pat" && !trailingBar) p.emit(topLevelAlternatives(pat, place));
  return { pat, colon };
}

function parseInitializer(p: Parser, equalsOptional: boolean): Expr | undefined {
  const compound = p.token.kind !== "=" && infixPrecedence(p.token.kind) === ASSIGN;
  if (compound) p.emit(errors.compoundAssignmentInLet(p.bumpTree().span));
  return compound || p.eat("=") || equalsOptional ? parseExpr(p) : undefined;
}

/** After the `:`. What fails as a type may be a value, for which `=` was meant. */
function parseAnnotation(p: Parser, stmt: LetStmt): Type | undefined {
  const colon = p.previous.span;
  const start = p.snapshot();
  const type = p.attempt(parseType);
  if (!(type instanceof ParseError)) {
    stmt.init = parseInitializer(p, false);
    return type;
  }
  errors.labelLetType(type.diagnostic, colon, stmt.pat);
  if (p.at("=")) {
    p.emit(type.diagnostic);
    stmt.init = parseInitializer(p, false);
    return leafType("error-type", colon);
  }
  const failure = p.snapshot();
  p.restore(start);
  stmt.init = p.speculate(parseExpr);
  if (stmt.init === undefined) {
    p.restore(failure);
    throw type;
  }
  p.emit(errors.suggestEqualsForColon(type.diagnostic, colon));
  return undefined;
}

/** From the `let`, or the word that was written for it. */
export function parseLetStmt(p: Parser, attrs: Attributes): LetStmt {
  const start = p.token.span;
  if (!p.atKeyword("mut")) p.bump();
  if (p.atKeyword("const") && p.lookAhead(1).kind === "ident") {
    p.emit(errors.constAfterLet(p.bumpTree().span, start));
  }
  const { pat, colon } = parsePatternBeforeType(p, "let");
  const stmt: LetStmt = {
    kind: "let-stmt",
    span: start,
    attrs,
    pat,
    type: undefined,
    init: undefined,
    orElse: undefined,
  };
  if (colon) stmt.type = parseAnnotation(p, stmt);
  else stmt.init = parseInitializer(p, false);
  if (stmt.init && p.eatKeyword("else")) {
    if (p.atKeyword("if")) p.fail(expectedBlock(p, errors.conditionalElse(p.token)));
    stmt.orElse = parseBlock(p);
    checkElseInitializer(p, stmt.init);
  }
  stmt.span = p.since(start);
  return stmt;
}
