import { type Expansion, newContext } from "../../source/hygiene.js";
import { contextOf, type Span, type SyntaxContext, withContext } from "../../source/span.js";
import {
  fragmentGroup,
  type Group,
  group,
  type Leaf,
  type LiteralToken,
  respan,
  type Token,
} from "../../syntax/token.js";
import type { Budget } from "../budget.js";
import { mustRepeat, nothingRepeats, stillRepeating, unequalRepeats } from "../errors/call.js";
import { MacroError } from "../macro.js";
import { type Binding, roundCount, roundOf } from "./bindings.js";
import { asFragment, asName, asTree } from "./substitute.js";
import type { Loop, Template, Use } from "./template.js";

/** Writes out a rule's body for one call. A repetition that does not fit its variables throws a `MacroError`. */
export class Transcriber {
  /** The round that each enclosing loop is in. */
  private readonly rounds: number[] = [];
  private readonly contexts = new Map<SyntaxContext, SyntaxContext>();

  constructor(
    private readonly bindings: readonly Binding[],
    private readonly expansion: Expansion,
    private readonly budget: Budget,
  ) {}

  write(templates: readonly Template[], into: Token[]): Token[] {
    for (let index = 0; index < templates.length; index++) {
      const template = templates[index];
      if (template.kind === "use") this.use(template, into);
      else if (template.kind === "loop") this.loop(template, into);
      else if (template.kind === "token") into.push(this.token(template.token));
      else into.push(this.group(template.group, this.write(template.body, [])));
    }
    return into;
  }

  /** Puts a span of the macro's body into this expansion's hygiene context. */
  private mark(span: Span): Span {
    this.budget.newToken();
    const parent = contextOf(span);
    let context = this.contexts.get(parent);
    if (context === undefined) {
      context = newContext(parent, this.expansion);
      this.contexts.set(parent, context);
    }
    return withContext(span, context);
  }

  private token(token: Leaf | LiteralToken): Token {
    const span = this.mark(token.span);
    return token.nameSpan === undefined ? respan(token, span) : { ...token, span, nameSpan: this.mark(token.nameSpan) };
  }

  private group({ kind, fragment, span, spacing, close }: Group, trees: Token[]): Group {
    if (kind === "fragment") return fragmentGroup(fragment ?? "expr", trees, this.mark(span));
    return group(kind, trees, this.mark(span), this.mark(close.span), spacing, close.spacing);
  }

  /** A variable's binding in the current rounds. One that repeats less deeply is the same in each. */
  private bindingOf({ slot }: Use): Binding {
    let binding = this.bindings[slot];
    for (let level = 0; level < this.rounds.length && binding.kind !== "one"; level++) {
      binding = roundOf(binding, this.rounds[level]);
    }
    return binding;
  }

  private use(use: Use, into: Token[]): void {
    const { kind, tokens } = this.bindingOf(use);
    const { specifier, variable } = use;
    if (kind !== "one") throw new MacroError(stillRepeating(variable));
    this.budget.passAlong(tokens);
    const span = this.mark(variable.span);
    if (specifier === "tt") into.push(asTree(tokens[0], span));
    else if (specifier === "ident" || specifier === "lifetime") into.push(asName(tokens[0], specifier, span));
    else into.push(asFragment(tokens, specifier, span));
  }

  private loop(loop: Loop, into: Token[]): void {
    const { separator, operator, span } = loop.repetition;
    const count = this.countOf(loop);
    if (count === 0 && operator === "+") throw new MacroError(mustRepeat(span));
    const [only] = loop.body;
    if (loop.body.length === 1 && only.kind === "use" && only.specifier === "tt" && separator === undefined) {
      if (this.passThrough(this.bindingOf(only), into)) return;
    }
    const level = this.rounds.length;
    for (let round = 0; round < count; round++) {
      if (round > 0 && separator) into.push(this.token(separator));
      this.rounds[level] = round;
      this.write(loop.body, into);
    }
    this.rounds.length = level;
  }

  /** `$($name)*` hands token trees on untouched. False if they repeat more deeply than that. */
  private passThrough(binding: Binding, into: Token[]): boolean {
    if (binding.rounds.some((round) => round.kind !== "one")) return false;
    const tokens = binding.kind === "rest" ? binding.tokens : binding.rounds.map((round) => round.tokens[0]);
    this.budget.passAlong(tokens);
    for (let index = 0; index < tokens.length; index++) into.push(tokens[index]);
    return true;
  }

  private countOf({ uses, repetition }: Loop): number {
    let leader: Use | undefined;
    let count = 0;
    for (const use of uses) {
      const binding = this.bindingOf(use);
      if (binding.kind === "one") continue;
      if (leader === undefined) {
        leader = use;
        count = roundCount(binding);
      } else if (roundCount(binding) !== count) {
        throw new MacroError(
          unequalRepeats(repetition.span, leader.variable, count, use.variable, roundCount(binding)),
        );
      }
    }
    if (leader === undefined) throw new MacroError(nothingRepeats(repetition.span));
    return count;
  }
}
