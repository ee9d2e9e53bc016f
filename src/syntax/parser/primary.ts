import { editionOf } from "../../source/source-map.js";
import { type Expr, NO_ATTRIBUTES, type Path } from "../ast.js";
import { blockExpr, errorExpr, pathExpr } from "../build.js";
import * as errors from "../errors/expressions.js";
import { expectedExpression, recoverTryMacro } from "../recovery/expressions.js";
import { skipToCloser } from "../recovery/skipping.js";
import { canBeginPath, isExprFragment } from "../starts.js";
import { fragmentOf, isKeyword } from "../token.js";
import { parseMacroCall } from "./attributes.js";
import { parseBlockWithAttributes } from "./blocks.js";
import { atClosure, parseClosure } from "./closures.js";
import { parseIf, parseLet } from "./conditions.js";
import { parseBlockExpr, parseFlavoredBlock, parseFor, parseLabeled, parseLoop, parseWhile } from "./control-flow.js";
import { parseBreak, parseContinue, parseReturn, parseYield } from "./jumps.js";
import { eatLiteral, litExpr } from "./literals.js";
import { parseMatch } from "./match.js";
import { ALLOW_LET, parseExpr, parseExprWith, type Restrictions } from "./operators.js";
import type { Parser } from "./parser.js";
import { eatLessThan, parsePath, parseQualifiedPath } from "./paths.js";
import { parseDelimited, parseInsideFragment, parseSequence } from "./sequences.js";
import { parseStructLiteral, recoverPathlessStruct } from "./struct-literals.js";
import { parsePathAfterSubstitutedType } from "./types.js";

export function parsePrimary(p: Parser, restrictions: Restrictions): Expr {
  const token = p.token;
  switch (token.kind) {
    case "ident":
      return (token.raw ? undefined : parseKeywordExpr(p, restrictions)) ?? parsePathOrLiteral(p, restrictions);
    case "(":
      return parseParenthesized(p, restrictions);
    case "{":
      return recoverPathlessStruct(p) ?? parseBlockExpr(p, token.span);
    case "|":
    case "||":
      return parseClosure(p, restrictions);
    case "[":
      return parseArray(p);
    case "lifetime":
      return parseLabeled(p);
    case "fragment":
      return parseSubstituted(p, restrictions);
    default:
      return parsePathOrLiteral(p, restrictions);
  }
}

function parseSubstituted(p: Parser, restrictions: Restrictions): Expr {
  if (isExprFragment(p.token)) return parseInsideFragment(p, parseExpr);
  const fragment = fragmentOf(p.token);
  // As an expression, a block stands at its `$name`.
  if (fragment === "block") return blockExpr(p.token.span, parseBlockWithAttributes(p, NO_ATTRIBUTES).block);
  if (fragment === "ty" && p.recover && p.treeAhead(1)?.kind === "::") {
    return pathExpr(parsePathAfterSubstitutedType(p));
  }
  return parsePathOrLiteral(p, restrictions);
}

function parseKeywordExpr(p: Parser, restrictions: Restrictions): Expr | undefined {
  const { text, span } = p.token;
  switch (text) {
    case "if":
      return parseIf(p);
    case "match":
      return parseMatch(p);
    case "let":
      return parseLet(p, restrictions);
    case "return":
    case "become":
      return parseReturn(p);
    case "loop":
      return parseLoop(p, span, undefined);
    case "while":
      return parseWhile(p, span, undefined);
    case "for":
      return atClosure(p) ? parseClosure(p, restrictions) : parseFor(p, span, undefined);
    case "break":
      return parseBreak(p, restrictions);
    case "continue":
      return parseContinue(p);
    case "unsafe":
      return parseFlavoredBlock(p, text);
    case "move":
    case "static":
      return parseClosure(p, restrictions);
    case "const":
      if (atClosure(p)) return parseClosure(p, restrictions);
      return opensBlock(p, 1) ? parseFlavoredBlock(p, text) : undefined;
    case "_":
      p.bump();
      return { kind: "underscore", span, attrs: NO_ATTRIBUTES, ty: undefined };
    default:
      return parseNewerKeywordExpr(p, restrictions);
  }
}

function opensBlock(p: Parser, distance: number): boolean {
  const token = p.lookAhead(distance);
  return token.kind === "{" || fragmentOf(token) === "block";
}

/** Whether `async`, `gen` or `try` here is followed by a block. */
function atKeywordBlock(p: Parser): boolean {
  return opensBlock(p, isKeyword(p.lookAhead(1), "move") ? 2 : 1);
}

function parseNewerKeywordExpr(p: Parser, restrictions: Restrictions): Expr | undefined {
  const { text, span } = p.token;
  switch (text) {
    case "async":
    case "gen":
    case "try":
      if (canBeginPath(p.token)) return undefined;
      if (atKeywordBlock(p)) return parseFlavoredBlock(p, text);
      if (text === "async" && isKeyword(p.lookAhead(1), "gen")) p.unsupported("gen_blocks");
      if (text === "try" && isKeyword(p.lookAhead(1), "bikeshed")) p.unsupported("try_blocks_heterogeneous");
      if (text === "try") return recoverTryMacro(p);
      return editionOf(span) >= 2018 ? parseClosure(p, restrictions) : undefined;
    case "yield":
      return parseYield(p);
    case "do":
      return isKeyword(p.lookAhead(1), "yeet") ? p.unsupported("yeet_expr") : undefined;
    case "use":
      return ["|", "||"].includes(p.lookAhead(1).kind) ? p.unsupported("ergonomic_clones") : undefined;
    case "builtin":
      return p.lookAhead(1).kind === "#" ? p.unsupported("builtin_syntax") : undefined;
    default:
      return undefined;
  }
}

function parsePathOrLiteral(p: Parser, restrictions: Restrictions): Expr {
  if (p.token.kind !== "literal" && canBeginPath(p.token)) {
    const qualified = p.token.kind !== "ident" && eatLessThan(p);
    return parseAfterPath(p, (qualified ? parseQualifiedPath : parsePath)(p, "expression"), restrictions);
  }
  const lit = eatLiteral(p);
  return lit ? litExpr(lit) : p.fail(expectedExpression(p));
}

function parseAfterPath(p: Parser, path: Path, restrictions: Restrictions): Expr {
  if (p.eat("!")) {
    if (path.qself) p.emit(errors.qualifiedMacro(path.span));
    const call = parseMacroCall(p, path);
    return { kind: "macro", span: call.span, attrs: NO_ATTRIBUTES, ty: undefined, call };
  }
  return (p.check("{") ? parseStructLiteral(p, path, restrictions) : undefined) ?? pathExpr(path);
}

function parseAllowingLet(p: Parser): Expr {
  return parseExprWith(p, ALLOW_LET);
}

function parseParenthesized(p: Parser, restrictions: Restrictions): Expr {
  const start = p.token.span;
  const depth = p.depth;
  try {
    const { items, trailingComma } = parseDelimited(p, "(", restrictions & ALLOW_LET ? parseAllowingLet : parseExpr);
    const span = p.since(start);
    return items.length === 1 && !trailingComma
      ? { kind: "paren", span, attrs: NO_ATTRIBUTES, ty: undefined, inner: items[0] }
      : { kind: "tuple", span, attrs: NO_ATTRIBUTES, ty: undefined, elements: items };
  } catch (thrown) {
    p.emit(p.caught(thrown, depth));
    skipToCloser(p, "(");
    return errorExpr(p.since(start));
  }
}

function parseArray(p: Parser): Expr {
  const start = p.token.span;
  p.bump();
  let elements: Expr[] = [];
  if (!p.eat("]")) {
    const element = parseExpr(p);
    if (p.eat(";")) {
      const length = parseExpr(p);
      p.expect("]");
      return { kind: "repeat", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, element, length };
    }
    if (p.eat(",")) {
      const rest = parseSequence(p, "]", parseExpr);
      if (!rest.recovered) p.eat("]");
      elements = rest.items;
    } else p.expect("]");
    elements.unshift(element);
  }
  return { kind: "array", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, elements };
}
