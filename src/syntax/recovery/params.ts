import type { Param, Pat } from "../ast.js";
import { identPat } from "../build.js";
import * as errors from "../errors/params.js";
import { takeIdent } from "../parser/idents.js";
import type { ItemPlace } from "../parser/items.js";
import { parseExpr } from "../parser/operators.js";
import { brokenParam } from "../parser/params.js";
import type { Parser, Snapshot } from "../parser/parser.js";
import { parseSinglePattern } from "../parser/patterns.js";
import { parseType } from "../parser/types.js";

/** A parameter's pattern with no `:` after it. It may be a type, or `Type name`. */
export function recoverNamelessParam(p: Parser, pat: Pat, first: boolean, place: ItemPlace | undefined): Param {
  const { diagnostic } = p.attempt(() => p.unexpected());
  const param = brokenParam(p.since(pat.span));
  const next = p.lookAhead(1).kind;
  if (p.at("ident") && (next === "," || next === ")")) {
    const name = takeIdent(p);
    errors.suggestNameFirst(diagnostic, p.since(pat.span));
    param.pat = identPat(name.span, name);
  } else if (p.at(",") || p.at("<") || p.at(")")) {
    const named = errors.adviseOnNamelessParam(
      diagnostic,
      pat,
      first && (place === "trait" || place === "impl"),
      p.at("<"),
    );
    if (place === "trait") errors.noteAnonymousParams(diagnostic);
    if (!named || p.at("<")) p.fail(diagnostic);
    param.pat = identPat(named.span, named);
  } else p.fail(diagnostic);
  p.emit(diagnostic);
  return param;
}

/** From `start`, where only a name or a type may stand and neither does. */
export function recoverPatternParam(p: Parser, start: Snapshot): Param {
  p.restore(start);
  const pat = parseSinglePattern(p, "parameter name");
  p.expect(":");
  const type = parseType(p);
  p.emit(errors.patternWithoutBody(pat.span));
  return { ...brokenParam(p.since(pat.span)), type };
}

/** At the `=` of `name: Type = value`. */
export function rejectDefault(p: Parser): void {
  const equals = p.token.span;
  if (p.speculate(() => p.bumpIf(true) && parseExpr(p))) p.emit(errors.parameterDefault(p.since(equals)));
}
