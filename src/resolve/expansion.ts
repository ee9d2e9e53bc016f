/** Expands a crate's macro calls. A call whose macro is not found yet waits for the others, which may define it. */
import { isOpaqueCall, type Macro } from "../expand/macro.js";
import type { Item, MacroItem, MacroStmt, Stmt } from "../syntax/ast.js";
import type { Collector, Invocation } from "./collect.js";
import { findMacro, rulesOf } from "./macro-names.js";
import type { Source } from "./source.js";
import { addDeclaredNames, unexpanded } from "./unexpanded.js";

type Listed = Item | Stmt;

class Expansion {
  private readonly replacements = new Map<Listed, Listed[]>();
  private readonly changedLists = new Set<Listed[]>();

  constructor(
    private readonly source: Source,
    private readonly collector: Collector,
  ) {}

  /** Returns the calls whose macro was never found. */
  run(): Invocation[] {
    let waiting = this.collector.found.splice(0);
    for (let progress = true; progress && waiting.length > 0; ) {
      progress = false;
      // Depth first, so that calls are expanded in the order of the text.
      const stack = waiting.reverse();
      waiting = [];
      for (let next = stack.pop(); next; next = stack.pop()) {
        if (this.attempt(next)) progress = true;
        else waiting.push(next);
        for (let inner = this.collector.found.pop(); inner; inner = this.collector.found.pop()) stack.push(inner);
      }
    }
    for (const invocation of waiting) this.giveUp(invocation);
    for (const list of this.changedLists) this.splice(list);
    return waiting;
  }

  private attempt(invocation: Invocation): boolean {
    const { node, position, macros } = invocation;
    const opaque = isOpaqueCall(node.call);
    const found = opaque ? undefined : findMacro(node.call.path, position.scope, macros);
    const isMacro = found?.kind === "macro" || found?.kind === "standard";
    if (!isMacro && !opaque) return false;
    if (found?.kind === "macro") this.source.calledMacros.add(found);
    const rules = isMacro ? rulesOf(found) : undefined;
    if (rules === undefined || !this.expand(invocation, rules)) this.giveUp(invocation);
    return true;
  }

  private expand({ node, position, macros }: Invocation, rules: Macro): boolean {
    const { collector } = this;
    collector.position = position;
    if (node.kind !== "macro-item" && node.kind !== "macro-stmt") {
      collector.macros = macros;
      if (!this.source.expander.expand(node, rules)) return false;
      collector.visit(node);
      return true;
    }
    collector.macros = macros?.previous;
    const output = this.expandListed(node, rules);
    if (output === undefined) return false;
    this.replacements.set(node, output);
    this.changedLists.add(position.list);
    if (macros) {
      macros.previous = collector.macros;
      macros.waiting = false;
    }
    return true;
  }

  private expandListed(node: MacroItem | MacroStmt, rules: Macro): Listed[] | undefined {
    const { collector, source } = this;
    if (node.kind === "macro-stmt") {
      const stmts = source.expander.expandStmts(node, rules);
      for (const stmt of stmts ?? []) collector.visit(stmt);
      return stmts;
    }
    const items = source.expander.expandItems(node, rules, collector.position.place);
    for (const item of items ?? []) collector.item(item);
    return items;
  }

  /** Records that a call which stays may define anything. */
  private giveUp({ node, position, macros }: Invocation): void {
    if (node.kind !== "macro-item" && node.kind !== "macro-stmt") return;
    const res = unexpanded(node.call);
    if (macros) macros.waiting = false;
    if (node.kind === "macro-item") position.scope.crate.hiddenImpls ??= res.cause;
    const home = this.collector.leaveOpen(position, res);
    if (home === undefined) return;
    home.suspects ??= new Set();
    addDeclaredNames(node.call, home.suspects);
    this.source.forgetAnswers();
  }

  /** Puts the replacements into a list all at once, since one splice for each would be quadratic. */
  private splice(list: Listed[]): void {
    const stack = list.splice(0).reverse();
    for (let next = stack.pop(); next; next = stack.pop()) {
      const inner = next.kind === "item-stmt" ? next.item : next;
      const output = this.replacements.get(inner);
      if (output === undefined) list.push(next);
      else for (let index = output.length - 1; index >= 0; index--) stack.push(asElement(output[index], next));
    }
  }
}

/** An item that replaces an item statement becomes a statement itself. */
function asElement(output: Listed, replaced: Listed): Listed {
  return replaced.kind === "item-stmt" && "vis" in output
    ? { kind: "item-stmt", span: output.span, item: output }
    : output;
}

/** Expands all that a collector has found, and all that comes of it. Returns the calls whose macro was never found. */
export function expandAll(source: Source, collector: Collector): Invocation[] {
  source.growing = true;
  const unresolved = new Expansion(source, collector).run();
  source.forgetAnswers();
  source.growing = false;
  return unresolved;
}
