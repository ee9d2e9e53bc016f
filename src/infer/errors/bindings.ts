/** Help for a block that lacks a value while a variable of the right type is at hand. */
import { type Diagnostic, type Edit, edit } from "../../diagnostics/diagnostic.js";
import { type Local, localOf } from "../../resolve/res.js";
import { sourceCallSite } from "../../source/hygiene.js";
import { indentationOf, isMultiline, snippet } from "../../source/source-map.js";
import { hi, type Span, shrinkToHi, withHi } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { subpatterns, tailOf } from "../../syntax/shapes.js";
import { hasError, shallow, uncertaintyIn } from "../../types/fold.js";
import { isUnit, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { parentOf } from "./surroundings.js";

function localsIn(pat: ast.Pat): Local[] {
  const local = pat.kind === "ident-pat" ? localOf(pat) : undefined;
  return [...(local ? [local] : []), ...subpatterns(pat).flatMap(localsIn)];
}

/** The patterns of the function, closure, arm or `if let` whose body a block is. */
function patternsBefore(cx: InferContext, block: ast.Block): readonly ast.Pat[] {
  const parent = parentOf(cx, block);
  const owner = parent?.kind === "block-expr" ? parentOf(cx, parent) : parent;
  if (owner?.kind === "fn-item" || owner?.kind === "closure") return owner.params.map(({ pat }) => pat);
  if (owner?.kind === "arm") return [owner.pat];
  return owner?.kind === "if" && owner.consequent === block && owner.condition.kind === "let"
    ? [owner.condition.pat]
    : [];
}

function candidatesFor(cx: InferContext, block: ast.Block, expected: Ty): Local[] {
  const declared = block.stmts.flatMap((stmt) => (stmt.kind === "let-stmt" ? [stmt.pat] : []));
  const visible = new Map([...patternsBefore(cx, block), ...declared].flatMap(localsIn).map((one) => [one.name, one]));
  return [...visible.values()].filter((local) => {
    const ty = cx.localType(local);
    return !hasError(ty) && !uncertaintyIn(ty) && cx.canUnify(expected, ty);
  });
}

/** A statement that a macro wrote stands for its call, and for the semicolon after that. */
function writtenSpan({ span }: ast.Stmt): Span {
  const call = sourceCallSite(span);
  const longer = withHi(call, hi(call) + 1);
  return call !== span && snippet(longer)?.endsWith(";") ? longer : call;
}

function asTail({ span, stmts }: ast.Block, name: string): Edit {
  const last = stmts.at(-1);
  if (last === undefined) {
    const indent = indentationOf(span);
    return edit(span, isMultiline(span) ? `{\n${indent}    ${name}\n${indent}}` : `{ ${name} }`);
  }
  const written = writtenSpan(last);
  return edit(shrinkToHi(written), isMultiline(span) ? `\n${indentationOf(written)}${name}` : ` ${name}`);
}

/** Returns whether there was something to say. rustc lists two candidates at most. */
export function suggestReturningBinding(
  cx: InferContext,
  diagnostic: Diagnostic,
  block: ast.Block | undefined,
  expected: Ty,
): boolean {
  if (block === undefined || tailOf(block) || isUnit(shallow(expected))) return false;
  const locals = candidatesFor(cx, block, expected);
  if (locals.length === 1) {
    const [{ name }] = locals;
    diagnostic.suggest(
      `consider returning the local binding \`${name}\``,
      [asTail(block, name)],
      "MaybeIncorrect",
      "verbose",
    );
  } else if (locals.length === 2) {
    diagnostic.note(
      "consider returning one of these bindings",
      locals.map(({ span }) => span),
    );
  }
  return locals.length === 1 || locals.length === 2;
}
