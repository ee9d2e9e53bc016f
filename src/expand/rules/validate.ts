import type { Session } from "../../session/session.js";
import type { Span } from "../../source/span.js";
import { isKeyword, type Token } from "../../syntax/token.js";
import { duplicateBinding, emptyRepetition, forbiddenFollower } from "../errors/definition.js";
import type { Quoted, Specifier, Variable } from "./quoted.js";

/** What may come after each sort of fragment, so that the grammar can grow without changing what macros match. */
const AFTER_EXPRESSION = ["=>", ",", ";"];
const AFTER_TYPE = ["{", "[", "=>", ",", ">", "=", ":", ";", "|", "as", "where"];
const FOLLOWERS: Partial<Record<Specifier, readonly string[]>> = {
  expr: AFTER_EXPRESSION,
  expr_2021: AFTER_EXPRESSION,
  stmt: AFTER_EXPRESSION,
  pat: ["=>", ",", "=", "if", "in"],
  pat_param: ["=>", ",", "=", "|", "if", "in"],
  ty: AFTER_TYPE,
  path: AFTER_TYPE,
};

type Next = Token | Variable;

function canBeEmpty(tree: Quoted): boolean {
  if (tree.kind === "variable") return tree.matches === "vis";
  return tree.kind === "repetition" && tree.operator !== "+";
}

/** What can come first in `trees`, or else first in `after`. */
function firstOf(trees: readonly Quoted[], after: readonly Next[]): Next[] {
  const first: Next[] = [];
  for (const tree of trees) {
    if (tree.kind !== "repetition")
      return [...first, tree.kind === "variable" ? tree : tree.kind === "token" ? tree.token : tree.group];
    first.push(...firstOf(tree.body, []));
    if (tree.operator === "+") return first;
  }
  return [...first, ...after];
}

function mayFollow(next: Next, allowed: readonly string[]): boolean {
  if (next.kind === "variable") return allowed === AFTER_TYPE && next.matches === "block";
  if (next.kind === "ident") return allowed.some((word) => isKeyword(next, word));
  return allowed.includes(next.kind === ">>" ? ">" : next.kind);
}

/** Checks that a matcher is well formed. One that is not might never finish matching. */
export class MatcherValidator {
  valid = true;
  private readonly declared = new Map<string, Span>();

  constructor(private readonly session: Session) {}

  check(trees: readonly Quoted[], after: readonly Next[] = []): void {
    for (const [index, tree] of trees.entries()) {
      if (tree.kind === "group") this.check(tree.body);
      else if (tree.kind === "variable") this.variable(tree, () => firstOf(trees.slice(index + 1), after));
      else if (tree.kind === "repetition") {
        if (tree.separator === undefined && tree.body.every(canBeEmpty)) {
          this.session.emit(emptyRepetition(tree.span));
          this.valid = false;
        }
        const next = firstOf(trees.slice(index + 1), after);
        this.check(tree.body, tree.separator ? [...next, tree.separator] : next);
      }
    }
  }

  private variable(variable: Variable, followers: () => Next[]): void {
    const { key } = variable;
    const previous = this.declared.get(key);
    if (previous === undefined) this.declared.set(key, variable.span);
    else this.session.emit(duplicateBinding(variable.span, previous));
    const allowed = FOLLOWERS[variable.matches];
    if (allowed === undefined) return;
    const candidates = followers();
    for (const next of candidates) {
      if (mayFollow(next, allowed)) continue;
      const text = next.kind === "variable" ? `$${next.name}:${next.specifier}` : next.text;
      const follower = { span: next.span, text, certain: candidates.length === 1 };
      const names = allowed.map((token) => `\`${token}\``);
      this.session.emit(forbiddenFollower(variable, follower, names));
    }
  }
}
