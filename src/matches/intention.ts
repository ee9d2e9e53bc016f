/** What a variable that makes later patterns unreachable may have been meant to be compared with. */
import { findBestMatch } from "../diagnostics/text.js";
import { typeOf } from "../infer/results.js";
import type { BindingPattern } from "../patterns/typed-pattern.js";
import type { Crate } from "../resolve/crate.js";
import { fullPath } from "../resolve/def-path.js";
import { type ConstDef, containerOf, isAccessible } from "../resolve/defs.js";
import { importedBinding } from "../resolve/imports.js";
import { scopeOfBlock } from "../resolve/res.js";
import { type Scope, VALUES } from "../resolve/scope.js";
import { lo, type Span } from "../source/span.js";
import { patWithoutParens } from "../syntax/shapes.js";
import { sameType } from "../types/fold.js";
import { declaredType } from "../types/signatures.js";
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
  const constants = constantsOf(owner.crate).filter((def) => sameType(declaredType(def), ty));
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

const constantsByCrate = new WeakMap<Crate, ConstDef[]>();

/** The free constants that a crate defines or imports by name, in the order of its text. */
function constantsOf(crate: Crate): ConstDef[] {
  const known = constantsByCrate.get(crate);
  if (known) return known;
  const found: [at: number, def: ConstDef][] = [];
  const scopes = new Set<Scope>(
    crate.bodies.flatMap(({ value }) => (value.kind === "block" && scopeOfBlock(value)) || []),
  );
  for (const def of crate.defs) {
    scopes.add(def.scope);
    if (def.contents) scopes.add(def.contents);
    if (def.kind === "const" && !containerOf(def)) found.push([lo(def.span), def]);
  }
  for (const entry of [...scopes].flatMap((scope) => [...(scope.imports?.values() ?? [])].flat())) {
    const res = importedBinding(entry, VALUES)?.res;
    if (res?.kind === "const") found.push([lo(entry.span), res]);
  }
  const constants = found.sort((a, b) => a[0] - b[0]).map(([, def]) => def);
  constantsByCrate.set(crate, constants);
  return constants;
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
