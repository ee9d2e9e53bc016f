/** Destructuring assignment: `(a, b) = e` is checked as `let (x, y) = e; a = x; b = y;`. */

import { Local, resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { identPath, NO_ATTRIBUTES } from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import type { InferContext } from "../context.js";
import { checkExpr } from "../expr.js";
import { checkScrutinee } from "../scrutinee.js";
import { checkPattern } from "./check.js";

/** A place that is assigned to, and the variable that stands for it in the pattern. */
export interface Target {
  readonly place: ast.Expr;
  readonly local: Local;
}

export interface Destructuring {
  readonly pat: ast.Pat;
  readonly targets: readonly Target[];
}

const destructurings = new WeakMap<ast.AssignExpr, Destructuring>();

export function destructuringOf(assignment: ast.AssignExpr): Destructuring | undefined {
  return destructurings.get(assignment);
}

/** The pattern that the left side of a checked assignment stands for, if it destructures. */
export function assignedPattern(assignment: ast.AssignExpr): ast.Pat | undefined {
  return destructuringOf(assignment)?.pat;
}

/** The path of a constructor of this shape. One that only types can resolve is taken to be one. */
function constructorPath(expr: ast.Expr, shape: "unit" | "tuple"): ast.Path | undefined {
  if (expr.kind !== "path") return undefined;
  const res = resOf(expr.path);
  const isConstructor = (res.kind === "struct" || res.kind === "variant") && res.node.data.shape === shape;
  const mayBeOne = res.kind === "relative" || res.kind === "self" || (res.kind === "unknown" && shape === "tuple");
  return isConstructor || mayBeOne ? expr.path : undefined;
}

function isRest(expr: ast.Expr): boolean {
  return expr.kind === "range" && !expr.start && !expr.end && !expr.inclusive;
}

export function isDestructuring(left: ast.Expr): boolean {
  const expr = withoutParens(left);
  if (expr.kind === "call") return constructorPath(expr.callee, "tuple") !== undefined;
  if (expr.kind === "path") return constructorPath(expr, "unit") !== undefined;
  if (expr !== left && isRest(expr)) return true;
  return expr.kind === "tuple" || expr.kind === "array" || expr.kind === "struct" || expr.kind === "underscore";
}

function bindTarget(place: ast.Expr, targets: Target[]): ast.Pat {
  const { span } = place;
  const ident = { name: "lhs", span };
  const unset = { ty: undefined, sub: undefined, res: undefined };
  const pat: ast.IdentPat = { kind: "ident-pat", span, byRef: "no", mutable: false, ident, ...unset };
  const local = new Local(pat);
  local.mentioned = true;
  pat.res = local;
  targets.push({ place, local });
  return pat;
}

function toElements(elements: readonly ast.Expr[], targets: Target[]): ast.Pat[] {
  return elements.map((element) =>
    isRest(element) ? { kind: "rest-pat", span: element.span, ty: undefined } : toPattern(element, targets),
  );
}

function toFields(expr: ast.StructExpr, targets: Target[]): ast.PatField[] {
  return expr.fields.map(({ span, attrs, ident, shorthand, value }) => {
    return { kind: "pat-field", span, attrs, ident, shorthand, pat: toPattern(value, targets) };
  });
}

function toPattern(expr: ast.Expr, targets: Target[]): ast.Pat {
  if (!isDestructuring(expr)) return bindTarget(expr, targets);
  const base = { span: expr.span, ty: undefined };
  switch (expr.kind) {
    case "paren":
      if (!isRest(expr.inner)) return toPattern(expr.inner, targets);
      return { kind: "tuple-pat", ...base, elements: toElements([expr.inner], targets) };
    case "tuple":
      return { kind: "tuple-pat", ...base, elements: toElements(expr.elements, targets) };
    case "array":
      return { kind: "slice-pat", ...base, elements: toElements(expr.elements, targets) };
    case "call": {
      const { path } = expr.callee as ast.PathExpr;
      return { kind: "tuple-struct-pat", ...base, path, elements: toElements(expr.args, targets) };
    }
    case "struct": {
      const rest = expr.rest ?? expr.base?.span ?? (expr.recovered ? expr.span : undefined);
      const { path, recovered } = expr;
      return { kind: "struct-pat", ...base, path, fields: toFields(expr, targets), rest, recovered };
    }
    case "path":
      return { kind: "path-pat", ...base, path: expr.path };
    default:
      return { kind: "wild-pat", ...base };
  }
}

export function checkDestructuringAssignment(cx: InferContext, assignment: ast.AssignExpr): void {
  const targets: Target[] = [];
  const pat = toPattern(assignment.left, targets);
  destructurings.set(assignment, { pat, targets });
  checkPattern(cx, pat, checkScrutinee(cx, assignment.right, [pat]), { site: "assignment", origin: assignment.right });
  for (const { place, local } of targets) {
    const path = identPath(local.pat.ident);
    path.res = local;
    const right: ast.Expr = { kind: "path", span: place.span, attrs: NO_ATTRIBUTES, ty: undefined, path };
    checkExpr(cx, { ...assignment, span: place.span, left: place, right });
  }
}
