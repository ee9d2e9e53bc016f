/** Expressions that name a place: variables, statics, fields, elements and dereferences. */
import { destructuringOf } from "../infer/patterns/assignment.js";
import { resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { fieldNamed } from "../types/adt.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { staticPlace } from "./items.js";
import { matches } from "./matching.js";
import {
  asAggregate,
  asInteger,
  behindReferences,
  fieldIn,
  giveUp,
  inParentheses,
  load,
  Panic,
  type Place,
  placeIn,
  pointee,
  store,
  temporary,
  type Value,
} from "./value.js";

/** Any other expression is evaluated into a temporary. */
export function placeOf(frame: Frame, expr: ast.Expr): Place {
  if (expr.kind === "paren") return inParentheses(expr, () => placeOf(frame, expr.inner));
  if (expr.kind === "field") return fieldPlace(frame, expr);
  if (expr.kind === "index") return elementPlace(frame, expr);
  if (expr.kind === "unary" && expr.operator === "*")
    return pointee(load(placeOf(frame, expr.operand)), frame.typeOf(expr));
  const res = expr.kind === "path" ? resOf(expr.path) : undefined;
  if (res?.kind === "local") return frame.locals.get(res) ?? giveUp("a variable from outside the constant");
  if (res?.kind === "static") return staticPlace(frame.run, res, expr.span);
  return temporary(evaluate(frame, expr));
}

function fieldPlace(frame: Frame, { base, ident }: ast.FieldExpr): Place {
  const owner = behindReferences(placeOf(frame, base));
  const whole = asAggregate(load(owner));
  const { variant, fields } = whole;
  const index = variant ? fieldNamed(variant, ident.name)?.index : Number(ident.name);
  if (index === undefined || !(index < fields.length)) return giveUp("a field behind an overloaded `Deref`");
  return fieldIn(whole, index, owner.volatile);
}

function elementPlace(frame: Frame, expr: ast.IndexExpr): Place {
  const owner = behindReferences(placeOf(frame, expr.base));
  const index = asInteger(evaluate(frame, expr.index));
  const { variant, fields } = asAggregate(load(owner));
  if (variant) return giveUp("an overloaded `Index`");
  if (index < fields.length) return placeIn(fields, Number(index), owner.volatile);
  throw new Panic(`index out of bounds: the length is ${fields.length} but the index is ${index}`, expr.span);
}

export function assign(frame: Frame, assignment: ast.AssignExpr, value: Value): void {
  const destructuring = destructuringOf(assignment);
  if (destructuring === undefined) {
    store(placeOf(frame, assignment.left), value);
    return;
  }
  matches(frame, destructuring.pat, temporary(value));
  for (const { place, local } of destructuring.targets) {
    store(placeOf(frame, place), load(frame.locals.get(local) ?? giveUp("a refutable assignment")));
  }
}
