import { contextOf, hi, lo, makeSpan } from "../../source/span.js";
import { type Expr, type Ident, identPath, type Lit } from "../../syntax/ast.js";
import { pathExpr } from "../../syntax/build.js";
import { parseExpr } from "../../syntax/parse.js";
import { Parser } from "../../syntax/parser/parser.js";
import type { Invocation } from "../macro.js";

/** An escape, which may hold braces of its own, a doubled brace, or a placeholder. */
const PIECES = /\\u\{[^}]*\}|\\[\s\S]|\{\{|\{[^{}]*\}/g;
const RAW_PIECES = /\{\{|\{[^{}]*\}/g;
/** In a placeholder: the name of its argument, and the `name$` of a width or precision. */
const NAMES = /(?<=^\{\s*)[\p{XID_Start}_]\p{XID_Continue}*|[\p{XID_Start}_]\p{XID_Continue}*(?=\$)/gu;

/** The variables that a format string names, each where it first does. */
function namesIn({ text, span }: Lit): Ident[] {
  const names = new Map<string, Ident>();
  const isAsWritten = hi(span) - lo(span) === text.length;
  for (const piece of text.matchAll(text.startsWith("r") ? RAW_PIECES : PIECES)) {
    if (piece[0].startsWith("\\") || piece[0].length <= 2) continue;
    for (const { 0: name, index } of piece[0].matchAll(NAMES)) {
      const start = lo(span) + piece.index + index;
      const own = isAsWritten ? makeSpan(start, start + name.length, contextOf(span)) : span;
      if (!names.has(name)) names.set(name, { name, span: own });
    }
  }
  return [...names.values()];
}

/** Reads the arguments of a standard macro. A mistake throws a `ParseError`. */
export class Arguments {
  readonly parser: Parser;

  constructor({ call, session }: Invocation) {
    this.parser = new Parser(call.args.trees, session, { subject: "macro arguments" });
  }

  get done(): boolean {
    return this.parser.at("eof");
  }

  /** An expression and the comma after it. */
  next(): Expr {
    const expr = parseExpr(this.parser);
    if (!this.done) this.parser.expect(",");
    return expr;
  }

  /** Reads a format string and all after it. Returns what is formatted, variables that the string captures included. */
  formatted(): Expr[] {
    if (this.done) return [];
    const { parser } = this;
    const template = this.next();
    const operands: Expr[] = [];
    const named = new Set<string>();
    while (!this.done) {
      if (parser.at("ident") && parser.treeAhead(1)?.kind === "=") {
        named.add(parser.bumpTree().text);
        parser.bump();
      }
      operands.push(this.next());
    }
    if (template.kind !== "lit") return [template, ...operands];
    if (template.lit.kind !== "str" || !template.lit.text.includes("{")) return operands;
    for (const ident of namesIn(template.lit)) if (!named.has(ident.name)) operands.push(pathExpr(identPath(ident)));
    return operands;
  }
}
