import { type Span, shrinkToLo } from "../../source/span.js";
import { type Attributes, type Lifetime, NO_ATTRIBUTES, type Param, type Type } from "../ast.js";
import { compact, identPat, leafPat, leafType } from "../build.js";
import * as errors from "../errors/params.js";
import { recoverNamelessParam, recoverPatternParam, rejectDefault } from "../recovery/params.js";
import { skipToAny } from "../recovery/skipping.js";
import { fragmentOf, isKeyword } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { takeIdent, takeLifetime } from "./idents.js";
import type { ItemPlace } from "./items.js";
import { parsePatternBeforeType } from "./let.js";
import { ParseError, type Parser } from "./parser.js";
import { parseDelimited } from "./sequences.js";
import { parseType, refusePinned } from "./types.js";

export interface ParamList {
  params: Param[];
  hasSelf: boolean;
  variadic: boolean;
}

function isSelfAt(p: Parser, distance: number): boolean {
  return isKeyword(p.lookAhead(distance), "self") && p.lookAhead(distance + 1).kind !== "::";
}

function atSelfParam(p: Parser): boolean {
  if (p.at("ident")) return isSelfAt(p, p.atKeyword("mut") ? 1 : 0);
  if (!p.at("&")) return false;
  const distance = p.lookAhead(1).kind === "lifetime" ? 2 : 1;
  if (isKeyword(p.lookAhead(distance), "pin")) return isSelfAt(p, distance + 2);
  return isSelfAt(p, isKeyword(p.lookAhead(distance), "mut") ? distance + 1 : distance);
}

function parseSelfParam(p: Parser, attrs: Attributes): Param {
  const start = p.token.span;
  const borrowed = p.bumpIf(p.at("&"));
  const lifetime: Lifetime | undefined = p.at("lifetime") ? takeLifetime(p) : undefined;
  refusePinned(p);
  const mutable = p.bumpIf(p.atKeyword("mut"));
  const ident = takeIdent(p);
  const span = p.since(start);
  const inner = leafType("self-type", ident.span);
  let type: Type = borrowed ? { kind: "ref-type", span, lifetime, mutable, inner } : inner;
  if (!borrowed && p.eat(":")) type = parseType(p);
  return { kind: "param", span: p.since(start), attrs, pat: identPat(span, ident, "no", mutable && !borrowed), type };
}

function atNamedParam(p: Parser): boolean {
  const fragment = fragmentOf(p.token);
  if (fragment === "pat" || fragment === "pat_param") return p.treeAhead(1)?.kind === ":";
  const distance = p.at("&") || p.at("&&") || p.atKeyword("mut") ? 1 : 0;
  return p.lookAhead(distance).kind === "ident" && p.lookAhead(distance + 1).kind === ":";
}

function parseParamType(p: Parser, list: ParamList): Type | undefined {
  if (!p.at("...")) return parseType(p);
  p.bump();
  list.variadic = true;
  return undefined;
}

function parseParam(
  p: Parser,
  list: ParamList,
  namesRequired: boolean,
  place: ItemPlace | undefined,
): Param | undefined {
  const first = p.previous.kind === "(";
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if (atSelfParam(p)) {
    const param = parseSelfParam(p, attrs);
    if (first) list.hasSelf = true;
    else p.emit(errors.selfNotFirst(param.span));
    return first ? param : brokenParam(param.span);
  }
  if (p.at("...") || !(namesRequired || atNamedParam(p))) return parseNamelessParam(p, list, attrs);
  const { pat, colon } = parsePatternBeforeType(p, "parameter");
  if (!colon) return recoverNamelessParam(p, pat, first, place);
  const type = parseParamType(p, list);
  if (p.at("=") && p.recover) rejectDefault(p);
  return type && { kind: "param", span: p.since(start), attrs, pat, type };
}

function parseNamelessParam(p: Parser, list: ParamList, attrs: Attributes): Param | undefined {
  const start = p.snapshot();
  const type = p.attempt(() => {
    const parsed = parseParamType(p, list);
    return p.at(",") || p.at(")") ? parsed : p.unexpected();
  });
  if (type instanceof ParseError) return recoverPatternParam(p, start);
  return type && { kind: "param", span: type.span, attrs, pat: leafPat("wild-pat", shrinkToLo(type.span)), type };
}

export function brokenParam(span: Span): Param {
  return {
    kind: "param",
    span,
    attrs: NO_ATTRIBUTES,
    pat: leafPat("error-pat", span),
    type: leafType("error-type", span),
  };
}

/** Names may be left out in function pointers, and in the traits of Rust 2015. */
export function parseParams(p: Parser, namesRequired: boolean, place?: ItemPlace): ParamList {
  const list: ParamList = { params: [], hasSelf: false, variadic: false };
  parseDelimited(p, "(", () => {
    const { depth, frame } = p;
    try {
      const param = parseParam(p, list, namesRequired, place);
      if (param) list.params.push(param);
    } catch (thrown) {
      p.emit(p.caught(thrown, depth));
      const start = p.previous.span;
      while (p.frame !== frame && !p.at("eof")) p.bump();
      skipToAny(p, [",", ")"]);
      list.params.push(brokenParam(p.since(start)));
    }
    return list;
  });
  list.params = compact(list.params);
  return list;
}
