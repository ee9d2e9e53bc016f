/** Resolves the signatures and bodies of items. */
import { NO_SPAN } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { type Def, defOf, isAdt } from "../defs.js";
import { TYPES, VALUES } from "../scope.js";
import type { Context } from "./context.js";
import { resolveBlock, resolveExpr } from "./expressions.js";
import { resolveParams, settleDoubts } from "./patterns.js";
import { resolveBounds, resolveConstant, resolveType } from "./types.js";
import { resolvePath } from "./uses.js";

/** Brings an item's generic parameters into scope, and `Self` if it has one. */
export function declareGenerics(cx: Context, def: Def): void {
  const { ribs } = cx;
  const { depth } = cx.scope;
  for (const param of def.params) {
    ribs.declare(param.name, NO_SPAN, param.kind === "type-param" ? TYPES : VALUES, param, depth);
  }
  if (def.kind !== "impl" && def.kind !== "trait" && !isAdt(def)) return;
  const self = { kind: "self", owner: def } as const;
  ribs.declare("Self", NO_SPAN, TYPES, self, depth);
  if (def.kind === "impl") ribs.declare("Self", NO_SPAN, VALUES, self, depth);
}

function resolveGenerics(cx: Context, generics: ast.Generics): void {
  for (const param of generics.params) {
    resolveBounds(cx, param.bounds);
    resolveType(cx, param.type);
    resolveType(cx, param.defaultType);
    if (param.defaultValue) resolveConstant(cx, param.defaultValue, "default", defOf(param));
  }
  for (const predicate of generics.predicates) {
    resolveType(cx, predicate.type);
    resolveBounds(cx, predicate.bounds);
  }
}

function resolveFields(cx: Context, data: ast.VariantData): void {
  for (const field of data.fields) {
    resolveType(cx, field.type);
    if (field.defaultValue) resolveConstant(cx, field.defaultValue, "default", defOf(field));
  }
}

/** Resolves all of an item but its body, its parameters' patterns and its members. */
export function resolveHead(cx: Context, item: ast.Item): void {
  if (item.kind === "impl-item") {
    if (item.trait) resolvePath(cx, item.trait, "trait");
    resolveType(cx, item.selfType);
  }
  if ("generics" in item) resolveGenerics(cx, item.generics);
  switch (item.kind) {
    case "fn-item":
      for (const param of item.params) resolveType(cx, param.type);
      resolveType(cx, item.output);
      break;
    case "type-item":
      resolveBounds(cx, item.bounds);
      resolveType(cx, item.type);
      break;
    case "const-item":
    case "static-item":
      resolveType(cx, item.type);
      break;
    case "struct-item":
    case "union-item":
      resolveFields(cx, item.data);
      break;
    case "enum-item":
      for (const variant of item.variants) {
        resolveFields(cx, variant.data);
        if (variant.discriminant) resolveConstant(cx, variant.discriminant, "discriminant", defOf(variant));
      }
      break;
    case "trait-item":
      resolveBounds(cx, item.supertraits);
      break;
  }
}

export function resolveItemBody(cx: Context, item: ast.Item): void {
  if (item.kind === "fn-item" && item.body) {
    cx.around.lastBlock = [];
    resolveParams(cx, item.params);
    resolveBlock(cx, item.body);
  } else if ((item.kind === "const-item" || item.kind === "static-item") && item.value) resolveExpr(cx, item.value);
}

function listBody(cx: Context, def: Def, item: ast.Item): void {
  if (item.kind === "fn-item" && item.body) cx.addBody("function", def, item.body);
  else if (item.kind === "const-item" && item.value) cx.addBody("const", def, item.value);
  else if (item.kind === "static-item" && item.value) cx.addBody("static", def, item.value);
}

/** Resolves an item of the checked crate, with everything inside it. */
export function resolveItem(cx: Context, item: ast.Item, isMember = false): void {
  if (item.kind === "foreign-mod-item") for (const inner of item.items) resolveItem(cx, inner);
  const def = defOf(item);
  if (def === undefined || def.kind === "macro") return;
  const { scope, owner, ribs } = cx;
  const level = ribs.entries.length;
  cx.owner = def;
  ribs.enter(def.kind === "module" ? "module" : isMember ? "member" : "item", def);
  if (def.kind === "module") cx.scope = def.contents ?? scope;
  listBody(cx, def, item);
  declareGenerics(cx, def);
  resolveHead(cx, item);
  resolveItemBody(cx, item);
  if ("items" in item) for (const inner of item.items) resolveItem(cx, inner, def.kind !== "module");
  cx.closeRib(level);
  ribs.leave();
  cx.scope = scope;
  cx.owner = owner;
  if (scope.kind !== "block") settleDoubts(cx);
}
