import { isGroup, isPlainIdent, isPunctuation, type Token } from "../token.js";

/** A leaf as it was written, or a group's opener. */
export function tokenText(token: Token): string {
  if (!token.raw) return token.text;
  return token.kind === "lifetime" ? `'r#${token.text.slice(1)}` : `r#${token.text}`;
}

/** White space after a token is kept, except where nobody would write it. */
function keepsSpace(left: Token, right: Token): boolean {
  if (left.kind === "doc-comment" && left.text[1] === "/") return false;
  if (left.kind === "." && !isPunctuation(right)) return false;
  if (left.kind === "$" && right.kind === "ident") return false;
  if (!isPunctuation(left) && (right.kind === "," || right.kind === ";" || right.kind === ".")) return false;
  if (left.kind === "ident" && right.kind === "(")
    return !isPlainIdent(left) && !["fn", "Self", "pub"].includes(left.text);
  return !(left.kind === "#" && right.kind === "[");
}

function printTree(token: Token): string {
  if (token.kind === "doc-comment" && token.text[1] === "/") return `${token.text}\n`;
  if (!isGroup(token)) return tokenText(token);
  const padding = token.kind === "{" && token.trees.length > 0 && token.spacing === "alone" ? " " : "";
  return token.text + padding + printTokens(token.trees) + padding + token.close.text;
}

/** Token trees on one line, as `stringify!` gives them. */
export function printTokens(tokens: readonly Token[]): string {
  let text = "";
  for (const [index, token] of tokens.entries()) {
    text += printTree(token);
    const spacing = isGroup(token) ? token.close.spacing : token.spacing;
    if (spacing === "alone" && index + 1 < tokens.length && keepsSpace(token, tokens[index + 1])) text += " ";
  }
  return text;
}
