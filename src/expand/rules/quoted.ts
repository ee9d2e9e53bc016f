import type { Session } from "../../session/session.js";
import { to } from "../../source/join.js";
import { editionOf } from "../../source/source-map.js";
import { contextOf, type Span } from "../../source/span.js";
import {
  type FragmentKind,
  type Group,
  groupSpan,
  isGroup,
  isKeyword,
  type Leaf,
  type LiteralToken,
  leaf,
  nameSpanOf,
  respan,
  type Token,
} from "../../syntax/token.js";
import { invalidSpecifier, missingOperator, missingSpecifier, separatedOptional } from "../errors/definition.js";

export type Specifier = FragmentKind | "ident" | "lifetime" | "tt";

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  /** Variables are hygienic: one that an outer macro was handed differs from one that it wrote itself. */
  readonly key: string;
  /** From the `$` to the name, or in a matcher to the specifier. */
  readonly span: Span;
  /** The `$` and the name as written, which an unbound variable is transcribed as. */
  readonly tokens: readonly (Leaf | LiteralToken)[];
  /** As written; `tt` in a rule's body. */
  readonly specifier: Specifier;
  /** What the specifier matches in its edition: `pat` may be `pat_param`, and `expr` may be `expr_2021`. */
  readonly matches: Specifier;
}

export interface Repetition {
  readonly kind: "repetition";
  readonly span: Span;
  readonly body: readonly Quoted[];
  readonly separator: Leaf | LiteralToken | undefined;
  readonly operator: "*" | "+" | "?";
}

/** Either side of a rule, with `$` understood. */
export type Quoted =
  | { readonly kind: "token"; readonly token: Leaf | LiteralToken }
  | { readonly kind: "group"; readonly group: Group; readonly body: readonly Quoted[] }
  | Variable
  | Repetition;

// biome-ignore format: a table
const SPECIFIERS: readonly Specifier[] = [
  "tt", "ident", "expr", "ty", "pat", "path", "literal", "meta", "item", "vis", "block", "stmt", "lifetime",
  "pat_param", "expr_2021",
];

function inEdition(specifier: Specifier, span: Span): Specifier {
  if (specifier === "pat" && editionOf(span) < 2021) return "pat_param";
  return specifier === "expr" && editionOf(span) < 2024 ? "expr_2021" : specifier;
}

function operatorOf(token: Token | undefined): Repetition["operator"] | undefined {
  return token?.kind === "*" || token?.kind === "+" || token?.kind === "?" ? token.kind : undefined;
}

/** Reads one side of a rule. */
export class QuotedReader {
  /** Whether the rule uses `${…}`, a nightly feature that we do not evaluate. */
  unsupported = false;

  constructor(
    private readonly session: Session,
    private readonly side: "matcher" | "body",
  ) {}

  read(tokens: readonly Token[]): Quoted[] {
    const trees: Quoted[] = [];
    for (let at = 0; at < tokens.length; ) {
      const token = tokens[at++];
      if (isGroup(token)) trees.push({ kind: "group", group: token, body: this.read(token.trees) });
      else if (token.kind === "$") at = this.afterDollar(token, tokens, at, trees);
      else if (token.kind !== "doc-comment" || this.side === "body") trees.push({ kind: "token", token });
    }
    return trees;
  }

  /** Reads what a `$` introduces, starting at `at`, and returns where that ends. */
  private afterDollar(dollar: Leaf, tokens: readonly Token[], at: number, into: Quoted[]): number {
    const next: Token | undefined = tokens[at];
    if (next?.kind === "(") return this.repetition(next, tokens, at + 1, into);
    if (next?.kind !== "ident") {
      if (next?.kind === "{") this.unsupported = true;
      into.push({ kind: "token", token: dollar });
      return next?.kind === "$" ? at + 1 : at;
    }
    const span = to(dollar.span, next.span);
    if (isKeyword(next, "crate")) {
      into.push({ kind: "token", token: leaf("ident", "$crate", span, next.spacing) });
      return at + 1;
    }
    const variable = {
      kind: "variable",
      name: next.text,
      span,
      tokens: [leaf("$", "$", span, dollar.spacing), respan(next, span)],
      key: `${next.text}#${contextOf(nameSpanOf(next))}`,
      specifier: "tt",
      matches: "tt",
    } as const;
    if (this.side === "matcher") return this.declaration(variable, tokens, at + 1, into);
    into.push(variable);
    return at + 1;
  }

  private declaration(variable: Variable, tokens: readonly Token[], at: number, into: Quoted[]): number {
    const written = tokens[at]?.kind === ":" ? tokens.at(at + 1) : undefined;
    if (written?.kind !== "ident") {
      this.session.emit(missingSpecifier(variable.span));
      into.push(variable);
      return at;
    }
    const span = to(variable.span, written.span);
    const specifier = SPECIFIERS.find((known) => known === written.text);
    if (specifier === undefined) this.session.emit(invalidSpecifier(span, written.text));
    into.push({ ...variable, span, specifier: specifier ?? "tt", matches: inEdition(specifier ?? "tt", written.span) });
    return at + 2;
  }

  private repetition(parens: Group, tokens: readonly Token[], at: number, into: Quoted[]): number {
    const span = groupSpan(parens);
    const body = this.read(parens.trees);
    const first: Token | undefined = tokens[at];
    const separator = first === undefined || operatorOf(first) || isGroup(first) ? undefined : first;
    const last = separator ? at + 1 : at;
    const operator = operatorOf(tokens[last]);
    if (operator === undefined) this.session.emit(missingOperator((tokens[last] ?? first)?.span ?? span));
    else if (operator === "?" && separator) this.session.emit(separatedOptional(separator.span));
    into.push({ kind: "repetition", span, body, separator, operator: operator ?? "*" });
    return last + 1;
  }
}
