/** Errors about the variables that a pattern binds. */

import { type Diagnostic, edit, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import type { Crate } from "../crate.js";
import type { PatternSite } from "../late/patterns.js";
import type { Entry } from "../late/ribs.js";
import { preludeSpan } from "../library.js";
import { type Binding, VALUES } from "../scope.js";
import { bindingSpan, declarationSpan, describe, isDef, withArticle } from "./describe.js";

const BINDERS: Record<PatternSite, string> = {
  match: "match bindings",
  "early-arm": "match bindings",
  condition: "let bindings",
  let: "let bindings",
  for: "for bindings",
  parameter: "function parameters",
};

export function boundTwice({ name, span }: Ident, site: PatternSite): Diagnostic {
  const start = `identifier \`${printIdent({ name, span })}\` is bound more than once in`;
  return site === "parameter"
    ? error(span, `${start} this parameter list`, "E0415").label(span, "used as parameter more than once")
    : error(span, `${start} the same pattern`, "E0416").label(span, "used in a pattern more than once");
}

/** Where a name came into scope. One of the library's that nothing imports is from the prelude. */
function originOf(named: Binding | Entry, crate: Crate): Span | undefined {
  const { res } = named;
  if ("serial" in named) return isDef(res) ? declarationSpan(res) : undefined;
  return !named.via && isDef(res) && res.library ? preludeSpan(crate) : bindingSpan(named);
}

export function cannotShadow(
  { name, span }: Ident,
  site: PatternSite,
  shadowed: Binding | Entry,
  crate: Crate,
): Diagnostic {
  const noun = describe(shadowed.res, VALUES);
  const diagnostic = error(span, `${BINDERS[site]} cannot shadow ${noun}s`, "E0530");
  diagnostic.label(span, `cannot be named the same as ${withArticle(noun)}`);
  if (BINDERS[site] === BINDERS.match && noun.startsWith("tuple"))
    diagnostic.suggest("try specify the pattern arguments", [edit(span, `${name}(..)`)], "Unspecified", "inline");
  const origin = originOf(shadowed, crate);
  const how = "via" in shadowed && shadowed.via ? "imported" : "defined";
  if (origin) diagnostic.label(origin, `the ${noun} \`${printIdent({ name, span })}\` is ${how} here`);
  return diagnostic;
}

export function boundInconsistently(first: Ident, other: Ident): Diagnostic {
  const message = `variable \`${printIdent(other)}\` is bound inconsistently across alternatives separated by \`|\``;
  return error(other.span, message, "E0409")
    .label(other.span, "bound in different ways")
    .label(first.span, "first binding");
}

export function bindingInNeverPattern({ span }: Ident): Diagnostic {
  const diagnostic = error(span, "never patterns cannot contain variable bindings");
  return diagnostic.suggest("use a wildcard `_` instead", [edit(span, "_")], "MachineApplicable", "short");
}
