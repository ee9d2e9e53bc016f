import type { Edition } from "../source/file.js";
import { to } from "../source/join.js";
import { editionOf } from "../source/source-map.js";
import type { Span } from "../source/span.js";

/** Operators are glued as far as they go: `>>=` is one token, which the parser splits where it must. */
// biome-ignore format: a table
export type Punctuation =
  | "=" | "<" | "<=" | "==" | "!=" | ">=" | ">" | "&&" | "||" | "!" | "~"
  | "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|" | "<<" | ">>"
  | "+=" | "-=" | "*=" | "/=" | "%=" | "^=" | "&=" | "|=" | "<<=" | ">>="
  | "@" | "." | ".." | "..." | "..=" | "," | ";" | ":" | "::" | "->" | "<-" | "=>" | "#" | "$" | "?";

export type Delimiter = "(" | "[" | "{";
export type Closer = ")" | "]" | "}" | "fragment-end";

/** `alone` is followed by white space, `joint` by punctuation, `hidden` by any other token. Only printing cares. */
export type Spacing = "alone" | "joint" | "hidden";

export type LiteralKind = "int" | "float" | "char" | "byte" | "str" | "byte-str" | "c-str" | "bool" | "error";

/** What a macro's `$name` was matched as. `ident`, `lifetime` and `tt` are substituted as plain tokens. */
// biome-ignore format: a table
export type FragmentKind =
  | "item" | "block" | "stmt" | "pat" | "pat_param" | "expr" | "expr_2021" | "ty" | "literal" | "meta" | "path" | "vis";

interface TokenBase {
  /** As written, but without the `r#` of a raw identifier. A lifetime has its quote, a literal its suffix. */
  readonly text: string;
  readonly span: Span;
  readonly spacing: Spacing;
  /** Whether an identifier or lifetime was written with `r#`. */
  readonly raw: boolean;
  /** Where a macro's caller wrote a name that now stands at an `$i:ident` or `$l:lifetime`. */
  readonly nameSpan?: Span;
}

/** Keywords, `_`, `true`, `false` and `$crate` are identifiers. */
export interface Leaf extends TokenBase {
  readonly kind: Punctuation | Closer | "ident" | "lifetime" | "doc-comment" | "eof";
}

export interface LiteralToken extends TokenBase {
  readonly kind: "literal";
  readonly literal: LiteralKind;
  readonly suffix: string;
}

/**
 * A delimited group, which doubles as its opening token: `span` is the opener's, `groupSpan` gives the whole.
 * A `fragment` group has invisible delimiters, both at the `$name` that it replaced.
 */
export interface Group extends TokenBase {
  readonly kind: Delimiter | "fragment";
  readonly fragment: FragmentKind | undefined;
  readonly trees: readonly Token[];
  readonly close: Leaf;
}

/** A token tree. Tokens never change, so they may be shared. */
export type Token = Leaf | LiteralToken | Group;
export type TokenKind = Token["kind"];

export const CLOSERS = { "(": ")", "[": "]", "{": "}", fragment: "fragment-end" } as const;

export function leaf(kind: Leaf["kind"], text: string, span: Span, spacing: Spacing = "alone", raw = false): Leaf {
  return { kind, text, span, spacing, raw };
}

export function literalToken(
  literal: LiteralKind,
  text: string,
  suffix: string,
  span: Span,
  spacing: Spacing = "alone",
): LiteralToken {
  return { kind: "literal", text, span, spacing, raw: false, literal, suffix };
}

export function group(
  kind: Delimiter,
  trees: readonly Token[],
  open: Span,
  close: Span,
  openSpacing: Spacing = "hidden",
  closeSpacing: Spacing = "alone",
): Group {
  const mark = kind === "(" ? ")" : kind === "{" ? "}" : "]";
  const closer = leaf(mark, mark, close, closeSpacing);
  return { kind, text: kind, span: open, spacing: openSpacing, raw: false, fragment: undefined, trees, close: closer };
}

/** Wraps what a metavariable matched. `span` is that of the `$name` in the macro's body. */
export function fragmentGroup(fragment: FragmentKind, trees: readonly Token[], span: Span): Group {
  const close = leaf("fragment-end", "", span);
  return { kind: "fragment", text: "", span, spacing: "alone", raw: false, fragment, trees, close };
}

/** The same leaf or literal at another span. */
export function respan(token: Leaf | LiteralToken, span: Span): Leaf | LiteralToken {
  if (token.kind === "literal") return literalToken(token.literal, token.text, token.suffix, span, token.spacing);
  return token.nameSpan === undefined
    ? leaf(token.kind, token.text, span, token.spacing, token.raw)
    : { ...token, span };
}

export function isGroup(token: Token): token is Group {
  const kind = token.kind;
  return kind === "(" || kind === "{" || kind === "[" || kind === "fragment";
}

export function isCloser(token: Token): boolean {
  const kind = token.kind;
  return kind === ")" || kind === "}" || kind === "]" || kind === "fragment-end";
}

export function isPunctuation(token: Token): boolean {
  return token.kind === token.text && !isGroup(token) && !isCloser(token) && token.kind !== "ident";
}

export function groupSpan(tree: Group): Span {
  return to(tree.span, tree.close.span);
}

export function fragmentOf(token: Token): FragmentKind | undefined {
  return token.kind === "fragment" ? token.fragment : undefined;
}

/** The span that gives a name its hygiene and edition. */
export function nameSpanOf(token: Token): Span {
  return token.nameSpan ?? token.span;
}

export function isKeyword(token: Token, keyword: string): boolean {
  return token.text === keyword && token.kind === "ident" && !token.raw;
}

export type KeywordClass = "special" | "used" | "unused";

function keywords(names: string, kind: KeywordClass, since: Edition): [string, [KeywordClass, Edition]][] {
  return names.split(" ").map((name) => [name, [kind, since]]);
}

const KEYWORDS = new Map([
  ...keywords("_ $crate", "special", 2015),
  ...keywords("as break const continue crate else enum extern false fn for if impl in let loop match", "used", 2015),
  ...keywords("mod move mut pub ref return self Self static struct super trait true type unsafe use", "used", 2015),
  ...keywords("where while", "used", 2015),
  ...keywords("abstract become box do final macro override priv typeof unsized virtual yield", "unused", 2015),
  ...keywords("async await dyn", "used", 2018),
  ...keywords("try", "unused", 2018),
  ...keywords("gen", "unused", 2024),
]);

/** How a name is reserved in the edition of `span`, if it is. */
export function keywordClass(name: string, span: Span): KeywordClass | undefined {
  const entry = KEYWORDS.get(name);
  return entry && (entry[1] === 2015 || editionOf(span) >= entry[1]) ? entry[0] : undefined;
}

/** The keywords that mean something in the edition of `span`. */
export function usedKeywords(span: Span): string[] {
  return [...KEYWORDS.keys()].filter((name) => keywordClass(name, span) === "used");
}

export function isReserved(token: Token): boolean {
  return token.kind === "ident" && !token.raw && keywordClass(token.text, nameSpanOf(token)) !== undefined;
}

/** Whether a name is a keyword in no edition. */
export function isNeverKeyword(name: string): boolean {
  return !KEYWORDS.has(name);
}

/** An identifier that is no keyword. */
export function isPlainIdent(token: Token): boolean {
  return token.kind === "ident" && (!KEYWORDS.has(token.text) || !isReserved(token));
}

export function isPathKeyword(name: string): boolean {
  return name === "self" || name === "Self" || name === "super" || name === "crate" || name === "$crate";
}
