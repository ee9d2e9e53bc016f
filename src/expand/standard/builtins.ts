/** The standard macros that neither format nor can be written as rules. */
import { error } from "../../diagnostics/diagnostic.js";
import { type Expr, NO_ATTRIBUTES } from "../../syntax/ast.js";
import { blockOf, exprStmt, pathExpr } from "../../syntax/build.js";
import { parseExpr, parsePattern } from "../../syntax/parse.js";
import { isKeyword, type Token } from "../../syntax/token.js";
import { FAILED, type Invocation, type Output, UNKNOWN } from "../macro.js";
import { builtin, callExpr, literal, standardPath } from "../nodes.js";
import { quote, splitAtCommas } from "../tokens.js";
import { Arguments } from "./arguments.js";
import { textOf, textOfCall } from "./constants.js";
import type { Builder } from "./formatting.js";
import { atCall, insideLibrary } from "./site.js";

export function vec(invocation: Invocation): Expr {
  const span = insideLibrary(invocation);
  const args = new Arguments(invocation);
  const elements = args.done ? [] : [parseExpr(args.parser)];
  if (args.parser.eat(";")) return builtin(span, "vec_repeat", [...elements, args.next()]);
  if (!args.done) args.parser.expect(",");
  while (!args.done) elements.push(args.next());
  return builtin(span, "vec", elements);
}

/** A value of which only the type is known, by the name of its builtin expression. */
export function typedAs(name: string): Builder {
  return (invocation) => builtin(atCall(invocation), name);
}

export function stringMacro(name: string): Builder {
  return (invocation) => {
    const text = textOfCall(name, invocation.call.args.trees, invocation.call);
    return text === undefined ? builtin(atCall(invocation), "str") : literal(atCall(invocation), "str", quote(text));
  };
}

export function positionMacro(name: string): Builder {
  return (invocation) => literal(atCall(invocation), "int", textOfCall(name, [], invocation.call) ?? "0", "u32");
}

/** The environment of the build is unknown, so this is `Some` or `None` by a condition that has no known value. */
export function optionEnv(invocation: Invocation): Expr {
  const span = atCall(invocation);
  const variant = (name: string): Expr => pathExpr(standardPath(span, `option::Option::${name}`));
  const some = callExpr(span, variant("Some"), [builtin(span, "str")]);
  return {
    kind: "if",
    span,
    attrs: NO_ATTRIBUTES,
    ty: undefined,
    condition: builtin(span, "bool"),
    consequent: blockOf(span, [exprStmt(some, span, false)]),
    alternate: variant("None"),
  };
}

function soleArgument({ call }: Invocation): readonly Token[] {
  return splitAtCommas(call.args.trees)[0] ?? [];
}

export function cfg(invocation: Invocation): Expr {
  const span = atCall(invocation);
  const truth = invocation.conditions.ofPredicate(soleArgument(invocation));
  return typeof truth === "boolean" ? literal(span, "bool", String(truth)) : builtin(span, "bool");
}

/** `cfg_select! { condition => { … } … _ => value, }`. */
export function cfgSelect({ call, conditions }: Invocation): Output {
  let rest = call.args.trees;
  while (rest.length > 0) {
    const arrow = rest.findIndex((token) => token.kind === "=>");
    const first = rest.at(arrow + 1);
    if (arrow < 1 || first === undefined) return UNKNOWN;
    const truth = isKeyword(rest[0], "_") || conditions.ofPredicate(rest.slice(0, arrow));
    const comma = rest.findIndex((token, index) => index > arrow && token.kind === ",");
    const end = first.kind === "{" ? arrow + 2 : comma < 0 ? rest.length : comma;
    const tokens = first.kind === "{" ? first.trees : rest.slice(arrow + 1, end);
    if (truth !== false) return truth === true ? { kind: "tokens", tokens, arm: call.span } : UNKNOWN;
    rest = rest.slice(rest[end]?.kind === "," ? end + 1 : end);
  }
  return UNKNOWN;
}

export function deref(invocation: Invocation): Output {
  const inner = parsePattern(new Arguments(invocation).parser);
  return { kind: "pattern", pat: { kind: "deref-pat", span: insideLibrary(invocation), ty: undefined, inner } };
}

export function include(invocation: Invocation): Output {
  const path = textOf(soleArgument(invocation), invocation.call);
  return path === undefined ? UNKNOWN : { kind: "include", path };
}

export function compileError(invocation: Invocation): Output {
  const message = textOf(soleArgument(invocation), invocation.call);
  if (message === undefined) return UNKNOWN;
  invocation.session.emit(error(invocation.call.span, message));
  return FAILED;
}
