import type { Span } from "../../source/span.js";
import { type Attribute, type Attributes, type MacroCall, NO_ATTRIBUTES, type Path } from "../ast.js";
import { compact } from "../build.js";
import * as errors from "../errors/attributes.js";
import { fragmentOf, type Group, isGroup, type Token } from "../token.js";
import { parseExpr } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePath } from "./paths.js";
import { parseInsideFragment } from "./sequences.js";

export type Meta = Pick<Attribute, "name" | "nameSpan" | "args" | "value">;

function eatDelimited(p: Parser): Group | undefined {
  const token = p.token;
  if (!(p.check("(") || p.check("[") || p.check("{")) || !isGroup(token)) return undefined;
  p.bumpTree();
  return token;
}

export function parseDelimitedTrees(p: Parser): Group {
  return eatDelimited(p) ?? p.unexpected();
}

/** From just after the `!`. */
export function parseMacroCall(p: Parser, path: Path): MacroCall {
  const args = parseDelimitedTrees(p);
  p.landmarks++;
  return { span: p.since(path.span), path, args };
}

function parseValue(p: Parser): Token[] {
  const start = p.index;
  parseExpr(p);
  return p.trees.slice(start, p.index);
}

/** What stands between an attribute's brackets. */
export function parseMeta(p: Parser): Meta {
  if (fragmentOf(p.token) === "meta") return parseInsideFragment(p, parseMeta);
  if (p.eatKeyword("unsafe")) {
    p.expect("(");
    const meta = parseMeta(p);
    p.expect(")");
    return meta;
  }
  const path = parsePath(p, "module");
  const name = path.segments.map((segment) => segment.ident.name).join("::");
  const args = eatDelimited(p);
  return { name, nameSpan: path.span, args, value: args === undefined && p.eat("=") ? parseValue(p) : undefined };
}

function parseAttribute(p: Parser): Attribute {
  const start = p.token.span;
  p.landmarks++;
  p.bump();
  const inner = p.eat("!");
  p.expect("[");
  const { name, nameSpan, args, value } = parseMeta(p);
  p.expect("]");
  return { span: p.since(start), inner, docComment: false, name, nameSpan, args, value };
}

function isInnerDocComment(token: Token): boolean {
  return token.kind === "doc-comment" && token.text[2] === "!";
}

function takeDocComment(p: Parser): Attribute {
  const span: Span = p.token.span;
  const inner = isInnerDocComment(p.token);
  p.bump();
  return { span, inner, docComment: true, name: "doc", nameSpan: span, args: undefined, value: undefined };
}

export function parseOuterAttributes(p: Parser): Attributes {
  if (!p.check("#") && p.token.kind !== "doc-comment") return NO_ATTRIBUTES;
  const attrs: Attribute[] = [];
  while (p.check("#") || p.at("doc-comment")) {
    const attr = p.at("#") ? parseAttribute(p) : takeDocComment(p);
    if (attr.inner) p.emit(errors.misplacedInner(attr, attrs.at(-1), p.token));
    else attrs.push(attr);
  }
  return compact(attrs);
}

/** Returns `outer` followed by the inner attributes that stand here. */
export function parseInnerAttributes(p: Parser, outer: Attributes): Attributes {
  let attrs: Attribute[] | undefined;
  while ((p.check("#") && p.lookAhead(1).kind === "!") || isInnerDocComment(p.token)) {
    attrs ??= [...outer];
    attrs.push(p.at("#") ? parseAttribute(p) : takeDocComment(p));
  }
  return attrs ?? outer;
}
