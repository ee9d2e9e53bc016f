import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { fromExpansion } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { openingOf } from "../lookup.js";
import type { Binding, Namespace } from "../scope.js";
import { describe } from "./describe.js";

/** A glob of the checked crate that imports an item where it is defined. Through longer chains rustc may only warn. */
function isDirect({ via, source }: Binding): boolean {
  return via?.scope.crate.isLocal === true && !fromExpansion(via.span) && source?.via === undefined;
}

export function isCertainlyAmbiguous(binding: Binding): boolean {
  const { rival, via } = binding;
  return rival !== undefined && via !== undefined && isDirect(binding) && isDirect(rival) && !openingOf(via.scope);
}

export function ambiguousName({ name, span }: Ident, binding: Binding, namespace: Namespace): Diagnostic {
  const diagnostic = error(span, `\`${name}\` is ambiguous`, "E0659")
    .label(span, "ambiguous name")
    .note("ambiguous because of multiple glob imports of a name in the same module");
  for (const meaning of [binding, binding.rival ?? binding]) {
    const also = meaning === binding ? "" : " also";
    diagnostic
      .note(
        `\`${name}\` could${also} refer to the ${describe(meaning.res, namespace)} imported here`,
        meaning.via?.span,
      )
      .help(`consider adding an explicit import of \`${name}\` to disambiguate`);
  }
  return diagnostic;
}
