/** E0308 for the argument of a call. */

import { type Diagnostic, multiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/defs.js";
import { describeMember } from "../../resolve/errors/describe.js";
import { resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { shallow, somePart } from "../../types/fold.js";
import { printTy } from "../../types/print.js";
import { signatureOf } from "../../types/signatures.js";
import type { Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { currentTypeOf, instanceOf } from "../results.js";
import { type Clash, clashAt } from "./branches.js";
import { suggestConversion } from "./conversions.js";
import { explainInPlace } from "./in-place.js";

function describeCallee(def: Def | undefined): string {
  if (def?.kind === "variant") return "enum variant";
  return def?.kind === "struct" ? "struct" : "function";
}

type Call = ast.CallExpr | ast.MethodCallExpr;

/** Whether an argument stands for a type parameter of the result. rustc does not look behind `Type::function`. */
function decidesOutput(call: Call, def: Def, index: number): boolean {
  if (def.kind !== "function" && def.kind !== "struct" && def.kind !== "variant") return false;
  if (call.kind === "call" && (call.callee.kind !== "path" || resOf(call.callee.path) !== def)) return false;
  const { inputs, output } = signatureOf(def);
  return inputs[index]?.kind === "param" && somePart(output, (part) => part === inputs[index]);
}

function explainInfluence(diagnostic: Diagnostic, call: Call, def: Def, arg: ast.Expr, found: Ty): void {
  const [subject, type] =
    def.kind === "function"
      ? ["the return type of this call is", "return type"]
      : ["the type constructed contains", "type"];
  diagnostic.help(
    `${subject} \`${printTy(found)}\` due to the type of the argument passed`,
    multiSpan(call.span, [{ span: arg.span, text: `this argument influences the ${type} of \`${def.name}\`` }]),
  );
}

export function mismatchedArgument(cx: InferContext, call: Call, arg: ast.Expr, clash: Clash): Diagnostic {
  const callee = call.kind === "call" ? shallow(currentTypeOf(call.callee)) : undefined;
  const def = call.kind === "method-call" ? instanceOf(call)?.def : callee?.kind === "fn-item" ? callee.def : undefined;
  const diagnostic = clashAt(cx, arg.span, clash);
  diagnostic.label(
    call.kind === "call" ? call.callee.span : call.method.ident.span,
    `arguments to this ${call.kind === "call" ? describeCallee(def) : "method"} are incorrect`,
  );
  explainInPlace(diagnostic, arg, clash);
  const index = call.args.indexOf(arg) + (call.kind === "method-call" ? 1 : 0);
  if (def && decidesOutput(call, def, index)) explainInfluence(diagnostic, call, def, arg, clash.found);
  if (def?.kind === "function") {
    const param = def.node.params[index];
    diagnostic.note(
      `${describeMember(def)} defined here`,
      multiSpan(def.nameSpan, def.crate.isLocal ? [{ span: param.span, text: "" }] : []),
    );
  } else if (def) diagnostic.note(`tuple ${def.kind} defined here`, def.nameSpan);
  suggestConversion(cx, diagnostic, arg, clash);
  return diagnostic;
}
