import { to } from "../../source/join.js";
import { type Attributes, type Expr, type MacroCall, NO_ATTRIBUTES, type Path, type Stmt } from "../ast.js";
import { exprStmt, pathExpr } from "../build.js";
import * as errors from "../errors/statements.js";
import { recoverMissingSemicolon, suggestMissingLet } from "../recovery/blocks.js";
import { expectLetEnd } from "../recovery/let.js";
import { adviseOnPatternExpressions } from "../recovery/pattern-expressions.js";
import { needsSemicolon } from "../shapes.js";
import { canBeginPath, startsQualifiedPath } from "../starts.js";
import { fragmentOf, isKeyword } from "../token.js";
import { parseMacroCall, parseOuterAttributes } from "./attributes.js";
import { atWeakKeywordItem, parseItemAfterAttributes } from "./items.js";
import { parseLetStmt } from "./let.js";
import { ANYWHERE, operandSpan, parseExprWith, parseInfix, STATEMENT } from "./operators.js";
import type { Parser } from "./parser.js";
import { checkPath, parsePath } from "./paths.js";
import { parsePostfix } from "./postfix.js";
import { parseInsideFragment } from "./sequences.js";
import { parseStructLiteral } from "./struct-literals.js";

function withAttributes(stmt: Stmt, attrs: Attributes): Stmt {
  if (stmt.kind === "empty-stmt" || attrs.length === 0) return stmt;
  const owner = stmt.kind === "item-stmt" ? stmt.item : stmt.kind === "expr-stmt" ? stmt.expr : stmt;
  owner.attrs = [...attrs, ...owner.attrs];
  return stmt;
}

/** A statement without its semicolon, as `$s:stmt` matches it. Nothing is returned at the end of a block. */
export function parseStmt(p: Parser): Stmt | undefined {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if (fragmentOf(p.token) === "stmt") {
    const stmt = parseInsideFragment(p, parseStmt);
    return stmt && withAttributes(stmt, attrs);
  }
  if (p.atKeyword("let")) return parseLetStmt(p, attrs);
  if (p.atKeyword("builtin") && p.lookAhead(1).kind === "#") p.unsupported("builtin_syntax");
  if (p.atKeyword("super") && isKeyword(p.lookAhead(1), "let")) p.unsupported("super_let");
  if (p.recover && isKeyword(p.lookAhead(1), "let") && p.atKeyword("mut")) {
    p.emit(errors.mutBeforeLet(to(p.bumpTree().span, p.token.span)));
    return parseLetStmt(p, attrs);
  }
  if (p.recover && atMistakenLet(p)) {
    p.emit(errors.mistakenLet(p.token));
    return parseLetStmt(p, attrs);
  }
  if (checkPath(p) && !startsQualifiedPath(p.token) && !atWeakKeywordItem(p)) return parsePathStmt(p, attrs);
  const item = parseItemAfterAttributes(p, attrs, "statement");
  if (item) return { kind: "item-stmt", span: item.span, item };
  const empty = p.eat(";");
  if (empty || p.at("}")) {
    if (attrs.length > 0) p.emit(errors.attributesWithoutStatement(attrs[attrs.length - 1]));
    return empty ? { kind: "empty-stmt", span: start } : undefined;
  }
  const expr = parseExprWith(p, STATEMENT, 0, attrs);
  return finishExprStmt(p, expr);
}

/** `mut x`, `auto x` or `var x`. */
function atMistakenLet(p: Parser): boolean {
  if (!p.atKeyword("mut") && !p.atKeyword("auto") && !p.atKeyword("var")) return false;
  const next = p.lookAhead(1);
  return next.kind === "ident" && canBeginPath(next) && !isKeyword(next, "self");
}

function finishExprStmt(p: Parser, expr: Expr): Stmt {
  if (expr.kind === "assign" && p.eatKeyword("else")) {
    p.emit(errors.assignmentWithElse(to(expr.span, parseExprWith(p, STATEMENT).span)));
  }
  return exprStmt(expr, operandSpan(p, expr));
}

function parseStatementPath(p: Parser): Path {
  const depth = p.depth;
  try {
    return parsePath(p, "expression");
  } catch (thrown) {
    suggestMissingLet(p, p.caught(thrown, depth));
    throw thrown;
  }
}

function parsePathStmt(p: Parser, attrs: Attributes): Stmt {
  const start = p.token.span;
  const path = parseStatementPath(p);
  if (p.eat("!")) return parseMacroStmt(p, parseMacroCall(p, path), attrs);
  const head = (p.check("{") ? parseStructLiteral(p, path, ANYWHERE) : undefined) ?? pathExpr(path);
  const operand = parsePostfix(p, head, start, STATEMENT);
  operand.attrs = attrs;
  return exprStmt(parseInfix(p, operand, STATEMENT));
}

function parseMacroStmt(p: Parser, call: MacroCall, attrs: Attributes): Stmt {
  const span = call.span;
  const braced = call.args.kind === "{" && !p.at(".") && !p.at("?");
  if (braced || p.at(";") || p.at("eof") || p.at("fragment-end"))
    return { kind: "macro-stmt", span, attrs, call, semicolon: false };
  const operand = parsePostfix(p, { kind: "macro", span, attrs: NO_ATTRIBUTES, ty: undefined, call }, span, ANYWHERE);
  operand.attrs = attrs;
  return exprStmt(parseInfix(p, operand, ANYWHERE));
}

/** A statement of a block or of a macro's expansion, with its semicolon. */
export function parseFullStmt(p: Parser): Stmt | undefined {
  const substituted = fragmentOf(p.token) === "stmt";
  const stmt = parseStmt(p);
  if (stmt === undefined) return undefined;
  if (stmt.kind === "let-stmt") {
    if (substituted) p.eat(";");
    else expectLetEnd(p, stmt);
  } else if (stmt.kind === "expr-stmt" || stmt.kind === "macro-stmt") {
    const unfinished = !p.at(";") && !p.at("}") && !p.at("eof") && !substituted;
    if (unfinished && stmt.kind === "expr-stmt" && needsSemicolon(stmt.expr)) recoverMissingSemicolon(p, stmt);
    if (p.eat(";")) stmt.semicolon = true;
  }
  if (p.previous.kind === ";") stmt.span = p.since(stmt.span);
  adviseOnPatternExpressions(p, stmt);
  return stmt;
}
