import type * as ast from "../../syntax/ast.js";
import type { Body } from "../crate.js";
import { encloses } from "../declare.js";
import type { Def } from "../defs.js";
import { reportCapture } from "../errors/captures.js";
import type { Reporter } from "../errors/reporter.js";
import { noteUse, sourceOf } from "../imports.js";
import { lexicalOpening, lookupInPreludes, outerScope } from "../lexical.js";
import { lookup, openingOf } from "../lookup.js";
import type { Viewpoint } from "../paths.js";
import { primitiveBinding } from "../primitives.js";
import { ERROR, Local, type Res, type UnknownRes, unknown } from "../res.js";
import { type Binding, itemBinding, type Namespace, type Scope, TYPES } from "../scope.js";
import { type Entry, Ribs } from "./ribs.js";

/** A lower-case name in a pattern that is taken for a variable, though something unread may make it a constant. */
export interface Doubt {
  readonly res: UnknownRes;
  readonly pats: ast.IdentPat[];
}

/** What lies around a name, which only suggestions care about. */
export class Surroundings {
  /** The condition of an `if` or `while`, while inside it. */
  condition: ast.Expr | undefined = undefined;
  /** The outermost assignment, while inside its left side. */
  assignment: ast.AssignExpr | undefined = undefined;
  /** The innermost pattern, while inside one of its expressions. */
  pattern: ast.Pat | undefined = undefined;
  statement: ast.LetStmt | undefined = undefined;
  /** How many lists of generic arguments in angle brackets. */
  typeArguments = 0;
  /** The variables of the block that ended last. */
  lastBlock: readonly Entry[] = [];
  /** The struct patterns with `..` whose variables are in scope, each with the number of entries before it. */
  readonly partialPatterns: { readonly pat: ast.StructPat; readonly level: number }[] = [];
}

/** The state of the walk that resolves the names in signatures and bodies. */
export class Context implements Viewpoint {
  readonly ribs = new Ribs();
  readonly around = new Surroundings();
  readonly doubts = new Map<Local, Doubt>();

  constructor(
    public scope: Scope,
    /** The innermost item. */
    public owner: Def,
    /** None outside the checked crate, where each item is resolved alone and in silence. */
    readonly reporter: Reporter | undefined,
  ) {}

  addBody(kind: Body["kind"], owner: Def, value: Body["value"]): void {
    if (this.reporter) this.scope.crate.bodies.push({ kind, owner, value, scope: this.scope });
  }

  newLocal(pat: ast.IdentPat): Local {
    const local = new Local(pat);
    if (!this.reporter) return local;
    const { locals } = this.scope.crate;
    const known = locals.get(this.owner);
    if (known) known.push(local);
    else locals.set(this.owner, [local]);
    return local;
  }

  /** Ends the scope of everything declared since there were `level` entries. */
  closeRib(level: number): void {
    this.ribs.truncate(level);
    const partial = this.around.partialPatterns;
    while (partial.length > 0 && partial[partial.length - 1].level >= level) partial.pop();
  }

  /** The nearest declaration of a name, with no check of whether it may be used here. */
  find(ident: ast.Ident, namespace: Namespace): Entry | Binding | undefined {
    const entry = this.ribs.find(ident, namespace);
    const { name } = ident;
    if (this.scope.crate.source === undefined)
      return entry ?? (namespace === TYPES ? primitiveBinding(name) : undefined);
    for (let scope: Scope | undefined = this.scope; scope; scope = outerScope(scope)) {
      if (entry !== undefined && scope.depth <= entry.depth) return entry;
      const found = lookup(scope, name, namespace) ?? hiddenByGlob(scope, name);
      if (found !== undefined) return found;
    }
    return lookupInPreludes(this.scope, name, namespace);
  }

  lookupAlone(ident: ast.Ident, namespace: Namespace): Res | undefined {
    const found = this.find(ident, namespace);
    if (found === undefined) return lexicalOpening(this.scope);
    if ("serial" in found) return this.use(found, ident);
    noteUse(found, ident.name);
    if (found.rival !== undefined) this.reporter?.checkAmbiguity(found, ident, namespace);
    return found.res;
  }

  passed(binding: Binding, path: ast.Path, index: number, namespace: Namespace): void {
    noteUse(binding, path.segments[index].ident.name);
    const own = index === path.segments.length - 1 ? namespace : TYPES;
    if (binding.rival !== undefined) this.reporter?.checkAmbiguity(binding, path.segments[index].ident, own);
    if (binding.visibleIn !== undefined && !encloses(binding.visibleIn, this.scope.module))
      this.reporter?.privateName(this, binding, path, index, namespace);
  }

  /** Uses a variable or generic parameter, unless a barrier is in the way. */
  use(entry: Entry, ident: ast.Ident): Res {
    const { res } = entry;
    if (res.kind === "local") res.mentioned = true;
    if (entry.barrier === this.ribs.barrier || res.kind === "unknown") return res;
    for (let barrier = this.ribs.barrier; barrier && barrier !== entry.barrier; barrier = barrier.outer) {
      if (barrier.kind === "closure" || (res.kind !== "local" && barrier.kind !== "item")) continue;
      return this.reporter && reportCapture(this, entry, ident) ? ERROR : unknown(`\`${ident.name}\` of an outer item`);
    }
    return res;
  }
}

/** A glob in a block mostly imports an enum's variants, so one that we cannot read hides capitalised outer names. */
function hiddenByGlob(scope: Scope, name: string): Binding | undefined {
  if (scope.kind !== "block" || scope.globs.length === 0 || name === "Self" || !isCapitalised(name)) return undefined;
  const opening = scope.globs.some((glob) => sourceOf(glob) === undefined) ? openingOf(scope) : undefined;
  return opening && itemBinding(opening, undefined);
}

export function isCapitalised(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 128 ? first >= 65 && first <= 90 : /^\p{Uppercase}/u.test(name);
}
