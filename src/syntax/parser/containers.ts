/** Items that hold other items. */
import { to } from "../../source/join.js";
import type { Attributes, Bound, Item, Path } from "../ast.js";
import * as errors from "../errors/items.js";
import { skipToCloser } from "../recovery/skipping.js";
import { canBeginType } from "../starts.js";
import { parseInnerAttributes } from "./attributes.js";
import { parseBounds } from "./bounds.js";
import { atGenericParams, noGenerics, parseGenerics, parseWhereClause } from "./generics.js";
import { parseIdent } from "./idents.js";
import { type ItemPlace, type ItemStart, parseItem } from "./items.js";
import { ParseError, type Parser } from "./parser.js";
import { parseAbi, parseType } from "./types.js";

interface ItemList {
  readonly attrs: Attributes;
  readonly items: Item[];
}

/** The braced items of a trait, an impl or an `extern` block. */
function parseItemList(p: Parser, outer: Attributes, place: ItemPlace): ItemList {
  const open = p.token.span;
  p.expect("{");
  const attrs = parseInnerAttributes(p, outer);
  const items: Item[] = [];
  while (!p.eat("}")) {
    if (p.at("doc-comment") && p.lookAhead(1).kind === "}") {
      p.emit(errors.trailingDocComment(p.bumpTree().span));
      continue;
    }
    const item = p.attempt(() => parseItem(p, place));
    if (item !== undefined && !(item instanceof ParseError)) {
      items.push(item);
      continue;
    }
    const token = p.token;
    skipToCloser(p, "{");
    p.emit(
      item
        ? errors.labelItemList(item.diagnostic, open, p.previous.span)
        : errors.nonItem(token, open, p.previous.span),
    );
    break;
  }
  return { attrs, items };
}

/** The items of a file or a module, up to its end. */
export function parseModuleItems(p: Parser, end: "}" | "eof"): Item[] {
  const items: Item[] = [];
  for (;;) {
    p.refill();
    while (p.at(";") && p.recover) p.emit(errors.semicolonAfterItem(p.bumpTree().span, items.at(-1)));
    const item = parseItem(p, "module");
    if (item === undefined) break;
    items.push(item);
  }
  if (!p.eat(end)) p.fail(errors.expectedItem(p.token, p.lookAhead(1)));
  return items;
}

/** From just after `mod`. */
export function parseModule(p: Parser, start: ItemStart): Item {
  const ident = parseIdent(p);
  const headSpan = p.since(start.span);
  const inline = !p.eat(";");
  let { attrs } = start;
  let items: Item[] = [];
  let innerSpan = headSpan;
  if (inline) {
    p.expect("{");
    attrs = parseInnerAttributes(p, attrs);
    const first = p.token.span;
    items = parseModuleItems(p, "}");
    innerSpan = to(first, items.at(-1)?.span ?? first);
  }
  const span = p.since(start.span);
  return { kind: "mod-item", span, headSpan, attrs, vis: start.vis, def: undefined, ident, inline, items, innerSpan };
}

/** From just after `extern`. */
export function parseForeignModule(p: Parser, start: ItemStart): Item {
  const abi = parseAbi(p);
  const headSpan = p.since(start.span);
  const { attrs, items } = parseItemList(p, start.attrs, "foreign");
  return {
    kind: "foreign-mod-item",
    span: p.since(start.span),
    headSpan,
    attrs,
    vis: start.vis,
    def: undefined,
    abi,
    items,
  };
}

/** From just after `trait`. */
export function parseTrait(p: Parser, start: ItemStart, auto: boolean): Item {
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  let supertraits: Bound[] = p.eat(":") ? parseBounds(p) : [];
  const headSpan = p.since(start.span);
  const alias = p.eat("=");
  if (alias) supertraits = parseBounds(p);
  parseWhereClause(p, generics);
  if (alias) p.expectSemicolon();
  const { attrs, items } = alias ? { attrs: start.attrs, items: [] } : parseItemList(p, start.attrs, "trait");
  const span = p.since(start.span);
  const vis = start.vis;
  return {
    kind: "trait-item",
    span,
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    generics,
    auto,
    alias,
    supertraits,
    items,
  };
}

/** From just after `impl`. */
export function parseImpl(p: Parser, start: ItemStart): Item {
  const generics = atGenericParams(p) ? parseGenerics(p) : noGenerics(p);
  p.bumpIf(p.atKeyword("const"));
  const negative = p.bumpIf(p.check("!") && canBeginType(p.lookAhead(1)));
  let selfType = parseType(p);
  let trait: Path | undefined;
  if (p.eatKeyword("for")) {
    if (selfType.kind !== "path-type") p.fail(errors.expectedTrait(selfType.span));
    trait = selfType.path;
    selfType = parseType(p);
  }
  parseWhereClause(p, generics);
  const headSpan = p.since(start.span);
  const { attrs, items } = parseItemList(p, start.attrs, "impl");
  const span = p.since(start.span);
  const vis = start.vis;
  return { kind: "impl-item", span, headSpan, attrs, vis, def: undefined, generics, negative, trait, selfType, items };
}
