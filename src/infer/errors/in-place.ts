/** The note for a method that gives `()` where a value was expected. */
import { type Diagnostic, multiSpan } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { soleIdent } from "../../syntax/ast.js";
import { withoutParens } from "../../syntax/shapes.js";
import { peelRefs, sameType, shallow, substitute } from "../../types/fold.js";
import { signatureOf } from "../../types/signatures.js";
import type { Mismatch } from "../../types/solve/table.js";
import { isUnit, type Ty } from "../../types/ty.js";
import { instanceOf } from "../results.js";

function isMethodOf(call: ast.MethodCallExpr, ty: Ty): boolean {
  const method = instanceOf(call);
  if (method?.def.kind !== "function") return false;
  return sameType(peelRefs(substitute(signatureOf(method.def).inputs[0], method.args)), ty);
}

export function explainInPlace(diagnostic: Diagnostic, written: ast.Expr, { expected, found }: Mismatch): void {
  const call = withoutParens(written);
  if (call.kind !== "method-call" || !isUnit(shallow(found))) return;
  const { receiver } = call;
  const { name, span } = call.method.ident;
  const variable = receiver.kind === "path" ? soleIdent(receiver.path) : undefined;
  const labels = [{ span, text: `this call modifies ${variable ? `\`${variable.name}\`` : "its receiver"} in-place` }];
  const message = `method \`${name}\` modifies its receiver in-place`;
  if (isMethodOf(call, expected)) {
    labels.push({ span: receiver.span, text: "you probably want to use this value after calling the method..." });
    diagnostic.note(message, multiSpan(span, labels)).note(`...instead of the \`()\` output of method \`${name}\``);
  } else {
    const remark = receiver.kind === "method-call" ? ", it is not meant to be used in method chains." : "";
    diagnostic.note(message + remark, multiSpan(span, labels));
  }
}
