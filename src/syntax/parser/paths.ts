import { to } from "../../source/join.js";
import { shrinkToLo } from "../../source/span.js";
import type { AngleArgs, ConstArg, Constraint, GenericArg, GenericArgs, Path, PathSegment, Type } from "../ast.js";
import { compact } from "../build.js";
import * as errors from "../errors/types.js";
import { recoverConstArgument } from "../recovery/generics.js";
import { canBeginConstArg, canBeginPath, canBeginType, isSegmentIdent } from "../starts.js";
import { fragmentOf, isPlainIdent } from "../token.js";
import { parseBounds } from "./bounds.js";
import { parseBlockExpr } from "./control-flow.js";
import { checkLifetime, parseIdent, takeIdent, takeLifetime } from "./idents.js";
import { parseSignedLiteral } from "./literals.js";
import type { Parser } from "./parser.js";
import { parseDelimited, parseInsideFragment } from "./sequences.js";
import { parseReturnType, parseType } from "./types.js";

/** Generic arguments need `::` before them in expressions and patterns, and are not allowed in `module` paths. */
export type PathStyle = "expression" | "pattern" | "type" | "module";

export function checkPath(p: Parser): boolean {
  return p.noted(canBeginPath(p.token), "<path>");
}

/** Eats the `<` that opens a qualified path or generic arguments. */
export function eatLessThan(p: Parser): boolean {
  return p.token.kind === "<=" || p.token.kind === "<<=" ? p.check("<") : p.eatFirst("<");
}

/** Eats the `::` before another segment. One before `{` or `*` belongs to an import. */
function eatSeparator(p: Parser, style: PathStyle): boolean {
  const { kind } = p.token;
  if (kind !== "::") return kind === ":" && style === "expression" && atSingleColon(p);
  const next = p.lookAhead(1).kind;
  return p.bumpIf(next !== "{" && next !== "*");
}

function parseSubstitutedPath(p: Parser): Path | undefined {
  const fragment = fragmentOf(p.token);
  if (fragment === "path") return parseInsideFragment(p, () => parsePath(p, "type"));
  if (fragment !== "ty") return undefined;
  return p.speculate(() => {
    const type = parseType(p);
    return type.kind === "path-type" && !type.path.qself ? type.path : undefined;
  });
}

export function parsePath(p: Parser, style: PathStyle): Path {
  const substituted = p.token.kind === "fragment" ? parseSubstitutedPath(p) : undefined;
  if (substituted) return substituted;
  const start = p.token.span;
  const global = p.eat("::");
  const segments = parseSegments(p, style);
  return { span: p.since(start), qself: undefined, global, segments, res: undefined };
}

/** From just after the `<` of `<T as Trait>::name`. */
export function parseQualifiedPath(p: Parser, style: PathStyle): Path {
  const start = p.previous.span;
  const type = parseType(p);
  const trait = p.eatKeyword("as") ? parsePath(p, "type") : undefined;
  const traitSpan = trait?.span ?? shrinkToLo(p.token.span);
  p.expect(">");
  if (p.at(":") && isPlainIdent(p.lookAhead(1))) p.emit(errors.singleColonInQualifiedPath(p.bumpTree().span));
  else p.expect("::");
  const segments = [...(trait?.segments ?? []), ...parseSegments(p, style)];
  const qself = { type, position: trait?.segments.length ?? 0, traitSpan };
  return { span: p.since(start), qself, global: trait?.global ?? false, segments, res: undefined };
}

export function parseSegments(p: Parser, style: PathStyle): PathSegment[] {
  let segments = [parseSegment(p, style)];
  while (eatSeparator(p, style)) {
    if (p.token.kind === ":" && p.previous.kind === "::" && p.recover) p.emit(errors.tripleColon(p.bumpTree().span));
    const next = parseSegment(p, style);
    // Most paths have one or two segments, and a literal has no spare room.
    if (segments.length === 1) segments = [segments[0], next];
    else segments.push(next);
  }
  p.check("::");
  return segments;
}

/** In an expression, `a:b` can only be a mistyped `a::b`. With spaces, it fails as a path that lacks a name. */
function atSingleColon(p: Parser): boolean {
  if (!p.recover || p.previous.kind !== "ident" || !isPlainIdent(p.lookAhead(1))) return false;
  if (p.previous.spacing !== "alone" && p.token.spacing !== "alone")
    p.emit(errors.singleColonInPath(p.bumpTree().span));
  return true;
}

function opensArguments(kind: string): boolean {
  return kind === "<" || kind === "(" || kind === "<<" || kind === "<-";
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  const ident = isSegmentIdent(p.token) ? takeIdent(p) : parseIdent(p);
  const { kind } = p.token;
  if (style === "type") p.note("< (");
  const hasArguments =
    kind === "::"
      ? style !== "module" && opensArguments(p.lookAhead(1).kind)
      : style === "type" && opensArguments(kind);
  return { ident, args: hasArguments ? parseGenericArgs(p, style) : undefined, res: undefined };
}

function rejectUnclosedArguments(p: Parser, { args }: AngleArgs): never {
  const last = args.at(-1);
  return p.within(
    () => p.unexpected(),
    (problem) => last && errors.suggestClosingAngle(problem, last.span),
  );
}

function parseParenthesizedInputs(p: Parser, style: PathStyle): Type[] {
  const { previous, token } = p;
  return p.within(
    () => parseDelimited(p, "(", parseType).items,
    (problem) =>
      previous.kind === "::" && errors.adviseOnParenthesizedArguments(problem, previous.span, token.span, style),
  );
}

function parseGenericArgs(p: Parser, style: PathStyle): GenericArgs {
  p.eat("::");
  const start = p.token.span;
  if (eatLessThan(p)) {
    const args = parseAngleArguments(p);
    if (!p.eatFirst(">")) rejectUnclosedArguments(p, args);
    args.span = p.since(start);
    return args;
  }
  if (p.lookAhead(1).kind === ".." && p.lookAhead(2).kind === ")") p.unsupported("return_type_notation");
  const inputs = parseParenthesizedInputs(p, style);
  const output = parseReturnType(p, false);
  return { kind: "parenthesized", span: p.since(start), inputs, output };
}

/** What stands between `<` and `>`. */
export function parseAngleArguments(p: Parser): AngleArgs {
  const list: AngleArgs = { kind: "angle", span: p.token.span, args: [], constraints: [] };
  for (let arg = parseGenericArg(p); arg; arg = p.eat(",") ? parseGenericArg(p) : undefined) {
    const constraint = arg.kind === "path-type" ? parseConstraint(p, arg.path) : undefined;
    if (constraint) list.constraints.push(constraint);
    else list.args.push(p.at(",") || p.token.kind[0] === ">" ? arg : recoverConstArgument(p, arg));
  }
  list.args = compact(list.args);
  return list;
}

function parseConstraint(p: Parser, path: Path): Constraint | undefined {
  if (p.at("ident")) p.note(": =");
  if ((!p.at(":") && !p.at("=")) || path.segments.length !== 1 || path.qself) return undefined;
  const { ident, args } = path.segments[0];
  if (p.eat(":")) {
    const bounds = parseBounds(p);
    return { span: p.since(path.span), ident, args, value: undefined, bounds };
  }
  p.bump();
  const value = parseGenericArg(p) ?? p.unexpected();
  if (value.kind === "lifetime") p.fail(errors.lifetimeAsAssociatedType(value.span));
  return { span: to(path.span, value.span), ident, args, value, bounds: [] };
}

export function parseConstArg(p: Parser): ConstArg {
  const braced = p.at("{") || fragmentOf(p.token) === "block";
  const value = braced ? parseBlockExpr(p, p.token.span) : parseSignedLiteral(p);
  return { kind: "const-arg", span: value.span, value };
}

function parseGenericArg(p: Parser): GenericArg | undefined {
  if (checkLifetime(p) && p.lookAhead(1).kind !== "+") return takeLifetime(p);
  if (p.noted(canBeginConstArg(p.token), "<const>")) return parseConstArg(p);
  if (p.atKeyword("const") && p.lookAhead(1).kind === "{") p.unsupported("min_generic_const_args");
  return p.noted(canBeginType(p.token), "<type>") ? parseType(p) : undefined;
}
