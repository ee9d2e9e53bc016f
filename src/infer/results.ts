/** What checking a body leaves on its syntax. Read these only once the body has been checked. */

import type { Def } from "../resolve/defs.js";
import type { Local } from "../resolve/res.js";
import { resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { withoutParens } from "../syntax/shapes.js";
import { fieldNamed } from "../types/adt.js";
import { finalType, mapTypes } from "../types/fold.js";
import type { Instance } from "../types/generics.js";
import { HAS_VAR, isSilent, type Ty, unknownTy } from "../types/ty.js";

export interface TypedBody {
  /** The item whose generic parameters and bounds hold in the body. */
  readonly owner: Def;
  /** Whether it has an error that has been reported. rustc then checks none of its matches. */
  readonly tainted: boolean;
  /** Set if it seems to have a type error that we do not report. Its matches must be skipped, with this cause. */
  readonly doubt: string | undefined;
}

const UNCHECKED = unknownTy("code that was not checked");

/** The final type of an expression before any coercion, of a pattern, or of a variable. It has no variables. */
export function typeOf(node: ast.Expr | ast.Pat | Local): Ty {
  const ty = (node.ty as Ty | undefined) ?? UNCHECKED;
  return ty.flags & HAS_VAR ? finalType(ty) : ty;
}

/** The type of an expression or pattern so far, for use while its body is being checked. */
export function currentTypeOf(node: ast.Expr | ast.Pat): Ty {
  return (node.ty as Ty | undefined) ?? UNCHECKED;
}

/** The resolver writes only to whole paths, which leaves the slot of the last segment free for this. */
export function recordInstance(segment: ast.PathSegment, instance: Instance): void {
  segment.res = instance;
}

/**
 * The item that a path or method call names, with all its generic arguments. A struct or variant has its type's.
 * A trait's member is not yet traced to an impl: see `resolveInstance`.
 */
export function instanceOf(node: ast.Path | ast.MethodCallExpr): Instance | undefined {
  const segment = "method" in node ? node.method : node.segments[node.segments.length - 1];
  const instance = segment.res as Instance | undefined;
  if (instance?.args.length === 0) return instance;
  return instance && { def: instance.def, args: mapTypes(instance.args, finalType, undefined) };
}

/**
 * Whether a scrutinee surely holds a valid value: it is not reached through a pointer, a static or a union's field.
 * There is no answer if that depends on an unknown type.
 */
export function isKnownValidPlace(scrutinee: ast.Expr): boolean | undefined {
  const expr = withoutParens(scrutinee);
  if (expr.kind === "unary") return expr.operator !== "*";
  if (expr.kind === "cast") return isKnownValidPlace(expr.operand);
  if (expr.kind === "macro") return undefined;
  if (expr.kind === "path") return resOf(expr.path).kind !== "static";
  if (expr.kind !== "field" && expr.kind !== "index") return true;
  const base = typeOf(expr.base);
  if (isSilent(base)) return undefined;
  const direct =
    expr.kind === "index" ? base.kind === "array" || base.kind === "slice" : ownsField(base, expr.ident.name);
  return direct && isKnownValidPlace(expr.base);
}

/** A private field of another crate's type, such as the `0` of a `Box`, is passed over for one behind the pointer. */
function ownsField(ty: Ty, name: string): boolean {
  if (ty.kind !== "adt") return ty.kind === "tuple";
  const field = ty.def.kind === "struct" ? fieldNamed(ty.def, name) : undefined;
  return field !== undefined && (field.crate.isLocal || field.visibleIn === undefined);
}
