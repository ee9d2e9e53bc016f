import type { Group, Leaf, LiteralToken } from "../../syntax/token.js";
import type { Quoted, Repetition, Specifier, Variable } from "./quoted.js";

export interface Use {
  readonly kind: "use";
  readonly variable: Variable;
  readonly slot: number;
  readonly specifier: Specifier;
}

export interface Loop {
  readonly kind: "loop";
  readonly repetition: Repetition;
  readonly body: readonly Template[];
  /** Every variable inside, at any depth. Those that repeat here decide how often the loop runs. */
  readonly uses: readonly Use[];
}

/** A rule's body, with its variables looked up. */
export type Template =
  | { readonly kind: "token"; readonly token: Leaf | LiteralToken }
  | { readonly kind: "group"; readonly group: Group; readonly body: readonly Template[] }
  | Use
  | Loop;

export function compileTemplate(body: readonly Quoted[], variables: readonly Variable[]): Template[] {
  const slots = new Map(variables.map((variable, slot) => [variable.key, slot]));
  const uses: Use[] = [];

  function compile(tree: Quoted): Template | Template[] {
    if (tree.kind === "token") return tree;
    if (tree.kind === "group") return { kind: "group", group: tree.group, body: tree.body.flatMap(compile) };
    if (tree.kind === "repetition") {
      const first = uses.length;
      const inner = tree.body.flatMap(compile);
      return { kind: "loop", repetition: tree, body: inner, uses: uses.slice(first) };
    }
    const slot = slots.get(tree.key);
    // An unbound `$name` passes through, for a macro that this one defines.
    if (slot === undefined) return tree.tokens.map((token) => ({ kind: "token", token }));
    uses.push({ kind: "use", variable: tree, slot, specifier: variables[slot].specifier });
    return uses[uses.length - 1];
  }

  return body.flatMap(compile);
}
