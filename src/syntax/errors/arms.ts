import { edit } from "../../diagnostics/diagnostic.js";
import { hi, lo, type Span, shrinkToHi, withHi, withLo } from "../../source/span.js";
import { after, before, type Problem, problem, remove, wrap } from "./problem.js";

export function labelArm(error: Problem, arrow: Span): void {
  error.label(arrow, "while parsing the `match` arm starting here");
}

export function suggestRemovingMatch(error: Problem, keyword: Span): void {
  error.hint("try removing this `match`", [remove(keyword)], "short");
}

export function suggestArrow(error: Problem, span: Span): Problem {
  return error.repair("use a fat arrow to start a match arm", [edit(span, "=>")], "inline");
}

export function suggestArrowBeforeBody(error: Problem, brace: Span, certain: boolean): void {
  const message = "you might have meant to start a match arm after the match guard";
  error.suggest(message, [before(brace, "=> ")], certain ? "MachineApplicable" : "MaybeIncorrect", "verbose");
}

export function parenthesizedArm(span: Span, close: Span): Problem {
  const parentheses = [withHi(span, lo(span) + 1), withLo(close, hi(close) - 1)];
  const error = problem(parentheses, "unexpected parentheses surrounding `match` arm pattern");
  return error.repair("remove parentheses surrounding the pattern", parentheses.map(remove));
}

export function unbracedArmBody(span: Span, arrow: Span, count: number, semicolon: Span): Problem {
  const error = problem(span, "`match` arm body without braces");
  const label = `${count === 1 ? "this statement is" : "these statements are"} not surrounded by a body`;
  error.labelled(label);
  labelArm(error, arrow);
  return count === 1
    ? error.repair("replace `;` with `,` to end a `match` arm expression", [edit(semicolon, ",")])
    : error.repair("surround the statements with a body", wrap(span, "{ ", " }"));
}

export function suggestEndingArm(error: Problem, body: Span): void {
  error.repair("missing a comma here to end this `match` arm", [after(body, ",")], "short");
}

export function missingCommaAfterArm(arm: Span): Problem {
  const error = problem(shrinkToHi(arm), "expected `,` following `match` arm");
  return error.repair("missing a comma here to end this `match` arm", [after(arm, ",")]);
}

export function suggestCommaForTypo(error: Problem, body: Span): void {
  const typo = withHi(shrinkToHi(body), hi(body) + 1);
  error.repair("you might have meant to write a `,` to end this `match` arm", [edit(typo, ",")]);
}
