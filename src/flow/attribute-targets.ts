/** `#[loop_match]` and `#[const_continue]` on anything but a plain expression. */
import type { Session } from "../session/session.js";
import type * as ast from "../syntax/ast.js";
import { forEachChild } from "../syntax/visit.js";
import { wrongTarget } from "./errors/loop-match.js";

// biome-ignore format: a table
const TARGETS: Partial<Record<ast.Node["kind"], string>> = {
  "struct-item": "structs", "enum-item": "enums", variant: "enum variants", "union-item": "unions",
  "field-def": "struct fields", "trait-item": "traits", "mod-item": "modules", "use-item": "use statements",
  "extern-crate-item": "extern crates", "foreign-mod-item": "foreign modules", "macro-def-item": "macro defs",
  arm: "match arms", "let-stmt": "statements", closure: "closures",
};

function describeFunction(node: ast.FnItem, parent: ast.Node): string {
  if (parent.kind === "trait-item") return node.body ? "provided trait methods" : "required trait methods";
  if (parent.kind === "impl-item") return parent.trait ? "trait methods in impl blocks" : "inherent methods";
  return parent.kind === "foreign-mod-item" ? "foreign functions" : "functions";
}

function describeTarget(node: ast.Node, parent: ast.Node): string | undefined {
  const isMember = parent.kind === "trait-item" || parent.kind === "impl-item";
  switch (node.kind) {
    case "fn-item":
      return describeFunction(node, parent);
    case "impl-item":
      return node.trait ? "trait impl blocks" : "inherent impl blocks";
    case "const-item":
      return isMember ? "associated consts" : "constants";
    case "type-item":
      return isMember ? "associated types" : "type aliases";
    case "static-item":
      return parent.kind === "foreign-mod-item" ? "foreign statics" : "statics";
    default:
      return TARGETS[node.kind];
  }
}

export function isLoopAttribute({ name }: ast.Attribute): boolean {
  return name === "loop_match" || name === "const_continue";
}

export function checkAttributeTargets(session: Session, parent: ast.Node): void {
  forEachChild(parent, (node) => {
    const target = describeTarget(node, parent);
    if (target && "attrs" in node) {
      for (const attribute of node.attrs.filter(isLoopAttribute)) session.emit(wrongTarget(attribute, target));
    }
    checkAttributeTargets(session, node);
  });
}
