import type { Bound, GenericParam, TraitBound } from "../ast.js";
import { canBeginType } from "../starts.js";
import { isKeyword } from "../token.js";
import { parseGenericParams } from "./generics.js";
import { checkLifetime, takeLifetime } from "./idents.js";
import type { Parser } from "./parser.js";
import { checkPath, parseAngleArguments, parsePath } from "./paths.js";

export function checkPlus(p: Parser): boolean {
  return p.noted(p.at("+") || p.at("+="), "+");
}

function atMaybeConst(p: Parser): boolean {
  return p.check("[") && isKeyword(p.lookAhead(1), "const") && p.lookAhead(2).kind === "]";
}

export function checkBound(p: Parser): boolean {
  return (
    checkPath(p) ||
    checkLifetime(p) ||
    p.check("!") ||
    p.check("~") ||
    p.check("?") ||
    p.checkKeyword("for") ||
    p.check("(") ||
    atMaybeConst(p) ||
    p.checkKeyword("const") ||
    p.checkKeyword("async") ||
    p.checkKeyword("use")
  );
}

/** `for<'a>`, if it stands here. */
export function parseBinder(p: Parser): GenericParam[] {
  if (!p.eatKeyword("for")) return [];
  p.expectFirst("<");
  const params = parseGenericParams(p);
  p.expectFirst(">");
  return params;
}

function skipModifiers(p: Parser): void {
  if (p.eat("~")) p.expectKeyword("const");
  else if (atMaybeConst(p)) p.bumpTree();
  else p.eatKeyword("const");
  if (p.checkKeyword("async") && p.lookAhead(1).kind === "ident") p.bump();
}

function parseTraitBound(p: Parser): TraitBound {
  const start = p.token.span;
  const binder = parseBinder(p);
  skipModifiers(p);
  const polarity = p.eat("?") ? "maybe" : p.eat("!") ? "negative" : "positive";
  if (p.atKeyword("for")) binder.push(...parseBinder(p));
  const path = parsePath(p, "type");
  return { kind: "trait-bound", span: p.since(start), binder, polarity, path };
}

function parseBound(p: Parser): Bound | undefined {
  const parenthesized = p.eat("(");
  let bound: Bound | undefined;
  if (p.at("lifetime")) bound = takeLifetime(p);
  else if (p.eatKeyword("use")) {
    p.expectFirst("<");
    parseAngleArguments(p);
    p.expectFirst(">");
  } else bound = parseTraitBound(p);
  if (parenthesized) p.expect(")");
  return bound;
}

export function parseBounds(p: Parser, allowPlus = true): Bound[] {
  const bounds: Bound[] = [];
  p.descend();
  while (checkBound(p) || (p.recover && p.at("ident") && canBeginType(p.token))) {
    const bound = parseBound(p);
    if (bound) bounds.push(bound);
    if (!allowPlus || !p.eatFirst("+")) break;
  }
  p.depth--;
  return bounds;
}
