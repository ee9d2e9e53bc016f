/** The macros that take a format string. They are by far the most used, so they build their syntax directly. */
import { editionOf } from "../../source/source-map.js";
import { contextOf, type Span, withContext } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { unaryExpr } from "../../syntax/build.js";
import { litOf, stringValue } from "../../syntax/literals.js";
import { printExpr } from "../../syntax/print/index.js";
import { missingCondition } from "../errors/output.js";
import { type Invocation, MacroError } from "../macro.js";
import { borrow, builtin, equality, literal, methodCall, when } from "../nodes.js";
import { quote, withoutFragments } from "../tokens.js";
import { Arguments } from "./arguments.js";
import { atCall, insideEditionMacro, insideLibrary } from "./site.js";

export type Builder = (invocation: Invocation) => Expr;

const DOUBLED_BRACES = /([{}])\1/g;

function borrowAll(span: Span, operands: readonly Expr[]): Expr[] {
  return operands.map((operand) => borrow(withContext(operand.span, contextOf(span)), operand));
}

function formatting(span: Span, name: string, args: Arguments): Expr {
  return builtin(span, name, borrowAll(span, args.formatted()));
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

/** The text of a lone format string that has no placeholders. */
function fixedMessage(args: Arguments): string | undefined {
  const [token] = isLoneLiteral(args) ? withoutFragments([args.parser.token]) : [];
  if (token?.kind !== "literal" || token.literal !== "str") return undefined;
  const text = stringValue(litOf(token));
  return /[{}]/.test(text.replace(DOUBLED_BRACES, "")) ? undefined : text.replace(DOUBLED_BRACES, "$1");
}

/** A constant may panic with a fixed message, or with `"{}"` and a string. Such a message is the one operand, unborrowed. */
function panicking(span: Span, args: Arguments, invocation: Invocation): Expr {
  if (isLoneValue(args, invocation)) return builtin(span, "panic", [args.next()]);
  const message = fixedMessage(args);
  if (message !== undefined) return panicWith(span, message);
  const { token } = args.parser;
  const isDisplayed = token.kind !== "literal" || token.text === '"{}"';
  const operands = args.formatted();
  return builtin(span, "panic", isDisplayed && operands.length === 1 ? operands : borrowAll(span, operands));
}

export function formatArgs(invocation: Invocation): Expr {
  return formatting(atCall(invocation), "format_args", new Arguments(invocation));
}

/** A macro that formats its arguments into the builtin expression `name`. */
export function formatter(name: "format" | "print"): Builder {
  return (invocation) => formatting(insideLibrary(invocation), name, new Arguments(invocation));
}

export function unreachable(invocation: Invocation): Expr {
  const span = insideEditionMacro(invocation, "unreachable");
  const args = new Arguments(invocation);
  if (args.done) return panicWith(span, "internal error: entered unreachable code");
  return isLoneValue(args, invocation)
    ? builtin(span, "panic", [borrow(span, args.next())])
    : formatting(span, "panic", args);
}

export function panic(invocation: Invocation): Expr {
  const span = insideEditionMacro(invocation, "panic");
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
    ? panicWith(span, `assertion failed: ${printExpr(condition)}`)
    : panicking(insideEditionMacro(invocation, "panic"), args, invocation);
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
