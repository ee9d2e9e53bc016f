/** Help for branches of different types in a function that returns `impl Trait`. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { lo, type Span, shrinkToHi, shrinkToLo, withHi } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { writtenBounds } from "../../types/bounds.js";
import { shallow } from "../../types/fold.js";
import type { Mismatch } from "../../types/solve/table.js";
import { isOpenVar, type OpaqueTy, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { isReturned } from "./blame.js";

/** Whether a type has the traits that the function promises. */
function couldBeReturned(cx: InferContext, output: ast.ImplType, ty: Ty): boolean {
  return writtenBounds((output.def as OpaqueTy).def).every(
    ({ trait, member, args }) => !trait || member || cx.implements(ty, trait, args.slice(1)) !== "no",
  );
}

export function suggestTraitObject(
  cx: InferContext,
  diagnostic: Diagnostic,
  branching: ast.Expr,
  values: readonly Span[],
  { expected, found }: Mismatch,
): void {
  const output = cx.returns?.node.kind === "fn-item" ? cx.returns.node.output : undefined;
  if (output?.kind !== "impl-type" || !isReturned(cx, branching)) return;
  // An earlier `return` has decided the type.
  if (cx.returns && !isOpenVar(shallow(cx.returns.join.target))) return;
  if (!couldBeReturned(cx, output, expected) || !couldBeReturned(cx, output, found)) return;
  const keyword = withHi(output.span, lo(output.span) + "impl".length);
  const boxes = values.flatMap((span) => [edit(shrinkToLo(span), "Box::new("), edit(shrinkToHi(span), ")")]);
  diagnostic
    .suggest(
      "you could change the return type to be a boxed trait object",
      [edit(keyword, "Box<dyn"), edit(shrinkToHi(output.span), ">")],
      "MaybeIncorrect",
      "verbose",
    )
    .suggest(
      "if you change the return type to expect trait objects, box the returned expressions",
      boxes,
      "MaybeIncorrect",
      "verbose",
    );
}
