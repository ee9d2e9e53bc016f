/** What stands in the tree for code that may or may not be compiled, or that a procedural macro may rewrite. */
import type { Session } from "../session/session.js";
import type { Span } from "../source/span.js";
import {
  type Arm,
  type Expr,
  type Ident,
  type Item,
  identPath,
  type MacroCall,
  NO_ATTRIBUTES,
  type Node,
  type SkippedItem,
  type Stmt,
  soleIdent,
  type UseTree,
} from "../syntax/ast.js";
import { group, leaf, type Token } from "../syntax/token.js";
import { walk } from "../syntax/visit.js";
import { OPAQUE_MACRO } from "./macro.js";

/** The names that some code mentions, which it may use or bind. */
function mentionedIn(hidden: Node): Token[] {
  const tokens: Token[] = [];
  walk(hidden, (node) => {
    const ident = node.kind === "ident-pat" ? node.ident : node.kind === "path" ? soleIdent(node.path) : undefined;
    if (ident) tokens.push(leaf("ident", ident.name, ident.span));
    else if ("call" in node) tokens.push(node.call.args);
    return true;
  });
  return tokens;
}

function opaqueCall(span: Span, hidden?: Node): MacroCall {
  const args = group("(", hidden ? mentionedIn(hidden) : [], span, span);
  return { span, path: identPath({ name: OPAQUE_MACRO, span }), args };
}

function opaqueExpr(span: Span, hidden: Node): Expr {
  return { kind: "macro", span, attrs: NO_ATTRIBUTES, ty: undefined, call: opaqueCall(span, hidden) };
}

export function opaqueArm(arm: Arm): Arm {
  const { span, pat } = arm;
  return {
    kind: "arm",
    span,
    attrs: NO_ATTRIBUTES,
    pat: { kind: "macro-pat", span: pat.span, ty: undefined, call: opaqueCall(pat.span) },
    guard: undefined,
    bare: false,
    body: opaqueExpr(span, arm),
  };
}

export function opaqueStmt(stmt: Stmt): Stmt {
  const span = stmt.span;
  if (stmt.kind === "expr-stmt")
    return { kind: "expr-stmt", span, expr: opaqueExpr(span, stmt), semicolon: stmt.semicolon };
  const semicolon = stmt.kind !== "macro-stmt" || stmt.semicolon;
  return { kind: "macro-stmt", span, attrs: NO_ATTRIBUTES, call: opaqueCall(span, stmt), semicolon };
}

/** `undefined` stands for any name at all. */
function importedNames(tree: UseTree, parent: Ident | undefined): (Ident | undefined)[] {
  const last = tree.prefix.segments.at(-1)?.ident ?? parent;
  if (tree.kind === "nested") return tree.children.flatMap((child) => importedNames(child, last));
  return [tree.kind === "glob" ? undefined : (tree.rename ?? (last?.name === "self" ? parent : last))];
}

export function definedNames(item: Item): (Ident | undefined)[] {
  switch (item.kind) {
    case "use-item":
      return importedNames(item.tree, undefined);
    case "foreign-mod-item":
      return item.items.flatMap(definedNames);
    case "impl-item":
      return [{ name: "_", span: item.headSpan }];
    case "macro-item":
      return [undefined];
    default:
      return [item.ident];
  }
}

const causes = new WeakMap<SkippedItem, string>();

/** Why an item was replaced, if expansion replaced it. */
export function causeOfSkip(item: SkippedItem): string | undefined {
  return causes.get(item);
}

/** Items that define the same names as `item`, each with an unknown meaning. */
export function opaqueItems(item: Item, cause: string): SkippedItem[] {
  const { span, headSpan, attrs, vis } = item;
  return definedNames(item).map((ident) => {
    const placeholder: SkippedItem = { kind: "skipped-item", span, headSpan, attrs, vis, def: undefined, ident };
    causes.set(placeholder, cause);
    return placeholder;
  });
}

/** Owns up to the matches that a placeholder hides. */
export function reportSkipped(session: Session, hidden: Node, cause: string): void {
  walk(hidden, (node) => {
    if (node.kind === "match") session.skip({ span: node.span, kind: "match", cause });
    else if (node.kind === "mod-item" && !node.inline) session.skip({ span: node.span, kind: "item", cause });
    else if (node.kind === "fn-item" && node.body) session.skip({ span: node.headSpan, kind: "item", cause });
    return true;
  });
}
