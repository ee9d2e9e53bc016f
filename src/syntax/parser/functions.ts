import { editionOf } from "../../source/source-map.js";
import type { FnItem, Type } from "../ast.js";
import * as errors from "../errors/items.js";
import { unexpectedAmong } from "../recovery/expected.js";
import { fragmentOf, isGroup, isKeyword, isPlainIdent, type Token } from "../token.js";
import { parseBlockWithAttributes } from "./blocks.js";
import { parseGenerics, parseWhereClause } from "./generics.js";
import { parseIdent } from "./idents.js";
import type { ItemStart } from "./items.js";
import { parseParams } from "./params.js";
import type { Parser } from "./parser.js";
import { parseAbi, parseReturnType, parseType } from "./types.js";

const QUALIFIERS = ["const", "async", "gen", "unsafe", "safe", "extern"];

function isQualifier(token: Token): boolean {
  return token.kind === "ident" && !token.raw && QUALIFIERS.includes(token.text);
}

/** Whether `fn` stands here, perhaps after qualifiers. With `noting`, they are noted as expected. */
export function atFunction(p: Parser, noting = true): boolean {
  if (p.checkKeyword("fn")) return true;
  if (!isQualifier(p.token)) {
    for (const qualifier of noting ? QUALIFIERS : ["unsafe", "extern"]) if (qualifier !== "gen") p.note(qualifier);
    return false;
  }
  for (let distance = 1; ; distance++) {
    const next = p.treeAhead(distance);
    if (next === undefined || isKeyword(next, "fn")) return next !== undefined;
    const abi = (next.kind === "literal" || next.kind === "fragment") && p.treeAhead(distance - 1)?.text === "extern";
    if (!abi && (!isQualifier(next) || (isPlainIdent(next) && next.text !== "safe" && next.text !== "async")))
      return false;
  }
}

export type Qualifiers = Pick<FnItem, "const" | "async" | "unsafe" | "abi">;

/** Up to and including `fn`. */
export function parseQualifiers(p: Parser): Qualifiers {
  const constant = p.eatKeyword("const");
  const async = p.eatKeyword("async");
  if (async && editionOf(p.previous.span) === 2015) p.emit(errors.asyncIn2015(p.previous.span));
  if (p.atKeyword("gen")) p.unsupported("gen_blocks");
  const unsafe = p.eatKeyword("unsafe");
  if (!unsafe) p.eatKeyword("safe");
  const abi = p.eatKeyword("extern") ? parseAbi(p) : undefined;
  p.expectKeyword("fn");
  return { const: constant, async, unsafe, abi };
}

function parseOutput(p: Parser): Type | undefined {
  if (!p.recover || (!p.at("=>") && !p.at(":"))) return parseReturnType(p, true);
  p.emit(errors.wrongReturnArrow(p.bumpTree().span));
  return parseType(p);
}

export function parseFunction(p: Parser, start: ItemStart): FnItem {
  const { landmarks } = p;
  const qualifiers = parseQualifiers(p);
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  const { params, hasSelf, variadic } = parseParams(
    p,
    start.place !== "trait" || editionOf(ident.span) >= 2018,
    start.place,
  );
  const output = parseOutput(p);
  const headSpan = p.since(start.span);
  if (p.atKeyword("contract_requires") || p.atKeyword("contract_ensures")) p.unsupported("contracts_internals");
  parseWhereClause(p, generics);
  if (variadic && p.at("{") && !p.deferBodies) p.unsupported("c_variadic");
  const item: FnItem = {
    kind: "fn-item",
    span: headSpan,
    headSpan,
    attrs: start.attrs,
    vis: start.vis,
    def: undefined,
    ident,
    generics,
    const: qualifiers.const,
    async: qualifiers.async,
    unsafe: qualifiers.unsafe,
    abi: qualifiers.abi,
    params,
    hasSelf,
    variadic,
    output,
    body: undefined,
    deferredBody: undefined,
    bare: false,
  };
  parseBody(p, item, start.place === "trait" || start.place === "foreign");
  item.span = p.since(start.span);
  item.bare = p.landmarks === landmarks && item.deferredBody === undefined;
  return item;
}

function parseBody(p: Parser, item: FnItem, optional: boolean): void {
  const token = p.token;
  if (optional ? p.eat(";") : p.bumpIf(p.at(";"))) {
    item.headSpan = p.since(item.span);
  } else if (!isGroup(token) || (token.kind !== "{" && fragmentOf(token) !== "block")) {
    p.within(
      () => unexpectedAmong(p, ["{"]),
      (problem) => p.at("}") && errors.labelFunction(problem, item.ident.span),
    );
  } else if (p.deferBodies) {
    p.bumpTree();
    item.deferredBody = token;
  } else {
    const { block, attrs } = parseBlockWithAttributes(p, item.attrs);
    item.body = block;
    item.attrs = attrs;
  }
}
