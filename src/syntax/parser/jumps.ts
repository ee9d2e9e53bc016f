import { type Expr, type Ident, NO_ATTRIBUTES, soleIdent } from "../ast.js";
import * as errors from "../errors/control-flow.js";
import { canBeginExpr } from "../starts.js";
import { parseLabeled } from "./control-flow.js";
import { eatLabel, takeIdent } from "./idents.js";
import { NO_STRUCT, parseExpr, type Restrictions } from "./operators.js";
import type { Parser } from "./parser.js";

function parseOptionalValue(p: Parser): Expr | undefined {
  return canBeginExpr(p.token) ? parseExpr(p) : undefined;
}

export function parseReturn(p: Parser): Expr {
  const start = p.bumpTree().span;
  const value = parseOptionalValue(p);
  return { kind: "return", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, value };
}

export function parseYield(p: Parser): Expr {
  const start = p.bumpTree().span;
  const value = parseOptionalValue(p);
  const operands = value ? [value] : [];
  return { kind: "builtin", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, name: "yield", operands };
}

function recoverLabel(p: Parser, ident: Ident): Ident {
  p.emit(errors.labelWithoutQuote(ident.span));
  return { name: `'${ident.name}`, span: ident.span };
}

export function parseBreak(p: Parser, restrictions: Restrictions): Expr {
  const start = p.bumpTree().span;
  let label: Ident | undefined;
  let value: Expr | undefined;
  if (p.at("lifetime") && p.lookAhead(1).kind === ":") {
    value = parseLabeled(p);
    p.emit(errors.labeledValueOfBreak(value.span));
  } else {
    label = eatLabel(p);
    if (!(p.at("{") && restrictions & NO_STRUCT)) value = parseOptionalValue(p);
  }
  const name = value?.kind === "path" && p.recover ? soleIdent(value.path) : undefined;
  const meant = name && canBeginExpr(p.token) ? p.speculate(parseExpr) : undefined;
  if (name && meant) {
    label = recoverLabel(p, name);
    value = meant;
  }
  return { kind: "break", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, label, value, res: undefined };
}

export function parseContinue(p: Parser): Expr {
  const start = p.bumpTree().span;
  const label = eatLabel(p) ?? (p.recover && p.at("ident") ? recoverLabel(p, takeIdent(p)) : undefined);
  return { kind: "continue", span: p.since(start), attrs: NO_ATTRIBUTES, ty: undefined, label, res: undefined };
}
