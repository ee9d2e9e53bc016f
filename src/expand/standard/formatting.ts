/** The macros that take a format string. They are by far the most used, so they build their syntax directly. */
import { editionOf, snippet } from "../../source/source-map.js";
import { contextOf, type Span, withContext } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { unaryExpr } from "../../syntax/build.js";
import { missingCondition } from "../errors/output.js";
import { type Invocation, MacroError } from "../macro.js";
import { borrow, builtin, equality, literal, methodCall, when } from "../nodes.js";
import { quote } from "../tokens.js";
import { Arguments } from "./arguments.js";
import { atCall, insideLibrary } from "./site.js";

export type Builder = (invocation: Invocation) => Expr;

function formatting(span: Span, name: string, args: Arguments): Expr {
  const operands = args.formatted().map((operand) => borrow(withContext(operand.span, contextOf(span)), operand));
  return builtin(span, name, operands);
}

/** A panic with a fixed message has that as its one operand, for the error when a constant panics. */
function panicWith(span: Span, message: string): Expr {
  return builtin(span, "panic", [literal(span, "str", quote(message))]);
}

function isLoneLiteral({ parser }: Arguments): boolean {
  return parser.treeAhead(2) === undefined && (parser.at("literal") || parser.at("fragment"));
}

/** Before the 2021 edition, the lone argument of a panic is a value and not a format string. */
function isLoneValue(args: Arguments, { call }: Invocation): boolean {
  return isLoneLiteral(args) && editionOf(call.span) < 2021;
}

function panicking(span: Span, args: Arguments, invocation: Invocation): Expr {
  const isFixed = isLoneLiteral(args) && /^[^{]+$/.test(args.parser.token.text);
  return isFixed || isLoneValue(args, invocation)
    ? builtin(span, "panic", [args.next()])
    : formatting(span, "panic", args);
}

export function formatArgs(invocation: Invocation): Expr {
  return formatting(atCall(invocation), "format_args", new Arguments(invocation));
}

/** A macro that formats its arguments into the builtin expression `name`. */
export function formatter(name: "format" | "print"): Builder {
  return (invocation) => formatting(insideLibrary(invocation), name, new Arguments(invocation));
}

export function unreachable(invocation: Invocation): Expr {
  const span = insideLibrary(invocation);
  const args = new Arguments(invocation);
  if (args.done) return panicWith(span, "internal error: entered unreachable code");
  return isLoneValue(args, invocation)
    ? builtin(span, "panic", [borrow(span, args.next())])
    : formatting(span, "panic", args);
}

export function panic(invocation: Invocation): Expr {
  const span = insideLibrary(invocation);
  const args = new Arguments(invocation);
  return args.done ? panicWith(span, "explicit panic") : panicking(span, args, invocation);
}

/** A macro like `todo!`, which panics with a message of its own unless it is given more to say. */
export function stockPanic(message: string): Builder {
  return (invocation) => {
    const span = insideLibrary(invocation);
    const args = new Arguments(invocation);
    return args.done ? panicWith(span, message) : formatting(span, "panic", args);
  };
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
  const condition = args.next();
  const failure = args.done
    ? panicWith(span, `assertion failed: ${snippet(condition.span) ?? ""}`)
    : panicking(span, args, invocation);
  return when(span, unaryExpr(span, "!", condition), failure);
}

export function comparison(expected: "equal" | "different"): Builder {
  return (invocation) => {
    const span = insideLibrary(invocation);
    const args = new Arguments(invocation);
    const left = unaryExpr(span, "*", borrow(span, args.next()));
    const right = args.next();
    // A mismatch between the two is reported at the right-hand argument.
    const equal = equality(span, left, unaryExpr(right.span, "*", borrow(span, right)));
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
