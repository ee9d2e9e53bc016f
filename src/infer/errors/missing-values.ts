/** Help for a value that is dropped where it was meant to leave, and for a `()` where a value was meant. */
import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { indentationOf, isMultiline } from "../../source/source-map.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isBlockLike } from "../../syntax/shapes.js";
import { isLibraryAdt } from "../../types/adt.js";
import { printTy } from "../../types/print.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { isReturned } from "./blame.js";
import { blockEndedBy, parentOf } from "./surroundings.js";

/** The nodes around an expression, innermost first, up to `limit` or the whole body. */
function ancestorsOf(cx: InferContext, expr: ast.Expr, limit?: ast.Node): ast.Node[] {
  const ancestors: ast.Node[] = [];
  for (let node = parentOf(cx, expr); node && node !== limit; node = parentOf(cx, node)) ancestors.push(node);
  return ancestors;
}

/** For the tail of a block that should have no value. */
export function suggestLeavingWith(cx: InferContext, diagnostic: Diagnostic, tail: ast.Expr, found: Ty): void {
  const ancestors = ancestorsOf(cx, tail, cx.returns?.node);
  const loop = ancestors.find(({ kind }) => kind === "loop" || kind === "while" || kind === "for");
  const [start, end] = [shrinkToLo(tail.span), shrinkToHi(tail.span)];
  if (loop?.kind === "loop" && ancestorsOf(cx, tail).some(({ kind }) => kind === "let-stmt")) {
    diagnostic.suggest(
      "you might have meant to break the loop with this value",
      [edit(start, "break "), edit(end, ";")],
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
  const isInStatement = ancestors.some((node) => node.kind === "expr-stmt" && !blockEndedBy(cx, node.expr));
  const fn = cx.returns;
  if (!(loop || isInStatement) || fn?.node.kind !== "fn-item" || !fn.node.output || !cx.canUnify(fn.join.target, found))
    return;
  // The body of a `for` is an arm, once rustc has rewritten the loop.
  const isArm = ancestors[2]?.kind === "for" || ancestors[3]?.kind === "arm";
  diagnostic.suggest(
    "you might have meant to return this value",
    [edit(start, "return "), ...(isArm ? [] : [edit(end, ";")])],
    "MaybeIncorrect",
    "verbose",
  );
}

function unitVariants(expected: Ty): string[] {
  if (isLibraryAdt(expected, "core::result::Result")) return ["Ok(())"];
  return isLibraryAdt(expected, "core::option::Option") ? ["None", "Some(())"] : [];
}

/** For an expression of type `()`. */
export function suggestValueAfter(cx: InferContext, diagnostic: Diagnostic, expr: ast.Expr, expected: Ty): void {
  const isLoop = expr.kind === "for" || expr.kind === "while";
  const endsFunction = isLoop && isReturned(cx, expr);
  if (expr.kind === "for" || endsFunction) diagnostic.note(`\`${expr.kind}\` loops evaluate to unit type \`()\``);
  const end = shrinkToHi(expr.span);
  const newLine = `\n${indentationOf(expr.span)}`;
  const variants = blockEndedBy(cx, expr) ? unitVariants(expected) : [];
  if (variants.length > 0) {
    const additions = variants.map((variant) => [edit(end, `${isBlockLike(expr) ? "" : ";"}${newLine}${variant}`)]);
    diagnostic.suggestAny("try adding an expression at the end of the block", additions, "MaybeIncorrect", "verbose");
  } else if (endsFunction) {
    const diverges = expected.kind === "never";
    const hole = diverges ? '`loop {}` or `panic!("...")`' : `\`${printTy(expected)}\` value`;
    const message = diverges ? "consider adding a diverging expression here" : "consider returning a value here";
    diagnostic.suggest(
      message,
      [edit(end, `${isMultiline(expr.span) ? newLine : " "}/* ${hole} */`)],
      "HasPlaceholders",
      "verbose",
    );
  }
}
