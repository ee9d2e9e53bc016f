/** Walks syntax once to put its items and imports into scopes, and to find its macro calls. */

import { derivePaths } from "../expand/derive.js";
import type { ItemPlace } from "../expand/macro.js";
import { isOpaqueCall } from "../expand/macro.js";
import { causeOfSkip } from "../expand/placeholders.js";
import type * as ast from "../syntax/ast.js";
import { forEachChild, isBare, type Visit } from "../syntax/visit.js";
import type { Crate } from "./crate.js";
import { addMember, constructorVisibility, declare, restriction } from "./declare.js";
import { type Def, hasAttribute, isAdt, type MacroDef } from "./defs.js";
import { resolveSignature } from "./late/lazy.js";
import { rulesOf } from "./macro-names.js";
import { type UnknownRes, unknown } from "./res.js";
import { itemBinding, MACROS, type MacroChain, NAMESPACES, namespaceOfItem, Scope, VALUES } from "./scope.js";
import type { Source } from "./source.js";
import { addExternCrate, addUseTree } from "./use-trees.js";

export type MacroNode = ast.MacroExpr | ast.MacroPat | ast.MacroType | ast.MacroStmt | ast.MacroItem;

/** Where some syntax stands. */
export interface Position {
  readonly scope: Scope;
  readonly parent: Def;
  readonly place: ItemPlace;
  /** The items or statements that it is one of, or is inside one of. */
  readonly list: ast.Item[] | ast.Stmt[];
}

export interface Invocation {
  readonly node: MacroNode;
  readonly position: Position;
  /** For a call that may define macros, its own link in the chain. */
  readonly macros: MacroChain | undefined;
}

function mayDeclareItems(stmt: ast.Stmt): boolean {
  return stmt.kind === "item-stmt" || stmt.kind === "macro-stmt";
}

export class Collector {
  /** The calls found since this was last emptied. */
  readonly found: Invocation[] = [];
  private readonly crate: Crate;

  constructor(
    private readonly source: Source,
    public position: Position,
    public macros: MacroChain | undefined,
  ) {
    this.crate = position.scope.crate;
  }

  readonly visit: Visit = (node) => {
    switch (node.kind) {
      case "lit":
        break;
      case "block":
        if (!node.bare) this.block(node);
        break;
      case "arm":
        if (!node.bare) forEachChild(node, this.visit);
        break;
      case "item-stmt":
        this.item(node.item);
        break;
      case "macro":
      case "macro-pat":
      case "macro-type":
        if (!isOpaqueCall(node.call)) this.found.push({ node, position: this.position, macros: this.macros });
        break;
      case "macro-stmt":
        this.declaringCall(node);
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  items(list: ast.Item[], scope: Scope, parent: Def, place: ItemPlace): void {
    const outer = this.position;
    this.position = { scope, parent, place, list };
    for (const item of list) this.item(item);
    this.position = outer;
  }

  item(item: ast.Item): void {
    const { scope, parent, place } = this.position;
    if (item.kind === "macro-item") {
      this.declaringCall(item);
      return;
    }
    this.source.forgetAnswers();
    if (item.kind === "use-item") addUseTree(item, scope, this.macros);
    else if (item.kind === "extern-crate-item") addExternCrate(item, scope, this.source);
    else if (item.kind === "foreign-mod-item") this.items(item.items, scope, parent, "foreign");
    else if (item.kind === "skipped-item") this.skipped(item);
    const def = declare(item, parent, scope);
    if (def === undefined) return;
    def.foreign = place === "foreign";
    if (!this.crate.isLocal && def.kind !== "module") def.prepare = resolveSignature;
    this.crate.defs.push(def);
    if (place === "trait" || place === "impl") addMember(parent, def);
    else this.name(def, item);
    this.inside(def, item);
  }

  /** Records that something unread at a position may define anything. Returns the scope that its names would be in. */
  leaveOpen({ scope, parent, place }: Position, res: UnknownRes): Scope | undefined {
    this.source.hiddenMacros = true;
    if (place === "impl") {
      this.source.openContainers.add(parent);
      return undefined;
    }
    const home = place === "trait" ? parent.contents : scope;
    if (home) home.open ??= res;
    return home;
  }

  private block(block: ast.Block): void {
    if (!block.stmts.some(mayDeclareItems)) {
      forEachChild(block, this.visit);
      return;
    }
    const { position, macros } = this;
    const scope = new Scope("block", this.crate, position.scope);
    scope.owner = position.parent;
    block.res = scope;
    this.position = { scope, parent: position.parent, place: "module", list: block.stmts };
    forEachChild(block, this.visit);
    this.position = position;
    this.macros = macros;
  }

  private declaringCall(node: ast.MacroStmt | ast.MacroItem): void {
    this.macros = { def: undefined, previous: this.macros, waiting: true };
    this.found.push({ node, position: this.position, macros: this.macros });
  }

  /** Whatever an unread item turns into, it is taken to keep its name. */
  private skipped(item: ast.SkippedItem): void {
    const { scope, place } = this.position;
    const res = unknown(causeOfSkip(item) ?? `${item.ident ? `\`${item.ident.name}\`` : "an item"} could not be read`);
    this.crate.hiddenImpls ??= res.cause;
    const home = this.leaveOpen(this.position, res);
    if (home === undefined || item.ident === undefined || item.ident.name === "_") return;
    const binding = itemBinding(res, place === "trait" ? undefined : restriction(item.vis, scope));
    for (const namespace of NAMESPACES) home.define(item.ident.name, namespace, binding);
    if (hasAttribute(item, "macro_export"))
      this.crate.root.scope.define(item.ident.name, MACROS, itemBinding(res, undefined));
  }

  private name(def: Def, item: ast.Item): void {
    const { scope } = this.position;
    if (def.kind === "impl") this.crate.impls.push(def);
    else if (def.kind === "macro") this.macro(def, item as ast.MacroDefItem);
    else if (def.name !== "_") scope.define(def.name, namespaceOfItem(def), itemBinding(def, def.visibleIn));
    if (item.kind === "struct-item" && item.data.shape !== "named")
      scope.define(def.name, VALUES, itemBinding(def, constructorVisibility(def)));
    if (isAdt(def) && item.attrs.length > 0) {
      for (const path of derivePaths(item)) this.source.derives.push({ adt: def, path });
    }
  }

  private macro(def: MacroDef, item: ast.MacroDefItem): void {
    const { scope } = this.position;
    this.source.macros.push(def);
    if (!item.macroRules) {
      scope.define(def.name, MACROS, itemBinding(def, restriction(item.vis, scope)));
      return;
    }
    // Its rules are checked even if it is never called.
    if (this.crate.isLocal) rulesOf(def);
    this.source.textualMacros.declare(def.name);
    this.macros = { def, previous: this.macros, waiting: false };
    const exported = hasAttribute(item, "macro_export");
    def.visibleIn = exported ? undefined : this.crate.root;
    if (exported) this.crate.root.scope.define(def.name, MACROS, itemBinding(def, undefined));
  }

  private inside(def: Def, item: ast.Item): void {
    const { position, macros } = this;
    if (item.kind === "mod-item") {
      const contents = def.contents ?? position.scope;
      contents.withoutPrelude ||= hasAttribute(item, "no_implicit_prelude");
      this.items(item.items, contents, def, "module");
      if (!hasAttribute(item, "macro_use")) this.macros = macros;
      return;
    }
    this.position = { scope: position.scope, parent: def, place: "module", list: position.list };
    if (item.kind === "trait-item" || item.kind === "impl-item") {
      forEachChild({ ...item, items: [] }, this.visit);
      this.items(item.items, position.scope, def, item.kind === "trait-item" ? "trait" : "impl");
    } else if (!isBare(item)) forEachChild(item, this.visit);
    if (item.kind === "fn-item" && item.deferredBody) this.source.deferredMacros.set(item, macros);
    this.position = position;
    if (item.kind !== "macro-def-item") this.macros = macros;
  }
}
