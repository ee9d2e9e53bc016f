/** Resolves the names in types, bounds and generic arguments. */
import { type Bound, type Expr, type GenericArgs, type Path, soleIdent, type Type } from "../../syntax/ast.js";
import type { Body } from "../crate.js";
import type { Def } from "../defs.js";
import { TYPES, VALUES } from "../scope.js";
import type { Context } from "./context.js";
import { resolveExpr } from "./expressions.js";
import { resolvePath } from "./uses.js";

/** Resolves a constant that has no name, which is a body of its own. */
export function resolveConstant(cx: Context, value: Expr, kind: Body["kind"], owner: Def = cx.owner): void {
  cx.addBody(kind, owner, value);
  cx.ribs.enter("constant", undefined, value);
  resolveExpr(cx, value);
  cx.ribs.leave();
}

function resolveTypes(cx: Context, types: readonly Type[]): void {
  for (const type of types) resolveType(cx, type);
}

export function resolveType(cx: Context, type: Type | undefined): void {
  switch (type?.kind) {
    case "path-type":
      resolvePath(cx, type.path, "type");
      break;
    case "ref-type":
    case "pointer-type":
    case "paren-type":
      resolveType(cx, type.inner);
      break;
    case "slice-type":
      resolveType(cx, type.element);
      break;
    case "array-type":
      resolveType(cx, type.element);
      resolveConstant(cx, type.length, "length");
      break;
    case "tuple-type":
      resolveTypes(cx, type.elements);
      break;
    case "fn-type":
      for (const param of type.params) resolveType(cx, param.type);
      resolveType(cx, type.output);
      break;
    case "dyn-type":
    case "impl-type":
      resolveBounds(cx, type.bounds);
      break;
  }
}

export function resolveBounds(cx: Context, bounds: readonly Bound[]): void {
  for (const bound of bounds) if (bound.kind === "trait-bound") resolvePath(cx, bound.path, "trait");
}

/** A bare name among generic arguments is a constant if there is no type of that name. */
function resolveTypeOrConstant(cx: Context, type: Type): void {
  const ident = type.kind === "path-type" ? soleIdent(type.path) : undefined;
  if (type.kind !== "path-type" || !ident || cx.find(ident, TYPES) || !cx.find(ident, VALUES)) {
    resolveType(cx, type);
    return;
  }
  cx.ribs.enter("constant");
  resolvePath(cx, type.path, "value");
  cx.ribs.leave();
}

export function resolveArguments(cx: Context, args: GenericArgs | undefined): void {
  if (args === undefined) return;
  if (args.kind === "parenthesized") {
    resolveTypes(cx, args.inputs);
    resolveType(cx, args.output);
    return;
  }
  for (const arg of args.args) {
    if (arg.kind === "const-arg") resolveConstant(cx, arg.value, "argument");
    else if (arg.kind !== "lifetime") {
      cx.around.typeArguments++;
      resolveTypeOrConstant(cx, arg);
      cx.around.typeArguments--;
    }
  }
  for (const { args: own, value, bounds } of args.constraints) {
    resolveArguments(cx, own);
    if (value?.kind === "const-arg") resolveConstant(cx, value.value, "argument");
    else if (value) resolveTypeOrConstant(cx, value);
    resolveBounds(cx, bounds);
  }
}

export function resolvePathArguments(cx: Context, path: Path): void {
  if (path.qself) resolveType(cx, path.qself.type);
  for (let index = 0; index < path.segments.length; index++) resolveArguments(cx, path.segments[index].args);
}
