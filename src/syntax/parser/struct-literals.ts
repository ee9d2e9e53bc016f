import { to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import { type Expr, type ExprField, type Ident, identPath, NO_ATTRIBUTES, type Path, type StructExpr } from "../ast.js";
import { errorExpr, pathExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import type { Problem } from "../errors/problem.js";
import { infixPrecedence } from "../precedence.js";
import { unexpectedAmong } from "../recovery/expected.js";
import { skipStatement } from "../recovery/skipping.js";
import { isGroup, isPlainIdent, type Token } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { identOf, parseIdent } from "./idents.js";
import { IN_GUARD, NO_STRUCT, parseExpr, type Restrictions } from "./operators.js";
import { ParseError, type Parser } from "./parser.js";

export function parseFieldName(p: Parser): Ident {
  const token = p.token;
  if (token.kind !== "literal" || token.literal !== "int") return parseIdent(p);
  if (token.suffix !== "") p.emit(errors.suffixOnTupleIndex(token.span, token.suffix));
  p.bump();
  return { name: token.text.slice(0, token.text.length - token.suffix.length), span: token.span };
}

/** No block starts with `name,` or `name:`. */
function opensFields(token: Token): boolean {
  if (!isGroup(token) || token.trees.length < 2) return false;
  const separator = token.trees[1].kind;
  return (separator === "," || separator === ":") && isPlainIdent(token.trees[0]);
}

/** At the `{` after a path: the literal, unless the brace opens the block of an `if` or the like. */
export function parseStructLiteral(p: Parser, path: Path, restrictions: Restrictions): Expr | undefined {
  if (!(restrictions & NO_STRUCT)) return parseFields(p, path, restrictions);
  const literal = p.recover && opensFields(p.token) ? p.speculate(() => parseFieldsStrictly(p, path)) : undefined;
  if (literal) p.emit(errors.structLiteralNotAllowed(literal.span));
  return literal;
}

/** A mistake in the fields is thrown, with the parser left at it. */
function parseFieldsStrictly(p: Parser, path: Path): Expr {
  const recover = p.recover;
  p.recover = false;
  try {
    return parseFields(p, path, NO_STRUCT);
  } finally {
    p.recover = recover;
  }
}

function parseField(p: Parser): ExprField {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const next = p.lookAhead(1);
  if (next.kind !== ":" && next.kind !== "=") {
    if (isPlainIdent(p.token) && ![",", "}", ")"].includes(next.kind)) p.fail(errors.afterFieldName(start, next));
    const ident = parseIdent(p, false);
    return { kind: "expr-field", span: start, attrs, ident, value: pathExpr(identPath(ident)), shorthand: true };
  }
  const ident = parseFieldName(p);
  if (p.at("=")) p.emit(errors.equalsForColon(p.token.span, ident.span));
  p.bump();
  const value = parseExpr(p);
  return { kind: "expr-field", span: to(start, value.span), attrs, ident, value, shorthand: false };
}

function parseBase(p: Parser, literal: StructExpr): void {
  const dots = p.previous.span;
  if (p.at("}")) {
    literal.rest = dots;
    return;
  }
  const base = p.attempt(parseExpr);
  if (base instanceof ParseError) {
    p.emit(base.diagnostic);
    skipStatement(p);
    literal.recovered = true;
  } else literal.base = base;
  if (!p.at(",")) return;
  p.emit(errors.commaAfterBase(p.since(dots), p.token.span));
  skipStatement(p);
}

function reportFieldError(p: Parser, problem: Problem, literal: StructExpr, giveUp: boolean): void {
  errors.labelStruct(problem, literal.path.span);
  if (giveUp || !p.recover) p.fail(problem);
  p.emit(problem);
  literal.recovered = true;
}

/** After an error in the field that starts at `first`. One that has its name is kept, with no value. */
function recoverField(p: Parser, problem: Problem, first: Token, literal: StructExpr, inGuard: boolean): void {
  const named = isPlainIdent(first) && p.token !== first;
  const next = p.lookAhead(1).kind;
  const continuesValue = infixPrecedence(next) >= 0 || ["(", "{", "[", "."].includes(next);
  if (isPlainIdent(first) && !named && continuesValue) errors.suggestFieldName(problem, first);
  // In a guard, the braces are more likely the arm's body.
  reportFieldError(p, problem, literal, inGuard && !named);
  if (!p.at(",")) skipStatement(p, "comma");
  if (!named) return;
  const value = errorExpr(p.token.span);
  const ident = identOf(first);
  literal.fields.push({ kind: "expr-field", span: first.span, attrs: NO_ATTRIBUTES, ident, value, shorthand: false });
}

function expectComma(p: Parser, field: ExprField | undefined, literal: StructExpr): void {
  if (p.bumpIf(p.at(",")) || p.at("}")) return;
  if (field?.shorthand) p.note(":");
  const outcome = p.attempt(() => unexpectedAmong(p, [",", "}"]));
  if (!(outcome instanceof ParseError)) return;
  if (field && !field.shorthand) errors.suggestComma(outcome.diagnostic, field.span);
  reportFieldError(p, outcome.diagnostic, literal, false);
  skipStatement(p, "comma");
  p.eat(",");
}

function parseFieldAndComma(p: Parser, literal: StructExpr, restrictions: Restrictions): void {
  const first = p.token;
  const field = p.attempt(parseField);
  if (field instanceof ParseError) recoverField(p, field.diagnostic, first, literal, (restrictions & IN_GUARD) !== 0);
  else literal.fields.push(field);
  expectComma(p, field instanceof ParseError ? undefined : field, literal);
}

function parseFields(p: Parser, path: Path, restrictions: Restrictions): Expr {
  const literal: StructExpr = {
    kind: "struct",
    span: path.span,
    attrs: NO_ATTRIBUTES,
    ty: undefined,
    path,
    fields: [],
    base: undefined,
    rest: undefined,
    recovered: false,
  };
  if (path.qself) p.gate("more_qualified_paths", path.span);
  p.bump();
  while (!p.at("}")) {
    const mistyped = p.at("...") && p.lookAhead(1).kind !== "}";
    if (mistyped) p.emit(errors.threeDotsBeforeBase(p.token.span));
    if (p.bumpIf(mistyped || p.at(".."))) {
      parseBase(p, literal);
      break;
    }
    parseFieldAndComma(p, literal, restrictions);
  }
  p.expect("}");
  literal.span = p.since(path.span);
  return literal;
}

/** Reads braces as the fields of a struct literal that has no path, and returns their span. */
export function parsePathlessFields(p: Parser): Span {
  return parseFieldsStrictly(p, identPath({ name: "_", span: p.token.span })).span;
}

/** At a `{` that opens fields, and not a block. */
export function recoverPathlessStruct(p: Parser): Expr | undefined {
  if (!opensFields(p.token) || !p.recover) return undefined;
  const span = parsePathlessFields(p);
  p.emit(errors.structWithoutPath(span));
  return errorExpr(span);
}
