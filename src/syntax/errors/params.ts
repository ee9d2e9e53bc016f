import { edit } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, Pat } from "../ast.js";
import { readAsType } from "../recovery/patterns.js";
import { after, before, type Problem, problem } from "./problem.js";

export function selfNotFirst(span: Span): Problem {
  return problem(span, "unexpected `self` parameter in function").labelled(
    "must be the first parameter of an associated function",
  );
}

export function suggestNameFirst(error: Problem, span: Span): void {
  error.suggest(
    "declare the type after the parameter binding",
    [edit(span, "<identifier>: <type>")],
    "HasPlaceholders",
    "inline",
  );
}

/** Returns the name that the pattern would bind, if it is no more than one. */
export function adviseOnNamelessParam(
  error: Problem,
  pat: Pat,
  mayBeSelf: boolean,
  generic: boolean,
): Ident | undefined {
  const inner = pat.kind === "ref-pat" ? pat.inner : pat;
  const ignoreName = [before(pat.span, "_: ")];
  if (inner.kind !== "ident-pat") {
    if (readAsType(pat)) error.repair("explicitly ignore the parameter name", ignoreName);
    return undefined;
  }
  if (mayBeSelf) error.repair("if this is a `self` type, give it a parameter name", [before(pat.span, "self: ")]);
  if (!generic) {
    const borrow = pat.kind === "ref-pat" ? `&${pat.mutable ? "mut " : ""}` : "";
    const typed = borrow ? edit(pat.span, `${inner.ident.name}: ${borrow}TypeName`) : after(pat.span, ": TypeName");
    error.suggest("if this is a parameter name, give it a type", [typed], "HasPlaceholders", "verbose");
  }
  error.repair("if this is a type, explicitly ignore the parameter name", ignoreName);
  return inner.ident;
}

export function patternWithoutBody(span: Span): Problem {
  return problem(span, "patterns aren't allowed in methods without bodies", "E0642").repair(
    "give this argument a name or use an underscore to ignore it",
    [edit(span, "_")],
  );
}

export function noteAnonymousParams(error: Problem): void {
  error.note("anonymous parameters are removed in the 2018 edition (see RFC 1685)");
}

export function parameterDefault(span: Span): Problem {
  return problem(span, "parameter defaults are not supported");
}
