/** What is said of a wrong name that has to do with `self` or `Self`. */
import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import { hi, makeSpan, type Span, shrinkToLo } from "../../source/span.js";
import type { FnItem } from "../../syntax/ast.js";
import { containerOf, type Def, describeDef } from "../defs.js";
import { memberNamed } from "../impls.js";
import { namespaceOf } from "../late/uses.js";
import { resOf } from "../res.js";
import { TYPES, VALUES } from "../scope.js";
import { withArticle } from "./describe.js";
import { isAlone, isCallee, lastIdent, type Site } from "./site.js";

function explainSelfType(diagnostic: Diagnostic, { cx }: Site, span: Span): void {
  diagnostic.code = "E0411";
  diagnostic.label(span, "`Self` is only available in impls, traits, and type definitions");
  const noun = { const: "constant item", static: "static item" }[cx.owner.kind as string] ?? describeDef(cx.owner);
  diagnostic.label(cx.owner.nameSpan, `\`Self\` not allowed in ${withArticle(noun)}`);
}

function suggestReceiver(diagnostic: Diagnostic, item: FnItem): void {
  const after = makeSpan(hi(item.generics.span), hi(item.headSpan));
  const open = hi(item.generics.span) + (snippet(after) ?? "").indexOf("(") + 1;
  const addition =
    item.params.length > 0 ? edit(shrinkToLo(item.params[0].span), "&self, ") : edit(makeSpan(open, open), "&self");
  diagnostic.suggest(
    "add a `self` receiver parameter to make the associated `fn` a method",
    [addition],
    "MaybeIncorrect",
    "verbose",
  );
}

function explainSelfValue(diagnostic: Diagnostic, { cx, use }: Site, span: Span): void {
  diagnostic.code = "E0424";
  const inPattern = use === "unit-pattern";
  const rule = inPattern
    ? "and may not be bound to variables or shadowed"
    : "only available in methods with a `self` parameter";
  diagnostic.label(span, `\`self\` value is a keyword ${rule}`);
  const { owner } = cx;
  if (inPattern || owner.kind !== "function") return;
  if (owner.node.hasSelf) {
    const text =
      "this function has a `self` parameter, but a macro invocation can only access identifiers it receives from parameters";
    diagnostic.label(owner.node.span, text);
    return;
  }
  const associated = containerOf(owner) !== undefined;
  diagnostic.label(owner.nameSpan, `this function ${associated ? "doesn't" : "can't"} have a \`self\` parameter`);
  if (associated) suggestReceiver(diagnostic, owner.node);
}

/** For `self` and `Self` where there is none. Returns whether the name is one of them. */
export function explainKeyword(diagnostic: Diagnostic, site: Site): boolean {
  const { name, span } = lastIdent(site);
  const namespace = namespaceOf(site.use);
  if (!isAlone(site)) return false;
  if (name === "Self" && namespace === TYPES) explainSelfType(diagnostic, site, span);
  else if (name === "self" && namespace === VALUES) explainSelfValue(diagnostic, site, span);
  else return false;
  return true;
}

function fieldOfSelf(container: Def, name: string): Def | undefined {
  let type = container.kind === "impl" ? container.node.selfType : undefined;
  while (type?.kind === "ref-type") type = type.inner;
  const res = type?.kind === "path-type" ? resOf(type.path) : undefined;
  return res?.kind === "struct" || res?.kind === "union" ? res.fields.find((field) => field.name === name) : undefined;
}

/** For a field or associated item that is named without `self.` or `Self::`. Returns whether there is one. */
export function suggestMemberOfSelf(diagnostic: Diagnostic, site: Site, fallback: string): boolean {
  const { name, span } = lastIdent(site);
  const container = isAlone(site) ? containerOf(site.cx.owner) : undefined;
  if (container === undefined) return false;
  const hasReceiver = site.cx.ribs.find({ name: "self", span }, VALUES) !== undefined;
  const prefix = (message: string, text: string): Diagnostic =>
    diagnostic.suggest(message, [edit(shrinkToLo(span), text)], "MaybeIncorrect", "verbose");
  const field = site.use === "value" ? fieldOfSelf(container, name) : undefined;
  if (field) {
    const shorthand =
      site.node?.kind === "struct" && site.node.fields.some((own) => own.shorthand && own.ident.span === span);
    if (hasReceiver) prefix("you might have meant to use the available field", `${shorthand ? `${name}: ` : ""}self.`);
    else diagnostic.label(field.nameSpan, "a field by that name exists in `Self`");
    return true;
  }
  const member = memberNamed(container, name, namespaceOf(site.use) === TYPES ? "type" : "value");
  if (member === undefined) return false;
  const isMethod = member.kind === "function" && member.node.hasSelf && isCallee(site);
  diagnostic.label(span, fallback);
  if (isMethod && !hasReceiver) diagnostic.label(member.nameSpan, "a method by that name is available on `Self` here");
  else if (isMethod) prefix("consider using the method on `Self`", "self.");
  else prefix(`consider using the ${describeDef(member)} on \`Self\``, "Self::");
  return true;
}
