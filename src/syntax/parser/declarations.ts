/** Items that hold no other items and have no fields. */
import { shrinkToLo } from "../../source/span.js";
import type { Ident, Item, Path, Type, UseTree } from "../ast.js";
import { leafType } from "../build.js";
import * as errors from "../errors/items.js";
import { type Group, group, groupSpan, leaf } from "../token.js";
import { parseDelimitedTrees, parseMacroCall } from "./attributes.js";
import { parseBounds } from "./bounds.js";
import { parseGenerics, parseWhereClause } from "./generics.js";
import { parseIdent, parseIdentOrUnderscore, takeIdent } from "./idents.js";
import type { ItemStart } from "./items.js";
import { parseExpr } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePath } from "./paths.js";
import { parseDelimited } from "./sequences.js";
import { parseType } from "./types.js";

function parseDeclaredType(p: Parser, keyword: string): Type {
  const colon = p.eat(":");
  if (colon && !p.check("=") && !p.check(";") && !p.checkKeyword("where")) return parseType(p);
  p.emitLast(errors.missingType(p.previous.span, keyword, colon));
  return leafType("error-type", p.previous.span);
}

/** From just after `const`. */
export function parseConst(p: Parser, { span, attrs, vis }: ItemStart): Item {
  if (p.atKeyword("mut")) p.emit(errors.mutableConst(p.previous.span, p.bumpTree().span));
  const ident = parseIdentOrUnderscore(p);
  const generics = parseGenerics(p);
  const type = parseDeclaredType(p, "const");
  const headSpan = p.since(span);
  const value = p.eat("=") ? parseExpr(p) : undefined;
  parseWhereClause(p, generics);
  p.expectSemicolon();
  return {
    kind: "const-item",
    span: p.since(span),
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    generics,
    type,
    value,
  };
}

/** From just after `static`. */
export function parseStatic(p: Parser, { span, attrs, vis }: ItemStart): Item {
  const mutable = p.eatKeyword("mut");
  const ident = parseIdent(p);
  const type = parseDeclaredType(p, mutable ? "static mut" : "static");
  const headSpan = p.since(span);
  const value = p.eat("=") ? parseExpr(p) : undefined;
  p.expectSemicolon();
  return {
    kind: "static-item",
    span: p.since(span),
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    mutable,
    type,
    value,
  };
}

/** From just after `type`. */
export function parseTypeAlias(p: Parser, { span, attrs, vis }: ItemStart): Item {
  if (p.atKeyword("const")) p.unsupported("min_generic_const_args");
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  const bounds = p.eat(":") ? parseBounds(p) : [];
  const headSpan = p.since(span);
  parseWhereClause(p, generics);
  const type = p.eat("=") ? parseType(p) : undefined;
  parseWhereClause(p, generics);
  p.expectSemicolon();
  return {
    kind: "type-item",
    span: p.since(span),
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    generics,
    bounds,
    type,
  };
}

function parseRename(p: Parser): Ident | undefined {
  return p.eatKeyword("as") ? parseIdentOrUnderscore(p) : undefined;
}

/** From just after `extern crate`. */
export function parseExternCrate(p: Parser, start: ItemStart): Item {
  const name = p.atKeyword("self") ? takeIdent(p) : parseIdent(p);
  const ident = parseRename(p) ?? name;
  p.expectSemicolon();
  const span = p.since(start.span);
  const { attrs, vis } = start;
  return { kind: "extern-crate-item", span, headSpan: span, attrs, vis, def: undefined, ident, crateName: name.name };
}

function parseUseTree(p: Parser): UseTree {
  const start = p.token.span;
  const after = p.at("::") ? p.lookAhead(1).kind : undefined;
  const bare = p.check("{") || p.check("*") || after === "{" || after === "*";
  const prefix: Path = bare
    ? { span: shrinkToLo(start), qself: undefined, global: p.eat("::"), segments: [], res: undefined }
    : parsePath(p, "module");
  if (!bare && !p.eat("::")) {
    const rename = parseRename(p);
    return { kind: "simple", span: p.since(start), prefix, rename, children: [] };
  }
  if (p.eat("*")) return { kind: "glob", span: p.since(start), prefix, rename: undefined, children: [] };
  const children = parseDelimited(p, "{", parseUseTree).items;
  return { kind: "nested", span: p.since(start), prefix, rename: undefined, children };
}

/** From just after `use`. */
export function parseUse(p: Parser, { span, attrs, vis }: ItemStart): Item {
  const tree = parseUseTree(p);
  p.expectSemicolon();
  return { kind: "use-item", span: p.since(span), headSpan: tree.span, attrs, vis, def: undefined, tree };
}

function expectMacroEnd(p: Parser, args: Group): void {
  if (args.kind !== "{" && !p.eat(";")) p.emit(errors.macroWithoutSemicolon(groupSpan(args)));
}

/** From just after `macro_rules!` or `macro`. */
export function parseMacroDefinition(p: Parser, { span, attrs, vis }: ItemStart, macroRules: boolean): Item {
  const ident = parseIdent(p);
  const headSpan = p.since(span);
  let body = parseDelimitedTrees(p);
  if (macroRules) expectMacroEnd(p, body);
  else if (body.kind === "(") {
    const expansion = parseDelimitedTrees(p);
    body = group("{", [body, leaf("=>", "=>", body.close.span), expansion], body.span, expansion.close.span);
  }
  if (!macroRules) p.gate("decl_macro", p.since(span));
  return {
    kind: "macro-def-item",
    span: p.since(span),
    headSpan,
    attrs,
    vis,
    def: undefined,
    ident,
    macroRules,
    body,
  };
}

export function parseMacroItem(p: Parser, start: ItemStart): Item {
  const path = parsePath(p, "module");
  p.expect("!");
  const call = parseMacroCall(p, path);
  expectMacroEnd(p, call.args);
  const span = p.since(start.span);
  return { kind: "macro-item", span, headSpan: span, attrs: start.attrs, vis: start.vis, def: undefined, call };
}
