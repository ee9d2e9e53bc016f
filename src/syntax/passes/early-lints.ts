import type { Session } from "../../session/session.js";
import { editionOf } from "../../source/source-map.js";
import type { BreakExpr, Node, RangePat, RefPat, SourceCrate } from "../ast.js";
import * as errors from "../errors/validation.js";
import { forEachChild } from "../visit.js";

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

/** The lints that need only syntax. Runs after the feature gates. */
export function runEarlyLints(crate: SourceCrate, session: Session): void {
  const visit = (node: Node): void => {
    if (node.kind === "ref-pat" && node.inner.kind === "range-pat" && node.inner.operator === "...") {
      lintEllipsis(node.inner, node, session);
      return;
    }
    if (node.kind === "range-pat" && node.operator === "...") lintEllipsis(node, undefined, session);
    else if (node.kind === "break") lintBreak(node, session);
    forEachChild(node, visit);
  };
  visit(crate);
}
