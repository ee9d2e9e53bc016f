/** Resolves one item of another crate when it is first needed. */
import type { Item } from "../../syntax/ast.js";
import { containerOf, type Def } from "../defs.js";
import { Context } from "./context.js";
import { declareGenerics, resolveHead, resolveItemBody } from "./items.js";
import { settleDoubts } from "./patterns.js";

function within(def: Def, resolve: (cx: Context, item: Item) => void): void {
  const item = def.syntax;
  if (item === undefined || !("headSpan" in item)) return;
  const cx = new Context(def.scope, def, undefined);
  const container = containerOf(def);
  if (container) declareGenerics(cx, container);
  declareGenerics(cx, def);
  resolve(cx, item);
  settleDoubts(cx);
}

export function resolveSignature(def: Def): void {
  within(def, resolveHead);
}

export function resolveBody(def: Def): void {
  within(def, resolveItemBody);
}
