import type { Body } from "../resolve/crate.js";
import { type Local, localOf, resOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { isDeferred, walkReachable } from "./reachable.js";

export interface Binding {
  readonly pat: ast.IdentPat;
  /** Whether it is a field pattern that is only a name. */
  readonly shorthand: boolean;
}

/** A variable's name in an expression, and the nodes around that, outermost first. */
export interface Mention {
  readonly expr: ast.PathExpr;
  readonly around: readonly ast.Node[];
}

/** A variable that nothing names, or that some alternative of its pattern does not bind. */
export interface Suspect {
  readonly local: Local;
  readonly bindings: Binding[];
  /** The closures and `async` blocks that it is declared in, outermost first. */
  readonly owners: readonly ast.Node[];
  readonly isParameter: boolean;
  readonly mentions: Mention[];
}

export interface BodyFacts {
  readonly suspects: readonly Suspect[];
  readonly strings: readonly ast.Lit[];
}

const NO_FACTS: BodyFacts = { suspects: [], strings: [] };

export function isUnused({ mentioned, name }: Local): boolean {
  return !mentioned && !name.startsWith("_") && name !== "self";
}

function isSuspect(local: Local): boolean {
  return local.partlyBound || isUnused(local);
}

/** One walk for all that is asked about a body's variables. */
export function gatherFacts({ kind, owner, value }: Body): BodyFacts {
  if (kind === "function" && !owner.crate.locals.get(owner)?.some(isSuspect)) return NO_FACTS;
  const suspects = new Map<Local, Suspect>();
  const strings: ast.Lit[] = [];
  const bind = (pat: ast.IdentPat, around: readonly ast.Node[]): void => {
    const local = localOf(pat);
    if (!local || !isSuspect(local)) return;
    const parent = around[around.length - 1];
    const isParameter = parent.kind === "param";
    const suspect = suspects.get(local) ?? {
      local,
      bindings: [],
      owners: around.filter(isDeferred),
      isParameter,
      mentions: [],
    };
    suspect.bindings.push({ pat, shorthand: parent.kind === "pat-field" && parent.shorthand });
    suspects.set(local, suspect);
  };
  const reached = (node: ast.Node, around: readonly ast.Node[]): void => {
    if (node.kind === "ident-pat") bind(node, around);
    else if (node.kind === "lit" && node.lit.kind === "str") strings.push(node.lit);
    else if (node.kind === "path") {
      const res = resOf(node.path);
      if (res.kind === "local" && res.partlyBound)
        suspects.get(res)?.mentions.push({ expr: node, around: [...around] });
    }
  };
  if (kind === "function" && owner.kind === "function")
    for (const param of owner.node.params) walkReachable(param, owner, reached);
  walkReachable(value, owner, reached);
  return { suspects: [...suspects.values()], strings };
}
