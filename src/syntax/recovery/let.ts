import type { Expr, MacroType } from "../ast.js";
import * as errors from "../errors/statements.js";
import type { Parser } from "../parser/parser.js";

/** The innermost expression that ends where this one does, if that end is a `}`. */
function trailingBrace(expr: Expr): Expr | MacroType | undefined {
  switch (expr.kind) {
    case "unary":
    case "borrow":
      return trailingBrace(expr.operand);
    case "binary":
    case "assign":
    case "compound-assign":
      return trailingBrace(expr.right);
    case "break":
    case "return":
      return expr.value && trailingBrace(expr.value);
    case "range":
      return expr.end && trailingBrace(expr.end);
    case "let":
      return trailingBrace(expr.scrutinee);
    case "closure":
      return trailingBrace(expr.body);
    case "cast":
      return expr.type.kind === "macro-type" && expr.type.call.args.kind === "{" ? expr.type : undefined;
    case "macro":
      return expr.call.args.kind === "{" ? expr : undefined;
    default:
      return ["block-expr", "for", "if", "loop", "match", "struct", "while"].includes(expr.kind) ? expr : undefined;
  }
}

/** The value of a `let … else` may not look like the condition or the block of an `if`. */
export function checkElseInitializer(p: Parser, init: Expr): void {
  if (init.kind === "binary" && (init.operator === "&&" || init.operator === "||")) {
    p.emit(errors.lazyOperatorBeforeElse(init.span, init.operator));
  }
  const braced = trailingBrace(init);
  if (braced) p.emit(errors.braceBeforeElse(braced));
}
