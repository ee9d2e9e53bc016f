import { type Diagnostic, edit, error, warning } from "../../diagnostics/diagnostic.js";
import { to } from "../../source/join.js";
import { fromExpansion, type Span, shrinkToHi, shrinkToLo } from "../../source/span.js";
import { printIdent } from "../../syntax/print/index.js";
import type { Suspect } from "../variables.js";

/** A place that is read, as rustc names it. */
export interface Use {
  readonly span: Span;
  readonly place: string;
  /** Whether it is also written, as by `+=`. */
  readonly updates: boolean;
  /** Where a closure that captures it names it, and how. */
  readonly capture?: { readonly span: Span; readonly how: "use" | "borrow" };
}

/** A unit variant, unit struct or constant whose name is close to a variable's. */
export interface Lookalike {
  readonly kind: string;
  readonly name: string;
  readonly path: string;
}

export function usedUninitialized({ local, bindings }: Suspect, { span, place, updates, capture }: Use): Diagnostic {
  const state = updates ? "isn't initialized" : "is possibly-uninitialized";
  const diagnostic = error(span, `used binding \`${local.name}\` ${state}`, "E0381");
  if (capture) diagnostic.label(capture.span, `${capture.how} occurs due to use in closure`);
  diagnostic.label(span, `\`${place}\` used here but it ${state}`);
  for (const { pat } of bindings) diagnostic.label(bindingSpan(pat), "binding initialized here in some conditions");
  return diagnostic.label(bindingSpan(local.pat), "binding declared here but left uninitialized");
}

function bindingSpan(pat: Suspect["local"]["pat"]): Span {
  return pat.sub ? to(shrinkToLo(pat.span), pat.ident.span) : pat.span;
}

export function unusedVariable(
  { local, bindings }: Suspect,
  interpolations: readonly Span[],
  lookalike: Lookalike | undefined,
): Diagnostic {
  const { name } = local;
  const spans = bindings.map(({ pat }) => bindingSpan(pat));
  const shown = printIdent(local);
  const diagnostic = warning(spans, `unused variable: \`${shown}\``);
  for (const literal of interpolations) {
    const edits = [edit(shrinkToLo(literal), "format!("), edit(shrinkToHi(literal), ")")];
    diagnostic.label(literal, "you might have meant to use string interpolation in this string literal");
    diagnostic.suggest(
      "string interpolation only works in `format!` invocations",
      edits,
      "MachineApplicable",
      "inline",
    );
  }
  if (bindings.some(({ shorthand }) => shorthand)) {
    const edits = bindings.map(({ shorthand }, index) => edit(spans[index], shorthand ? `${shown}: _` : "_"));
    return diagnostic.suggest("try ignoring the field", edits, "MachineApplicable", "inline");
  }
  if (spans.some(fromExpansion))
    return diagnostic.help(`\`${shown}\` is captured in macro and introduced a unused variable`, spans[0]);
  if (lookalike) {
    const message = `you might have meant to pattern match on the similarly named ${lookalike.kind} \`${lookalike.name}\``;
    diagnostic.suggest(message, [edit(spans[0], lookalike.path)], "MaybeIncorrect", "verbose");
  }
  const edits = spans.map((span) => edit(span, `_${name}`));
  return diagnostic.suggest(
    "if this is intentional, prefix it with an underscore",
    edits,
    "MachineApplicable",
    "inline",
  );
}
