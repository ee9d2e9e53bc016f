import type { Session } from "../../session/session.js";
import type { FnItem, Node, Param, SourceCrate } from "../ast.js";
import * as errors from "../errors/validation.js";
import { survey } from "./survey.js";

/** Where there is no body to bind anything in, a parameter is a name or `_`. */
function hasPattern({ pat }: Param): boolean {
  if (pat.kind === "ident-pat") return pat.byRef !== "no" || pat.mutable || pat.sub !== undefined;
  return pat.kind !== "wild-pat" && pat.kind !== "error-pat";
}

function validateFunction(item: FnItem, owner: Node["kind"], session: Session): void {
  const associated = owner === "trait-item" || owner === "impl-item";
  if (item.hasSelf && !associated) session.emit(errors.selfOutsideMethod(item.params[0].span));
  if (item.body) return;
  // Some built-in attributes, such as the one for intrinsics, stand in for the body.
  const needsBody =
    owner !== "trait-item" && owner !== "foreign-mod-item" && item.attrs.every((attr) => attr.docComment);
  if (needsBody) session.emit(errors.functionWithoutBody(item.span, !associated));
  for (const { pat } of item.params.filter(hasPattern)) {
    if (owner === "foreign-mod-item") session.emit(errors.patternInForeignFunction(pat.span));
    else if (associated && pat.kind === "ident-pat" && pat.byRef === "no" && !pat.sub) {
      session.lint("patterns_in_fns_without_body", item, errors.mutInRequiredMethod(pat));
    } else session.emit(errors.patternInRequiredMethod(pat.span));
  }
}

/** Reports what the grammar allows and the language does not. Runs after expansion, before names are resolved. */
export function validateSyntax(crate: SourceCrate, session: Session): void {
  for (const { node, parent } of survey(crate).sightings) {
    if (node.kind === "fn-item") validateFunction(node, parent.kind, session);
    else if (node.kind === "fn-type") {
      for (const { pat } of node.params.filter(hasPattern)) session.emit(errors.patternInFnPointer(pat.span));
    }
  }
}
