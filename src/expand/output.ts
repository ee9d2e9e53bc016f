/** Turns what a macro produced into the syntax that its call stands for. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Expr, Item, Pat, Stmt, Type } from "../syntax/ast.js";
import { exprStmt } from "../syntax/build.js";
import {
  parseExpansionItems,
  parseExpansionPattern,
  parseExpansionStmts,
  parseExpr,
  parseType,
} from "../syntax/parse.js";
import { ParseError, Parser } from "../syntax/parser/parser.js";
import { asIncomplete, ignoredTokens, notExpandingTo, onlyStatements, wrongPosition } from "./errors/output.js";
import { type Invocation, type ItemPlace, MacroError, type Output, type Position } from "./macro.js";

/** How to read one sort of syntax from a macro's output. */
export interface Reader<Syntax> {
  readonly position: Position;
  parse(parser: Parser): Syntax;
  /** Takes what a standard macro built. `null` if no such expression can stand here, `undefined` if it is unknown. */
  adopt(expr: Expr): Syntax | null | undefined;
  adoptPattern?(pat: Pat): Syntax;
}

export const EXPRESSION: Reader<Expr> = {
  position: "expression",
  parse(parser) {
    const expr = parseExpr(parser);
    parser.bumpIf(parser.at(";"));
    return expr;
  },
  adopt: (expr) => expr,
};

export const PATTERN: Reader<Pat> = {
  position: "pattern",
  parse: (parser) => parseExpansionPattern(parser),
  adoptPattern: (pat) => pat,
  adopt(expr) {
    if (expr.kind === "lit") return { kind: "expr-pat", span: expr.span, ty: undefined, expr };
    return expr.kind === "builtin" && (expr.name === "str" || expr.name === "bool") ? undefined : null;
  },
};

export const TYPE: Reader<Type> = { position: "type", parse: (parser) => parseType(parser), adopt: () => null };

export const STATEMENTS: Reader<Stmt[]> = {
  position: "statements",
  parse: (parser) => parseExpansionStmts(parser),
  adopt: (expr) => [exprStmt(expr)],
};

export function itemsIn(place: ItemPlace): Reader<Item[]> {
  return { position: place, parse: (parser) => parseExpansionItems(parser, place), adopt: () => null };
}

type Tokens = Extract<Output, { kind: "tokens" }>;

function explain(diagnostic: Diagnostic, parser: Parser, { tokens, arm }: Tokens, invocation: Invocation): void {
  const { session, expansion, position } = invocation;
  if (parser.at("eof")) asIncomplete(diagnostic, parser.token.span, arm, expansion);
  if (position === "pattern" || position === "type") notExpandingTo(diagnostic, expansion, position);
  if (position !== "expression") return;
  const asStatements = session.quietly(() => new Parser(tokens, session).attempt(parseExpansionStmts));
  if (!(asStatements instanceof ParseError)) onlyStatements(diagnostic, expansion);
}

/** Parses a macro's tokens, all of which must be used. A syntax error is thrown as a `ParseError`. */
function readTokens<Syntax>(
  output: Tokens,
  reader: Reader<Syntax>,
  invocation: Invocation,
  deferBodies: boolean,
): Syntax {
  const { session, expansion, position } = invocation;
  const parser = new Parser(output.tokens, session, { deferBodies });
  const syntax = parser.attempt(reader.parse);
  if (syntax instanceof ParseError) {
    explain(syntax.diagnostic, parser, output, invocation);
    throw syntax;
  }
  if (!parser.at("eof")) session.emit(ignoredTokens(parser.token, expansion, position));
  return syntax;
}

function adoptExpr<Syntax>(
  expr: Expr,
  reader: Reader<Syntax>,
  { expansion, position }: Invocation,
): Syntax | undefined {
  const syntax = reader.adopt(expr);
  if (syntax === null) throw new MacroError(wrongPosition(expansion, position), true);
  return syntax;
}

/** The syntax that a macro's output stands for, or undefined if that is unknown. */
export function readOutput<Syntax>(
  output: Extract<Output, { kind: "tokens" | "expression" | "pattern" }>,
  reader: Reader<Syntax>,
  invocation: Invocation,
  deferBodies: boolean,
): Syntax | undefined {
  if (output.kind === "tokens") return readTokens(output, reader, invocation, deferBodies);
  return output.kind === "pattern" ? reader.adoptPattern?.(output.pat) : adoptExpr(output.expr, reader, invocation);
}
