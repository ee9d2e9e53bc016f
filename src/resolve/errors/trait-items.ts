import { error } from "../../diagnostics/diagnostic.js";
import { inExternalMacro } from "../../source/hygiene.js";
import type { Path } from "../../syntax/ast.js";
import type { TraitDef } from "../defs.js";
import { openingOf } from "../lookup.js";
import { type Namespace, TYPES } from "../scope.js";
import { pathText } from "./describe.js";
import type { Reporter } from "./reporter.js";
import { mostSimilar, namesInside, suggestSimilar } from "./similar.js";

/** E0576, for the segment of `<T as Trait>::name` at `index`. Returns false if the trait may have it after all. */
export function reportMissingItem(
  reporter: Reporter,
  trait: TraitDef,
  path: Path,
  index: number,
  namespace: Namespace,
): boolean {
  const { ident } = path.segments[index];
  const { contents, members } = trait;
  if (
    !contents ||
    openingOf(contents) ||
    inExternalMacro(ident.span) ||
    members.some(({ name }) => name === ident.name)
  )
    return false;
  const what = namespace === TYPES ? "associated type" : "method or associated constant";
  const place = `\`${pathText(path, index)}\``;
  const diagnostic = error(ident.span, `cannot find ${what} \`${ident.name}\` in trait ${place}`, "E0576");
  const similar = mostSimilar(namesInside(contents, namespace), ident.name, () => true);
  if (!suggestSimilar(diagnostic, similar, ident, namespace)) diagnostic.label(ident.span, `not found in ${place}`);
  reporter.defer(diagnostic);
  return true;
}
