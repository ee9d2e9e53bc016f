/** Resolves a whole path for the place where it is used, and checks that it names the right kind of thing. */

import type * as ast from "../../syntax/ast.js";
import { shapeOf } from "../defs.js";
import { pathText } from "../errors/describe.js";
import { reportCallFromMacro, reportPath } from "../errors/paths.js";
import { reportMissingItem } from "../errors/trait-items.js";
import { memberNamed } from "../impls.js";
import { libraryType } from "../library.js";
import { type Missing, resolveSegments } from "../paths.js";
import { ERROR, type Res, unknown } from "../res.js";
import { type Namespace, TYPES, VALUES } from "../scope.js";
import type { Context } from "./context.js";
import { resolvePathArguments } from "./types.js";

/** `struct` is the path of a struct literal or pattern; `unit-pattern` is one that stands alone. */
export type PathUse = "type" | "trait" | "struct" | "value" | "unit-pattern" | "tuple-pattern";

export function namespaceOf(use: PathUse): Namespace {
  return use === "type" || use === "trait" || use === "struct" ? TYPES : VALUES;
}

/** Whether something that was found in the use's own namespace suits it. */
export function suits(use: PathUse, res: Res): boolean {
  switch (res.kind) {
    case "unknown":
    case "error":
    case "relative":
      return true;
    case "self":
      return use !== "trait";
    case "struct":
    case "variant":
      if (use === "unit-pattern") return shapeOf(res) === "unit";
      if (use === "tuple-pattern") return shapeOf(res) === "tuple";
      return use === "type" ? res.kind === "struct" : use !== "trait";
    case "union":
    case "type-alias":
      return use === "type" || use === "struct";
    case "trait":
      return use === "type" || use === "trait";
    case "enum":
    case "primitive":
    case "type-param":
      return use === "type";
    case "const":
      return use === "value" || use === "unit-pattern";
    case "local":
    case "function":
    case "static":
    case "const-param":
      return use === "value";
    default:
      return false;
  }
}

function resolveUnqualified(cx: Context, path: ast.Path, namespace: Namespace): Res | Missing {
  if (!path.global || cx.scope.crate.source !== undefined)
    return resolveSegments(cx, path, path.segments.length, namespace);
  // In the library, a path from `::` is the whole name of one item.
  const name = pathText(path);
  return libraryType(name) ?? unknown(`\`${name}\` is not documented`);
}

/** Resolves a path, but not the types inside it. */
export function resolveChecked(cx: Context, path: ast.Path, use: PathUse, node: ast.Expr | ast.Pat | undefined): Res {
  const namespace = namespaceOf(use);
  const found = path.qself
    ? resolveQualified(cx, path, path.qself, namespace)
    : resolveUnqualified(cx, path, namespace);
  const { reporter } = cx;
  if (use === "tuple-pattern" && reporter && reportCallFromMacro({ cx, reporter, path, use, node }, found))
    return ERROR;
  if (found.kind !== "missing" && suits(use, found)) return plausible(found, path);
  const reported = reporter !== undefined && reportPath({ cx, reporter, path, use, node }, found);
  return reported ? ERROR : unknown(`\`${path.segments.at(-1)?.ident.name}\` could not be resolved`);
}

function resolveQualified(
  cx: Context,
  path: ast.Path,
  { position, traitSpan }: ast.QualifiedSelf,
  namespace: Namespace,
): Res {
  if (position === 0) return { kind: "relative", base: undefined, from: 0 };
  const traitPath = { ...path, span: traitSpan, qself: undefined, segments: path.segments.slice(0, position) };
  const trait = resolveChecked(cx, traitPath, "trait", undefined);
  if (trait.kind === "unknown" || trait.kind === "error") return trait;
  const last = position === path.segments.length - 1;
  const name = path.segments[position]?.ident.name ?? "";
  const wanted = last ? namespace : TYPES;
  const member = trait.kind === "trait" ? memberNamed(trait, name, wanted === VALUES ? "value" : "type") : undefined;
  if (member) return last ? member : { kind: "relative", base: member, from: position + 1 };
  const reported =
    name !== "" &&
    trait.kind === "trait" &&
    cx.reporter &&
    reportMissingItem(cx.reporter, trait, path, position, wanted);
  return reported ? ERROR : unknown(`the associated item \`${name}\` was not found`);
}

/** Resolves a path, and the types inside it. `node` is the pattern that has it, or the expression around its own. */
export function resolvePath(cx: Context, path: ast.Path, use: PathUse, node?: ast.Expr | ast.Pat): void {
  path.res = resolveChecked(cx, path, use, node);
  resolvePathArguments(cx, path);
}

/** `Result<T>` with one argument is an alias from a glob or macro that we could not read, not the prelude's enum. */
function plausible(res: Res, path: ast.Path): Res {
  if (res.kind !== "enum" || res.name !== "Result" || res.library === undefined) return res;
  const args = path.segments[path.segments.length - 1].args;
  return args?.kind === "angle" && args.args.length === 1 ? unknown("an alias named `Result` was not found") : res;
}
