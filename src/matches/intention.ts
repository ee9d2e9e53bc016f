/** What a variable that makes later patterns unreachable may have been meant to be compared with. */
import { findBestMatch } from "../diagnostics/text.js";
import { typeOf } from "../infer/results.js";
import type { BindingPattern } from "../patterns/typed-pattern.js";
import { fullPath } from "../resolve/def-path.js";
import { isAccessible } from "../resolve/defs.js";
import type { Span } from "../source/span.js";
import { patWithoutParens } from "../syntax/shapes.js";
import { sameType } from "../types/fold.js";
import { declaredType } from "../types/signatures.js";
import { namedConstants } from "./constants.js";
import type { BodyContext } from "./context.js";
import type { Surroundings } from "./sites.js";

export type Intention =
  | { readonly kind: "constant"; readonly similar: boolean; readonly name: string; readonly path: string }
  | { readonly kind: "private-constant" | "variable"; readonly span: Span };

export function intentionOf(
  { owner }: BodyContext,
  binding: BindingPattern,
  around: Surroundings,
): Intention | undefined {
  const { name } = binding.local;
  const ty = typeOf(binding.local);
  const constants = namedConstants(owner.crate).filter((def) => sameType(declaredType(def), ty));
  const usable = constants.filter((def) => isAccessible(def, owner));
  const exact = usable.find((def) => def.name === name);
  if (exact) return { kind: "constant", similar: false, name, path: fullPath(exact) };
  const near = findBestMatch(
    usable.map((def) => def.name),
    name,
  );
  if (near !== undefined) return { kind: "constant", similar: true, name: near, path: near };
  const hidden = constants.findLast((def) => def.name === name);
  if (hidden) return { kind: "private-constant", span: hidden.span };
  const span = outermostLet(name, around);
  return span === undefined ? undefined : { kind: "variable", span };
}

function outermostLet(name: string, around: Surroundings): Span | undefined {
  let found: Span | undefined;
  for (let level: Surroundings | undefined = around; level; level = level.outer) {
    for (const stmt of level.block?.stmts ?? []) {
      const pat = stmt.kind === "let-stmt" ? patWithoutParens(stmt.pat) : undefined;
      if (pat?.kind === "ident-pat" && pat.ident.name === name) found = pat.ident.span;
    }
  }
  return found;
}
