import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Expander } from "../expand/expander.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { Session } from "../session/session.js";
import type { FnItem, Path } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import type { AdtDef, Def, MacroDef } from "./defs.js";
import type { Derived } from "./derives.js";
import type { UnknownRes } from "./res.js";
import type { Binding, Import, MacroChain, Scope } from "./scope.js";
import { TextualMacros } from "./textual-macros.js";

/** One trait in a `#[derive(…)]`. */
export interface DeriveRequest {
  readonly adt: AdtDef;
  readonly path: Path;
}

/** An answer in a scope's table that must not be kept. */
export interface Provisional {
  readonly table: Map<string, Binding | null>;
  readonly name: string;
}

/** The resolver's working state for a crate that is read from source. */
export class Source {
  readonly expander: Expander;
  noStd = false;
  /** `extern crate` items at the root, whose names every module sees. */
  readonly rootExterns = new Map<string, Import>();
  /** `#[macro_use] extern crate` items. */
  readonly macroUses: Import[] = [];
  readonly textualMacros = new TextualMacros();
  /** The macros visible in the bodies that have not been parsed yet. */
  readonly deferredMacros = new Map<FnItem, MacroChain | undefined>();
  readonly macros: MacroDef[] = [];
  readonly calledMacros = new Set<MacroDef>();
  readonly derives: DeriveRequest[] = [];
  readonly derived = new Map<AdtDef, Derived>();
  /** The impls that may have members which we cannot see. */
  readonly openContainers = new Set<Def>();
  /** Whether something unread may define macros. */
  hiddenMacros = false;
  /** The names that were found through a glob, which rustc never prints without their path. */
  readonly globNames = new Set<string>();
  /** Errors that rustc holds back: see `emitHeldError`. */
  readonly held = new Map<Path, Diagnostic>();

  /** Whether macro calls may still add names. Until they cannot, `filled` lists the scopes that hold answers. */
  growing = true;
  readonly filled: Scope[] = [];
  /** Why a scope with globs may have unseen names; `null` if it has none. */
  readonly openings = new Map<Scope, UnknownRes | null>();
  /** How many lookups are under way, and how often one ran into another and so saw less than all. */
  lookupDepth = 0;
  cycles = 0;
  readonly provisional: Provisional[] = [];
  /** Imports whose source was not found by the lookups under way. */
  readonly failed = new Set<Import>();
  /** Those whose source will never be found. */
  readonly unreadable = new Set<Import>();

  constructor(
    readonly session: Session,
    readonly spec: CrateSpec,
    crate: Crate,
    /** Reads a dependency, once. */
    readonly load: (spec: CrateSpec) => Crate | undefined,
  ) {
    this.expander = new Expander(session, spec, crate, !crate.isLocal);
  }

  /** Called when a name is added, since that can change any answer given so far. */
  forgetAnswers(): void {
    if (this.filled.length === 0) return;
    for (const scope of this.filled) scope.answers.fill(undefined);
    this.filled.length = 0;
  }
}
