import { to } from "../../source/join.js";
import { fileOf } from "../../source/source-map.js";
import { hi, lo, type Span } from "../../source/span.js";
import type { Arm, Expr } from "../ast.js";
import { leafPat } from "../build.js";
import * as errors from "../errors/arms.js";
import type { Problem } from "../errors/problem.js";
import { ParseError, type Parser } from "../parser/parser.js";
import { parsePattern } from "../parser/patterns.js";
import { parseStmt } from "../parser/statements.js";
import { couldBeNever } from "../shapes.js";
import { unexpectedAmong } from "./expected.js";
import { checkLetPlacement } from "./let-placement.js";
import { skipStatement } from "./skipping.js";

export function atAlmostArrow(p: Parser): boolean {
  return p.at("=") || p.at("->") || p.at(">") || p.at(">=");
}

/** Where an arm has no `=>`. */
export function recoverArrow(p: Parser): void {
  const outcome = p.attempt(() => p.expect("=>"));
  if (!(outcome instanceof ParseError)) return;
  // In `1..=>`, the range has taken half of the arrow, and has said so.
  const halfTaken = p.previous.kind === "..=" && p.at(">");
  if (!atAlmostArrow(p) && !halfTaken) throw outcome;
  if (!halfTaken) p.emit(errors.suggestArrow(outcome.diagnostic, p.token.span));
  p.bump();
}

/** `(pattern if guard) =>`. Returns whether it was that, and has moved the guard to the arm. */
export function recoverParenthesizedGuard(p: Parser, arm: Arm): boolean {
  const { pat } = arm;
  if (pat.kind !== "paren-pat" || pat.inner.kind !== "guard-pat") return false;
  p.state.gated.get("guard_patterns")?.pop();
  arm.pat = leafPat("wild-pat", pat.span);
  arm.guard = pat.inner.guard;
  checkLetPlacement(p, arm.guard, true);
  p.emit(errors.parenthesizedArm(pat.span, p.previous.span));
  return true;
}

/** In `x if a == b { … }`, the arm's body was taken for the fields of a struct. */
export function suggestArrowAfterGuard(p: Parser, problem: Problem): void {
  if (p.previous.kind !== "{") return;
  const brace = p.previous.span;
  skipStatement(p);
  if (p.eat("}")) errors.suggestArrowBeforeBody(problem, brace, !p.at("=>"));
}

/** `=> a; b;` with no braces. Returns the span of the statements, if that is what follows. */
export function recoverUnbracedStatements(p: Parser, first: Expr, arrow: Span): Span | undefined {
  if (!p.at(";")) return undefined;
  const semicolon = p.token.span;
  return p.speculate(() => {
    p.bump();
    let last = first.span;
    let count = 1;
    while (!p.at("}") && !p.preview(() => parsePattern(p) && (p.at("=>") || undefined))) {
      if (p.at(",")) return undefined;
      const stmt = parseStmt(p);
      if (stmt === undefined) return undefined;
      last = stmt.span;
      count++;
    }
    const span = to(first.span, last);
    p.emit(errors.unbracedArmBody(span, arrow, count, semicolon));
    return span;
  });
}

export interface BodyStart {
  readonly arrow: Span;
  /** The body's first token. */
  readonly first: Span;
}

/** A body of two lines before a `=>` has probably swallowed the next arm's pattern. */
function adviseOnBodyEnd(p: Parser, problem: Problem, body: Span, { arrow, first }: BodyStart): void {
  if (!p.at("=>")) {
    errors.labelArm(problem, arrow);
    return;
  }
  const file = fileOf(body);
  if (file === undefined || file.lineOf(hi(body)) !== file.lineOf(lo(body)) + 1) return;
  const restOfLine = file.slice(hi(first), hi(body)).split("\n")[0];
  if (restOfLine === "") errors.suggestEndingArm(problem, first);
  else if (restOfLine === "." || restOfLine === "/") errors.suggestCommaForTypo(problem, first);
}

/** The `,` or `}` after an arm. Returns whether a comma was found to be missing. */
export function expectArmEnd(p: Parser, arm: Arm, start: BodyStart | undefined): boolean {
  if (p.bumpIf(p.at(",")) || p.at("}")) return false;
  const outcome = p.attempt(() => unexpectedAmong(p, [",", "}"]));
  if (!(outcome instanceof ParseError)) return false;
  if (arm.body && start) adviseOnBodyEnd(p, outcome.diagnostic, arm.body.span, start);
  const armFollows = (arm.body || couldBeNever(arm.pat)) && p.preview(() => parsePattern(p) && p.at("=>"));
  if (!armFollows) throw outcome;
  p.emit(errors.missingCommaAfterArm(arm.span));
  return true;
}
