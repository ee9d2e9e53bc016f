/**
 * Matches a call against one rule. All the ways through the rule's automaton advance together, a token at a time, and
 * nothing backtracks: a fragment is parsed only when it is the one way left, and two ways at that point are an error.
 */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";

import { parseFragment } from "../../syntax/parse.js";
import { ParseError, Parser } from "../../syntax/parser/parser.js";
import { mayBeginFragment } from "../../syntax/starts.js";
import { isCloser, isKeyword, isPlainIdent, type Token } from "../../syntax/token.js";
import { ambiguousCall } from "../errors/call.js";
import type { Invocation } from "../macro.js";
import { type Binding, bindingsOf, type Trail } from "./bindings.js";
import type { Program, Step } from "./program.js";
import type { Specifier } from "./quoted.js";

export type MatchResult =
  | { readonly kind: "matched"; readonly bindings: Binding[] }
  /** The parser stands at the token that no way could take, and `wanted` is the last step that was tried. */
  | { readonly kind: "mismatch"; readonly parser: Parser; readonly wanted: number }
  /** No later rule is tried. */
  | { readonly kind: "error"; readonly diagnostic: Diagnostic };

interface Way {
  at: number;
  trail: Trail | undefined;
}

const NO_TOKENS: readonly Token[] = [];

function sameToken(expected: Token | undefined, token: Token): boolean {
  return expected?.kind === token.kind && expected.text === token.text && expected.raw === token.raw;
}

function mayBegin(token: Token, specifier: Specifier): boolean {
  switch (specifier) {
    case "tt":
      return token.kind !== "eof" && !isCloser(token);
    case "ident":
      return token.kind === "ident" && !isKeyword(token, "_");
    case "lifetime":
      return token.kind === "lifetime";
    default:
      return mayBeginFragment(token, specifier);
  }
}

/** Whether the fragment is plainly just the current token, so that parsing it would be wasted. */
function isSingleToken(parser: Parser, specifier: Specifier, written: Specifier | undefined): boolean {
  const next = parser.treeAhead(1)?.kind;
  if (next !== undefined && next !== "," && next !== ";" && next !== "=>") return false;
  const token = parser.token;
  if (token.kind === "fragment") return token.fragment === written;
  if (specifier === "expr" || specifier === "expr_2021") return token.kind === "literal" || isPlainIdent(token);
  return specifier === "ty" && isPlainIdent(token);
}

function takeRest(parser: Parser): Token[] {
  const { token, trees, index } = parser;
  const rest = trees.slice(index);
  // The current token differs from the tree where a fragment took half of it.
  rest[0] = token;
  parser.index = trees.length - 1;
  parser.token = trees[trees.length - 1];
  parser.bumpTree();
  return rest;
}

class Matcher {
  /** The ways that stand at the current token and are yet to be looked at. */
  private pending: Way[] = [{ at: 0, trail: undefined }];
  /** Those that take it as a plain token. */
  private advancing: Way[] = [];
  /** Those that would start a fragment with it. */
  private readonly parsing: Way[] = [];
  private readonly finished: Way[] = [];
  private wanted = 0;
  private stepsAtToken = 0;

  constructor(
    private readonly steps: readonly Step[],
    private readonly parser: Parser,
    private readonly invocation: Invocation,
  ) {}

  run(): MatchResult {
    const { parser, parsing, finished } = this;
    for (;;) {
      for (let way = this.pending.pop(); way !== undefined; way = this.pending.pop()) this.follow(way, parser.token);
      if (finished.length === 1) return { kind: "matched", bindings: bindingsOf(finished[0].trail) };
      if (finished.length > 1 || parsing.length > 1 || (parsing.length === 1 && this.advancing.length > 0)) {
        const options = parsing.flatMap(({ at }) => this.steps[at].variable ?? []);
        return {
          kind: "error",
          diagnostic: ambiguousCall(parser.token.span, this.invocation.expansion.name, options, this.advancing.length),
        };
      }
      const way = parsing.pop();
      if (way !== undefined) {
        const diagnostic = this.takeFragment(way);
        if (diagnostic) return { kind: "error", diagnostic };
      } else if (this.advancing.length > 0) {
        const spent = this.pending;
        this.pending = this.advancing;
        this.advancing = spent;
        this.stepsAtToken = 0;
        parser.bump();
      } else {
        return { kind: "mismatch", parser, wanted: this.wanted };
      }
    }
  }

  /** Takes one step that needs no input, or files the way under what it would do with `token`. */
  private follow(way: Way, token: Token): void {
    const step = this.steps[way.at];
    this.invocation.budget.matchStep(++this.stepsAtToken);
    if (this.pending.length === 0 && step.op !== "end") this.wanted = way.at;
    switch (step.op) {
      case "token":
      case "separator":
        if (!sameToken(step.token, token)) return;
        way.at = step.target ?? way.at + 1;
        this.advancing.push(way);
        return;
      case "variable":
        if (token.kind !== "eof" && mayBegin(token, step.variable?.matches ?? "tt")) this.parsing.push(way);
        return;
      case "rest":
        if (mayBegin(token, "tt")) this.parsing.push(way);
        else this.bind(way, NO_TOKENS);
        return;
      case "enter":
      case "repeat":
        if (step.op === "enter") way.trail = { step, tokens: NO_TOKENS, previous: way.trail };
        if (step.target !== undefined) this.pending.push({ at: step.target, trail: way.trail });
        way.at++;
        this.pending.push(way);
        return;
      case "jump":
        way.at = step.target ?? way.at + 1;
        this.pending.push(way);
        return;
      case "end":
        if (token.kind === "eof") this.finished.push(way);
    }
  }

  private takeFragment(way: Way): Diagnostic | undefined {
    const { parser } = this;
    const { op, variable, span } = this.steps[way.at];
    const specifier = variable?.matches ?? "tt";
    if (op === "rest") this.bind(way, takeRest(parser));
    else if (
      specifier === "tt" ||
      specifier === "ident" ||
      specifier === "lifetime" ||
      isSingleToken(parser, specifier, variable?.specifier)
    ) {
      this.bind(way, [parser.bumpTree()]);
    } else {
      const tokens = parser.attempt(() => parseFragment(parser, specifier));
      if (tokens instanceof ParseError) {
        return tokens.diagnostic.label(
          span,
          `while parsing argument for this \`${variable?.specifier}\` macro fragment`,
        );
      }
      this.bind(way, tokens);
    }
    return undefined;
  }

  private bind(way: Way, tokens: readonly Token[]): void {
    if (tokens.length > 0) this.stepsAtToken = 0;
    way.trail = { step: this.steps[way.at++], tokens, previous: way.trail };
    this.pending.push(way);
  }
}

export function matchRule(
  invocation: Invocation,
  program: Program,
  args: readonly Token[],
  recover = false,
): MatchResult {
  const parser = new Parser(args, invocation.session, { recover, deferBodies: true, subject: "macro arguments" });
  return new Matcher(program.steps, parser, invocation).run();
}
