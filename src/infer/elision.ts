/** A return type whose lifetime cannot be elided. rustc reports that, and then nothing about the function's body. */
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/visit.js";

/** Signatures inside the type have their own elision, so their references do not count. */
function hasReference(type: ast.Type, test: (reference: ast.RefType) => boolean): boolean {
  let found = false;
  walk(type, (node) => {
    found ||= node.kind === "ref-type" && test(node);
    return !found && (node.kind === "ref-type" || node.kind === "tuple-type" || isPlainPath(node));
  });
  return found;
}

function isPlainPath(node: ast.Node): boolean {
  return node.kind === "path-type" && node.path.segments.every(({ args }) => !args || args.kind === "angle");
}

/** Only the sure cases: no parameter to take the lifetime from, or several. */
export function lacksLifetime({ hasSelf, params, output }: ast.FnItem): boolean {
  if (hasSelf || params.length === 1 || !output || !hasReference(output, ({ lifetime }) => !lifetime)) return false;
  return params.length === 0 || params.filter(({ type }) => hasReference(type, () => true)).length > 1;
}
