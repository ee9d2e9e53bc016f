import type { Ident } from "../ast.js";
import * as errors from "../errors/tokens.js";
import { takeIdent } from "../parser/idents.js";
import type { Parser } from "../parser/parser.js";
import { isPathKeyword } from "../token.js";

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
  if (
    token.kind === "literal" &&
    token.literal === "int" &&
    token.suffix !== "" &&
    !/^[iuf]\d+$|size$/.test(token.suffix)
  ) {
    errors.noteLeadingDigit(problem, token);
  }
  if (!lenient || (token.kind !== "ident" && !strayComma)) p.fail(problem);
  p.emit(problem);
  p.bumpIf(strayComma);
  return takeIdent(p);
}
