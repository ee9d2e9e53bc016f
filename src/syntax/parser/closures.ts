import { to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import { type Expr, NO_ATTRIBUTES, type Param, type Type } from "../ast.js";
import { leafType } from "../build.js";
import { bodyWithoutBraces } from "../errors/closures.js";
import { blockFragmentNotAllowed } from "../errors/control-flow.js";
import { suggestParenthesizedBlock } from "../errors/operators.js";
import { recoverClosureBody } from "../recovery/closures.js";
import { isKeyword, type Token } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { parseBinder } from "./bounds.js";
import { parseBlockExpr } from "./control-flow.js";
import { ALLOW_LET, parseExpr, parseExprWith, type Restrictions, STATEMENT } from "./operators.js";
import type { Parser } from "./parser.js";
import { parseSinglePattern } from "./patterns.js";
import { parseSequence } from "./sequences.js";
import { parseReturnType, parseType } from "./types.js";

/** Whether the `for`, `const` or `static` here opens a closure. */
export function atClosure(p: Parser): boolean {
  const next = p.lookAhead(1);
  if (!p.atKeyword("for")) return next.kind === "|" || next.kind === "||" || isKeyword(next, "move");
  const first = p.lookAhead(2).kind;
  if (next.kind !== "<") return false;
  return first === ">" || first === "#" || first === "lifetime" || [">", ",", ":", "="].includes(p.lookAhead(3).kind);
}

function parseClosureParam(p: Parser): Param {
  const start = p.token.span;
  const attrs = parseOuterAttributes(p);
  const pat = parseSinglePattern(p, "parameter name");
  const type = p.eat(":") ? parseType(p) : leafType("infer-type", pat.span);
  return { kind: "param", span: p.since(start), attrs, pat, type };
}

function parseClosureParams(p: Parser): Param[] {
  if (p.eat("||")) return [];
  p.expect("|");
  const params = parseSequence(p, "|", parseClosureParam).items;
  p.expectFirst("|");
  return params;
}

export function parseClosure(p: Parser, restrictions: Restrictions): Expr {
  const start = p.token.span;
  const depth = p.depth;
  try {
    return parseClosureParts(p, restrictions);
  } catch (thrown) {
    const problem = p.caught(thrown, depth);
    const block = p.state.splitBlocks.get(start);
    if (block !== undefined) suggestParenthesizedBlock(problem, block);
    throw thrown;
  }
}

function parseTypedBody(p: Parser, output: Type): Expr {
  const first = p.token;
  const bare = p.recover && !p.at("{") && !p.at("fragment") ? p.speculate(parseExpr) : undefined;
  if (bare) p.emit(bodyWithoutBraces(bare.span, output.span, first));
  if (p.at("fragment")) p.emit(blockFragmentNotAllowed(first.span, first.span));
  return bare ?? parseBlockExpr(p, p.token.span);
}

function parseBody(p: Parser, restrictions: Restrictions, head: Span, before: Token): Expr {
  const { token: first, depth } = p;
  try {
    return parseExprWith(p, restrictions & ~(STATEMENT | ALLOW_LET));
  } catch (thrown) {
    return recoverClosureBody(p, p.caught(thrown, depth), head, before, first);
  }
}

function parseClosureParts(p: Parser, restrictions: Restrictions): Expr {
  const before = p.previous;
  const start = p.token.span;
  const binder = p.atKeyword("for") ? parseBinder(p) : [];
  p.bumpIf(p.atKeyword("const"));
  p.eatKeyword("static");
  const async = p.eatKeyword("async");
  p.bumpIf(p.atKeyword("gen"));
  const move = p.eatKeyword("move");
  if (move) p.note("async");
  else if (p.checkKeyword("use")) p.unsupported("ergonomic_clones");
  const params = parseClosureParams(p);
  const output = parseReturnType(p, true);
  const headSpan = p.since(start);
  const body = output ? parseTypedBody(p, output) : parseBody(p, restrictions, headSpan, before);
  const span = to(start, body.span);
  return {
    kind: "closure",
    span,
    attrs: NO_ATTRIBUTES,
    ty: undefined,
    headSpan,
    binder,
    async,
    move,
    params,
    output,
    body,
    def: undefined,
  };
}
