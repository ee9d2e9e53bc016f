import { type Diagnostic, edit, error, warning } from "../../diagnostics/diagnostic.js";
import type { Ident } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";

export interface SimilarLabel {
  readonly ident: Ident;
  readonly reachable: boolean;
}

function printLabel({ name, span }: Ident): string {
  return name === "'static" ? name : `'${printIdent({ name: name.slice(1), span })}`;
}

function offer(diagnostic: Diagnostic, used: Ident, similar: SimilarLabel | undefined, outOfReach: string): Diagnostic {
  if (similar === undefined) return diagnostic;
  if (!similar.reachable)
    return diagnostic.label(similar.ident.span, `a label with a similar name exists but is ${outOfReach}`);
  return diagnostic
    .label(similar.ident.span, "a label with a similar name is reachable")
    .suggest("try using similarly named label", [edit(used.span, similar.ident.name)], "MaybeIncorrect", "inline");
}

export function undeclaredLabel(used: Ident, similar: SimilarLabel | undefined): Diagnostic {
  const diagnostic = error(used.span, `use of undeclared label \`${printLabel(used)}\``, "E0426");
  return offer(diagnostic.label(used.span, `undeclared label \`${printLabel(used)}\``), used, similar, "unreachable");
}

export function unreachableLabel(used: Ident, declared: Ident, similar: SimilarLabel | undefined): Diagnostic {
  const diagnostic = error(used.span, `use of unreachable label \`${printLabel(used)}\``, "E0767")
    .label(used.span, `unreachable label \`${printLabel(used)}\``)
    .label(declared.span, "unreachable label defined here")
    .note("labels are unreachable through functions, closures, async blocks and modules");
  return offer(diagnostic, used, similar, "also unreachable");
}

export function shadowingLabel({ name, span }: Ident, first: Ident): Diagnostic {
  return warning(span, `label name \`${name}\` shadows a label name that is already in scope`)
    .label(first.span, "first declared here")
    .label(span, `label \`${name}\` already in scope`);
}

export function unusedLabel({ span }: Ident): Diagnostic {
  return warning(span, "unused label");
}
