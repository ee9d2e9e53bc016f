/** The macros that take a format string. They are by far the most used, so they build their syntax directly. */
import { editionOf } from "../../source/source-map.js";
import { contextOf, type Span, withContext } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { unaryExpr } from "../../syntax/build.js";
import { missingCondition } from "../errors/output.js";
import { type Invocation, MacroError } from "../macro.js";
import { borrow, builtin, equality, literal, methodCall, when } from "../nodes.js";
import { Arguments } from "./arguments.js";
import { atCall, insideLibrary } from "./site.js";

export type Builder = (invocation: Invocation) => Expr;

function formatting(span: Span, name: string, args: Arguments): Expr {
  const operands = args.formatted().map((operand) => borrow(withContext(operand.span, contextOf(span)), operand));
  return builtin(span, name, operands);
}

/** Before the 2021 edition, a lone argument of `panic!` or `assert!` is a value and not a format string. */
function panicking(span: Span, args: Arguments, { call }: Invocation): Expr {
  const { parser } = args;
  const isLoneLiteral = parser.treeAhead(2) === undefined && (parser.at("literal") || parser.at("fragment"));
  if (!isLoneLiteral || editionOf(call.span) >= 2021) return formatting(span, "panic", args);
  return builtin(span, "panic", [args.next()]);
}

export function formatArgs(invocation: Invocation): Expr {
  return formatting(atCall(invocation), "format_args", new Arguments(invocation));
}

/** A macro that formats its arguments into the builtin expression `name`. */
export function formatter(name: "format" | "print" | "panic"): Builder {
  return (invocation) => formatting(insideLibrary(invocation), name, new Arguments(invocation));
}

export function panic(invocation: Invocation): Expr {
  return panicking(insideLibrary(invocation), new Arguments(invocation), invocation);
}

export function write(invocation: Invocation): Expr {
  const span = insideLibrary(invocation);
  const args = new Arguments(invocation);
  const destination = args.next();
  return methodCall(span, destination, "write_fmt", [formatting(span, "format_args", args)]);
}

export function assert(invocation: Invocation): Expr {
  const span = atCall(invocation);
  const args = new Arguments(invocation);
  if (args.done) throw new MacroError(missingCondition(invocation.expansion));
  const failed = unaryExpr(span, "!", args.next());
  return when(span, failed, panicking(span, args, invocation));
}

export function comparison(expected: "equal" | "different"): Builder {
  return (invocation) => {
    const span = insideLibrary(invocation);
    const args = new Arguments(invocation);
    const operand = (): Expr => unaryExpr(span, "*", borrow(span, args.next()));
    const equal = equality(span, operand(), operand());
    return when(span, expected === "equal" ? unaryExpr(span, "!", equal) : equal, formatting(span, "panic", args));
  };
}

/** The `debug_` form of an assertion, which is checked whether or not it runs. */
export function inDebug(assertion: Builder): Builder {
  return (invocation) => {
    const span = insideLibrary(invocation);
    const enabled = literal(span, "bool", String(invocation.conditions.isSet("debug_assertions")));
    return when(span, enabled, assertion(invocation));
  };
}
