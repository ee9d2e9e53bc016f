import { to, until } from "../../source/join.js";
import { extendWhile } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Attributes, IdentPat, Pat, PatField, Path, StructPat } from "../ast.js";
import { compact, identPat } from "../build.js";
import type { Problem } from "../errors/problem.js";
import * as errors from "../errors/struct-patterns.js";
import { skipStatement } from "../recovery/skipping.js";
import { parseOuterAttributes } from "./attributes.js";
import { ParseError, type Parser } from "./parser.js";
import { parseSubpattern } from "./patterns.js";
import { parseFieldName } from "./struct-literals.js";

export function parseStructPattern(p: Parser, start: Span, path: Path): Pat {
  if (path.qself) p.gate("more_qualified_paths", path.span);
  const pat: StructPat = {
    kind: "struct-pat",
    span: start,
    ty: undefined,
    path,
    fields: [],
    rest: undefined,
    recovered: false,
  };
  p.bump();
  const outcome = p.attempt(() => parseFields(p, pat));
  if (outcome instanceof ParseError) {
    p.emit(errors.labelFields(outcome.diagnostic, path.span));
    skipStatement(p);
    pat.fields = [];
    pat.rest = p.token.span;
    pat.recovered = true;
  }
  p.bump();
  pat.fields = compact(pat.fields);
  pat.span = p.since(start);
  return pat;
}

/** A `..` that has fields after it. */
interface EarlyRest {
  readonly problem: Problem;
  /** The `..` with its comma. */
  readonly span: Span;
}

function parseFields(p: Parser, pat: StructPat): void {
  let early: EarlyRest | undefined;
  let comma: Span | undefined;
  try {
    while (!p.at("}")) {
      const attrs = parseOuterAttributes(p);
      if (pat.fields.length > 0 && comma === undefined) p.fail(missingComma(p, pat.fields));
      if (attrs.length === 0 && (p.check("..") || p.at("...") || p.checkKeyword("_"))) {
        const rest = parseRest(p, pat, early);
        if (rest === undefined) break;
        early = rest;
        continue;
      }
      pat.fields.push(parseField(p, attrs));
      comma = p.eat(",") ? p.previous.span : undefined;
    }
  } catch (thrown) {
    if (early && thrown instanceof ParseError) p.emit(early.problem);
    throw thrown;
  }
  if (early === undefined) return;
  if (p.previous.span === pat.rest) p.emit(errors.suggestRemovingFirstRest(early.problem, early.span));
  else p.emit(errors.suggestRestLast(early.problem, early.span, p.previous, p.token.span));
}

function missingComma(p: Parser, fields: readonly PatField[]): Problem {
  const last = fields[fields.length - 1];
  if (p.at("@")) {
    const next = p.lookAhead(1);
    if (next.kind !== ".." || !last.shorthand) return errors.atInStructPattern(to(last.ident.span, p.token.span));
    return errors.restBindingInStructPattern(to(last.span, next.span), last.ident.name, until(last.span, next.span));
  }
  const problem = errors.missingFieldComma(p.token.span);
  if (last.shorthand && last.pat.kind === "ident-pat" && (last.pat.byRef !== "no" || last.pat.mutable) && p.at(":")) {
    p.bump();
    const name = p.bumpTree();
    if (name.kind === "ident" && (p.at(",") || p.at("}"))) errors.suggestModifiersAfterColon(problem, last, name.span);
  }
  return problem;
}

/** Returns nothing if the fields end here. */
function parseRest(p: Parser, pat: StructPat, early: EarlyRest | undefined): EarlyRest | undefined {
  const dots = p.bumpTree();
  pat.rest = dots.span;
  if (dots.kind !== "..") p.emit(errors.wrongRest(dots));
  if (p.at("}")) return undefined;
  const problem = errors.restNotLast(p.token);
  let span = dots.span;
  if (p.at(",")) {
    const comma = p.bumpTree().span;
    const spaced = extendWhile(comma, (character) => /\s/.test(character));
    errors.labelRestWithComma(problem, to(span, comma));
    span = to(span, spaced);
    if (p.at("}")) {
      p.emit(errors.suggestRemovingComma(problem, comma));
      return undefined;
    }
  }
  if (!p.at("ident") || span === dots.span || early) p.fail(problem);
  return { problem, span };
}

function parseField(p: Parser, attrs: Attributes): PatField {
  const start = p.token.span;
  if (p.lookAhead(1).kind === ":") {
    const ident = parseFieldName(p);
    p.bump();
    const pat = parseSubpattern(p);
    return { kind: "pat-field", span: to(start, pat.span), attrs, ident, pat, shorthand: false };
  }
  const boxed = p.eatKeyword("box");
  const bindingStart = p.token.span;
  const mutable = p.eatKeyword("mut");
  let byRef: IdentPat["byRef"] = "no";
  if (p.eatKeyword("ref")) byRef = p.eatKeyword("mut") ? "mutable" : "shared";
  const ident = parseFieldName(p);
  const inner = identPat(p.since(bindingStart), ident, byRef, mutable);
  if (mutable && byRef !== "no") p.gate("mut_ref", inner.span);
  const span = p.since(start);
  if (boxed) p.gate("box_patterns", span);
  const pat: Pat = boxed ? { kind: "box-pat", span, ty: undefined, inner } : inner;
  return { kind: "pat-field", span, attrs, ident, pat, shorthand: true };
}
