import type * as ast from "../../syntax/ast.js";
import { subpatterns } from "../../syntax/shapes.js";

/** The elements of a tuple or slice pattern around its first `..`. Any later `..` has been reported, and is dropped. */
export interface Elements {
  readonly before: readonly ast.Pat[];
  readonly rest: ast.Pat | undefined;
  readonly after: readonly ast.Pat[];
}

const NONE: readonly ast.Pat[] = [];

function isRest(pat: ast.Pat): boolean {
  return pat.kind === "rest-pat";
}

function isSliceRest(pat: ast.Pat): boolean {
  return isRest(pat) || (pat.kind === "ident-pat" && pat.sub !== undefined && isRest(pat.sub));
}

export function splitElements(pat: ast.TuplePat | ast.TupleStructPat | ast.SlicePat): Elements {
  const { elements } = pat;
  const at = elements.findIndex(pat.kind === "slice-pat" ? isSliceRest : isRest);
  if (at < 0) return { before: elements, rest: undefined, after: NONE };
  const after = elements.slice(at + 1).filter((element) => !isRest(element));
  return { before: elements.slice(0, at), rest: elements[at], after };
}

export function countOf({ before, after }: Elements): number {
  return before.length + after.length;
}

/** Whether the elements can stand for this many fields. */
export function fits(elements: Elements, length: number): boolean {
  return elements.rest ? countOf(elements) <= length : countOf(elements) === length;
}

/** The pattern that holds `target`, not counting parentheses. */
export function parentPattern(root: ast.Pat, target: ast.Pat, above?: ast.Pat): ast.Pat | undefined {
  if (root === target) return above;
  for (const child of subpatterns(root)) {
    const parent = parentPattern(child, target, root.kind === "paren-pat" ? above : root);
    if (parent) return parent;
  }
  return undefined;
}
