import type { Item } from "../ast.js";
import { identOf } from "../parser/idents.js";
import type { ItemStart } from "../parser/items.js";
import type { Parser } from "../parser/parser.js";
import { isKeyword, isPlainIdent, type Token } from "../token.js";

const NAMING_KEYWORDS = ["fn", "struct", "enum", "union", "trait", "type", "mod", "const", "static", "mut"];

function nameAmong(trees: readonly Token[]): Token | undefined {
  const index = trees.findIndex(
    (token, at) => at > 0 && isPlainIdent(token) && NAMING_KEYWORDS.some((word) => isKeyword(trees[at - 1], word)),
  );
  return trees.slice(0, index).some((token) => isKeyword(token, "impl")) ? undefined : trees[index];
}

/** Steps over the item that starts here: to its `;`, or to the end of its braces unless a `=` came before them. */
export function skipUnsupportedItem(p: Parser, { span: start, attrs, vis }: ItemStart, feature: string): Item {
  const trees: Token[] = [];
  let hasValue = false;
  let hasBody = false;
  while (p.treeAhead(0) !== undefined) {
    const token = p.bumpTree();
    trees.push(token);
    hasBody ||= ["fn", "impl", "struct", "enum", "trait"].some((word) => isKeyword(token, word) && trees.length <= 4);
    hasValue ||= token.kind === "=" && !hasBody;
    if (token.kind === ";" || (token.kind === "{" && !hasValue && ![">", ",", ";"].includes(p.token.kind))) break;
  }
  const span = p.since(start);
  p.session.skip({ span, kind: "item", cause: `uses the nightly feature \`${feature}\`` });
  const name = nameAmong(trees);
  return { kind: "skipped-item", span, headSpan: span, attrs, vis, def: undefined, ident: name && identOf(name) };
}
