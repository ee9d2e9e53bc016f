import type { Span } from "../../source/span.js";
import type { Attributes, Item, Visibility } from "../ast.js";
import * as errors from "../errors/items.js";
import { skipUnsupportedItem } from "../recovery/unsupported.js";
import { canBeginPath } from "../starts.js";
import { fragmentOf, isKeyword, isPlainIdent } from "../token.js";
import { parseOuterAttributes } from "./attributes.js";
import { atClosure } from "./closures.js";
import { parseForeignModule, parseImpl, parseModule, parseTrait } from "./containers.js";
import { parseEnum, parseStruct } from "./data-types.js";
import * as declarations from "./declarations.js";
import { atFunction, parseFunction } from "./functions.js";
import { type Parser, UnsupportedSyntax } from "./parser.js";
import { checkPath } from "./paths.js";
import { parseInsideFragment } from "./sequences.js";
import { parseVisibility } from "./visibility.js";

export type ItemPlace = "module" | "statement" | "trait" | "impl" | "foreign";

/** What comes before an item's keyword. */
export interface ItemStart {
  readonly span: Span;
  readonly attrs: Attributes;
  readonly vis: Visibility;
  readonly place: ItemPlace;
}

/** Returns nothing if no item starts here. */
export function parseItem(p: Parser, place: ItemPlace = "module"): Item | undefined {
  const attrs = parseOuterAttributes(p);
  const item = parseItemAfterAttributes(p, attrs, place);
  if (item === undefined && attrs.length > 0) p.fail(errors.attributesWithoutItem(attrs[attrs.length - 1]));
  return item;
}

export function parseItemAfterAttributes(p: Parser, attrs: Attributes, place: ItemPlace): Item | undefined {
  if (fragmentOf(p.token) === "item") {
    const item = parseInsideFragment(p, () => parseItem(p, place === "statement" ? "module" : place));
    if (item && attrs.length > 0) item.attrs = [...attrs, ...item.attrs];
    return item;
  }
  const first = p.token.span;
  const vis = parseVisibility(p);
  const start: ItemStart = { span: vis.kind === "inherited" ? p.token.span : first, attrs, vis, place };
  if (p.at("ident") || place !== "statement") {
    const item = parseItemOrSkip(p, start);
    if (item) return item;
  }
  if (vis.kind !== "inherited") p.emit(errors.visibilityWithoutItem(vis.span));
  return undefined;
}

function parseItemOrSkip(p: Parser, start: ItemStart): Item | undefined {
  const { token, previous, trees, index, frame, depth } = p;
  try {
    p.descend();
    const item = parseItemProper(p, start);
    p.depth--;
    return item;
  } catch (thrown) {
    if (!(thrown instanceof UnsupportedSyntax)) throw thrown;
    p.restore({ token, previous, trees, index, frame, depth, notes: [], lastUnexpected: undefined });
    return skipUnsupportedItem(p, start, thrown.feature);
  }
}

function nextIsKeyword(p: Parser, ...keywords: string[]): boolean {
  const next = p.lookAhead(1);
  return next.kind === "ident" && !next.raw && keywords.includes(next.text);
}

/** Whether an item starts here with a word that could also be a name. */
export function atWeakKeywordItem(p: Parser): boolean {
  if (p.token.kind !== "ident" || p.token.raw) return false;
  switch (p.token.text) {
    case "union":
      return isPlainIdent(p.lookAhead(1));
    case "auto":
      return nextIsKeyword(p, "trait");
    case "async":
    case "safe":
      return nextIsKeyword(p, "fn", "static");
    case "macro_rules":
      return p.lookAhead(1).kind === "!" && p.lookAhead(2).kind === "ident";
    case "reuse":
      return isPlainIdent(p.lookAhead(1)) || nextIsKeyword(p, "impl", "self", "Self", "super", "crate");
    default:
      return false;
  }
}

function parseItemProper(p: Parser, start: ItemStart): Item | undefined {
  if (p.atKeyword("final")) p.unsupported("final_associated_functions");
  if (p.checkKeyword("default") && p.lookAhead(1).kind === "ident" && !nextIsKeyword(p, "as")) p.bump();
  if (p.atKeyword("reuse") && p.lookAhead(1).kind === "<" && start.place !== "statement")
    p.unsupported("fn_delegation");
  if (atFunction(p)) return parseFunction(p, start);
  const item = p.at("ident") && !p.token.raw ? parseKeywordItem(p, start) : undefined;
  if (item || start.place === "statement") return item;
  return checkPath(p) || (p.at("ident") && canBeginPath(p.token)) ? declarations.parseMacroItem(p, start) : undefined;
}

/** Steps over the keyword, and returns the parser for the production that follows it. */
function past(p: Parser, count = 1): Parser {
  for (let step = 0; step < count; step++) p.bump();
  return p;
}

function parseKeywordItem(p: Parser, start: ItemStart): Item | undefined {
  const weak = atWeakKeywordItem(p);
  switch (p.token.text) {
    case "use":
      return ["|", "||"].includes(p.lookAhead(1).kind) ? undefined : declarations.parseUse(past(p), start);
    case "struct":
      return parseStruct(past(p), start, "struct");
    case "enum":
      return parseEnum(past(p), start);
    case "impl":
      return parseImpl(past(p), start);
    case "trait":
      return parseTrait(past(p), start, false);
    case "type":
      return declarations.parseTypeAlias(past(p), start);
    case "mod":
      return parseModule(past(p), start);
    case "const":
      return parseAfterConst(p, start);
    case "static":
      return atClosure(p) || nextIsKeyword(p, "async", "use") ? undefined : declarations.parseStatic(past(p), start);
    case "extern":
      if (isKeyword(p.lookAhead(1), "crate")) return declarations.parseExternCrate(past(p, 2), start);
      return parseForeignModule(past(p), start);
    case "unsafe":
    case "safe":
      if (!nextIsKeyword(p, "impl", "trait", "auto", "extern", "static", "mod")) return undefined;
      return parseKeywordItem(past(p), start);
    case "macro":
      return declarations.parseMacroDefinition(past(p), start, false);
    case "macro_rules":
      return weak ? declarations.parseMacroDefinition(past(p, 2), start, true) : undefined;
    case "union":
      return weak ? parseStruct(past(p), start, "union") : undefined;
    case "auto":
      return weak ? parseTrait(past(p, 2), start, true) : undefined;
    case "reuse":
      return weak ? p.unsupported("fn_delegation") : undefined;
    default:
      return undefined;
  }
}

function parseAfterConst(p: Parser, start: ItemStart): Item | undefined {
  if (nextIsKeyword(p, "trait", "impl", "unsafe") || (nextIsKeyword(p, "auto") && p.lookAhead(2).text === "trait")) {
    return parseKeywordItem(past(p), start);
  }
  const next = p.lookAhead(1);
  const block = next.kind === "{" || fragmentOf(next) === "block";
  if (block && start.place === "module") p.unsupported("const_block_items");
  return block || atClosure(p) || nextIsKeyword(p, "static") ? undefined : declarations.parseConst(past(p), start);
}
