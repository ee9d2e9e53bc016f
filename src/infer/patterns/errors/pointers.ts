import { type Diagnostic, edit, error } from "../../../diagnostics/diagnostic.js";
import { until } from "../../../source/join.js";
import { shrinkToLo } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { patWithoutParens } from "../../../syntax/shapes.js";
import { printTy } from "../../../types/print.js";
import type { Ty } from "../../../types/ty.js";
import { parentPattern } from "../elements.js";
import { asBinding } from "../pointers.js";
import type { Site } from "../site.js";

export function dereferencedTraitObject({ span }: ast.Pat, pointer: Ty): Diagnostic {
  const message = `type \`${printTy(pointer)}\` cannot be dereferenced`;
  return error(span, message, "E0033").label(span, message);
}

/** What the variable in `&mut x` would be called as `mut x`, where that could be written. */
function roleOf({ source }: Site, parent: ast.Pat | undefined): string | undefined {
  if (parent) return "elements" in parent || parent.kind === "or-pat" ? "binding" : undefined;
  if (source.site === "param") return "parameter";
  if (source.site === "arm") return "binding";
  return source.site === "let" || source.site === "let-else" ? "variable" : undefined;
}

/** Adds to the E0308 of `&x` or `&mut x` against a value that is no such reference. */
export function explainNeedlessReference(diagnostic: Diagnostic, site: Site, pat: ast.RefPat): void {
  const binding = asBinding(pat.inner);
  if (binding === undefined) return;
  const parent = parentPattern(site.root, pat);
  const role = pat.mutable ? roleOf(site, parent) : undefined;
  const advice = `to declare a mutable ${role} use`;
  const mutable = `mut ${binding.ident.name}`;
  if (parent ? parent.kind !== "struct-pat" : site.source.site === "param" || site.source.site === "arm") {
    suggestRemoval(diagnostic, site, pat, binding, parent);
    if (role) diagnostic.note(`${advice}: \`${mutable}\``, pat.span);
  } else if (role) {
    diagnostic.suggest(advice, [edit(pat.span, mutable)], "MachineApplicable", "inline");
  }
}

function suggestRemoval(
  diagnostic: Diagnostic,
  { source }: Site,
  pat: ast.RefPat,
  binding: ast.IdentPat,
  parent: ast.Pat | undefined,
): void {
  const operator = pat.mutable ? "&mut" : "&";
  const removal = edit(until(pat.span, binding.span), "");
  const message = `consider removing \`${operator}\` from the pattern`;
  if (parent?.kind === "tuple-struct-pat") {
    for (const element of parent.elements.map(patWithoutParens)) {
      const inner = element.kind === "ref-pat" ? asBinding(element.inner) : undefined;
      if (inner === undefined) continue;
      const plain = `${inner.mutable ? "mut " : ""}${inner.ident.name}`;
      diagnostic.suggest(message, [edit(element.span, plain)], "MaybeIncorrect", "verbose");
    }
  } else if (parent === undefined && source.site === "param" && source.typeSpan !== undefined) {
    diagnostic.suggest(
      `to take parameter \`${binding.ident.name}\` by reference, move \`${operator}\` to the type`,
      [removal, edit(shrinkToLo(source.typeSpan), pat.mutable ? "&mut " : "&")],
      "MachineApplicable",
      "verbose",
    );
  } else {
    diagnostic.suggest(message, [removal], "MaybeIncorrect", "verbose");
  }
}
