import type { Session } from "../session/session.js";
import type { Arm, Attributes, Block, Item, MacroCall, ModItem, Node, SourceCrate, Stmt } from "../syntax/ast.js";
import { forEachChild, isBare } from "../syntax/visit.js";
import { applyConditions, attributeMacroOf } from "./attributes.js";
import type { Conditions, Truth } from "./cfg.js";
import { type Directory, directoryOfBlock, directoryOfInline, directoryOfModule } from "./modules.js";
import { opaqueArm, opaqueItems, opaqueStmt, reportSkipped } from "./placeholders.js";
import { recordStripped } from "./stripped.js";

/** Where a macro call stands. */
export interface Site {
  /** How many expansions led to it. */
  readonly depth: number;
  readonly directory: Directory;
}

/** What configuring needs from the crate's expander. */
export interface Host {
  readonly session: Session;
  readonly conditions: Conditions;
  readonly sites: Map<MacroCall, Site>;
  parseModule(item: ModItem, file: string): SourceCrate | undefined;
}

function causeOf(truth: Exclude<Truth, boolean>): string {
  return `a build script may set \`cfg(${truth.setting})\``;
}

/** One walk over fresh syntax: strips what `cfg` turns off, loads module files and notes where macro calls stand. */
export class Configurer {
  nodeCount = 0;
  /** Set when a part of the current item, such as a variant, may or may not be there. */
  private doubt: string | undefined = undefined;

  constructor(
    private readonly host: Host,
    private site: Site,
  ) {}

  /** Configures what is inside a node. False if it depends on an unknown setting, and is not to be trusted. */
  root(node: Node): boolean {
    this.visit(node);
    return this.isCertain();
  }

  isCertain(): boolean {
    return this.doubt === undefined;
  }

  items(items: readonly Item[]): Item[] {
    const kept: Item[] = [];
    for (const item of items) this.item(item, kept);
    return kept;
  }

  stmts(stmts: readonly Stmt[]): Stmt[] {
    const kept: Stmt[] = [];
    for (const stmt of stmts) {
      if (stmt.kind === "item-stmt") {
        for (const item of this.items([stmt.item])) kept.push({ kind: "item-stmt", span: stmt.span, item });
        continue;
      }
      const truth = stmt.kind === "empty-stmt" || this.decide(stmt.kind === "expr-stmt" ? stmt.expr : stmt);
      if (truth === true) {
        this.visit(stmt);
        kept.push(stmt);
      } else if (truth !== false) {
        reportSkipped(this.host.session, stmt, causeOf(truth));
        kept.push(opaqueStmt(stmt));
      }
    }
    return kept;
  }

  private decide(node: { attrs: Attributes }): Truth {
    return node.attrs.length === 0 || applyConditions(node, this.host.conditions);
  }

  private item(item: Item, into: Item[]): void {
    const truth = this.decide(item);
    if (truth === false) {
      recordStripped(item, into);
      return;
    }
    const outerDoubt = this.doubt;
    const macro = item.attrs.length === 0 ? undefined : attributeMacroOf(item);
    this.doubt = truth === true ? macro && `the attribute macro \`${macro.name}\` is not run` : causeOf(truth);
    let present = true;
    if (this.doubt === undefined && item.kind === "mod-item") present = this.module(item);
    else if (this.doubt === undefined) this.visit(item);
    if (this.doubt !== undefined) {
      reportSkipped(this.host.session, item, this.doubt);
      for (const placeholder of opaqueItems(item, this.doubt)) into.push(placeholder);
    } else if (present) {
      into.push(item);
    }
    this.doubt = outerDoubt;
  }

  /** False if the module's own file turns it off. */
  private module(item: ModItem): boolean {
    const outer = this.site;
    const directory = item.inline ? directoryOfInline(item, outer.directory) : this.load(item);
    if (directory === undefined) return false;
    this.site = { depth: outer.depth, directory };
    item.items = this.items(item.items);
    this.site = outer;
    return true;
  }

  private load(item: ModItem): Directory | undefined {
    const directory = directoryOfModule(this.host.session, item, this.site.directory);
    const contents = directory && this.host.parseModule(item, directory.files[directory.files.length - 1]);
    const truth = contents && this.decide(contents);
    if (contents === undefined) this.doubt = "the module's file could not be read";
    else if (typeof truth === "object") this.doubt = causeOf(truth);
    if (contents === undefined || truth !== true) return undefined;
    item.attrs = [...item.attrs, ...contents.attrs];
    item.items = contents.items;
    item.innerSpan = contents.innerSpan;
    return directory;
  }

  private block(block: Block): void {
    const outer = this.site;
    if (!outer.directory.inBlock) this.site = { depth: outer.depth, directory: directoryOfBlock(outer.directory) };
    block.stmts = this.stmts(block.stmts);
    this.site = outer;
  }

  private arms(arms: Arm[]): Arm[] {
    if (arms.every(hasNoAttributes)) return arms;
    return arms.flatMap((arm) => {
      const truth = this.decide(arm);
      if (typeof truth === "boolean") return truth ? arm : [];
      reportSkipped(this.host.session, arm, causeOf(truth));
      return opaqueArm(arm);
    });
  }

  /** The members of a list that are compiled. */
  private parts<Part extends { attrs: Attributes }>(parts: Part[]): Part[] {
    if (parts.every(hasNoAttributes)) return parts;
    return parts.filter((part) => {
      const truth = this.decide(part);
      if (typeof truth === "object") this.doubt = causeOf(truth);
      return truth !== false;
    });
  }

  private readonly visit = (node: Node): void => {
    // The nodes that a macro makes have to be counted.
    if (this.site.depth === 0 && isBare(node)) return;
    this.nodeCount++;
    switch (node.kind) {
      case "block":
        this.block(node);
        return;
      case "macro":
      case "macro-pat":
      case "macro-type":
      case "macro-stmt":
      case "macro-item":
        this.host.sites.set(node.call, this.site);
        return;
      case "call":
      case "method-call":
        node.args = this.parts(node.args);
        break;
      case "array":
      case "tuple":
        node.elements = this.parts(node.elements);
        break;
      case "builtin":
        node.operands = this.parts(node.operands);
        break;
      case "match":
        node.arms = this.arms(node.arms);
        break;
      case "struct":
        node.fields = this.parts(node.fields);
        break;
      case "struct-pat":
        node.fields = this.parts(node.fields);
        break;
      case "closure":
      case "fn-type":
        node.params = this.parts(node.params);
        break;
      case "fn-item":
        node.generics.params = this.parts(node.generics.params);
        node.params = this.parts(node.params);
        break;
      case "type-item":
        node.generics.params = this.parts(node.generics.params);
        break;
      case "enum-item":
        node.generics.params = this.parts(node.generics.params);
        node.variants = this.parts(node.variants);
        break;
      case "struct-item":
      case "union-item":
      case "variant":
        if (node.kind !== "variant") node.generics.params = this.parts(node.generics.params);
        node.data.fields = this.parts(node.data.fields);
        break;
      case "trait-item":
      case "impl-item": {
        node.generics.params = this.parts(node.generics.params);
        const members = node.items;
        // The members are configured as items, so the walk over the header must not reach them.
        node.items = [];
        forEachChild(node, this.visit);
        node.items = this.items(members);
        return;
      }
      case "foreign-mod-item":
        node.items = this.items(node.items);
        return;
    }
    forEachChild(node, this.visit);
  };
}

function hasNoAttributes(node: { attrs: Attributes }): boolean {
  return node.attrs.length === 0;
}
