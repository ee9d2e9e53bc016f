/** Explains how to use an item that was named where another kind was needed. */

import { type Diagnostic, type Edit, edit, multiSpan } from "../../diagnostics/diagnostic.js";
import { between } from "../../source/join.js";
import { fileOf, snippet } from "../../source/source-map.js";
import { hi, lo, makeSpan, type Span, shrinkToHi, shrinkToLo, withHi } from "../../source/span.js";
import type { CallExpr } from "../../syntax/ast.js";
import { wrap } from "../../syntax/errors/problem.js";
import { constructorVisibility, encloses } from "../declare.js";
import { isAccessible, type StructDef, shapeOf, type UnionDef, type VariantDef } from "../defs.js";
import { VALUES } from "../scope.js";
import { declarationSpan, describe, pathText, withArticle } from "./describe.js";
import { explainEnum } from "./enum-help.js";
import { suggestPublicFields } from "./privacy.js";
import { expectation, type Found, isCallee, type Site } from "./site.js";

type WithFields = StructDef | UnionDef | VariantDef;

/** The path with the arguments after it, which becomes the place of the error. */
function widenToArguments(diagnostic: Diagnostic, site: Site): Span {
  const span = site.node && (site.use === "tuple-pattern" || isCallee(site)) ? site.node.span : site.path.span;
  diagnostic.spans.primary = [span];
  return span;
}

function labelDefinition(diagnostic: Diagnostic, site: Site, def: WithFields): void {
  diagnostic.label(declarationSpan(def), `\`${pathText(site.path)}\` defined here`);
}

/** For `Type.item` and `module.item`. */
export function suggestPathSeparator(diagnostic: Diagnostic, { node, path, use }: Site, what: string): boolean {
  const member = node?.kind === "field" ? node.ident : node?.kind === "method-call" ? node.method.ident : undefined;
  if (use !== "value" || member === undefined) return false;
  const edits = [edit(between(path.span, member.span), "::")];
  diagnostic.suggest(`use the path separator to refer to ${what}`, edits, "MaybeIncorrect", "verbose");
  return true;
}

function callAsLiteral(call: CallExpr, def: WithFields): Edit[] {
  const edits = [edit(makeSpan(hi(call.callee.span), lo(call.args[0].span)), "{")];
  for (const [index, arg] of call.args.entries()) edits.push(edit(shrinkToLo(arg.span), `${def.fields[index].name}: `));
  return [...edits, edit(makeSpan(hi(call.args[call.args.length - 1].span), hi(call.span)), "}")];
}

/** For a struct's name before a block, as at the end of a condition, which may have been meant as its fields. */
function suggestParentheses(diagnostic: Diagnostic, { path, use }: Site): boolean {
  const file = use === "value" ? fileOf(path.span) : undefined;
  const braces = file && /^\s*\{(\s*\})?/.exec(file.slice(hi(path.span), file.end));
  if (!braces) return false;
  if (braces[1] === undefined) {
    const literal = `(${pathText(path)} { /* fields */ })`;
    diagnostic.label(path.span, `you might want to surround a struct literal with parentheses: \`${literal}\`?`);
    return true;
  }
  const edits = wrap(withHi(path.span, hi(path.span) + braces[0].length));
  diagnostic
    .label(path.span, "not a value")
    .suggest("surround the struct literal with parentheses", edits, "MaybeIncorrect", "verbose");
  return true;
}

function suggestBraces(diagnostic: Diagnostic, site: Site, def: WithFields): void {
  const { node, use, cx } = site;
  if (suggestPathSeparator(diagnostic, site, "an item") || suggestParentheses(diagnostic, site)) return;
  const span = widenToArguments(diagnostic, site);
  labelDefinition(diagnostic, site, def);
  if (!def.crate.isLocal && def.fields.some((field) => !isAccessible(field, cx.owner))) return;
  if (node?.kind === "call" && node.args.length > 0 && node.args.length === def.fields.length) {
    diagnostic.suggest(
      "use struct literal syntax instead of calling",
      callAsLiteral(node, def),
      "HasPlaceholders",
      "verbose",
    );
    return;
  }
  const written = node?.kind === "tuple-struct-pat" ? node.elements.map((element) => snippet(element.span)) : [];
  const fields = def.fields.map(({ name }, index) => {
    const text = use === "value" ? "val" : written[index];
    return text === undefined || text === name ? name : `${name}: ${text}`;
  });
  const replacement = `${pathText(site.path)} {${fields.length > 0 ? ` ${fields.join(", ")} ` : ""}}`;
  const message = `use struct ${use === "value" ? "literal" : "pattern"} syntax instead`;
  diagnostic.suggest(
    message,
    [edit(span, replacement)],
    use === "value" ? "HasPlaceholders" : "MachineApplicable",
    "inline",
  );
}

function explainPrivateConstructor(diagnostic: Diagnostic, site: Site, def: StructDef): void {
  const { cx, node, path } = site;
  const { fields } = def;
  if (
    site.use === "unit-pattern" ||
    (shapeOf(def) === "unit" && site.use === "tuple-pattern") ||
    encloses(constructorVisibility(def), cx.scope.module)
  )
    return;
  let spans: Span[] | undefined;
  if (node?.kind === "tuple-struct-pat") {
    diagnostic.message = "cannot match against a tuple struct which contains private fields";
    spans = node.elements.map(({ span }) => span);
  } else if (isCallee(site)) {
    diagnostic.message = "cannot initialize a tuple struct which contains private fields";
    spans = def.library ? undefined : fields.map(({ span }) => span);
  }
  const hidden =
    spans?.length === fields.length ? spans.filter((_, index) => !isAccessible(fields[index], cx.owner)) : [];
  const reason = "constructor is not visible here due to private fields";
  if (spans?.length !== fields.length) diagnostic.label(path.span, reason);
  if (hidden.length === 0) return;
  if (def.crate.isLocal) suggestPublicFields(diagnostic, fields);
  diagnostic.note(
    reason,
    multiSpan(
      hidden,
      hidden.map((span) => ({ span, text: "private field" })),
    ),
  );
}

function explainConstructor(diagnostic: Diagnostic, site: Site, def: StructDef | VariantDef): void {
  const path = pathText(site.path);
  labelDefinition(diagnostic, site, def);
  if (shapeOf(def) === "unit") {
    diagnostic.suggest(
      "use this syntax instead",
      [edit(widenToArguments(diagnostic, site), path)],
      "MaybeIncorrect",
      "inline",
    );
    return;
  }
  const pattern = edit(site.path.span, `${path}(${def.fields.map(() => "_").join(", ")})`);
  diagnostic.suggest("use the tuple variant pattern syntax instead", [pattern], "HasPlaceholders", "inline");
}

/** Returns whether there was something to say. */
export function explainWrongKind(diagnostic: Diagnostic, site: Site, { res, namespace }: Found): boolean {
  const { use, path } = site;
  const wantsValue = use === "value" || use === "unit-pattern" || use === "tuple-pattern";
  switch (res.kind) {
    case "struct":
    case "variant":
    case "union":
      if (!wantsValue) return false;
      if (namespace === VALUES && res.kind !== "union") explainConstructor(diagnostic, site, res);
      else if (res.kind === "struct" && shapeOf(res) !== "named") explainPrivateConstructor(diagnostic, site, res);
      else suggestBraces(diagnostic, site, res);
      return true;
    case "enum":
      if (use !== "value" && use !== "tuple-pattern") return false;
      explainEnum(diagnostic, site, res);
      return true;
    case "module":
    case "trait":
    case "type-alias":
      return suggestPathSeparator(diagnostic, site, "an item");
    case "macro":
      if ((isCallee(site) || use === "struct") && describe(res, namespace) === "macro")
        diagnostic.suggest(
          "use `!` to invoke the macro",
          [edit(shrinkToHi(path.span), "!")],
          "MaybeIncorrect",
          "verbose",
        );
      return false;
    case "self":
      if (!wantsValue || namespace === VALUES) return false;
      diagnostic.label(path.span, `not ${withArticle(expectation(site))}`);
      diagnostic.note("can't use `Self` as a constructor, you must use the implemented struct");
      return true;
    case "type-param":
      diagnostic.label(res.nameSpan, "found this type parameter");
      return false;
    default:
      return false;
  }
}
