import type { GenericArg } from "../ast.js";
import { errorExpr } from "../build.js";
import { expectedOneOf, labelExpectation } from "../errors/tokens.js";
import { suggestBracedConst, unbracedConstArgument } from "../errors/types.js";
import { IN_GENERICS, parseExprWith } from "../parser/operators.js";
import type { Parser } from "../parser/parser.js";
import { ASSIGN, infixPrecedence } from "../precedence.js";

/** `N + 1` among generic arguments, where it needs braces. */
export function recoverConstArgument(p: Parser, arg: GenericArg): GenericArg {
  if (!p.recover || infixPrecedence(p.token.kind) <= ASSIGN || p.token.kind[0] === "<") return arg;
  const operator = p.token;
  const span = p.speculate(() => {
    p.bump();
    parseExprWith(p, IN_GENERICS);
    return p.at(",") || p.token.kind[0] === ">" ? p.since(arg.span) : undefined;
  });
  if (span === undefined) return arg;
  const expected = [",", ">"];
  const listed = labelExpectation(expectedOneOf(expected, operator), expected, operator.span, undefined);
  p.emit(
    arg.kind === "const-arg" && arg.value.kind !== "lit"
      ? unbracedConstArgument(span)
      : suggestBracedConst(listed, span),
  );
  return { kind: "const-arg", span, value: errorExpr(span) };
}
