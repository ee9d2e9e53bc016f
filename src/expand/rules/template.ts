import type { Group, Leaf, LiteralToken } from "../../syntax/token.js";
import { keyOf, type Quoted, type Repetition, type Specifier, type Variable } from "./quoted.js";

export interface Use {
  readonly kind: "use";
  readonly variable: Variable;
  readonly slot: number;
  readonly matches: Specifier;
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
  const slots = new Map(variables.map((variable, slot) => [keyOf(variable), slot]));
  const uses: Use[] = [];

  function compile(tree: Quoted): Template | Template[] {
    if (tree.kind === "token") return tree;
    if (tree.kind === "group") return { kind: "group", group: tree.group, body: tree.body.flatMap(compile) };
    if (tree.kind === "repetition") {
      const first = uses.length;
      const inner = tree.body.flatMap(compile);
      return { kind: "loop", repetition: tree, body: inner, uses: uses.slice(first) };
    }
    const slot = slots.get(keyOf(tree));
    // An unbound `$name` passes through, for a macro that this one defines.
    if (slot === undefined) return tree.tokens.map((token) => ({ kind: "token", token }));
    uses.push({ kind: "use", variable: tree, slot, matches: variables[slot].matches });
    return uses[uses.length - 1];
  }

  return body.flatMap(compile);
}
