/**
 * Most operands and patterns are one token. These read such a one without trying every production on it, and leave
 * the notes that trying would have left.
 */
import type { Expr, Pat } from "../ast.js";
import { identPath } from "../ast.js";
import { identPat, leafPat, pathExpr } from "../build.js";
import { litOf } from "../literals.js";
import { isNameWithLeadingDigit } from "../recovery/idents.js";
import { isNeverKeyword, type Token } from "../token.js";
import { takeIdent } from "./idents.js";
import { litExpr } from "./literals.js";
import type { Parser } from "./parser.js";

/** The current token, if it is a name or a literal that nothing continues. */
function loneToken(p: Parser): Token | undefined {
  const { token, trees } = p;
  if (token.kind !== "literal" && token.kind !== "ident") return undefined;
  const next = p.index + 1;
  if (next >= trees.length) return token;
  const { kind } = trees[next];
  return kind === "," || kind === ";" || kind === "=>" ? token : undefined;
}

export function parseLoneOperand(p: Parser): Expr | undefined {
  const token = loneToken(p);
  if (token?.kind === "literal") {
    p.bump();
    p.note("? . <operator>");
    return litExpr(litOf(token));
  }
  if (token === undefined || !isNeverKeyword(token.text)) return undefined;
  const path = identPath(takeIdent(p));
  path.span = token.span;
  p.note(":: ! { ? . <operator>");
  return pathExpr(path);
}

export function parseLonePattern(p: Parser): Pat | undefined {
  const token = loneToken(p);
  if (token === undefined) return undefined;
  const { span } = token;
  if (token.kind === "literal") {
    if (isNameWithLeadingDigit(token)) return undefined;
    p.bump();
    p.note("... ..= ..");
    return { kind: "expr-pat", span, ty: undefined, expr: litExpr(litOf(token)) };
  }
  if (token.text === "_") return leafPat("wild-pat", p.bumpTree().span);
  if (!isNeverKeyword(token.text)) return undefined;
  const ident = takeIdent(p);
  p.note("@");
  return identPat(span, ident);
}
