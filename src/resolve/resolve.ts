/** The resolver's entry points, in the order in which a check calls them. */
import type { CrateSpec } from "../session/crate-spec.js";
import type { Session } from "../session/session.js";
import type { Path, SourceCrate } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import { type Loaded, loadCheckedCrate } from "./crates.js";
import { macroNotFound } from "./errors/macros.js";
import { Reporter } from "./errors/reporter.js";
import { Context } from "./late/context.js";
import { resolveItem } from "./late/items.js";

export interface Expanded extends Loaded {
  readonly syntax: SourceCrate;
}

/** Parses a crate, expands its macros and gathers its items. None after an error at which rustc stops. */
export function expandCrate(session: Session, spec: CrateSpec): Expanded | undefined {
  const loaded = loadCheckedCrate(session, spec);
  const syntax = loaded?.crate.root.syntax;
  return loaded && !loaded.source.expander.endsCheck && syntax?.kind === "crate" ? { ...loaded, syntax } : undefined;
}

/** Resolves every name in a crate, reports those that are certainly wrong, and lists its bodies. */
export function resolveCrate({ crate, source, syntax, unresolved }: Expanded): Crate {
  const reporter = new Reporter(source.session, source.held);
  for (const invocation of unresolved.toReversed()) {
    const diagnostic = macroNotFound(source, invocation);
    if (diagnostic) reporter.emit(diagnostic);
  }
  const cx = new Context(crate.root.scope, crate.root, reporter);
  for (const item of syntax.items) resolveItem(cx, item);
  reporter.finish();
  return crate;
}

/** rustc holds back the error for a callee that is not found until type checking reaches the call. */
export function emitHeldError(crate: Crate, callee: Path): void {
  const diagnostic = crate.source?.held.get(callee);
  if (diagnostic === undefined) return;
  crate.source?.held.delete(callee);
  crate.source?.session.emit(diagnostic);
}

/** Emits the errors that are still held when the check ends. */
export function emitHeldErrors(crate: Crate): void {
  for (const path of [...(crate.source?.held.keys() ?? [])]) emitHeldError(crate, path);
}
