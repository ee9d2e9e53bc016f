import type { Bound, GenericArg, GenericArgs, Ident, MacroCall, Path, PathSegment, Type } from "../ast.js";
import { isPathKeyword, keywordClass } from "../token.js";
import { printExpr } from "./expressions.js";
import { printTokens } from "./tokens.js";

export function printIdent({ name, span }: Ident): string {
  return name !== "_" && !isPathKeyword(name) && keywordClass(name, span) ? `r#${name}` : name;
}

function printGenericArg(arg: GenericArg): string {
  if (arg.kind === "lifetime") return arg.name;
  return arg.kind === "const-arg" ? printExpr(arg.value) : printType(arg);
}

function printOutput(output: Type | undefined): string {
  return output ? ` -> ${printType(output)}` : "";
}

function printGenericArgs(args: GenericArgs | undefined): string {
  if (args === undefined) return "";
  if (args.kind === "parenthesized") return `(${args.inputs.map(printType).join(", ")})${printOutput(args.output)}`;
  const constraints = args.constraints.map(
    ({ ident, args: own, value, bounds }) =>
      printIdent(ident) + printGenericArgs(own) + (value ? ` = ${printGenericArg(value)}` : `: ${printBounds(bounds)}`),
  );
  return `<${[...args.args.map(printGenericArg), ...constraints].join(", ")}>`;
}

export function printSegment(segment: PathSegment, turbofish: boolean): string {
  return printIdent(segment.ident) + (turbofish && segment.args ? "::" : "") + printGenericArgs(segment.args);
}

/** With `turbofish`, as in an expression or a pattern. */
export function printPath(path: Path, turbofish = false): string {
  const position = path.qself?.position ?? 0;
  const segments = path.segments.map((segment, index) => printSegment(segment, turbofish && index >= position));
  const root = path.global ? "::" : "";
  if (!path.qself) return root + segments.join("::");
  const trait = position > 0 ? ` as ${root}${segments.slice(0, position).join("::")}` : "";
  return `<${printType(path.qself.type)}${trait}>::${segments.slice(position).join("::")}`;
}

export function printMacroCall({ path, args }: MacroCall): string {
  return `${printPath(path)}!${args.kind === "{" ? " " : ""}${printTokens([args])}`;
}

function printBound(bound: Bound): string {
  if (bound.kind === "lifetime") return bound.name;
  const binder = bound.binder.length > 0 ? `for<${bound.binder.map((param) => param.ident.name).join(", ")}> ` : "";
  return binder + { positive: "", maybe: "?", negative: "!" }[bound.polarity] + printPath(bound.path);
}

function printBounds(bounds: readonly Bound[]): string {
  return bounds.map(printBound).join(" + ");
}

export function printTuple(elements: readonly string[]): string {
  return `(${elements.join(", ")}${elements.length === 1 ? "," : ""})`;
}

export function printType(type: Type): string {
  switch (type.kind) {
    case "path-type":
      return printPath(type.path);
    case "ref-type":
      return `&${type.lifetime ? `${type.lifetime.name} ` : ""}${type.mutable ? "mut " : ""}${printType(type.inner)}`;
    case "pointer-type":
      return `*${type.mutable ? "mut" : "const"} ${printType(type.inner)}`;
    case "slice-type":
      return `[${printType(type.element)}]`;
    case "array-type":
      return `[${printType(type.element)}; ${printExpr(type.length)}]`;
    case "tuple-type":
      return printTuple(type.elements.map(printType));
    case "paren-type":
      return `(${printType(type.inner)})`;
    case "fn-type": {
      const qualifiers = `${type.unsafe ? "unsafe " : ""}${type.abi ? `extern "${type.abi}" ` : ""}`;
      return `${qualifiers}fn(${type.params.map((param) => printType(param.type)).join(", ")})${printOutput(type.output)}`;
    }
    case "dyn-type":
      return `${type.keyword ? "dyn " : ""}${printBounds(type.bounds)}`;
    case "impl-type":
      return `impl ${printBounds(type.bounds)}`;
    case "macro-type":
      return printMacroCall(type.call);
    case "never-type":
      return "!";
    case "infer-type":
      return "_";
    case "self-type":
      return "Self";
    case "error-type":
      return "(/*ERROR*/)";
  }
}
