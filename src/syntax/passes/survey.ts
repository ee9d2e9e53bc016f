import type { Node, SourceCrate } from "../ast.js";
import { forEachChild } from "../visit.js";

/** A node that validation, a feature gate or an early lint may have something to say about. */
export interface Sighting {
  readonly node: Node;
  readonly parent: Node;
}

function isNotable(node: Node): boolean {
  switch (node.kind) {
    case "path":
    case "ident-pat":
      return false;
    case "fn-item":
      return node.body === undefined || node.hasSelf;
    case "range-pat":
      return node.operator === "...";
    case "block-expr":
      return node.flavor === "try";
    case "while":
    case "loop":
    case "break":
    case "fn-type":
    case "never-type":
    case "box-pat":
    case "slice-pat":
    case "macro-def-item":
      return true;
    default:
      return false;
  }
}

const surveys = new WeakMap<SourceCrate, Sighting[]>();

/** The notable nodes of an expanded crate, in source order. Three passes share this one walk. */
export function survey(crate: SourceCrate): readonly Sighting[] {
  const known = surveys.get(crate);
  if (known) return known;
  const sightings: Sighting[] = [];
  let parent: Node = crate;
  const visit = (node: Node): void => {
    const outer = parent;
    if (isNotable(node)) sightings.push({ node, parent });
    parent = node;
    forEachChild(node, visit);
    parent = outer;
  };
  forEachChild(crate, visit);
  surveys.set(crate, sightings);
  return sightings;
}
