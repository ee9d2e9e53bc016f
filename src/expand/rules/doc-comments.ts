import { type Group, group, isGroup, type Leaf, leaf, literalToken, type Token } from "../../syntax/token.js";
import { quote } from "../tokens.js";

function asAttribute({ text, span }: Leaf): Token[] {
  const comment = text.startsWith("/*") ? text.slice(3, -2) : text.slice(3);
  const assignment = [leaf("ident", "doc", span), leaf("=", "=", span), literalToken("str", quote(comment), "", span)];
  const bang = text[2] === "!" ? [leaf("!", "!", span, "hidden")] : [];
  return [leaf("#", "#", span, "joint"), ...bang, group("[", assignment, span, span)];
}

function inGroup(tree: Group): Group {
  const trees = withDocAttributes(tree.trees);
  return trees === tree.trees ? tree : { ...tree, trees };
}

/** Macros see a doc comment as `#[doc = "…"]`. Tokens without one are returned as they are. */
export function withDocAttributes(tokens: readonly Token[]): readonly Token[] {
  let changed: Token[] | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === "doc-comment") {
      changed ??= tokens.slice(0, index);
      changed.push(...asAttribute(token));
      continue;
    }
    const replacement = isGroup(token) ? inGroup(token) : token;
    if (replacement !== token) changed ??= tokens.slice(0, index);
    changed?.push(replacement);
  }
  return changed ?? tokens;
}
