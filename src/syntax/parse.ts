/** The parser's entry points. Productions throw `ParseError`; `Abort` means that the check is over. */

import { Abort, type Session } from "../session/session.js";
import type { SourceFile } from "../source/file.js";
import { lo, makeSpan, withHi } from "../source/span.js";
import { type Block, type FnItem, type Item, NO_ATTRIBUTES, type SourceCrate, type Stmt } from "./ast.js";
import { expectedFragment } from "./errors/tokens.js";
import { punctuationNamed } from "./lexer/punctuation.js";
import { Lexer, tokenize } from "./lexer/tokenize.js";
import { parseInnerAttributes, parseMeta } from "./parser/attributes.js";
import { parseBlock, parseBlockWithAttributes } from "./parser/blocks.js";
import { parseModuleItems } from "./parser/containers.js";
import { type ItemPlace, parseItem } from "./parser/items.js";
import { parseSignedLiteral } from "./parser/literals.js";
import { parseExpr } from "./parser/operators.js";
import { ParseError, Parser, type ParserOptions, UnsupportedSyntax } from "./parser/parser.js";
import { parsePath } from "./parser/paths.js";
import { parseGuardAfter, parsePattern, parsePatternWith, parseSinglePattern } from "./parser/patterns.js";
import { parseFullStmt, parseStmt } from "./parser/statements.js";
import { parseType } from "./parser/types.js";
import { parseVisibility } from "./parser/visibility.js";
import { type FragmentKind, leaf, type Token } from "./token.js";

export { parseOuterAttributes } from "./parser/attributes.js";
export { mayBeginFragment } from "./starts.js";
export {
  ParseError,
  Parser,
  type ParserOptions,
  parseExpr,
  parseItem,
  parseMeta,
  parsePath,
  parsePattern,
  parseStmt,
  parseType,
  tokenize,
  UnsupportedSyntax,
};

export function createParser(trees: readonly Token[], session: Session, options?: ParserOptions): Parser {
  return new Parser(trees, session, options);
}

function parseCrate(p: Parser, file: SourceFile): SourceCrate {
  p.refill();
  const empty = p.at("eof");
  const first = empty ? makeSpan(file.start, file.start) : p.token.span;
  const attrs = parseInnerAttributes(p, NO_ATTRIBUTES);
  const top = p.token.span;
  const items = parseModuleItems(p, "eof");
  return { kind: "crate", span: empty ? first : p.since(first), innerSpan: p.since(top), attrs, items };
}

/** Returns nothing after an error that leaves no tree, which has been emitted. rustc stops there. */
export function parseFile(file: SourceFile, session: Session, options?: ParserOptions): SourceCrate | undefined {
  const p = new Parser([], session, options);
  p.lexer = new Lexer(file, session);
  try {
    const crate = p.attempt(() => parseCrate(p, file));
    if (!(crate instanceof ParseError)) return crate;
    p.emit(crate.diagnostic);
  } catch (thrown) {
    if (!(thrown instanceof Abort || thrown instanceof UnsupportedSyntax)) throw thrown;
  }
  return undefined;
}

/** Fills in the body of a function that was parsed with `deferBodies`. It stays missing if it cannot be read. */
export function parseDeferredBody(item: FnItem, session: Session): Block | undefined {
  if (item.deferredBody === undefined) return item.body;
  const p = new Parser([item.deferredBody], session);
  item.deferredBody = undefined;
  try {
    item.body = parseBlockWithAttributes(p, NO_ATTRIBUTES).block;
  } catch (thrown) {
    if (!(thrown instanceof ParseError || thrown instanceof UnsupportedSyntax || thrown instanceof Abort)) throw thrown;
  }
  return item.body;
}

/** As many items as stand here: a macro's expansion among items. */
export function parseExpansionItems(p: Parser, place: Exclude<ItemPlace, "statement">): Item[] {
  const items: Item[] = [];
  for (let item = parseItem(p, place); item; item = parseItem(p, place)) items.push(item);
  return items;
}

/** As many statements as stand here: a macro's expansion among statements. */
export function parseExpansionStmts(p: Parser): Stmt[] {
  const stmts: Stmt[] = [];
  while (!p.at("eof") && !p.at("}")) {
    const stmt = parseFullStmt(p);
    if (stmt) stmts.push(stmt);
  }
  return stmts;
}

/** A macro's expansion in the place of a pattern. */
export function parseExpansionPattern(p: Parser): ReturnType<typeof parsePattern> {
  return parseGuardAfter(p, parsePatternWith(p, "allowed", true));
}

function runFragmentParser(p: Parser, kind: FragmentKind): unknown {
  switch (kind) {
    case "item":
      return parseItem(p) ?? p.fail(expectedFragment(p.token.span, "an item keyword"));
    case "block":
      return parseBlock(p);
    case "stmt":
      return parseStmt(p) ?? p.fail(expectedFragment(p.token.span, "a statement"));
    case "pat":
      return parsePattern(p);
    case "pat_param":
      return parseSinglePattern(p);
    case "expr":
    case "expr_2021":
      return parseExpr(p);
    case "ty":
      return parseType(p);
    case "literal":
      return parseSignedLiteral(p);
    case "meta":
      return parseMeta(p);
    case "path":
      return parsePath(p, "type");
    case "vis":
      return parseVisibility(p, true);
  }
}

/**
 * Parses a macro's argument and returns the trees that it took. If it ended inside a glued operator, as `Vec<u8>`
 * does in `Vec<u8>>`, the last of them is the part that was taken, and `p.token` is the rest.
 */
export function parseFragment(p: Parser, kind: FragmentKind): Token[] {
  const { token: first, index: start } = p;
  runFragmentParser(p, kind);
  const trees = p.trees.slice(start, p.index);
  if (trees.length > 0) trees[0] = first;
  const glued = trees.length > 0 ? p.treeAhead(0) : first;
  if (glued !== undefined && glued.text.length > p.token.text.length) {
    const taken = punctuationNamed(glued.text.slice(0, -p.token.text.length));
    trees.push(leaf(taken, taken, withHi(glued.span, lo(p.token.span)), "joint"));
  }
  return trees;
}
