import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { shrinkToHi } from "../../source/span.js";
import type { Parser } from "../../syntax/parser/parser.js";
import { leaf, type Token } from "../../syntax/token.js";
import { noRuleMatches, type Wanted } from "../errors/call.js";
import type { Invocation } from "../macro.js";
import { treeSpan } from "../tokens.js";
import { matchRule } from "./matcher.js";
import type { Program } from "./program.js";

/** The index of the parser's token in each group around it, outermost first. */
function placeOf(parser: Parser): number[] {
  const place = [parser.index];
  for (let frame = parser.frame; frame; frame = frame.parent) place.unshift(frame.index);
  return place;
}

function isFurther(place: readonly number[], other: readonly number[]): boolean {
  const level = place.findIndex((index, at) => index !== other[at]);
  return level >= 0 && place[level] > (other[level] ?? -1);
}

function wantedAt({ steps }: Program, at: number): Wanted {
  const step = steps[at];
  if (step.op === "repeat" && steps[at + 1].op === "separator") return { ...steps[at + 1], located: false };
  return { ...step, located: step.op === "token" || step.op === "variable" };
}

function isAtom(token: Token): boolean {
  return token.kind === "ident" || token.kind === "literal";
}

function mayLackComma(token: Token, next: Token): boolean {
  if (token.kind === "," || next.kind === ",") return false;
  return !isAtom(token) || (isAtom(next) && token.spacing === "alone");
}

/** The token after which one more comma would make a rule match. */
function beforeMissingComma(invocation: Invocation, programs: readonly Program[]): Token | undefined {
  const args = invocation.call.args.trees;
  const at = args.findLastIndex((token, index) => index + 1 < args.length && mayLackComma(token, args[index + 1]));
  if (at < 0) return undefined;
  const mended = args.toSpliced(at + 1, 0, leaf(",", ",", shrinkToHi(treeSpan(args[at]))));
  const fits = (program: Program): boolean => matchRule(invocation, program, mended).kind === "matched";
  return invocation.session.quietly(() => programs.some(fits)) ? args[at] : undefined;
}

/**
 * Explains a call that no rule matches by the rule that got furthest. This time the parser may recover, and if a rule
 * then matches, the errors that it recovered from are the explanation.
 */
export function explainMismatch(
  invocation: Invocation,
  programs: readonly Program[],
  args: readonly Token[],
): Diagnostic | undefined {
  const { expansion } = invocation;
  let best: { parser: Parser; wanted: Wanted } | undefined;
  for (const program of programs) {
    const result = matchRule(invocation, program, args, true);
    if (result.kind !== "mismatch") return result.kind === "error" ? result.diagnostic : undefined;
    if (best && !isFurther(placeOf(result.parser), placeOf(best.parser))) continue;
    best = { parser: result.parser, wanted: wantedAt(program, result.wanted) };
  }
  return best && noRuleMatches(expansion, best.parser.token, best.wanted, beforeMissingComma(invocation, programs));
}
