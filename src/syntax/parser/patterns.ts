import { to } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { IdentPat, Pat, Path } from "../ast.js";
import { errorExpr, identPat, leafPat, pathExpr, pathPat } from "../build.js";
import { genericsWithoutTurbofish } from "../errors/bindings.js";
import * as errors from "../errors/patterns.js";
import { recoverBinding, recoverMutPattern, recoverReversedBinding } from "../recovery/bindings.js";
import { isNameWithLeadingDigit } from "../recovery/idents.js";
import { recoverExpressionInPattern } from "../recovery/pattern-expressions.js";
import * as recovery from "../recovery/patterns.js";
import { canBeginPattern, canBeginType, isBoolLiteral } from "../starts.js";
import { fragmentOf, isPathKeyword, isPlainIdent } from "../token.js";
import { parseMacroCall } from "./attributes.js";
import { checkIdent, parseIdent } from "./idents.js";
import { parseSignedLiteral } from "./literals.js";
import { parseLonePattern } from "./lone.js";
import { parseExpr } from "./operators.js";
import { ParseError, type Parser } from "./parser.js";
import { checkPath, eatLessThan, parsePath, parseQualifiedPath } from "./paths.js";
import { atRangeBound, checkRangeOperator, parseRangePattern, recoverParenthesizedStart } from "./range-patterns.js";
import { parseDelimited, parseInsideFragment } from "./sequences.js";
import { parseStructPattern } from "./struct-patterns.js";
import { refusePinned } from "./types.js";

/** What a comma after a pattern probably meant, where none may stand. */
export type CommaMeaning = "allowed" | "tuple" | "tuple-or-bar";

/** What to say was expected, if no pattern stands here. */
export type Expectation = "pattern" | "parameter name" | "identifier" | "binding pattern";

/** A pattern with its alternatives. */
export function parsePattern(p: Parser): Pat {
  return parsePatternWith(p, "allowed", false);
}

/** A pattern inside another, where an `if` guard may follow it. */
export function parseSubpattern(p: Parser): Pat {
  return parseGuardAfter(p, parsePattern(p));
}

export function parseGuardAfter(p: Parser, inner: Pat): Pat {
  if (!p.eatKeyword("if")) return inner;
  const guard = parseExpr(p);
  p.gate("guard_patterns", guard.span);
  return { kind: "guard-pat", span: to(inner.span, guard.span), ty: undefined, inner, guard };
}

/** With `colonIsTypo`, no type may follow, so a `:` is taken for a mistyped `::`. */
export function parsePatternWith(
  p: Parser,
  comma: CommaMeaning,
  colonIsTypo: boolean,
  expected: Expectation = "pattern",
): Pat {
  const first = p.token.span;
  const leadingBar = recovery.eatBar(p, undefined);
  let pat = parseFirstAlternative(p, expected);
  if (comma !== "allowed") recovery.rejectComma(p, pat, comma);
  if (!p.check("|") && p.token.kind !== "||") {
    if (colonIsTypo && p.token.kind === ":") pat = recovery.recoverColon(p, pat);
    if (!leadingBar) return pat;
  }
  const start = leadingBar ? first : pat.span;
  const alternatives = [pat];
  let end = pat.span;
  while (recovery.eatBar(p, start)) {
    const next = p.within(
      () => parseSinglePattern(p, expected),
      (problem) => errors.labelOrPattern(problem, start),
    );
    if (comma !== "allowed") recovery.rejectComma(p, next, comma);
    alternatives.push(next);
    end = p.previous.span;
  }
  // A trailing bar belongs to the pattern.
  if (p.previous.kind === "|" || p.previous.kind === "||") end = p.previous.span;
  return { kind: "or-pat", span: to(start, end), ty: undefined, alternatives };
}

function parseFirstAlternative(p: Parser, expected: Expectation): Pat {
  const depth = p.depth;
  try {
    return parseSinglePattern(p, expected);
  } catch (thrown) {
    const problem = p.caught(thrown, depth);
    if (!p.at("ident") || isPlainIdent(p.token) || p.atKeyword("in") || p.atKeyword("if")) throw thrown;
    p.emit(problem);
    p.bump();
    return leafPat("wild-pat", p.token.span);
  }
}

/** A pattern without alternatives at its top. */
export function parseSinglePattern(p: Parser, expected: Expectation = "pattern", allowRange = true): Pat {
  const lone = parseLonePattern(p);
  if (lone !== undefined) return lone;
  const fragment = fragmentOf(p.token);
  if (fragment === "ty" && p.recover && p.treeAhead(1)?.kind === "::") return recovery.recoverSubstitutedType(p);
  if (fragment === "pat" || fragment === "pat_param") return parseInsideFragment(p, parsePattern);
  if (p.atKeyword("let") && canBeginPattern(p.lookAhead(1), false))
    p.emit(errors.letInPattern(p.bumpTree().span, p.token.span));
  p.descend();
  let pat = parseBarePattern(p, expected);
  p.depth--;
  if (p.recover) pat = recovery.recoverAssociatedPath(p, pat);
  if (p.token.kind === "@") pat = recoverReversedBinding(p, pat);
  if (!allowRange && pat.kind === "range-pat" && !(pat.start && snippet(pat.operatorSpan) === "..."))
    p.emit(errors.ambiguousRange(pat.span));
  return pat;
}

function parseBarePattern(p: Parser, expected: Expectation): Pat {
  const start = p.token.span;
  switch (p.token.kind) {
    case "&":
    case "&&":
      return parseReferencePattern(p, expected);
    case "(":
      return parseTuplePattern(p);
    case "[": {
      const elements = parseDelimited(p, "[", parseSubpattern).items;
      return { kind: "slice-pat", span: p.since(start), ty: undefined, elements };
    }
    case "..":
    case "...":
    case "..=":
      return p.at("..=") || atRangeBound(p, 1) ? parseRangePattern(p, start, undefined) : parseRest(p);
    case "!":
      p.gate("never_patterns", p.bumpTree().span);
      return leafPat("never-pat", start);
    case "lifetime":
      return recovery.recoverUnclosedCharacter(p, expected);
    default:
      return parseKeywordPattern(p) ?? parseNamedPattern(p, expected);
  }
}

function parseRest(p: Parser): Pat {
  const dots = p.bumpTree();
  if (dots.kind === "...") p.emit(errors.threeDotsAsRest(dots.span));
  return leafPat("rest-pat", dots.span);
}

function parseKeywordPattern(p: Parser): Pat | undefined {
  const { kind, text, span, raw } = p.token;
  if (kind !== "ident" || raw) return undefined;
  switch (text) {
    case "_":
      p.bump();
      return leafPat("wild-pat", span);
    case "mut":
      p.bump();
      return recoverMutPattern(p, span);
    case "ref":
      p.bump();
      refusePinned(p);
      return parseBinding(p, span, p.eatKeyword("mut") ? "mutable" : "shared");
    case "box":
      return parseBoxPattern(p);
    case "const": {
      const block = recovery.recoverConstBlock(p);
      return block && checkRangeOperator(p) ? parseRangePattern(p, span, errorExpr(block.span)) : block;
    }
    case "builtin":
      return p.lookAhead(1).kind === "#" ? p.unsupported("builtin_syntax") : undefined;
    default:
      return undefined;
  }
}

/** A name followed by one of these is a path, not a binding. */
function continuesPath(kind: string): boolean {
  return (
    kind === "(" || kind === "::" || kind === "{" || kind === "!" || kind === ".." || kind === "..=" || kind === "..."
  );
}

function atBinding(p: Parser): boolean {
  if (!checkIdent(p) || isPathKeyword(p.token.text) || isBoolLiteral(p.token) || p.atKeyword("in")) return false;
  return !continuesPath(p.lookAhead(1).kind);
}

function parseNamedPattern(p: Parser, expected: Expectation): Pat {
  const start = p.token.span;
  if (atBinding(p) || (p.recover && isNameWithLeadingDigit(p.token))) return parseBinding(p, start, "no", expected);
  if (checkPath(p) || (p.at("ident") && !isBoolLiteral(p.token) && !p.atKeyword("in"))) return parsePathPattern(p);
  const literal = p.attempt(parseSignedLiteral);
  if (literal instanceof ParseError) return p.fail(recovery.expectedPattern(p, expected));
  const mistaken = recoverExpressionInPattern(p, literal.span, false);
  const expr = mistaken === undefined ? literal : errorExpr(mistaken);
  if (checkRangeOperator(p)) return parseRangePattern(p, start, expr);
  return { kind: "expr-pat", span: expr.span, ty: undefined, expr };
}

/** The name of a binding and what follows it; `start` is where its `ref` stood, if it has one. */
export function parseBinding(p: Parser, start: Span, byRef: IdentPat["byRef"], expected?: Expectation): Pat {
  const ident = parseIdent(p, false);
  if (p.token.kind === "<" && p.recover && expected !== "parameter name" && canBeginType(p.lookAhead(1)))
    p.fail(genericsWithoutTurbofish(p.token.span));
  const sub = p.eat("@") ? parseSinglePattern(p, "binding pattern") : undefined;
  if (p.token.kind === "(") p.fail(errors.enumPatternForBinding(p.previous.span));
  const pat = identPat(p.since(start), ident, byRef, false, sub);
  return sub ? pat : recoverBinding(p, pat);
}

function parsePathPattern(p: Parser): Pat {
  const start = p.token.span;
  const path = p.token.kind !== "ident" && eatLessThan(p) ? parseQualifiedPath(p, "pattern") : parsePath(p, "pattern");
  const span = p.since(start);
  if (!path.qself && p.eat("!")) {
    const call = parseMacroCall(p, path);
    return { kind: "macro-pat", span: call.span, ty: undefined, call };
  }
  if (checkRangeOperator(p)) return parseRangePattern(p, start, pathExpr(path));
  if (p.check("{")) return parseStructPattern(p, start, path);
  if (p.check("(")) return parseTupleStructPattern(p, start, path);
  const mistaken = recoverExpressionInPattern(p, span, false);
  return mistaken === undefined ? pathPat(path, span) : leafPat("error-pat", mistaken);
}

function parseTupleStructPattern(p: Parser, start: Span, path: Path): Pat {
  const elements = parseDelimited(p, "(", parseSubpattern).items;
  if (path.qself) p.gate("more_qualified_paths", path.span);
  const span = p.since(start);
  const mistaken = p.session.extraHelp ? recoverExpressionInPattern(p, span, false) : undefined;
  return mistaken === undefined
    ? { kind: "tuple-struct-pat", span, ty: undefined, path, elements }
    : leafPat("error-pat", mistaken);
}

function parseReferencePattern(p: Parser, expected: Expectation): Pat {
  const start = p.token.span;
  p.expectFirst("&");
  if (p.at("lifetime")) p.emit(errors.lifetimeInPattern(p.bumpTree(), p.token.span));
  refusePinned(p);
  const mutable = p.eatKeyword("mut");
  const inner = parseSinglePattern(p, expected, false);
  return { kind: "ref-pat", span: p.since(start), ty: undefined, mutable, inner };
}

function parseBoxPattern(p: Parser): Pat {
  const start = p.bumpTree().span;
  if (["=", ":", ",", ";", "@", "{", "}", ")"].includes(p.token.kind)) {
    p.emit(errors.boxAsName(start, p.token));
    const sub = p.eat("@") ? parseSinglePattern(p, "binding pattern") : undefined;
    return identPat(p.since(start), { name: "box", span: start }, "no", false, sub);
  }
  const inner = parseSinglePattern(p, "pattern", false);
  const span = p.since(start);
  p.gate("box_patterns", span);
  return { kind: "box-pat", span, ty: undefined, inner };
}

function parseTuplePattern(p: Parser): Pat {
  const start = p.token.span;
  const { items, trailingComma } = parseDelimited(p, "(", parseSubpattern);
  const span = p.since(start);
  const parenthesized = items.length === 1 && !trailingComma && items[0].kind !== "rest-pat";
  const range = parenthesized ? recoverParenthesizedStart(p, start, items[0]) : undefined;
  if (range) return range;
  const mistaken = recoverExpressionInPattern(p, span, false);
  if (mistaken !== undefined) return leafPat("error-pat", mistaken);
  return parenthesized
    ? { kind: "paren-pat", span, ty: undefined, inner: items[0] }
    : { kind: "tuple-pat", span, ty: undefined, elements: items };
}
