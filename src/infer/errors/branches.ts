/** Branches that disagree, and blocks that lack a value or should have none. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { expansionOf } from "../../source/hygiene.js";
import { to } from "../../source/join.js";
import { editionOf, isMultiline, snippet } from "../../source/source-map.js";
import { contains, type Span, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { tailOf, withoutParens } from "../../syntax/shapes.js";
import { shallow } from "../../types/fold.js";
import { printTy } from "../../types/print.js";
import type { Mismatch } from "../../types/solve/table.js";
import { NEVER, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { currentTypeOf } from "../results.js";
import { suggestAwait } from "./awaiting.js";
import { suggestReturningBinding } from "./bindings.js";
import { blameWrittenType, removableSemicolon } from "./blame.js";
import { suggestConversion } from "./conversions.js";
import { explainInPlace } from "./in-place.js";
import { mismatchedTypes } from "./mismatch.js";
import { innermostBlock, parentOf, valueOfBranch } from "./surroundings.js";
import { suggestTraitObject } from "./trait-objects.js";

/** Two types that do not fit, and where they differ. */
export interface Clash {
  readonly expected: Ty;
  readonly found: Ty;
  readonly mismatch: Mismatch;
}

/** `sources` are the earlier branches, from which the expected type comes. */
export function clashAt(cx: InferContext, span: Span, clash: Clash, sources: readonly Span[] = []): Diagnostic {
  const diagnostic = mismatchedTypes(span, clash.expected, clash.found, clash.mismatch);
  suggestAwait(cx, diagnostic, sources, span, clash);
  return diagnostic;
}

/** What gives a branch its type: the tail, else the last statement, else the branch itself. */
function valueSpan(branch: ast.Expr | ast.Block): Span {
  const block = innermostBlock(branch);
  return block ? (tailOf(block) ?? block.stmts.at(-1) ?? block).span : branch.span;
}

/** The library's macros whose value is written over several lines. That of `print!` is, only as a statement. */
const LONG_MACRO = /^(\w+::)*(format|matches|dbg|debug_assert|(debug_)?assert_(eq|ne))$/;

/** Whether a branch's value takes several lines where it is written, which may be in a macro of the library. */
function hasLongValue(branch: ast.Expr): boolean {
  const span = valueSpan(branch);
  const expansion = expansionOf(span);
  if (!expansion?.external) return isMultiline(span);
  const value = valueOfBranch(branch);
  if (value.kind === "builtin") return value.name === "format" || (value.name === "vec" && value.operands.length > 0);
  return LONG_MACRO.test(expansion.name) || /print(ln)?$/.test(expansion.name);
}

function suggestBranchValue(
  cx: InferContext,
  diagnostic: Diagnostic,
  branches: readonly (ast.Expr | ast.Block)[],
  clash: Clash,
): void {
  const [first, second] = branches.map(innermostBlock);
  const span =
    (first && removableSemicolon(cx, first, clash.found)) ?? (second && removableSemicolon(cx, second, clash.expected));
  if (span !== undefined)
    diagnostic.suggest("consider removing this semicolon", [edit(span, "")], "MachineApplicable", "short");
  else if (!suggestReturningBinding(cx, diagnostic, first, clash.found))
    suggestReturningBinding(cx, diagnostic, second, clash.expected);
}

/** Before the 2021 edition, `panic!()` with no message is a block with a tail, which takes the type that is asked of it. */
function isBarePanic({ kind, span }: ast.Expr): boolean {
  const call = kind === "builtin" ? expansionOf(span)?.callSite : undefined;
  return call !== undefined && editionOf(call) < 2021 && /\bpanic!\s*[([{]\s*[)\]}]$/.test(snippet(call) ?? "");
}

/** Whether an arm's body counts as having a type that later arms must agree with. */
export function hasValue(body: ast.Expr): boolean {
  return shallow(currentTypeOf(body)).kind !== "never" || isBarePanic(body);
}

/** Up to this many earlier arms are labelled one by one. */
const MAX_LABELLED_ARMS = 4;

export function incompatibleArms(cx: InferContext, match: ast.MatchExpr, body: ast.Expr, clash: Clash): Diagnostic {
  const bodies = match.arms.flatMap((arm) => arm.body ?? []);
  const before = bodies.slice(0, bodies.indexOf(body));
  const earlier = before.filter(hasValue);
  const type = printTy(clash.expected);
  const labels =
    earlier.length <= MAX_LABELLED_ARMS
      ? earlier.map((one) => ({ span: valueSpan(one), text: `this is found to be of type \`${type}\`` }))
      : [
          {
            span: valueSpan(earlier[earlier.length - 1]),
            text: `this and all prior arms are found to be of type \`${type}\``,
          },
        ];
  const diagnostic = clashAt(cx, valueSpan(body), clash, earlier.map(valueSpan));
  diagnostic.message = "`match` arms have incompatible types";
  const isFramed = isMultiline(match.span) && ![...earlier, body].some(hasLongValue);
  const whole = isFramed ? match.span : to(shrinkToLo(match.span), match.scrutinee.span);
  diagnostic.spans.labels.push(...labels, { span: whole, text: diagnostic.message });
  explainInPlace(diagnostic, body, clash);
  suggestBranchValue(cx, diagnostic, [before.at(-1) ?? body, body], clash);
  suggestTraitObject(cx, diagnostic, match, [...earlier, body].map(valueSpan), clash);
  suggestConversion(cx, diagnostic, body, clash);
  return diagnostic;
}

export function incompatibleBranches(
  cx: InferContext,
  expr: ast.IfExpr,
  alternate: ast.Expr,
  clash: Clash,
): Diagnostic {
  const diagnostic = clashAt(cx, valueSpan(alternate), clash, [valueSpan(expr.consequent)]);
  diagnostic.message = "`if` and `else` have incompatible types";
  diagnostic.label(valueSpan(expr.consequent), "expected because of this");
  if (isMultiline(expr.span)) {
    const head = to(shrinkToLo(expr.span), expr.condition.span);
    diagnostic.label(innermostBlock(alternate)?.stmts.length === 0 ? head : expr.span, diagnostic.message);
  }
  suggestBranchValue(cx, diagnostic, [expr.consequent, alternate], clash);
  if (alternate.kind !== "if")
    suggestTraitObject(cx, diagnostic, expr, [expr.consequent, alternate].map(valueSpan), clash);
  suggestConversion(cx, diagnostic, alternate, clash);
  return diagnostic;
}

export function missingElse(cx: InferContext, expr: ast.IfExpr, clash: Clash): Diagnostic {
  const diagnostic = clashAt(cx, expr.span, clash);
  // The library's assertions are an `if` only here.
  const assertion = expansionOf(expr.span);
  if (assertion?.external && /^(\w+::)*(debug_)?assert(_eq|_ne)?$/.test(assertion.name))
    return assertion.name === "assert" ? diagnostic.label(expr.span, "found here") : diagnostic;
  diagnostic.message = "`if` may be missing an `else` clause";
  diagnostic.code = "E0317";
  const tail = tailOf(expr.consequent);
  if (!blameWrittenType(cx, diagnostic, expr, clash.expected) && tail)
    diagnostic.label(withoutParens(tail).span, "found here");
  return diagnostic
    .note("`if` expressions without `else` evaluate to `()`")
    .help("consider adding an `else` block that evaluates to the expected type");
}

export function blockWithoutValue(cx: InferContext, block: ast.Block, clash: Clash): Diagnostic {
  const fn = cx.returns?.node;
  const signature = fn?.kind === "fn-item" && fn.body === block && !fn.async ? fn : undefined;
  const parent = parentOf(cx, block);
  // The expression around a block that was passed to a macro stands at the `$name`.
  const whole = parent?.kind === "block-expr" && contains(parent.span, block.span) ? parent : block;
  const diagnostic = clashAt(cx, signature?.output?.span ?? whole.span, clash);
  if (signature)
    diagnostic.label(signature.ident.span, "implicitly returns `()` as its body has no tail or `return` expression");
  const semicolon = removableSemicolon(cx, block, clash.expected);
  if (semicolon === undefined) {
    suggestReturningBinding(cx, diagnostic, block, clash.expected);
    return diagnostic;
  }
  return diagnostic.suggest(
    "remove this semicolon to return this value",
    [edit(semicolon, "")],
    "MachineApplicable",
    "short",
  );
}

export function elseDoesNotDiverge(block: ast.Block, found: Ty): Diagnostic {
  const diagnostic = mismatchedTypes(block.span, NEVER, found, { expected: NEVER, found });
  diagnostic.message = "`else` clause of `let...else` does not diverge";
  return diagnostic
    .help("try adding a diverging expression, such as `return` or `panic!(..)`")
    .help("...or use `match` instead of `let...else`");
}
