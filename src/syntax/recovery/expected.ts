import { findBestMatch } from "../../diagnostics/text.js";
import { Abort } from "../../session/session.js";
import { until } from "../../source/join.js";
import { isMultiline } from "../../source/source-map.js";
import { NO_SPAN, type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/tokens.js";
import { parseExpr } from "../parser/operators.js";
import type { Mark, Parser } from "../parser/parser.js";
import { canBeginExpr, canBeginItem } from "../starts.js";
import { isPlainIdent, keywordClass, usedKeywords } from "../token.js";

/** The error for one missing mark, when nothing else was looked for. */
export function unexpectedToken(p: Parser, mark: Mark): Problem {
  const ended = p.at("eof") && p.subject !== undefined;
  const span = ended ? shrinkToHi(p.previous.span) : p.token.span;
  const gap = shrinkToHi(p.previous.span);
  const problem = errors.expectedMark(span, mark, ended ? p.subject : p.token);
  return errors.labelExpectation(problem, [mark], span, isMultiline(until(gap, span)) ? gap : undefined);
}

/** A statement that lacks only its `;`, or has a `,` or `:` for it, at the end of a line. */
function recoverLineEnd(p: Parser, expected: readonly string[]): boolean {
  const { token, previous } = p;
  if (!isMultiline(until(previous.span, token.span))) return false;
  if (token.kind === "," || token.kind === ":") {
    const next = p.lookAhead(1);
    if (previous.kind === ":" || (next.kind !== "}" && !canBeginExpr(next))) return false;
    p.emit(errors.wrongMarkForSemicolon(token));
    p.bump();
    return true;
  }
  const opens = token.kind === "}" || canBeginExpr(token) || canBeginItem(token);
  if (token.kind === "#" ? !expected.includes(",") : !opens) return false;
  p.emit(errors.missingSemicolon(previous.span, token));
  return true;
}

/** `a ? b : c`, from just after the `?`. `condition` is the span of `a?`, if it is known. */
export function ternaryProblem(p: Parser, condition?: Span): Problem | undefined {
  if (p.previous.kind !== "?") return undefined;
  const question = p.previous.span;
  return p.speculate(() => {
    p.attempt(parseExpr);
    const colon = p.token.span;
    if (!p.bumpIf(p.at(":"))) return undefined;
    return errors.ternary(condition, question, colon, parseExpr(p).span);
  });
}

function suggestKeyword(p: Parser, problem: Problem, expected: readonly string[]): void {
  const { token, previous } = p;
  const similar = (keywords: readonly string[], name: string): string | undefined =>
    keywords.includes(name.toLowerCase()) ? name.toLowerCase() : findBestMatch(keywords, name);
  const wanted = expected.filter((note) => /^[a-z]+$/.test(note));
  const current = isPlainIdent(token) && wanted.length > 0 ? similar(wanted, token.text) : undefined;
  if (current !== undefined && current !== token.text) errors.suggestKeyword(problem, token, current);
  if (token.kind !== "ident" || previous.kind !== "ident" || keywordClass(previous.text, previous.span) === "used")
    return;
  const earlier = similar(usedKeywords(previous.span), previous.text);
  if (earlier !== undefined && earlier !== previous.text) errors.suggestKeyword(problem, previous, earlier);
}

function adviseOnToken(p: Parser, problem: Problem, expected: readonly string[]): void {
  const { token, previous } = p;
  const comparable = expected.includes("<operator>") && !expected.includes("=>") && !expected.includes(",");
  if (token.kind === "=>" && comparable) errors.suggestGreaterOrEqual(problem, token.span);
  if (
    previous.kind === "ident" &&
    token.kind === "ident" &&
    ["def", "fun", "func", "function"].includes(previous.text)
  ) {
    errors.suggestFn(problem, previous);
  }
  if (token.kind === "doc-comment" && !expected.includes(",")) errors.suggestPlainComment(problem, token);
}

/** Fails with everything that was looked for here, and `marks`. Returns only after recovering from a missing `;`. */
export function unexpectedAmong(p: Parser, marks: readonly Mark[]): true {
  const { token, previous } = p;
  if (p.lastUnexpected === token.span && token.kind !== "eof" && p.session.errorCount > 0) throw new Abort();
  const found = token.kind === "ident" ? token.text : token.kind;
  const expected = [...marks, ...p.expected].filter((note) => note !== found);
  if (expected.includes(";")) {
    const ternary = ternaryProblem(p);
    if (ternary) p.fail(ternary);
    if (recoverLineEnd(p, expected)) return true;
  }
  if (token.kind === "==" && previous.kind === "ident" && expected.includes("="))
    p.fail(errors.doubleEquals(token.span));
  p.lastUnexpected = token.span;
  const problem = errors.expectedOneOf(expected, token);
  adviseOnToken(p, problem, expected);
  const gap = token.kind === "eof" || expected.length === 0 ? previous.span : shrinkToHi(previous.span);
  const apart = previous.span !== NO_SPAN && isMultiline(until(shrinkToHi(token.span), shrinkToLo(gap)));
  errors.labelExpectation(problem, expected, token.span, apart ? gap : undefined);
  suggestKeyword(p, problem, expected);
  return p.fail(problem);
}

/** A `:` that ends a line. */
export function recoverColonForSemicolon(p: Parser): boolean {
  const next = p.lookAhead(1);

  if (!p.recover || !p.at(":") || !isMultiline(until(p.token.span, next.span))) return false;
  p.emit(errors.colonForSemicolon(p.bumpTree().span));
  return true;
}
