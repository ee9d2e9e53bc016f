import { to } from "../../source/join.js";
import type { Span } from "../../source/span.js";
import type { Arm, Node, PatField, Stmt } from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/pattern-expressions.js";
import { IN_PATTERN, isRangeOperator, parseInfix } from "../parser/operators.js";
import type { Parser } from "../parser/parser.js";
import { parsePostfix } from "../parser/postfix.js";
import { COMPARE, precedenceOf } from "../precedence.js";
import type { Token } from "../token.js";
import { forEachChild } from "../visit.js";

/** Whether a token after a dot names a field or a method. */
function isMember(token: Token): boolean {
  if (token.kind === "ident") return true;
  return token.kind === "literal" && /^\d+(\.\d+)?$/.test(token.text);
}

function continuesAsExpression(p: Parser): boolean {
  // biome-ignore format: a table
  switch (p.token.kind) {
    case ".": return isMember(p.lookAhead(1));
    case "+": case "-": case "*": case "/": case "%": case "^": case "&": case "<<": case ">>": case "?": return true;
    case "[": return p.lookAhead(1).kind !== "]";
    case "ident": return p.atKeyword("as");
    default: return false;
  }
}

/** `(x. y)`: a dot with a space after it, in a list, is more likely a comma than a field access. */
function isMistypedComma(p: Parser): boolean {
  const inList = p.frame?.group.kind === "(" || p.frame?.group.kind === "[";
  return p.session.extraHelp && inList && p.at(".") && p.token.spacing === "alone" && p.previous.spacing !== "alone";
}

/**
 * If the pattern at `start` goes on as an expression, reads that and returns its span.
 * The error waits for the statement around it: see `adviseOnPatternExpressions`.
 */
export function recoverExpressionInPattern(p: Parser, start: Span, isEndBound: boolean): Span | undefined {
  if (!continuesAsExpression(p) || !p.recover || p.previous.text === "_" || isMistypedComma(p)) return undefined;
  const expr = p.speculate(() => parseInfix(p, parsePostfix(p, errorExpr(start), start, IN_PATTERN), IN_PATTERN));
  if (expr === undefined) return undefined;
  const isBound = isEndBound || isRangeOperator(p.token.kind) || (p.at(")") && isRangeOperator(p.lookAhead(1).kind));
  const span = to(start, expr.span);
  const problem = errors.expressionInPattern(span, isBound);
  p.state.postponed.set(span, { problem, bindsLoosely: precedenceOf(expr) <= COMPARE });
  return span;
}

function isMistaken(node: Node): boolean {
  return node.kind === "error-pat" || (node.kind === "expr-pat" && node.expr.kind === "error");
}

class Adviser {
  private arm: Arm | undefined = undefined;
  private field: PatField | undefined = undefined;

  constructor(
    private readonly p: Parser,
    private readonly stmt: Stmt,
  ) {}

  readonly visit = (node: Node): void => {
    if (node.kind === "arm") this.arm = node;
    else if (node.kind === "pat-field") this.field = node;
    else if (isMistaken(node)) this.report(node.span, false);
    else if ((node.kind === "ref-pat" || node.kind === "box-pat") && isMistaken(node.inner))
      this.report(node.inner.span, false, node.span);
    else if (node.kind === "range-pat") {
      for (const bound of [node.start, node.end]) if (bound?.kind === "error") this.report(bound.span, true);
    }
    forEachChild(node, this.visit);
    if (node.kind === "arm") this.arm = undefined;
    else if (node.kind === "pat-field") this.field = undefined;
  };

  private report(key: Span, isBound: boolean, span: Span = key): void {
    const { postponed } = this.p.state;
    const entry = postponed.get(key);
    if (entry === undefined) return;
    postponed.delete(key);
    const { problem, bindsLoosely } = entry;

    errors.movePrimary(problem, span);
    // A plain `let` could not take a constant: it would be refutable.
    if (this.stmt.kind !== "let-stmt" || this.stmt.orElse) {
      if (this.arm && !isBound) errors.suggestGuard(problem, span, this.arm, this.field, bindsLoosely);
      errors.suggestConstant(problem, span, this.stmt.span, this.field);
    }
    this.p.emit(problem);
  }
}

/** Emits the errors for expressions in a statement's patterns, with suggestions that fit where each stands. */
export function adviseOnPatternExpressions(p: Parser, stmt: Stmt): void {
  if (p.state.postponed.size > 0) new Adviser(p, stmt).visit(stmt);
}
