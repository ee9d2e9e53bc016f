/** What E0308 adds when the pattern is a name: a variable of another alternative, or an item. */

import { type Diagnostic, edit } from "../../../diagnostics/diagnostic.js";
import { containerOf, type Def } from "../../../resolve/defs.js";
import { withArticle } from "../../../resolve/errors/describe.js";
import { type Local, resOf } from "../../../resolve/res.js";
import { snippet } from "../../../source/source-map.js";
import { lo, shrinkToHi, shrinkToLo, withHi } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { soleIdent } from "../../../syntax/ast.js";
import { walk } from "../../../syntax/visit.js";
import { printTy } from "../../../types/print.js";
import type { Ty } from "../../../types/ty.js";
import type { InferContext } from "../../context.js";
import { parentPattern } from "../elements.js";
import type { Site } from "../site.js";
import { describeValue } from "./names.js";

function isInsideMatch(root: ast.Node, pat: ast.Pat): boolean {
  let inside = false;
  walk(root, (node) => {
    if (node.kind !== "match") return true;
    walk(node, (inner) => {
      inside ||= inner === pat;
      return !inside;
    });
    return false;
  });
  return inside;
}

export function explainAlternativeBinding(
  diagnostic: Diagnostic,
  cx: InferContext,
  pat: ast.IdentPat,
  local: Local,
  ty: Ty,
): void {
  const [expected, found] = [cx.settled(cx.localType(local)), cx.settled(ty)];
  diagnostic.label(local.pat.span, `first introduced with type \`${printTy(expected)}\` here`);
  const scope = isInsideMatch(cx.root, pat) ? "in the same arm, " : "";
  diagnostic.note(`${scope}a binding must have the same type in all alternatives`);
  if (pat.mutable) return;
  if (pat.byRef === "no" && expected.kind === "ref" && cx.canUnify(expected.inner, found)) {
    diagnostic.suggest("consider adding `ref`", [edit(shrinkToLo(pat.span), "ref ")], "MaybeIncorrect", "verbose");
  } else if (pat.byRef === "shared" && found.kind === "ref" && cx.canUnify(expected, found.inner)) {
    const keyword = withHi(pat.span, lo(pat.span) + "ref ".length);
    diagnostic.suggest("consider removing `ref`", [edit(keyword, "")], "MaybeIncorrect", "verbose");
  }
}

/** The name that could be mistaken for a new variable. */
function bareName(pat: ast.Pat, def: Def): ast.Ident | undefined {
  if (pat.kind !== "path-pat") return pat.kind === "ident-pat" ? pat.ident : undefined;
  const { path } = pat;
  const throughType = resOf(path).kind === "relative" || (containerOf(def)?.kind === "impl" && !path.qself);
  return throughType || path.segments.length === 1 ? path.segments[path.segments.length - 1].ident : soleIdent(path);
}

export function explainNamedValue(diagnostic: Diagnostic, site: Site, pat: ast.Pat, def: Def, ty: Ty): void {
  if (!def.crate.isLocal) return;
  const what = describeValue(def);
  diagnostic.label(def.span, `${what} defined here`);
  const ident = bareName(pat, def);
  if (ident === undefined) return;
  diagnostic.label(pat.span, `\`${ident.name}\` is interpreted as ${withArticle(what)}, not a new binding`);
  const other = `other_${ident.name.toLowerCase()}`;
  const parent = parentPattern(site.root, pat);
  // To rustc, the pattern of a `for` is the field of a `Some { 0: … }`.
  if (parent ? parent.kind === "struct-pat" : site.source.site === "for") {
    const edits = [edit(shrinkToHi(ident.span), `: ${other}`)];
    diagnostic.suggest("bind the struct field to a different name instead", edits, "HasPlaceholders", "verbose");
  } else if (ty.kind === "adt" && ty.def.library?.path.startsWith("core::ops::Range")) {
    explainRangeConstant(diagnostic, def, ident);
  } else {
    diagnostic.suggest("introduce a new binding instead", [edit(ident.span, other)], "HasPlaceholders", "inline");
  }
}

function explainRangeConstant(diagnostic: Diagnostic, def: Def, ident: ast.Ident): void {
  const value = def.kind === "const" && !containerOf(def) ? def.node.value : undefined;
  const range = value?.kind === "range" ? snippet(value.span) : undefined;
  if (range === undefined) {
    diagnostic.note(
      "constants only support matching by type, if you meant to match against a range of values, " +
        "consider using a range pattern like `min ..= max` in the match block",
    );
    return;
  }
  const message = "you may want to move the range into the match block";
  diagnostic.suggest(message, [edit(ident.span, range)], "MachineApplicable", "verbose");
}
