import type { Session } from "../../session/session.js";
import { type Span, shrinkToHi } from "../../source/span.js";
import { describeToken } from "../../syntax/errors/problem.js";
import { groupSpan, isGroup, type Token } from "../../syntax/token.js";
import { expectedInRules, noRules, undelimitedBody, undelimitedMatcher } from "../errors/definition.js";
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

function compileRule(
  session: Session,
  [matcher, arrow, body]: readonly (Token | undefined)[],
  end: Span,
): Rule | Output {
  if (matcher?.kind === "ident" && /^(attr|derive|unsafe)$/.test(matcher.text)) return UNKNOWN;
  if (matcher === undefined || !isGroup(matcher)) session.emit(undelimitedMatcher(matcher?.span ?? end));
  else if (arrow?.kind !== "=>")
    session.emit(expectedInRules(arrow?.span ?? end, "=>", arrow ? describeToken(arrow) : "end of macro arguments"));
  else if (body === undefined || !isGroup(body)) session.emit(undelimitedBody(body?.span ?? end));
  else {
    const pattern = new QuotedReader(session, "matcher").read(matcher.trees);
    const validator = new MatcherValidator(session);
    validator.check(pattern);
    const reader = new QuotedReader(session, "body");
    const quoted = reader.read(withDocAttributes(body.trees));
    if (!validator.valid) return FAILED;
    if (reader.unsupported) return UNKNOWN;
    const program = compileMatcher(pattern);
    return { program, template: compileTemplate(quoted, program.variables), bodySpan: groupSpan(body) };
  }
  return FAILED;
}

/** Compiles the `(…) => {…};` rules of the definition at `span`, and reports what is wrong with them. */
export function compileRules(session: Session, tokens: readonly Token[], span: Span): Rules {
  const errorsBefore = session.errorCount;
  if (tokens.length === 0) session.emit(noRules(span));
  const rules: Rule[] = [];
  for (let at = 0; at < tokens.length; at += 4) {
    const rule = compileRule(session, tokens.slice(at, at + 3), shrinkToHi(tokens[tokens.length - 1].span));
    if ("kind" in rule) return rule;
    rules.push(rule);
    const separator = tokens.at(at + 3);
    if (separator && separator.kind !== ";" && separator.kind !== ",") {
      session.emit(expectedInRules(separator.span, ";", describeToken(separator)));
      return FAILED;
    }
  }
  return session.errorCount > errorsBefore ? FAILED : rules;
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
