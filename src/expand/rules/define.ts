import type { Diagnostic } from "../../diagnostics/diagnostic.js";

import type { Session } from "../../session/session.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import { describeToken } from "../../syntax/errors/problem.js";
import { groupSpan, isGroup, type Token } from "../../syntax/token.js";
import { expectedInRules, missingBody, noRules, undelimitedBody, undelimitedMatcher } from "../errors/definition.js";
import { FAILED, type Invocation, MacroError, type Output, UNKNOWN } from "../macro.js";
import { withDocAttributes } from "./doc-comments.js";
import { matchRule } from "./matcher.js";
import { explainMismatch } from "./mismatch.js";
import { compileMatcher, type Program } from "./program.js";
import { QuotedReader } from "./quoted.js";
import { compileTemplate, type Template } from "./template.js";
import { Transcriber } from "./transcribe.js";
import { MatcherValidator } from "./validate.js";

interface Rule {
  readonly program: Program;
  readonly template: readonly Template[];
  readonly bodySpan: Span;
}

/** A definition's rules, or what every call gives when they are broken or use a nightly feature. */
export type Rules = readonly Rule[] | Output;

/** What is wrong with the shape of a rule, so that those after it cannot be found. `last` is the definition's last tree. */
function missingPart([, arrow, body]: readonly (Token | undefined)[], last: Token): Diagnostic | undefined {
  const end = shrinkToHi(isGroup(last) ? last.close.span : last.span);
  if (arrow === undefined) return expectedInRules(end, "=>", "end of macro arguments");
  if (arrow.kind !== "=>") return expectedInRules(arrow.span, "=>", describeToken(arrow));
  return body === undefined ? missingBody(end) : undefined;
}

/** Returns nothing if rustc reads no further rules. */
function compileRule(session: Session, trees: readonly Token[], last: Token): Rule | Output | undefined {
  const [matcher, , body] = trees;
  if (matcher.kind === "ident" && /^(attr|derive|unsafe)$/.test(matcher.text)) return UNKNOWN;
  const pattern = isGroup(matcher) ? new QuotedReader(session, "matcher").read(matcher.trees) : [];
  if (!isGroup(matcher)) session.emit(undelimitedMatcher(matcher.span));
  const validator = new MatcherValidator(session);
  validator.check(pattern);
  const missing = missingPart(trees, last);
  if (missing) {
    session.emit(missing);
    return undefined;
  }
  if (!isGroup(body)) session.emit(undelimitedBody(body.span));
  if (!isGroup(matcher)) return undefined;
  if (!isGroup(body)) return FAILED;
  const reader = new QuotedReader(session, "body");
  const quoted = reader.read(withDocAttributes(body.trees));
  if (!validator.valid) return FAILED;
  if (reader.unsupported) return UNKNOWN;
  const program = compileMatcher(pattern);
  return { program, template: compileTemplate(quoted, program.variables), bodySpan: groupSpan(body) };
}

/** Compiles the `(…) => {…};` rules of the definition at `span`, and reports what is wrong with them. */
export function compileRules(session: Session, tokens: readonly Token[], span: Span): Rules {
  const errorsBefore = session.errorCount;
  if (tokens.length === 0) session.emit(noRules(span));
  const rules: Rule[] = [];
  let failed = false;
  for (let at = 0; at < tokens.length; at += 4) {
    const rule = compileRule(session, tokens.slice(at, at + 3), tokens[tokens.length - 1]);
    if (rule === undefined) return FAILED;
    if (rule === UNKNOWN) return rule;
    if ("kind" in rule) failed = true;
    else rules.push(rule);
    const next = tokens.at(at + 3);
    if (next && next.kind !== ";") {
      session.emit(expectedInRules(next.span, ";", describeToken(next)));
      return FAILED;
    }
  }
  return failed || session.errorCount > errorsBefore ? FAILED : rules;
}

/** Expands a call by the first rule that matches it. A mistake in the call throws a `MacroError`. */
export function applyRules(rules: Rules, invocation: Invocation): Output {
  if ("kind" in rules) return rules;
  const { call, expansion, budget } = invocation;
  const args = withDocAttributes(call.args.trees);
  for (const { program, template, bodySpan } of rules) {
    const result = matchRule(invocation, program, args);
    if (result.kind === "error") throw new MacroError(result.diagnostic);
    if (result.kind === "mismatch") continue;
    const tokens = new Transcriber(result.bindings, expansion, budget).write(template, []);
    return { kind: "tokens", tokens, arm: bodySpan };
  }
  const programs = rules.map(({ program }) => program);
  throw new MacroError(explainMismatch(invocation, programs, args), true);
}
