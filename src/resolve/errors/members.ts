/** What is said of a wrong name that has to do with `self` or `Self`. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { snippet } from "../../source/source-map.js";
import { hi, makeSpan, type Span, shrinkToLo } from "../../source/span.js";
import type { FnItem } from "../../syntax/ast.js";
import type { ImplDef, TraitDef } from "../defs.js";
import { containerOf, type Def, describeDef, type MemberDef } from "../defs.js";
import { memberNamed } from "../impls.js";
import { namespaceOf, suits } from "../late/uses.js";
import { resOf } from "../res.js";
import { TYPES, VALUES } from "../scope.js";
import { describeMember, withArticle } from "./describe.js";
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
  const { name } = lastIdent(site);
  const { span } = site.path;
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

function suggestPrefix(diagnostic: Diagnostic, site: Site, message: string, text: string): void {
  diagnostic.suggest(message, [edit(shrinkToLo(site.path.span), text)], "MaybeIncorrect", "verbose");
}

function hasReceiver({ cx, path }: Site): boolean {
  return cx.ribs.find({ name: "self", span: path.span }, VALUES) !== undefined;
}

/** For an item of the inherent impl around the name. */
export function suggestItemOfImpl(diagnostic: Diagnostic, site: Site): void {
  const impl = isAlone(site) && namespaceOf(site.use) === VALUES ? containerOf(site.cx.owner) : undefined;
  const member =
    impl?.kind === "impl" && !impl.node.trait ? memberNamed(impl, lastIdent(site).name, "value") : undefined;
  if (member === undefined) return;
  const isMethod = member.kind === "function" && member.node.hasSelf;
  const noun = describeMember(member);
  if (member.kind === "const" || (isCallee(site) && (!isMethod || hasReceiver(site))))
    suggestPrefix(diagnostic, site, `consider using the ${noun} on \`Self\``, isMethod ? "self." : "Self::");
  else diagnostic.label(member.nameSpan, `${withArticle(noun)} by that name is available on \`Self\` here`);
}

function suggestField(diagnostic: Diagnostic, site: Site, field: Def): void {
  const { node, path } = site;
  const shorthand = node?.kind === "struct" && node.fields.some((own) => own.shorthand && own.ident.span === path.span);
  if (!hasReceiver(site)) diagnostic.label(field.nameSpan, "a field by that name exists in `Self`");
  else
    suggestPrefix(
      diagnostic,
      site,
      "you might have meant to use the available field",
      `${shorthand ? `${field.name}: ` : ""}self.`,
    );
}

function suggestTraitMember(diagnostic: Diagnostic, site: Site, member: MemberDef): void {
  const isMethod = member.kind === "function" && member.node.hasSelf;
  const verb = isCallee(site) ? "call" : "refer to";
  const prefix = isMethod && hasReceiver(site) ? "self." : "Self::";
  let action = member.kind === "const" ? "use the associated `const`" : "use the associated type";
  if (member.kind === "function") action = `${verb} the ${isMethod ? "method" : "associated function"}`;
  suggestPrefix(diagnostic, site, `you might have meant to ${action}`, prefix);
}

/** Inside a trait, any of its items of a name is offered. Inside its impl, only one that suits the place is. */
function memberOfTrait(container: TraitDef | ImplDef, site: Site): MemberDef | undefined {
  const { name } = lastIdent(site);
  if (container.kind === "trait") return container.members.find((member) => member.name === name);
  const trait = container.node.trait && resOf(container.node.trait);
  if (trait?.kind !== "trait") return undefined;
  const member = memberNamed(trait, name, namespaceOf(site.use) === TYPES ? "type" : "value");
  return member && suits(site.use, member) ? member : undefined;
}

/** For a field, or an item of the current trait, that is named alone. Returns whether there is one. */
export function suggestMemberOfSelf(diagnostic: Diagnostic, site: Site): boolean {
  const { name } = lastIdent(site);
  const container = isAlone(site) ? containerOf(site.cx.owner) : undefined;
  if (container === undefined) return false;
  const field = site.use === "value" ? fieldOfSelf(container, name) : undefined;
  const member = memberOfTrait(container, site);
  if (field) suggestField(diagnostic, site, field);
  else if (member) suggestTraitMember(diagnostic, site, member);
  else return false;
  return true;
}
