/** Finds `macro_rules!` macros along their chain, without walking all of it for every call. */
import type { MacroDef } from "./defs.js";
import type { MacroChain } from "./scope.js";

/**
 * Chains branch at blocks and modules, but calls come in the order of the text, so each one shares most of its chain
 * with the one before. That shared part is kept as a stack, indexed by name.
 */
export class TextualMacros {
  private readonly stack: MacroDef[] = [];
  private readonly heights = new Map<MacroDef, number>();
  /** For every name that is declared anywhere, where it stands in the stack, in ascending order. */
  private readonly heightsByName = new Map<string, number[]>();

  declare(name: string): void {
    if (!this.heightsByName.has(name)) this.heightsByName.set(name, []);
  }

  /** The latest macro of a name. */
  find(chain: MacroChain | undefined, name: string): MacroDef | undefined {
    const named = this.heightsByName.get(name);
    if (named === undefined) return undefined;
    const unstacked: MacroDef[] = [];
    let found: MacroDef | undefined;
    let shared = -1;
    for (let link = chain; link; link = previousLink(link)) {
      if (link.def) {
        shared = this.heights.get(link.def) ?? -1;
        if (shared >= 0) break;
        if (link.def.name === name) found ??= link.def;
        unstacked.push(link.def);
      } else if (link.waiting) {
        // The call may yet define macros below those seen so far, so they cannot be stacked.
        if (found) return found;
        unstacked.length = 0;
      }
    }
    let index = named.length - 1;
    while (index >= 0 && named[index] > shared) index--;
    if (index >= 0) found ??= this.stack[named[index]];
    if (unstacked.length > 0) this.restack(shared + 1, unstacked.reverse());
    return found;
  }

  private restack(kept: number, added: readonly MacroDef[]): void {
    for (const def of this.stack.splice(kept)) {
      this.heights.delete(def);
      this.heightsByName.get(def.name)?.pop();
    }
    for (const def of added) {
      this.heights.set(def, this.stack.length);
      this.heightsByName.get(def.name)?.push(this.stack.length);
      this.stack.push(def);
    }
  }
}

/** Finished calls are cut out, or a long run of calls would be walked once for each of them. */
function previousLink(link: MacroChain): MacroChain | undefined {
  while (link.previous && !link.previous.def && !link.previous.waiting) link.previous = link.previous.previous;
  return link.previous;
}
