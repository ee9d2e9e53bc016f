import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/text.js";
import type { Expansion } from "../../source/hygiene.js";
import { fileOf, snippet } from "../../source/source-map.js";
import { lo, NO_SPAN, type Span, shrinkToHi, withHi } from "../../source/span.js";
import { describeToken } from "../../syntax/errors/problem.js";
import type { Token } from "../../syntax/token.js";
import type { Step } from "../rules/program.js";
import type { Variable } from "../rules/quoted.js";
import { treeSpan } from "../tokens.js";

/** The step at which a rule gave up. `located` says whether the note points at it. */
export type Wanted = Step & { readonly located: boolean };

function describeStep({ op, token, variable }: Step): string {
  if (token) return describeToken(token);
  if (op === "variable") return `meta-variable \`$${variable?.name}:${variable?.specifier}\``;
  return op === "end" ? "end of macro" : op === "enter" || op === "rest" ? "sequence start" : "sequence end";
}

/** `macro_rules! name`, if that text is at hand. */
function headOf(definition: Span): Span | undefined {
  const head = /^[^{]*[^{\s]/.exec(snippet(definition) ?? "")?.[0];
  return head === undefined || head.includes("\n") || fileOf(definition)?.external
    ? undefined
    : withHi(definition, lo(definition) + head.length);
}

export function noRuleMatches(
  expansion: Expansion,
  found: Token,
  wanted: Wanted,
  beforeComma: Token | undefined,
): Diagnostic {
  const atEnd = found.kind === "eof";
  const span = !atEnd ? found.span : found.span === NO_SPAN ? expansion.callSite : shrinkToHi(found.span);
  const diagnostic = atEnd
    ? error(span, "unexpected end of macro invocation").label(span, "missing tokens in macro arguments")
    : error(span, `no rules expected ${describeToken(found)}`).label(
        span,
        "no rules expected this token in macro call",
      );
  const head = headOf(expansion.defSite);
  if (head !== undefined) diagnostic.label(head, "when calling this macro");
  diagnostic.note(`while trying to match ${describeStep(wanted)}`, wanted.located ? wanted.span : undefined);
  if (found.kind === "fragment" && wanted.op === "token") {
    diagnostic
      .note("captured metavariables except for `:tt`, `:ident` and `:lifetime` cannot be compared to other tokens")
      .note(
        "see <https://doc.rust-lang.org/nightly/reference/macros-by-example.html#forwarding-a-matched-fragment> for more information",
      );
    if (head !== undefined) diagnostic.help("try using `:tt` instead in the macro definition");
  }
  if (beforeComma) {
    diagnostic.suggest(
      "missing comma here",
      [edit(shrinkToHi(treeSpan(beforeComma)), ", ")],
      "MachineApplicable",
      "short",
    );
  }
  return diagnostic;
}

export function ambiguousCall(span: Span, name: string, fragments: readonly Variable[], others: number): Diagnostic {
  if (fragments.length === 0) return error(span, "ambiguity: multiple successful parses");
  const listed = fragments.map((variable) => `${variable.specifier} ('${variable.name}')`).join(" or ");
  const rest = others === 0 ? "" : ` or ${others} other option${plural(others)}`;
  return error(
    span,
    `local ambiguity when calling macro \`${name}\`: multiple parsing options: built-in NTs ${listed}${rest}.`,
  );
}

export function stillRepeating({ span, name }: Variable): Diagnostic {
  return error(span, `variable \`${name}\` is still repeating at this depth`);
}

export function mustRepeat(span: Span): Diagnostic {
  return error(span, "this must repeat at least once");
}

export function nothingRepeats(span: Span): Diagnostic {
  return error(
    span,
    "attempted to repeat an expression containing no syntax variables matched as repeating at this depth",
  );
}

export function unequalRepeats(
  span: Span,
  first: Variable,
  firstCount: number,
  second: Variable,
  secondCount: number,
): Diagnostic {
  const repeats = ({ name }: Variable, count: number): string => `\`${name}\` repeats ${count} time${plural(count)}`;
  return error(span, `meta-variable ${repeats(first, firstCount)}, but ${repeats(second, secondCount)}`);
}
