/**
 * What an argument becomes where a macro's body says `$name`, at the span `use`. The spans decide whether a diagnostic
 * points into the body or at the call, and each sort of variable has its own rule for that.
 */
import { recordMetavariable } from "../../source/join.js";
import { fileOf } from "../../source/source-map.js";
import { contextOf, type Span, withContext } from "../../source/span.js";
import {
  type FragmentKind,
  fragmentGroup,
  groupSpan,
  isGroup,
  nameSpanOf,
  respan,
  type Token,
} from "../../syntax/token.js";
import { runSpan } from "../tokens.js";

/** The token stands at the use, but its name keeps the argument's span and hygiene. */
export function asName(token: Token, kind: "ident" | "lifetime", use: Span): Token {
  const nameSpan = nameSpanOf(token);
  recordMetavariable(nameSpan, use);
  return { kind, text: token.text, span: use, spacing: "alone", raw: token.raw, nameSpan };
}

/** A tree keeps its span the first time that it is used. Later it moves to the use, keeping only its hygiene. */
export function asTree(tree: Token, use: Span): Token {
  const spans = isGroup(tree) ? [tree.span, tree.close.span, groupSpan(tree)] : [tree.span];
  if (spans.every((span) => recordMetavariable(span, use)) || fileOf(use)?.external) return tree;
  const span = withContext(use, contextOf(tree.span));
  recordMetavariable(span, use);
  return isGroup(tree) ? { ...tree, span, close: { ...tree.close, span } } : respan(tree, span);
}

/** A fragment that is handed on from another macro is not wrapped twice. */
export function asFragment(tokens: readonly Token[], kind: FragmentKind, use: Span): Token {
  const only = tokens.length === 1 ? tokens[0] : undefined;
  const trees = only?.kind === "fragment" ? only.trees : tokens;
  if (trees.length > 0) recordMetavariable(runSpan(trees), use);
  return fragmentGroup(kind, trees, use);
}
