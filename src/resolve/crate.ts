import type { Edition } from "../source/file.js";
import type { LibraryItem } from "../stdlib/library.js";
import type * as ast from "../syntax/ast.js";
import { type Def, Definition, type ImplDef, type ModuleDef } from "./defs.js";
import type { Local } from "./res.js";
import { Scope } from "./scope.js";
import type { Source } from "./source.js";

/** Code to be checked on its own. Closures and `const` blocks are part of the body around them. */
export interface Body {
  /** All but the first three are anonymous constants somewhere inside `owner`. */
  readonly kind: "function" | "const" | "static" | "discriminant" | "length" | "argument" | "default";
  /** For a discriminant, the variant; for a default value, the field or const parameter. */
  readonly owner: Def;
  readonly value: ast.Block | ast.Expr;
  readonly scope: Scope;
}

export class Crate {
  readonly root: ModuleDef;
  readonly isLocal: boolean;
  /** Its items, members included, in the order in which they were found. Empty for the library. */
  readonly defs: Def[] = [];
  readonly impls: ImplDef[] = [];
  /** In the order in which rustc checks them. Only the checked crate lists any. */
  readonly bodies: Body[] = [];
  /** The items that hold a `break` or `continue`, and the variables of each item. Later walks skip what needs none. */
  readonly jumpers = new Set<Def>();
  readonly locals = new Map<Def, Local[]>();
  /** Why it may have impls that we cannot see, if it may. */
  hiddenImpls: string | undefined = undefined;
  /** How it is read and what it depends on. The library has none. */
  source: Source | undefined = undefined;
  /** Kept by `standardPrelude`, which is asked about every variable's name. */
  prelude: LibraryItem | undefined = undefined;

  constructor(
    readonly name: string,
    readonly edition: Edition,
    readonly origin: "local" | "dependency" | "library",
  ) {
    this.isLocal = origin === "local";
    const scope = new Scope("module", this, undefined);
    this.root = new Definition("module", name, undefined, this, scope, undefined);
    this.root.contents = scope;
    scope.owner = this.root;
  }
}
