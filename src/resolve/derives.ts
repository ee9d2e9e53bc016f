/** The impls that `#[derive]` adds. Each is built when it is first asked for. */
import { derivedImpl } from "../expand/derive.js";
import type { Path } from "../syntax/ast.js";
import { declare } from "./declare.js";
import type { AdtDef, ImplDef } from "./defs.js";
import { resolveSignature } from "./late/lazy.js";
import { findMacro } from "./macro-names.js";
import { unknown } from "./res.js";
import type { Source } from "./source.js";

export interface Derived {
  /** The standard traits, by name. */
  readonly traits: Map<string, { readonly path: Path; impl: ImplDef | undefined }>;
  /** Why there may be more, if another derive is among them. */
  hidden: string | undefined;
}

/** Sorts a crate's derives into the standard ones and those that may define anything. */
export function resolveDerives(source: Source): void {
  for (const { adt, path } of source.derives.splice(0)) {
    const derived = source.derived.get(adt) ?? { traits: new Map(), hidden: undefined };
    source.derived.set(adt, derived);
    const found = findMacro(path, adt.scope, undefined);
    if (found?.kind === "standard") derived.traits.set(found.name, { path, impl: undefined });
    else {
      const res = unknown(`the derive macro \`${path.segments.at(-1)?.ident.name}\` was not expanded`);
      derived.hidden ??= res.cause;
      adt.scope.open ??= res;
      source.hiddenMacros = true;
    }
  }
}

/** Whether a type derives the standard trait of this name. Never so in the library, which lists all impls alike. */
export function derives(adt: AdtDef, trait: string): boolean {
  return adt.crate.source?.derived.get(adt)?.traits.has(trait) ?? false;
}

export function implDerivedFor(adt: AdtDef, trait: string): ImplDef | undefined {
  const entry = adt.crate.source?.derived.get(adt)?.traits.get(trait);
  if (entry === undefined || entry.impl !== undefined) return entry?.impl;
  const item = derivedImpl(adt.node, trait, entry.path);
  entry.impl = item && (declare(item, adt.parent ?? adt.crate.root, adt.scope) as ImplDef);
  if (entry.impl) entry.impl.prepare = resolveSignature;
  return entry.impl;
}
