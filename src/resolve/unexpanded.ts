/** What can be said of a macro call from its tokens alone. */
import type { MacroCall } from "../syntax/ast.js";
import { isGroup, type Token } from "../syntax/token.js";
import { type UnknownRes, unknown } from "./res.js";

const DECLARING_KEYWORDS = new Set(["struct", "enum", "union", "type", "const", "static", "ref", "mod", "trait", "fn"]);

export function unexpanded(call: MacroCall): UnknownRes {
  const name = call.path.segments.at(-1)?.ident.name ?? "";
  return unknown(name.startsWith("$") ? "code under an unknown `cfg`" : `the macro \`${name}!\` was not expanded`);
}

/** Calls `visit` on each token that is not a group, with the token before it in its group. */
export function forEachLeaf(trees: readonly Token[], visit: (token: Token, previous: Token | undefined) => void): void {
  let previous: Token | undefined;
  for (const token of trees) {
    if (isGroup(token)) forEachLeaf(token.trees, visit);
    else visit(token, previous);
    previous = token;
  }
}

/** Adds the names that follow `struct`, `const` and the like. */
export function addDeclaredNames(call: MacroCall, names: Set<string>): void {
  forEachLeaf(call.args.trees, (token, previous) => {
    if (token.kind === "ident" && previous?.kind === "ident" && DECLARING_KEYWORDS.has(previous.text))
      names.add(token.text);
  });
}
