/** E0603: a path goes through a name that is private. */

import { type Diagnostic, edit, error, multiSpan } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/text.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { to } from "../../source/join.js";
import { isEmptySpan, shrinkToLo } from "../../source/span.js";
import type { Path } from "../../syntax/ast.js";
import { printIdent } from "../../syntax/print/index.js";
import { type Def, type FieldDef, shapeOf } from "../defs.js";
import type { Context } from "../late/context.js";
import { lookup } from "../lookup.js";
import { type Binding, type ItemRes, type Namespace, type Scope, TYPES, VALUES } from "../scope.js";
import { beforeBrace, bindingSpan, describe, isDef } from "./describe.js";
import { importable } from "./importable.js";

export function suggestPublicFields(diagnostic: Diagnostic, fields: readonly FieldDef[]): void {
  const edits = fields.map(({ node }) =>
    isEmptySpan(node.vis.span) ? edit(shrinkToLo(node.type.span), "pub ") : edit(node.vis.span, "pub"),
  );
  const message = `consider making the field${plural(fields.length)} publicly accessible`;
  diagnostic.suggest(message, edits, "MaybeIncorrect", "verbose");
}

function describeBinding(binding: Binding, namespace: Namespace): string {
  const { res, via } = binding;
  const isConstructor = namespace === VALUES && res.kind === "struct" && shapeOf(res) === "tuple";
  const noun = via?.kind === "crate" ? "crate" : describe(res, namespace);
  return `${noun}${isConstructor ? " constructor" : ""}${via?.scope.crate.isLocal ? " import" : ""}`;
}

/** What a path ends in, if it goes on past a private module. */
function targetOf(module: Binding, path: Path, index: number, namespace: Namespace): Def | undefined {
  let res: ItemRes | undefined = module.res;
  for (let at = index + 1; at < path.segments.length; at++) {
    const contents: Scope | undefined = res && isDef(res) ? res.contents : undefined;
    res =
      contents &&
      lookup(contents, path.segments[at].ident.name, at === path.segments.length - 1 ? namespace : TYPES)?.res;
  }
  return res && res !== module.res && isDef(res) ? res : undefined;
}

/** Offers the public paths to an item, or says that it has none. */
function explainTarget(diagnostic: Diagnostic, cx: Context, path: Path, target: Def, namespace: Namespace): void {
  const { name, span } = path.segments[path.segments.length - 1].ident;
  const noun = describe(target, namespace);
  const others = importable({ name, span, namespace, from: cx.scope, accepts: (res) => res === target });
  const edits = others.flatMap((other) => (other.accessible ? [[edit(path.span, other.path)]] : []));
  const what = edits.length === 1 ? `this ${noun}` : `one of these ${noun}s`;
  if (edits.length === 0) diagnostic.label(span, `${noun} \`${name}\` is not publicly re-exported`);
  else diagnostic.suggestAny(`consider importing ${what} instead`, edits, "MaybeIncorrect", "verbose");
}

/** One note for each import on the way to the item, and one for the item. */
function noteOrigins(diagnostic: Diagnostic, first: Binding, name: string, namespace: Namespace): void {
  for (let binding: Binding | undefined = first; binding; ) {
    const next: Binding | undefined = binding.via?.scope.crate.isLocal ? binding.source : undefined;
    const span = bindingSpan(binding);
    const own = binding === first ? name : binding.via?.name || (isDef(binding.res) ? binding.res.name : name);
    const what = `the ${describeBinding(binding, namespace)} \`${own}\``;
    const message = binding === first ? `${what} is defined here` : `...and refers to ${what} which is defined here`;
    const place = multiSpan(span === undefined ? undefined : beforeBrace(span));
    if (binding !== first && binding.visibleIn === undefined && span !== undefined)
      place.labels.push({ span: beforeBrace(span), text: "you could import this directly" });
    const { res } = binding;
    const attribute =
      isDef(res) && namespace === VALUES && !next && res.attrs.find(({ name }) => name === "non_exhaustive");
    if (attribute)
      place.labels.push({ span: attribute.span, text: "cannot be constructed because it is `#[non_exhaustive]`" });
    diagnostic.note(`${message}${next ? "..." : ""}`, place);
    binding = next;
  }
}

/** `namespace` is that of the whole path. */
export function privateName(
  cx: Context,
  binding: Binding,
  path: Path,
  index: number,
  namespace: Namespace,
): Diagnostic | undefined {
  const { ident } = path.segments[index];
  const { span } = ident;
  const name = printIdent(ident);
  // What another crate imports privately is not recorded in it, and is "not found" rather than private.
  if (inExternalMacro(span) || (binding.via && binding.via.scope.crate !== cx.scope.crate)) return undefined;
  // A variant is private only through its enum, which has had its own error.
  if (binding.res.kind === "variant" && !binding.via && binding.visibleIn === binding.res.visibleIn) return undefined;
  const own = index === path.segments.length - 1 ? namespace : TYPES;
  const noun = describeBinding(binding, own);
  const diagnostic = error(span, `${noun} \`${name}\` is private`, "E0603").label(span, `private ${noun}`);
  const target = targetOf(binding, path, index, namespace);
  if (target) explainTarget(diagnostic, cx, path, target, namespace);
  const { res } = binding;
  const fields = own === VALUES && res.kind === "struct" && !binding.via ? res.fields : [];
  if (fields.some(({ visibleIn, crate }) => visibleIn !== undefined || crate.isLocal) && res.kind === "struct") {
    const all = to(fields[0].node.span, fields[fields.length - 1].node.span);
    diagnostic.label(all, "a constructor is private if any of the fields is private");
    if (res.crate.isLocal) suggestPublicFields(diagnostic, fields);
  }
  noteOrigins(diagnostic, binding, name, own);
  return diagnostic;
}
