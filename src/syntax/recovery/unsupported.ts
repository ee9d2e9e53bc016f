import type { Item } from "../ast.js";
import { identOf } from "../parser/idents.js";
import type { ItemStart } from "../parser/items.js";
import type { Parser } from "../parser/parser.js";
import { isKeyword, isPlainIdent, type Token } from "../token.js";

const BRACED_KEYWORDS = ["fn", "impl", "struct", "enum", "trait"];
/** How far into an item its keyword may stand: `const async unsafe extern "C" fn`. */
const MAX_QUALIFIERS = 6;
const NAMING_KEYWORDS = ["fn", "struct", "enum", "union", "trait", "type", "mod", "const", "static", "mut"];

function nameAmong(trees: readonly Token[]): Token | undefined {
  const index = trees.findIndex(
    (token, at) => at > 0 && isPlainIdent(token) && NAMING_KEYWORDS.some((word) => isKeyword(trees[at - 1], word)),
  );
  return trees.slice(0, index).some((token) => isKeyword(token, "impl")) ? undefined : trees[index];
}

/** Whether braces that have just been passed are followed by more of the same item. */
function continuesItem(next: Token): boolean {
  return [">", ",", ";", "{"].includes(next.kind) || next.text.startsWith("contract_");
}

/** Steps over the item that starts here: to its `;`, or to the end of its braces unless they are part of a value. */
export function skipUnsupportedItem(p: Parser, { span: start, attrs, vis }: ItemStart, feature: string): Item {
  const trees: Token[] = [];
  let hasValue = false;
  let hasBody = false;
  while (p.treeAhead(0) !== undefined) {
    const token = p.bumpTree();
    trees.push(token);
    hasBody ||= trees.length <= MAX_QUALIFIERS && BRACED_KEYWORDS.some((word) => isKeyword(token, word));
    hasValue ||= token.kind === "=" && !hasBody;
    if (token.kind === ";" || (token.kind === "{" && !hasValue && !continuesItem(p.token))) break;
  }
  const span = p.since(start);
  p.session.skip({ span, kind: "item", cause: `uses the nightly feature \`${feature}\`` });
  const name = nameAmong(trees);
  return { kind: "skipped-item", span, headSpan: span, attrs, vis, def: undefined, ident: name && identOf(name) };
}
