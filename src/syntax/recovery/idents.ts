import type { Ident } from "../ast.js";
import * as errors from "../errors/tokens.js";
import { litOf } from "../literals.js";
import { parseIdent, takeIdent } from "../parser/idents.js";
import type { Parser } from "../parser/parser.js";
import { literalProblem } from "../passes/literals.js";
import { isPathKeyword, type LiteralToken, type Token } from "../token.js";

/** What may follow a name, so that a keyword before it was surely meant as one. */
const AFTER_NAME = ["=", ":", ",", ";", "::", "{", "(", "}", ")"];

/** Where a name is due and the token is none, or is a keyword. */
export function recoverIdent(p: Parser, lenient: boolean): Ident {
  const token = p.token;
  if (p.previous.kind === "doc-comment" && token.kind !== "ident") p.fail(errors.documentsNothing(p.previous.span));
  const problem = errors.expectedIdentifier(token);
  const next = p.lookAhead(1);
  if (token.kind === "ident" && token.text !== "_" && !isPathKeyword(token.text) && AFTER_NAME.includes(next.kind)) {
    errors.suggestRawIdent(problem, token);
  }
  const strayComma = token.kind === "," && next.kind === "ident";
  if (strayComma) errors.suggestRemovingComma(problem, token.span);
  if (isNameWithLeadingDigit(token)) errors.noteLeadingDigit(problem, token);
  if (!lenient || (token.kind !== "ident" && !strayComma)) p.fail(problem);
  p.emit(problem);
  return p.bumpIf(strayComma) ? parseIdent(p) : takeIdent(p);
}

/** `2nd`: a number whose suffix makes no sense. */
export function isNameWithLeadingDigit(token: Token): token is LiteralToken {
  if (token.kind !== "literal" || token.suffix === "" || (token.literal !== "int" && token.literal !== "float"))
    return false;
  return literalProblem(litOf(token)) !== undefined;
}
