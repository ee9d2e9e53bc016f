import type { BinaryOperator, Expr } from "./ast.js";
import type { TokenKind } from "./token.js";

const JUMP = 0;
export const ASSIGN = 1;
export const RANGE = 2;
export const LOGICAL_OR = 3;
export const LOGICAL_AND = 4;
export const COMPARE = 5;
export const CAST = 12;
export const PREFIX = 13;
export const POSTFIX = 14;

/** How tightly an infix operator binds, or -1 if the token is none. `as` is a keyword, and binds at `CAST`. */
export function infixPrecedence(kind: TokenKind): number {
  // biome-ignore format: a table
  switch (kind) {
    case ",": case ";": case ")": case "}": return -1;
    case "=": case "+=": case "-=": case "*=": case "/=": case "%=": return ASSIGN;
    case "^=": case "&=": case "|=": case "<<=": case ">>=": return ASSIGN;
    case "==": case "!=": case "<": case "<=": case ">": case ">=": case "<-": return COMPARE;
    case "+": case "-": return 10;
    case "*": case "/": case "%": return 11;
    case "&&": return LOGICAL_AND;
    case "||": return LOGICAL_OR;
    case "..": case "..=": case "...": return RANGE;
    case "|": return 6;
    case "^": return 7;
    case "&": return 8;
    case "<<": case ">>": return 9;
    default: return -1;
  }
}

export function isComparison(operator: BinaryOperator): boolean {
  return infixPrecedence(operator) === COMPARE;
}

/** How tightly an expression holds together: it needs parentheses where more is demanded. */
export function precedenceOf(expr: Expr): number {
  switch (expr.kind) {
    case "closure":
      return expr.output ? POSTFIX : JUMP;
    case "break":
    case "return":
      return expr.value ? JUMP : POSTFIX;
    case "assign":
    case "compound-assign":
      return ASSIGN;
    case "range":
      return RANGE;
    case "binary":
      return infixPrecedence(expr.operator);
    case "cast":
      return CAST;
    case "unary":
    case "borrow":
    case "let":
      return PREFIX;
    default:
      return POSTFIX;
  }
}
