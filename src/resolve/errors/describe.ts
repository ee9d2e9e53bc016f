/** How messages speak of what a name stands for. */

import { addStandardText } from "../../expand/standard/site.js";
import { snippet } from "../../source/source-map.js";
import { lo, makeSpan, type Span, withHi } from "../../source/span.js";
import type { Path } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import { type Def, describeDef, shapeOf } from "../defs.js";
import type { Res } from "../res.js";
import { type Binding, type Namespace, VALUES } from "../scope.js";

/** Among values, a struct or variant is its constructor: a "unit struct", a "tuple variant". */
export function describe(res: Res, namespace: Namespace): string {
  switch (res.kind) {
    case "struct":
    case "variant":
      return namespace === VALUES ? `${shapeOf(res)} ${res.kind}` : res.kind;
    case "macro":
      if (res.library?.kind === "deriveMacro") return "derive macro";
      return res.library?.kind === "attributeMacro" ? "attribute macro" : "macro";
    case "module":
      return res.crate.isLocal ? "module" : describeDef(res);
    case "local":
      return "local variable";
    case "primitive":
      return "builtin type";
    case "self":
      return namespace === VALUES ? "self constructor" : "self type";
    case "relative":
    case "unknown":
    case "error":
      return "unresolved item";
    default:
      return describeDef(res);
  }
}

/** Like `describeDef`, but a function that takes `self` is a "method". */
export function describeMember(def: Def): string {
  return def.kind === "function" && def.node.hasSelf ? "method" : describeDef(def);
}

/** Messages name these variants alone, and any other by a path. */
export function isPreludeVariant({ kind, parent }: Def): boolean {
  const path = kind === "variant" ? parent?.library?.path : undefined;
  return path === "core::option::Option" || path === "core::result::Result";
}

export function withArticle(noun: string): string {
  return `${/^(?:[aeio]|unr)/.test(noun) ? "an" : "a"} ${noun}`;
}

export function isDef(res: Res): res is Def {
  return "crate" in res;
}

/** The first `end` segments, without generic arguments. */
export function pathText(path: Path, end = path.segments.length): string {
  return path.segments
    .slice(0, end)
    .map(({ ident }) => printIdent(ident))
    .join("::");
}

/** The library's macros have no declarations, only places. */
function standardMacroSpan(name: string): Span {
  const { start, end } = addStandardText(name, name);
  return makeSpan(start, end);
}

/** The resolver points at the whole of an item in its own crate, and at the head of any other. */
export function declarationSpan(def: Def): Span {
  if (def.kind === "type-param" || def.kind === "const-param") return def.nameSpan;
  if (def.kind === "macro" && def.library) return standardMacroSpan(def.name);
  return (def.crate.isLocal ? def.syntax?.span : undefined) ?? def.span;
}

/** A span cut short before its first brace, if what is left is on one line. */
export function beforeBrace(span: Span): Span {
  const head = snippet(span)?.split("{", 1)[0].trimEnd();
  return head && !head.includes("\n") ? withHi(span, lo(span) + head.length) : span;
}

/** Where a name came into its scope. Imports inside other crates are not shown. */
export function bindingSpan(binding: Binding): Span | undefined {
  if (binding.via?.scope.crate.isLocal) return binding.via.span;
  return isDef(binding.res) ? declarationSpan(binding.res) : undefined;
}
