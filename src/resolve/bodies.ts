import type { Block, Expr, FnItem } from "../syntax/ast.js";
import { Collector } from "./collect.js";
import type { ConstDef, FunctionDef, StaticDef } from "./defs.js";
import { resolveDerives } from "./derives.js";
import { expandAll } from "./expansion.js";
import { resolveBody } from "./late/lazy.js";
import type { Source } from "./source.js";

const resolved = new WeakSet<object>();

function readDeferredBody(def: FunctionDef, item: FnItem, source: Source): void {
  const macros = source.deferredMacros.get(item);
  item.body = source.expander.parseBody(item);
  if (item.body === undefined) return;
  const collector = new Collector(source, { scope: def.scope, parent: def, place: "module", list: [] }, macros);
  collector.visit(item.body);
  expandAll(source, collector);
  resolveDerives(source);
}

/** The body of a function or the value of a constant or static, expanded and resolved, in any crate. */
export function bodyOf(def: FunctionDef | ConstDef | StaticDef): Block | Expr | undefined {
  const item = def.node;
  const source = def.crate.source;
  // The library's provided methods have an empty block in place of their body.
  if (item.kind === "fn-item" && source === undefined) return undefined;
  if (!def.crate.isLocal && !resolved.has(item)) {
    resolved.add(item);
    if (def.kind === "function" && source && def.node.deferredBody)
      source.session.quietly(() => readDeferredBody(def, def.node, source));
    resolveBody(def);
  }
  return item.kind === "fn-item" ? item.body : item.value;
}
