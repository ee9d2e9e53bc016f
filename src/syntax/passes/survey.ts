import type { Expr, Node, SourceCrate } from "../ast.js";
import { forEachChild } from "../visit.js";
import { literalProblem } from "./literals.js";

/** A node that validation, a feature gate or an early lint may have something to say about. */
export interface Sighting {
  readonly node: Node;
  readonly parent: Node;
}

export interface Survey {
  /** In source order. */
  readonly sightings: readonly Sighting[];
  /** The nodes in which lowering may find something to report or repair, with all that lie around them. */
  readonly toLower: ReadonlySet<Node>;
}

function isPlainBound(bound: Expr | undefined): boolean {
  return bound === undefined || bound.kind === "lit" || bound.kind === "path";
}

/** Which pass has a use for a node. */
function passFor(node: Node): "checks" | "lowering" | "both" | undefined {
  switch (node.kind) {
    case "path":
    case "ident-pat":
    case "path-type":
    case "path-pat":
      return undefined;
    case "lit":
      return literalProblem(node.lit) && "lowering";
    case "arm":
      return node.body ? undefined : "lowering";
    case "expr-pat":
      return node.expr.kind === "lit" ? undefined : "lowering";
    case "range-pat":
      if (node.operator === "...") return "both";
      return isPlainBound(node.start) && isPlainBound(node.end) ? undefined : "lowering";
    case "assign":
      return node.left.kind === "path" || node.left.kind === "field" ? undefined : "lowering";
    case "rest-pat":
    case "never-pat":
    case "underscore":
      return "lowering";
    case "fn-item":
      return node.body === undefined || node.hasSelf ? "checks" : undefined;
    case "block-expr":
      return node.flavor === "try" ? "checks" : undefined;
    case "while":
    case "loop":
    case "break":
    case "fn-type":
    case "never-type":
    case "box-pat":
    case "slice-pat":
    case "macro-def-item":
      return "checks";
    default:
      return undefined;
  }
}

const surveys = new WeakMap<SourceCrate, Survey>();

/** Finds the notable nodes of an expanded crate. Four passes share this one walk. */
export function survey(crate: SourceCrate): Survey {
  const known = surveys.get(crate);
  if (known) return known;
  const sightings: Sighting[] = [];
  const toLower = new Set<Node>();
  let parent: Node = crate;
  let marked = 0;
  const visit = (node: Node): void => {
    const outer = parent;
    const before = marked;
    const pass = passFor(node);
    if (pass !== undefined && pass !== "lowering") sightings.push({ node, parent });
    if (pass !== undefined && pass !== "checks") marked++;
    parent = node;
    forEachChild(node, visit);
    parent = outer;
    if (marked > before) toLower.add(node);
  };
  forEachChild(crate, visit);
  surveys.set(crate, { sightings, toLower });
  return { sightings, toLower };
}
