import { editionOf } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Bound, GenericParam, Path, Type } from "../ast.js";
import { leafType, pathType } from "../build.js";
import * as errors from "../errors/types.js";
import { stringValue } from "../literals.js";
import { canBeginPath, startsQualifiedPath } from "../starts.js";
import { fragmentOf, isKeyword } from "../token.js";
import { parseMacroCall } from "./attributes.js";
import { checkBound, checkPlus, parseBinder, parseBounds } from "./bounds.js";
import { atFunction, parseQualifiers } from "./functions.js";
import { checkLifetime, takeLifetime } from "./idents.js";
import { eatLiteral } from "./literals.js";
import { parseExpr } from "./operators.js";
import { parseParams } from "./params.js";
import type { Parser } from "./parser.js";
import { checkPath, eatLessThan, parsePath, parseQualifiedPath, parseSegments } from "./paths.js";
import { parseDelimited, parseInsideFragment } from "./sequences.js";

export function parseType(p: Parser): Type {
  return parseTypeWith(p, true);
}

/** Where a `+` would belong to what is around the type, as after `&` or `as`. */
export function parseTypeWithoutPlus(p: Parser): Type {
  return parseTypeWith(p, false);
}

function parseTypeWith(p: Parser, allowPlus: boolean): Type {
  if (fragmentOf(p.token) === "ty") {
    const associated = p.recover && p.treeAhead(1)?.kind === "::";
    return associated ? pathType(parsePathAfterSubstitutedType(p)) : parseInsideFragment(p, parseType);
  }
  p.descend();
  const type = parseBareType(p, allowPlus);
  p.depth--;
  if (p.token.kind === "?" && allowPlus && p.recover && p.subject === undefined) {
    p.emit(errors.questionMarkAfterType(p.bumpTree().span, type.span));
    return leafType("error-type", p.since(type.span));
  }
  return p.recover && p.token.kind === "::" ? pathType(recoverQualifiedPath(p, type, type.span)) : type;
}

/** `$t::name`, for `<$t>::name`. */
export function parsePathAfterSubstitutedType(p: Parser): Path {
  const span = p.token.span;
  return recoverQualifiedPath(p, parseInsideFragment(p, parseType), span);
}

/** At the `::` of `[T]::name`, for `<[T]>::name`. `span` is where the type was written. */
export function recoverQualifiedPath(p: Parser, type: Type, span: Span): Path {
  p.bump();
  const segments = parseSegments(p, "expression");
  p.emit(errors.missingAngleBrackets(span));
  const qself = { type, position: 0, traitSpan: span };
  return { span: p.since(span), qself, global: false, segments, res: undefined };
}

function parseBareType(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  if (p.token.kind === "ident" && canBeginPath(p.token) && !atDyn(p)) {
    if (p.token.text === "builtin" && p.lookAhead(1).kind === "#") p.unsupported("builtin_syntax");
    return parsePathType(p, allowPlus);
  }
  if (p.check("(")) return parseTupleType(p, allowPlus);
  if (p.eat("!")) return leafType("never-type", start);
  if (p.eat("*")) return parsePointerType(p);
  if (p.eat("[")) return parseArrayType(p);
  if (p.check("&") || p.check("&&")) return parseReferenceType(p);
  if (p.eatKeyword("_")) return leafType("infer-type", start);
  if (p.atKeyword("unsafe") && p.lookAhead(1).kind === "<") p.unsupported("unsafe_binders");
  if (atFunction(p, false)) return parseFnPointer(p, start, []);
  if (p.checkKeyword("for")) return parseHigherRanked(p, allowPlus);
  if (p.eatKeyword("impl")) {
    const bounds = parseBounds(p);
    return { kind: "impl-type", span: p.since(start), bounds, def: undefined };
  }
  if (p.bumpIf(p.checkKeyword("dyn") && atDyn(p))) return dynType(p, start, true, parseBounds(p));
  if (eatLessThan(p)) return pathType(parseQualifiedPath(p, "type"));
  if (checkPath(p)) return parsePathType(p, allowPlus);
  if (checkBound(p)) return dynType(p, start, false, parseBounds(p, allowPlus));
  return p.fail(errors.expectedType(p.token));
}

/** In Rust 2015 `dyn` is a keyword only before a bound. */
function atDyn(p: Parser): boolean {
  if (!p.atKeyword("dyn")) return false;
  if (editionOf(p.token.span) >= 2018) return true;
  const next = p.lookAhead(1);
  if (next.kind === "::" || startsQualifiedPath(next)) return false;
  return canBeginPath(next) || ["lifetime", "?", "("].includes(next.kind) || isKeyword(next, "for");
}

function dynType(p: Parser, start: Span, keyword: boolean, bounds: Bound[]): Type {
  return { kind: "dyn-type", span: p.since(start), keyword, bounds };
}

/** A trait object without `dyn`, whose first bound has been read. */
function parseMoreBounds(p: Parser, start: Span, binder: GenericParam[], path: Path, allowPlus: boolean): Type {
  const first: Bound = { kind: "trait-bound", span: p.since(start), binder, polarity: "positive", path };
  return dynType(p, start, false, allowPlus && p.eatFirst("+") ? [first, ...parseBounds(p)] : [first]);
}

function parsePathType(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  const path = parsePath(p, "type");
  if (p.eat("!")) {
    const call = parseMacroCall(p, path);
    return { kind: "macro-type", span: call.span, call };
  }
  if (allowPlus && checkPlus(p)) return parseMoreBounds(p, start, [], path, true);
  return { kind: "path-type", span: p.since(start), path };
}

function parseHigherRanked(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  const binder = parseBinder(p);
  if (atFunction(p, false)) return parseFnPointer(p, start, binder);
  return parseMoreBounds(p, start, binder, parsePath(p, "type"), allowPlus);
}

function parseTupleType(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  const { items, trailingComma } = parseDelimited(p, "(", parseType);
  if (items.length !== 1 || trailingComma) return { kind: "tuple-type", span: p.since(start), elements: items };
  const inner = items[0];
  if (allowPlus && p.at("+")) {
    if (inner.kind === "path-type") return parseMoreBounds(p, start, [], inner.path, true);
    if (inner.kind === "dyn-type" && !inner.keyword && p.eat("+")) {
      return dynType(p, start, false, [...inner.bounds, ...parseBounds(p)]);
    }
  }
  return { kind: "paren-type", span: p.since(start), inner };
}

function parsePointerType(p: Parser): Type {
  const start = p.previous.span;
  const mutable = p.eatKeyword("mut");
  if (!mutable && !p.eatKeyword("const")) p.emit(errors.pointerWithoutMutability(start));
  const inner = parseTypeWithoutPlus(p);
  return { kind: "pointer-type", span: p.since(start), mutable, inner };
}

function parseArrayType(p: Parser): Type {
  const start = p.previous.span;
  const element = parseType(p);
  const length = p.eat(";") ? parseExpr(p) : undefined;
  if (length === undefined && !p.at("]")) p.fail(errors.expectedArrayLength(p.token));
  p.expect("]");
  const span = p.since(start);
  return length ? { kind: "array-type", span, element, length } : { kind: "slice-type", span, element };
}

/** After a `&`, gives up on `pin mut` and `pin const`. */
export function refusePinned(p: Parser): void {
  if (!p.atKeyword("pin")) return;
  if (!isKeyword(p.lookAhead(1), "mut") && !isKeyword(p.lookAhead(1), "const")) return;
  p.gate("pin_ergonomics", p.token.span);
  p.unsupported("pin_ergonomics");
}

function parseReferenceType(p: Parser): Type {
  const start = p.token.span;
  p.expectFirst("&");
  const lifetime = checkLifetime(p) ? takeLifetime(p) : undefined;
  refusePinned(p);
  const mutable = p.eatKeyword("mut");
  const inner = parseTypeWithoutPlus(p);
  return { kind: "ref-type", span: p.since(start), lifetime, mutable, inner };
}

/** From just after `extern`. */
export function parseAbi(p: Parser): string {
  const lit = p.at("ident") ? undefined : eatLiteral(p);
  return lit?.kind === "str" ? stringValue(lit) : "C";
}

function parseFnPointer(p: Parser, start: Span, binder: GenericParam[]): Type {
  const { unsafe, abi } = parseQualifiers(p);
  const { params, variadic } = parseParams(p, false);
  const output = parseReturnType(p, false);
  return { kind: "fn-type", span: p.since(start), binder, unsafe, abi, params, variadic, output };
}

export function parseReturnType(p: Parser, allowPlus: boolean): Type | undefined {
  return p.eat("->") ? parseTypeWith(p, allowPlus) : undefined;
}
