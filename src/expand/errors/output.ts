import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import type { Expansion } from "../../source/hygiene.js";
import { withoutContext } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { contextOf, hi, LIBRARY_START, lo, makeSpan, NO_SPAN, type Span, shrinkToHi } from "../../source/span.js";
import { describeToken } from "../../syntax/errors/problem.js";
import type { Token } from "../../syntax/token.js";
import { MAX_EXPANSION_TOKENS, type OverBudget } from "../budget.js";
import type { Position } from "../macro.js";

const POSITION_NAMES: Record<Position, string> = {
  expression: "expression",
  pattern: "pattern",
  type: "type",
  statements: "statement",
  module: "item",
  trait: "trait item",
  impl: "impl item",
  foreign: "foreign item",
};

export function ignoredTokens(token: Token, { name, callSite }: Expansion, position: Position): Diagnostic {
  const diagnostic = error(
    withoutContext(token.span),
    `macro expansion ignores ${describeToken(token)} and any tokens following`,
  )
    .label(callSite, "caused by the macro expansion here")
    .note(`the usage of \`${name}!\` is likely invalid in ${POSITION_NAMES[position]} context`);
  const after = makeSpan(hi(callSite), hi(callSite) + 1, contextOf(callSite));
  if (position === "expression" && snippet(after) !== ";") {
    diagnostic.suggest(
      "you might be missing a semicolon here",
      [edit(shrinkToHi(callSite), ";")],
      "MaybeIncorrect",
      "verbose",
    );
  }
  return token.kind === "=>" && position === "pattern"
    ? diagnostic.note("macros cannot expand to match arms")
    : diagnostic;
}

/** Rewords a syntax error that ran into the end of an expansion, and moves it there. */
export function asIncomplete(diagnostic: Diagnostic, last: Span, arm: Span, { callSite }: Expansion): void {
  const ending = /, found `<eof>`$/;
  const span = last === NO_SPAN ? callSite : withoutContext(shrinkToHi(last));
  if (ending.test(diagnostic.message)) {
    diagnostic.message = `macro expansion ends with an incomplete expression: ${diagnostic.message.replace(ending, "")}`;
  }
  diagnostic.spans = { primary: [span], labels: diagnostic.spans.labels.map(({ text }) => ({ span, text })) };
  if (last === NO_SPAN) diagnostic.label(arm, "in this macro arm");
}

export function notExpandingTo(diagnostic: Diagnostic, { callSite }: Expansion, position: "pattern" | "type"): void {
  if (lo(diagnostic.spans.primary[0] ?? NO_SPAN) >= LIBRARY_START)
    diagnostic.label(callSite, "in this macro invocation");
  diagnostic.label(callSite, `this macro call doesn't expand to a ${position}`);
}

export function onlyStatements(diagnostic: Diagnostic, { callSite }: Expansion): void {
  const edits = [edit(shrinkToHi(callSite), ";")];
  diagnostic
    .note("the macro call doesn't expand to an expression, but it can expand to a statement")
    .suggest("add `;` to interpret the expansion as a statement", edits, "MaybeIncorrect", "verbose");
}

export function wrongPosition({ name, callSite }: Expansion, position: Position): Diagnostic {
  const kind = POSITION_NAMES[position];
  return error(callSite, `non-${kind} macro in ${kind} position: ${name}`);
}

export function missingCondition({ callSite }: Expansion): Diagnostic {
  return error(callSite, "macro requires a boolean expression as an argument").label(
    callSite,
    "boolean expression required",
  );
}

export function recursionLimitReached({ name, callSite }: Expansion, limit: number, crate: string): Diagnostic {
  const attribute = `#![recursion_limit = "${Math.max(limit * 2, 2)}"]`;
  return error(callSite, `recursion limit reached while expanding \`${name}!\``).help(
    `consider increasing the recursion limit by adding a \`${attribute}\` attribute to your crate (\`${crate}\`)`,
  );
}

export function sizeLimitReached({ name, callSite }: Expansion, { limit }: OverBudget): Diagnostic {
  const causes = {
    call: `one macro call may produce at most ${MAX_EXPANSION_TOKENS} tokens`,
    crate: "the macros of this crate together take more work than a check may do",
    rule: "the repetitions of a rule can match these arguments in too many ways",
  };
  return error(callSite, `size limit reached while expanding \`${name}!\``).note(causes[limit]);
}
