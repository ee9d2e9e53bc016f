import type { Span } from "../../source/span.js";
import { identPath, type Pat, type Path, type Type } from "../ast.js";
import { leafPat, leafType, pathPat, pathType } from "../build.js";
import { suggestClosingQuote } from "../errors/control-flow.js";
import { suggestParenthesizedBlock } from "../errors/operators.js";
import * as errors from "../errors/patterns.js";
import { expectedHere, type Problem } from "../errors/problem.js";
import { parseBlock } from "../parser/blocks.js";
import { identOf } from "../parser/idents.js";
import { closedCharacter, litExpr, mayBeUnclosedCharacter } from "../parser/literals.js";
import type { Parser, Snapshot } from "../parser/parser.js";
import { type CommaMeaning, type Expectation, parseSinglePattern } from "../parser/patterns.js";
import { parsePathAfterSubstitutedType, parseType, recoverQualifiedPath } from "../parser/types.js";
import { couldBeNever } from "../shapes.js";
import { isKeyword } from "../token.js";

const AFTER_PATTERN = ["=>", "=", ";", ":", ",", "]", ")", "}"];

/** Eats the `|` before an alternative. `start` is where the pattern began, unless this bar would lead it. */
export function eatBar(p: Parser, start: Span | undefined): boolean {
  const bar = p.token;
  if (bar.kind !== "|" && bar.kind !== "||") return p.check("|");
  const next = p.lookAhead(1);
  const trailing = AFTER_PATTERN.includes(next.kind) || isKeyword(next, "if");
  if (trailing) p.emit(errors.trailingBar(bar, p.previous.span, start));
  else if (bar.kind === "||") p.emit(errors.doubleBar(bar.span, start));
  p.bump();
  return !trailing;
}

/** `a, b` where one pattern is due. */
export function rejectComma(p: Parser, first: Pat, meaning: CommaMeaning): void {
  if (!p.at(",") || couldBeNever(first)) return;
  const comma = p.bumpTree().span;
  p.attempt(() => {
    while (!p.check(")")) {
      parseSinglePattern(p);
      if (!p.eat(",")) break;
    }
  });
  p.fail(errors.commaInPattern(comma, p.since(first.span), meaning === "tuple-or-bar"));
}

function pathOf(pat: Pat): Path | undefined {
  return pat.kind === "ident-pat" ? identPath(pat.ident) : pat.kind === "path-pat" ? pat.path : undefined;
}

/** At a `:` after a pattern that takes no type: it is a mistyped `::`, or an attempt to give a type. */
export function recoverColon(p: Parser, first: Pat): Pat {
  const path = pathOf(first);
  const colon = p.token.span;
  const afterColon = <T>(production: (p: Parser) => T): [T, Snapshot] | undefined =>
    p.preview(() => {
      p.bump();
      return [production(p), p.snapshot()];
    });
  const second = afterColon(() => parseSinglePattern(p));
  const type = afterColon(parseType);
  const end = type?.[1] ?? second?.[1];
  const { diagnostic } = p.attempt(() => p.unexpected());
  if (type) errors.labelPatternType(diagnostic, type[0].span);
  const joins = path && second && (second[0].kind === "ident-pat" || "path" in second[0]);
  if (joins) errors.suggestPathSeparator(diagnostic, colon, second[0].span);
  p.emit(diagnostic);
  if (end) p.restore(end);
  return leafPat("error-pat", p.since(first.span));
}

/** The type that is spelled like this pattern. */
export function readAsType(pat: Pat): Type | undefined {
  const { span } = pat;
  if (pat.kind === "wild-pat") return leafType("infer-type", span);
  if (pat.kind === "ident-pat" && (pat.byRef !== "no" || pat.mutable || pat.sub)) return undefined;
  if (pat.kind === "macro-pat") return { kind: "macro-type", span, call: pat.call };
  if (pat.kind === "ref-pat") {
    const inner = readAsType(pat.inner);
    return inner && { kind: "ref-type", span, lifetime: undefined, mutable: pat.mutable, inner };
  }
  if (pat.kind !== "tuple-pat" && pat.kind !== "slice-pat") {
    const path = pathOf(pat);
    return path && pathType(path);
  }
  const elements = pat.elements.flatMap((element) => readAsType(element) ?? []);
  if (elements.length !== pat.elements.length) return undefined;
  if (pat.kind === "tuple-pat") return { kind: "tuple-type", span, elements };
  return elements.length === 1 ? { kind: "slice-type", span, element: elements[0] } : undefined;
}

/** `[u8]::NAME`, for `<[u8]>::NAME`. */
export function recoverAssociatedPath(p: Parser, pat: Pat): Pat {
  const type = p.token.kind === "::" ? readAsType(pat) : undefined;
  return type ? pathPat(recoverQualifiedPath(p, type, pat.span)) : pat;
}

/** `$t::NAME`, for `<$t>::NAME`. */
export function recoverSubstitutedType(p: Parser): Pat {
  return pathPat(parsePathAfterSubstitutedType(p));
}

/** `'a`, for `'a'`. */
export function recoverUnclosedCharacter(p: Parser, expected: Expectation): Pat {
  if (!mayBeUnclosedCharacter(p.token) || p.lookAhead(1).kind === ":") p.fail(expectedPattern(p, expected));
  const token = p.bumpTree();
  p.emit(suggestClosingQuote(expectedHere(expected, p.token), identOf(token)));
  return { kind: "expr-pat", span: token.span, ty: undefined, expr: litExpr(closedCharacter(token)) };
}

export function recoverConstBlock(p: Parser): Pat | undefined {
  if (p.lookAhead(1).kind !== "{") return undefined;
  const start = p.bumpTree().span;
  p.emit(errors.constBlockPattern(parseBlock(p).span));
  return leafPat("error-pat", p.since(start));
}

const PATTERN_STARTS = "& ( [ .. ... ..= ! _ mut ref box - <identifier> <path>";

/** The error for a token that starts no pattern. */
export function expectedPattern(p: Parser, expected: Expectation): Problem {
  for (const start of PATTERN_STARTS.split(" ")) p.note(start);
  const problem = expectedHere(expected, p.token);
  const block = p.state.splitBlocks.get(p.token.span);
  return block === undefined ? problem : suggestParenthesizedBlock(problem, block);
}
