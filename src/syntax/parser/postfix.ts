import { to } from "../../source/join.js";
import { editionOf, snippet } from "../../source/source-map.js";
import { hi, lo, type Span, withHi, withLo } from "../../source/span.js";
import { type Expr, type Ident, NO_ATTRIBUTES } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import { litOf } from "../literals.js";
import { skipToCloser } from "../recovery/skipping.js";
import { isBlockLike } from "../shapes.js";
import type { LiteralToken } from "../token.js";
import { parseMatchBody } from "./match.js";
import { parseExpr, type Restrictions, STATEMENT } from "./operators.js";
import type { Parser } from "./parser.js";
import { parseSegment } from "./paths.js";
import { parseDelimited } from "./sequences.js";

/** Any run of `?`, `.name`, `(…)` and `[…]` after an expression that starts at `start`. */
export function parsePostfix(p: Parser, base: Expr, start: Span, restrictions: Restrictions): Expr {
  let expr = base;
  for (;;) {
    const { kind } = p.token;
    if (kind === "?") {
      p.bump();
      expr = { kind: "try", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, operand: expr };
    } else if (kind === "." || (kind === "->" && p.recover)) {
      p.bump();
      if (kind === "->") p.emit(errors.arrowForDot(p.previous.span));
      expr = parseAfterDot(p, expr, start);
    } else if ((kind === "(" || kind === "[") && !(restrictions & STATEMENT && isBlockLike(expr))) {
      expr = kind === "(" ? parseCall(p, expr, start) : parseIndex(p, expr, start);
    } else {
      if (p.previous.text !== "return") p.note("? .");
      return expr;
    }
  }
}

function parseArguments(p: Parser): Expr[] {
  return parseDelimited(p, "(", parseExpr).items;
}

function parseCall(p: Parser, callee: Expr, start: Span): Expr {
  const depth = p.depth;
  try {
    const args = parseArguments(p);
    return { kind: "call", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, callee, args };
  } catch (thrown) {
    p.emit(p.caught(thrown, depth));
    skipToCloser(p, "(");
    return errorExpr(p.since(start));
  }
}

function parseIndex(p: Parser, base: Expr, start: Span): Expr {
  p.bump();
  const index = parseExpr(p);
  p.expect("]");
  return { kind: "index", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, base, index };
}

function fieldOf(base: Expr, start: Span, ident: Ident, end: Span = ident.span): Expr {
  return { kind: "field", span: to(start, end), attrs: NO_ATTRIBUTES, ty: undefined, base, ident };
}

function parseAfterDot(p: Parser, base: Expr, start: Span): Expr {
  const token = p.token;
  if (token.kind === "ident") return parseNamedMember(p, base, start);
  if (token.kind === "literal" && (token.literal === "int" || token.literal === "float")) {
    return parseTupleFields(p, base, start, token);
  }
  p.emit(errors.unexpectedAfterDot(token));
  return base;
}

/** In `t.0.1` the lexer saw the float `0.1`, and in `t.0. x` the float `0.`. */
function parseTupleFields(p: Parser, base: Expr, start: Span, token: LiteralToken): Expr {
  const { text, suffix, span } = litOf(token);
  const [first, second] = text.split(".");
  if (/[+-]/.test(text)) {
    p.emit(errors.unexpectedAfterDot(token));
    p.bump();
    return base;
  }
  if (suffix !== "") p.emit(errors.suffixOnTupleIndex(span, suffix));
  p.bump();
  if (second === undefined) return fieldOf(base, start, { name: first, span });
  const divisible = snippet(span) === text;
  const inner = fieldOf(base, start, {
    name: first,
    span: divisible ? withHi(span, lo(span) + first.length) : span,
  });
  if (second === "") return parseAfterDot(p, inner, start);
  return fieldOf(inner, start, {
    name: second,
    span: divisible ? withLo(span, hi(span) - second.length) : span,
  });
}

function parseNamedMember(p: Parser, base: Expr, start: Span): Expr {
  const keywordSpan = p.token.span;
  if (p.bumpIf(p.atKeyword("await") && editionOf(keywordSpan) >= 2018)) {
    return { kind: "await", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, operand: base };
  }
  if (p.atKeyword("use")) p.unsupported("ergonomic_clones");
  if (p.atKeyword("yield")) p.unsupported("yield_expr");
  if (p.bumpIf(p.atKeyword("match"))) {
    p.gate("postfix_match", keywordSpan);
    return parseMatchBody(p, start, keywordSpan, base, true);
  }
  const method = parseSegment(p, "expression");
  if (!method.args) p.check("::");
  if (p.check("(")) {
    const args = parseArguments(p);
    return {
      kind: "method-call",
      span: p.since(start),
      attrs: NO_ATTRIBUTES,
      ty: undefined,
      receiver: base,
      method,
      args,
    };
  }
  if (method.args) p.emitLast(errors.genericsOnField(method.args.span));
  return fieldOf(base, start, method.ident, method.args?.span);
}
