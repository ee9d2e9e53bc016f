import type { Ident, Lifetime } from "../ast.js";
import { keywordLabel, keywordLifetime } from "../errors/tokens.js";
import { recoverIdent } from "../recovery/idents.js";
import { isPlainIdent, keywordClass, nameSpanOf, type Token } from "../token.js";
import type { Parser } from "./parser.js";

export function identOf(token: Token): Ident {
  return { name: token.text, span: token.nameSpan ?? token.span };
}

/** Takes the current token as a name, whatever it is. */
export function takeIdent(p: Parser): Ident {
  const { token } = p;
  p.bump();
  return identOf(token);
}

export function checkIdent(p: Parser): boolean {
  return p.noted(p.token.kind === "ident", "<identifier>");
}

/** With `lenient`, a keyword is reported and then accepted. */
export function parseIdent(p: Parser, lenient = p.recover): Ident {
  return isPlainIdent(p.token) ? takeIdent(p) : recoverIdent(p, lenient);
}

export function parseIdentOrUnderscore(p: Parser): Ident {
  return p.atKeyword("_") ? takeIdent(p) : parseIdent(p);
}

export function checkLifetime(p: Parser): boolean {
  return p.noted(p.token.kind === "lifetime", "<lifetime>");
}

function isKeywordLifetime(token: Token): boolean {
  return !token.raw && keywordClass(token.text.slice(1), nameSpanOf(token)) !== undefined;
}

export function takeLifetime(p: Parser): Lifetime {
  const { name: text, span } = identOf(p.token);
  if (text !== "'static" && text !== "'_" && isKeywordLifetime(p.token)) p.emit(keywordLifetime(span));
  p.bump();
  return { kind: "lifetime", name: text, span };
}

export function eatLabel(p: Parser): Ident | undefined {
  if (!p.at("lifetime")) return undefined;
  if (isKeywordLifetime(p.token)) p.emit(keywordLabel(nameSpanOf(p.token)));
  return takeIdent(p);
}
