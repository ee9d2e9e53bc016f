import { to } from "../../source/join.js";
import type { Expr, FieldDef, Generics, Item, Variant, VariantData } from "../ast.js";
import * as errors from "../errors/items.js";
import { skipStatement, skipToCloser } from "../recovery/skipping.js";
import { isPlainIdent } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseGenerics, parseWhereClause } from "./generics.js";
import { parseIdent } from "./idents.js";
import type { ItemStart } from "./items.js";
import { parseExpr } from "./operators.js";
import { ParseError, type Parser } from "./parser.js";
import { parseDelimited } from "./sequences.js";
import { parseType } from "./types.js";
import { parseVisibility } from "./visibility.js";

function parseField(p: Parser, named: boolean): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const vis = parseVisibility(p, !named);
  if (named && p.atKeyword("unsafe") && p.lookAhead(1).kind === "ident") p.bump();
  const ident = named ? parseIdent(p, false) : undefined;
  if (named) p.expect(":");
  const type = parseType(p);
  const defaultValue: Expr | undefined = p.bumpIf(p.at("=")) ? parseExpr(p) : undefined;
  return { kind: "field-def", span: p.since(start), attrs, vis, ident, type, defaultValue, def: undefined };
}

function expectFieldEnd(p: Parser, owner: string): void {
  if (p.bumpIf(p.at(",")) || p.at("}")) return;
  if (p.at(";")) p.fail(errors.semicolonBetweenFields(p.token.span, owner));
  const likelyField = isPlainIdent(p.token) || p.atKeyword("pub") || p.at("#");
  const problem = errors.missingFieldComma(p.token, p.previous.span, likelyField);
  if (likelyField) p.emit(problem);
  else p.fail(problem);
}

function parseNamedFields(p: Parser, owner: string, name: Variant["ident"]): VariantData {
  const data: VariantData = { shape: "named", fields: [], recovered: false };
  p.bump();
  const outcome = p.attempt(() => {
    while (!p.at("}")) {
      data.fields.push(parseField(p, true));
      expectFieldEnd(p, owner);
    }
    p.bump();
  });
  if (outcome instanceof ParseError) {
    p.emit(errors.labelItem(outcome.diagnostic, name.span, owner));
    skipToCloser(p, "{");
    data.recovered = true;
  }
  return data;
}

function parseTupleFields(p: Parser): VariantData {
  return { shape: "tuple", fields: parseDelimited(p, "(", () => parseField(p, false)).items, recovered: false };
}

const NO_FIELDS: VariantData = { shape: "unit", fields: [], recovered: false };

function parseStructBody(p: Parser, owner: string, name: Variant["ident"], generics: Generics): VariantData {
  if (p.at("(")) {
    const data = parseTupleFields(p);
    parseWhereClause(p, generics);
    p.expectSemicolon();
    return data;
  }
  parseWhereClause(p, generics);
  if (p.eat(";")) return NO_FIELDS;
  return p.at("{") ? parseNamedFields(p, owner, name) : p.fail(errors.expectedStructBody(p.token));
}

/** From just after `struct` or `union`. */
export function parseStruct(p: Parser, { span, attrs, vis }: ItemStart, owner: "struct" | "union"): Item {
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  const headSpan = p.since(span);
  const data = parseStructBody(p, owner, ident, generics);
  const kind = owner === "struct" ? "struct-item" : "union-item";
  return { kind, span: p.since(span), headSpan, attrs, vis, def: undefined, ident, generics, data };
}

function parseVariant(p: Parser): Variant {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  parseVisibility(p);
  const ident = parseIdent(p, false);
  const data = p.check("{") ? parseNamedFields(p, "struct", ident) : p.check("(") ? parseTupleFields(p) : NO_FIELDS;
  const discriminant = p.eat("=") ? parseExpr(p) : undefined;
  return { kind: "variant", span: to(start, p.previous.span), attrs, ident, data, discriminant, def: undefined };
}

/** From just after `enum`. */
export function parseEnum(p: Parser, { span, attrs, vis }: ItemStart): Item {
  const { landmarks } = p;
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  const headSpan = p.since(span);
  parseWhereClause(p, generics);
  const variants = p.within(
    () => parseDelimited(p, "{", parseVariant).items,
    (problem) => {
      errors.labelItem(problem, ident.span, "enum");
      skipStatement(p);
    },
  );
  const bare = p.landmarks === landmarks;
  return {
    kind: "enum-item",
    span: p.since(span),
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    generics,
    variants,
    bare,
  };
}
