/** Struct expressions that are not well formed. */
import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { type Span, shrinkToHi } from "../../source/span.js";

export function missingBase(dots: Span, hasAllFields: boolean): Diagnostic {
  const span = shrinkToHi(dots);
  const diagnostic = error(span, "base expression required after `..`", "E0797");
  if (hasAllFields)
    return diagnostic.suggest(
      "remove the `..` as all the fields are already present",
      [edit(dots, "")],
      "MachineApplicable",
      "verbose",
    );
  return diagnostic.suggest("add a base expression here", [edit(span, "/* expr */")], "HasPlaceholders", "verbose");
}
