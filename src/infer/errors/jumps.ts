/** `break`, `continue` and `return` where they have nowhere to go. */
import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import { ancestorInside } from "../../source/join.js";
import { hi, lo, type Span, shrinkToHi, shrinkToLo, withHi } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";

export type Jump = ast.BreakExpr | ast.ContinueExpr;

/** `enclosing` is the function's body, if the `return` is in a constant inside one. */
export function returnOutsideFunction(expr: ast.ReturnExpr, body: Span, enclosing: Span | undefined): Diagnostic {
  const diagnostic = error(expr.span, "return statement outside of function body", "E0572");
  if (enclosing === undefined) return diagnostic;
  return diagnostic
    .label(body, "the return is part of this body...")
    .label(enclosing, "...not the enclosing function body");
}

/** Several `break`s in one block are one error, with one way to label it. */
export function outsideLoop(jumps: readonly Jump[], block: ast.Block | undefined): Diagnostic {
  const { kind } = jumps[0];
  const problem = `\`${kind}\` outside of a loop${kind === "break" ? " or labeled block" : ""}`;
  const diagnostic = error(
    jumps.map((jump) => jump.span),
    problem,
    "E0268",
  );
  for (const { span } of jumps) diagnostic.label(span, `cannot ${problem}`);
  if (block === undefined) return diagnostic;
  const afterKeyword = ({ span }: Jump): Span => shrinkToHi(withHi(span, lo(span) + "break".length));
  const edits = [edit(shrinkToLo(block.span), "'block: "), ...jumps.map((jump) => edit(afterKeyword(jump), " 'block"))];
  return diagnostic.suggest(
    "consider labeling this block to be able to break within it",
    edits,
    "MaybeIncorrect",
    "verbose",
  );
}

/** `what` is `closure`, or has its keyword, as in "`async` block". */
export function insideClosure(jump: Jump, what: string, head: Span): Diagnostic {
  const problem = `\`${jump.kind}\` inside ${what === "closure" ? "of a closure" : what}`;
  return error(jump.span, problem, "E0267").label(jump.span, `cannot ${problem}`).label(head, `enclosing ${what}`);
}

export function unlabelledInCondition({ kind, span }: Jump): Diagnostic {
  const message = "`break` or `continue` with no label in the condition of a `while` loop";
  return error(span, message, "E0590").label(span, `unlabeled \`${kind}\` in the condition of a \`while\` loop`);
}

export function unlabelledInBlock({ kind, span }: Jump): Diagnostic {
  const reason = `\`${kind}\` statements that would diverge to or through a labeled block need to bear a label`;
  return error(span, `unlabeled \`${kind}\` inside of a labeled block`, "E0695").label(span, reason);
}

export function continueToBlock({ span }: Jump, block: ast.BlockExpr): Diagnostic {
  return error(span, "`continue` pointing to a labeled block", "E0696")
    .label(span, "labeled blocks cannot be `continue`'d")
    .label(block.span, "labeled block the `continue` points to");
}

export function breakWithValue(
  { span, label }: ast.BreakExpr,
  value: ast.Expr,
  loop: ast.WhileExpr | ast.ForExpr,
): Diagnostic {
  const { kind } = loop;
  const subject = kind === "while" ? loop.condition.span : loop.iterable.span;
  const head = withHi(loop.span, hi(ancestorInside(subject, loop.span) ?? loop.span));
  const bare = edit(span, label ? `break ${label.name}` : "break");
  const diagnostic = error(span, `\`break\` with value from a \`${kind}\` loop`, "E0571")
    .label(span, "can only break with a value inside `loop` or breakable block")
    .label(head, `you can't \`break\` with a value in a \`${kind}\` loop`)
    .suggest(
      `use \`break\` on its own without a value inside this \`${kind}\` loop`,
      [bare],
      "MaybeIncorrect",
      "verbose",
    );
  if (label || !loop.label) return diagnostic;
  const useLabel = edit(value.span, loop.label.name);
  return diagnostic.suggest(
    "alternatively, you might have meant to use the available loop label",
    [useLabel],
    "MaybeIncorrect",
    "verbose",
  );
}
