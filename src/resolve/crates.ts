/** Reads crates: the checked one at once, each dependency when it is first named. */
import type { CrateSpec } from "../session/crate-spec.js";
import { Abort, type Session } from "../session/session.js";
import { Collector, type Invocation } from "./collect.js";
import { Crate } from "./crate.js";
import { resolveDerives } from "./derives.js";
import { expandAll } from "./expansion.js";
import { Source } from "./source.js";
import { addImplicitCrate } from "./use-trees.js";

/** Checks never overlap, so the crates of the current one need no owner. `undefined` is one that cannot be read. */
let bySpec = new Map<CrateSpec, Crate | undefined>();
let finished: Crate[] = [];

/** The crates that have been read so far, the library apart. */
export function loadedCrates(): readonly Crate[] {
  return finished;
}

export interface Loaded {
  readonly crate: Crate;
  readonly source: Source;
  /** The calls whose macro was not found. */
  readonly unresolved: readonly Invocation[];
}

function read(session: Session, spec: CrateSpec, origin: "local" | "dependency"): Loaded | undefined {
  // Until it is read it counts as unreadable, which ends any circle of dependencies.
  bySpec.set(spec, undefined);
  const crate = new Crate(spec.name, spec.edition, origin);
  const source = new Source(session, spec, crate, (other) => dependency(session, other));
  crate.source = source;
  const syntax = source.expander.loadCrate();
  if (syntax === undefined) return undefined;
  const { root } = crate;
  root.syntax = syntax;
  source.noStd = syntax.attrs.some(({ name }) => name === "no_std");
  root.scope.withoutPrelude = syntax.attrs.some(({ name }) => name === "no_implicit_prelude" || name === "no_core");
  if (spec.edition === 2015) addImplicitCrate(root, source.noStd ? "core" : "std");
  const collector = new Collector(source, { scope: root.scope, parent: root, place: "module", list: [] }, undefined);
  collector.items(syntax.items, root.scope, root, "module");
  const unresolved = expandAll(source, collector);
  resolveDerives(source);
  bySpec.set(spec, crate);
  finished.push(crate);
  return { crate, source, unresolved };
}

function dependency(session: Session, spec: CrateSpec): Crate | undefined {
  if (bySpec.has(spec)) return bySpec.get(spec);
  try {
    return session.quietly(() => read(session, spec, "dependency"))?.crate;
  } catch (error) {
    if (error instanceof Abort) return undefined;
    throw error;
  }
}

/** Starts a check: forgets the crates of the previous one, then parses and expands this one. */
export function loadCheckedCrate(session: Session, spec: CrateSpec): Loaded | undefined {
  bySpec = new Map();
  finished = [];
  return read(session, spec, "local");
}
