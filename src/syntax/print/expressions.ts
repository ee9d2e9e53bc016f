import { snippet } from "../../source/source-map.js";
import type { Expr, StructExpr } from "../ast.js";
import { ASSIGN, CAST, COMPARE, LOGICAL_AND, LOGICAL_OR, POSTFIX, PREFIX, precedenceOf } from "../precedence.js";
import { printPat } from "./patterns.js";
import { printIdent, printMacroCall, printPath, printSegment, printTuple, printType } from "./types.js";

function operand(expr: Expr | undefined, minimum: number): string {
  if (expr === undefined) return "";
  return precedenceOf(expr) < minimum ? `(${printExpr(expr)})` : printExpr(expr);
}

function list(exprs: readonly Expr[]): string {
  return exprs.map(printExpr).join(", ");
}

function printStructExpr(expr: StructExpr): string {
  const fields = expr.fields.map(
    (field) => (field.shorthand ? "" : `${printIdent(field.ident)}: `) + printExpr(field.value),
  );
  if (expr.base || expr.rest !== undefined) fields.push(`..${operand(expr.base, 0)}`);
  return `${printPath(expr.path, true)} ${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"}`;
}

/** An expression in rustc's layout. One that holds a block is given as it was written. */
export function printExpr(expr: Expr): string {
  switch (expr.kind) {
    case "lit":
      return expr.lit.text + expr.lit.suffix;
    case "path":
      return printPath(expr.path, true);
    case "paren":
      return `(${printExpr(expr.inner)})`;
    case "tuple":
      return printTuple(expr.elements.map(printExpr));
    case "array":
      return `[${list(expr.elements)}]`;
    case "repeat":
      return `[${printExpr(expr.element)}; ${printExpr(expr.length)}]`;
    case "struct":
      return printStructExpr(expr);
    case "call":
      return `${operand(expr.callee, POSTFIX)}(${list(expr.args)})`;
    case "method-call":
      return `${operand(expr.receiver, POSTFIX)}.${printSegment(expr.method, true)}(${list(expr.args)})`;
    case "field":
      return `${operand(expr.base, POSTFIX)}.${printIdent(expr.ident)}`;
    case "index":
      return `${operand(expr.base, POSTFIX)}[${printExpr(expr.index)}]`;
    case "unary":
      return expr.operator + operand(expr.operand, PREFIX);
    case "borrow":
      return `&${expr.raw ? "raw " : ""}${expr.mutable ? "mut " : expr.raw ? "const " : ""}${operand(expr.operand, PREFIX)}`;
    case "binary": {
      const level = precedenceOf(expr);
      return `${operand(expr.left, level === COMPARE ? level + 1 : level)} ${expr.operator} ${operand(expr.right, level + 1)}`;
    }
    case "assign":
      return `${operand(expr.left, ASSIGN + 1)} = ${operand(expr.right, ASSIGN)}`;
    case "compound-assign":
      return `${operand(expr.left, ASSIGN + 1)} ${expr.operator}= ${operand(expr.right, ASSIGN)}`;
    case "cast":
      return `${operand(expr.operand, CAST)} as ${printType(expr.type)}`;
    case "range":
      return operand(expr.start, LOGICAL_OR) + (expr.inclusive ? "..=" : "..") + operand(expr.end, LOGICAL_OR);
    case "try":
      return `${operand(expr.operand, POSTFIX)}?`;
    case "await":
      return `${operand(expr.operand, POSTFIX)}.await`;
    case "let":
      return `let ${printPat(expr.pat)} = ${operand(expr.scrutinee, LOGICAL_AND + 1)}`;
    case "macro":
      return printMacroCall(expr.call);
    case "underscore":
      return "_";
    case "error":
      return "(/*ERROR*/)";
    default:
      return snippet(expr.span) ?? "_";
  }
}
