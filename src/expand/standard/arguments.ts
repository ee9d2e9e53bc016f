import { type Expr, identPath } from "../../syntax/ast.js";
import { pathExpr } from "../../syntax/build.js";
import { parseExpr } from "../../syntax/parse.js";
import { Parser } from "../../syntax/parser/parser.js";
import type { Invocation } from "../macro.js";
import { builtin } from "../nodes.js";
import { readFormatString } from "./format-string.js";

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
    const names: string[] = [];
    while (!this.done) {
      if (parser.at("ident") && parser.treeAhead(1)?.kind === "=") {
        names[operands.length] = parser.bumpTree().text;
        parser.bump();
      }
      operands.push(this.next());
    }
    if (template.kind !== "lit") return [template, ...operands];
    if (template.lit.kind !== "str" || !template.lit.text.includes("{")) return operands;
    const format = readFormatString(template.lit);
    for (const [name, ident] of format.names) {
      if (!names.includes(name)) names[operands.push(pathExpr(identPath(ident))) - 1] = name;
    }
    const isCount = (index: number): boolean => format.counts.has(index) || format.counts.has(names[index]);
    return operands.map((operand, index) => (isCount(index) ? builtin(operand.span, "count", [operand]) : operand));
  }
}
