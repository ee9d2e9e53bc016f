import type { Session } from "../../session/session.js";
import { editionOf } from "../../source/source-map.js";
import { fromExpansion, hi, withHi } from "../../source/span.js";
import type { BreakExpr, RangePat, RefPat, SourceCrate, WhileExpr } from "../ast.js";
import * as errors from "../errors/validation.js";
import { withoutParens } from "../shapes.js";
import { survey } from "./survey.js";

function lintEllipsis(range: RangePat, reference: RefPat | undefined, session: Session): void {
  const isError = editionOf(range.operatorSpan) >= 2021;
  const diagnostic = errors.deprecatedEllipsis(range, reference?.span, isError);
  if (isError) session.emit(diagnostic);
  else session.lint("ellipsis_inclusive_range_patterns", range, diagnostic);
}

/** `break 'a loop {}` reads like `break 'a: loop {}`. */
function lintBreak(expr: BreakExpr, session: Session): void {
  const { value } = expr;
  if (!expr.label || !value || !("label" in value) || value.label) return;
  const confusing = value.kind === "block-expr" ? value.flavor === "plain" : "body" in value;
  if (confusing) session.lint("break_with_label_and_loop", expr, errors.confusingBreak(expr.span, value.span));
}

function lintWhile(expr: WhileExpr, session: Session): void {
  const condition = withoutParens(expr.condition);
  if (condition.kind !== "lit" || condition.lit.text !== "true" || fromExpansion(expr.condition.span)) return;
  session.lint("while_true", expr, errors.whileTrue(withHi(expr.span, hi(expr.condition.span)), expr.label));
}

/** The lints that need only syntax. Runs after the feature gates. */
export function runEarlyLints(crate: SourceCrate, session: Session): void {
  for (const { node, parent } of survey(crate).sightings) {
    if (node.kind === "range-pat") lintEllipsis(node, parent.kind === "ref-pat" ? parent : undefined, session);
    else if (node.kind === "break") lintBreak(node, session);
    else if (node.kind === "while") lintWhile(node, session);
  }
}
