import { type Span, shrinkToHi } from "../../source/span.js";
import type { Attributes, Expr, GenericParam, Generics, Ident } from "../ast.js";
import { pathExpr } from "../build.js";
import { canBeginConstArg, canBeginType } from "../starts.js";
import { isKeyword } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseBinder, parseBounds } from "./bounds.js";
import { checkIdent, checkLifetime, parseIdent, takeLifetime } from "./idents.js";
import type { Parser } from "./parser.js";
import { eatLessThan, parseConstArg, parsePath } from "./paths.js";
import { parseType } from "./types.js";

function newParam(span: Span, attrs: Attributes, sort: GenericParam["sort"], ident: Ident): GenericParam {
  return {
    kind: "generic-param",
    span,
    attrs,
    sort,
    ident,
    bounds: [],
    type: undefined,
    defaultType: undefined,
    defaultValue: undefined,
    def: undefined,
  };
}

function parseLifetimeBounds(p: Parser): GenericParam["bounds"] {
  const bounds: GenericParam["bounds"] = [];
  while (checkLifetime(p)) {
    bounds.push(takeLifetime(p));
    if (!p.eatFirst("+")) break;
  }
  return bounds;
}

function parseConstDefault(p: Parser): Expr {
  return canBeginConstArg(p.token) ? parseConstArg(p).value : pathExpr(parsePath(p, "expression"));
}

function parseGenericParam(p: Parser): GenericParam | undefined {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  let param: GenericParam;
  if (checkLifetime(p)) {
    param = newParam(start, attrs, "lifetime", takeLifetime(p));
    if (p.eat(":")) param.bounds = parseLifetimeBounds(p);
  } else if (p.eatKeyword("const")) {
    param = newParam(start, attrs, "const", parseIdent(p));
    p.expect(":");
    param.type = parseType(p);
    if (p.eat("=")) param.defaultValue = parseConstDefault(p);
  } else if (checkIdent(p)) {
    param = newParam(start, attrs, "type", parseIdent(p));
    if (p.eat(":")) param.bounds = parseBounds(p);
    if (p.eat("=")) param.defaultType = parseType(p);
  } else return undefined;
  // Bounds alone are no part of what rustc points at.
  if (param.type || param.defaultType) param.span = p.since(start);
  return param;
}

export function parseGenericParams(p: Parser): GenericParam[] {
  const params: GenericParam[] = [];
  for (let param = parseGenericParam(p); param; param = p.eat(",") ? parseGenericParam(p) : undefined) {
    params.push(param);
  }
  return params;
}

export function noGenerics(p: Parser): Generics {
  const span = shrinkToHi(p.previous.span);
  return { span, params: [], predicates: [], whereSpan: span };
}

export function parseGenerics(p: Parser): Generics {
  const start = p.token.span;
  if (!eatLessThan(p)) return noGenerics(p);
  const params = parseGenericParams(p);
  p.expectFirst(">");
  return { span: p.since(start), params, predicates: [], whereSpan: shrinkToHi(p.previous.span) };
}

/** After `impl`, whether a `<` opens parameters and not a qualified path. */
export function atGenericParams(p: Parser): boolean {
  if (!p.at("<")) return false;
  const next = p.lookAhead(1);
  if (next.kind === "#" || next.kind === ">" || next.kind === "doc-comment" || isKeyword(next, "const")) return true;
  return (next.kind === "lifetime" || next.kind === "ident") && [">", ",", ":", "="].includes(p.lookAhead(2).kind);
}

function parsePredicate(p: Parser, generics: Generics): boolean {
  parseOuterAttributes(p);
  const start = p.token.span;
  if (checkLifetime(p) && p.lookAhead(1).kind !== "+") {
    takeLifetime(p);
    p.expect(":");
    parseLifetimeBounds(p);
    return true;
  }
  if (!p.noted(canBeginType(p.token), "<type>")) return false;
  const binder = parseBinder(p);
  const type = parseType(p);
  if (p.eat(":")) {
    const bounds = parseBounds(p);
    generics.predicates.push({ span: p.since(start), binder, type, bounds });
  } else if (p.eat("=") || p.eat("==")) parseType(p);
  else p.unexpected();
  return true;
}

export function parseWhereClause(p: Parser, generics: Generics): void {
  const start = p.token.span;
  if (p.eatKeyword("where")) {
    while (parsePredicate(p, generics) && p.eat(","));
    generics.whereSpan = p.since(start);
  } else if (generics.predicates.length === 0) generics.whereSpan = shrinkToHi(p.previous.span);
}
