/** Help for a function, closure or constructor that stands where its result was meant. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/defs.js";
import { describeMember } from "../../resolve/errors/describe.js";
import { hasVariables, shallow, substitute } from "../../types/fold.js";
import { printTy } from "../../types/print.js";
import { signatureOf } from "../../types/signatures.js";
import { isSilent, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

interface Call {
  readonly message: string;
  readonly text: string;
  readonly applicability: "MachineApplicable" | "HasPlaceholders";
}

/** What calling a value is called, followed by its inputs and its output. */
function callOf(ty: Ty): [string, readonly Ty[]] | undefined {
  if (ty.kind === "closure") return ["call this closure", ty.args];
  if (ty.kind === "fn-ptr") return ["call this function pointer", ty.args];
  if (ty.kind !== "fn-item") return undefined;
  const { def } = ty;
  const { inputs, output } = signatureOf(def);
  const types = [...inputs, output].map((part) => substitute(part, ty.args));
  if (def.kind !== "function") return [`construct this tuple ${def.kind}`, types];
  return [`call this ${describeMember(def)}`, types];
}

const MAX_SHOWN_ARGUMENTS = 4;

/** The call of a value that would give the wanted type, if there is one. */
export function callGiving(cx: InferContext, callee: Ty, wanted: Ty): Call | undefined {
  const [action, types] = callOf(callee) ?? [];
  const output = types?.at(-1);
  if (!types || !output || isSilent(shallow(output)) || !cx.canUnify(output, wanted)) return undefined;
  const inputs = types.slice(0, -1).map((ty) => `/* ${hasVariables(ty) ? "value" : printTy(cx.settled(ty))} */`);
  return {
    message: `use parentheses to ${action}`,
    text: `(${inputs.length > MAX_SHOWN_ARGUMENTS ? "/* ... */" : inputs.join(", ")})`,
    applicability: inputs.length === 0 ? "MachineApplicable" : "HasPlaceholders",
  };
}

export function labelCallee(diagnostic: Diagnostic, def: Def): void {
  const name = `\`${def.name}\``;
  const what = def.kind === "variant" ? "an enum variant" : "a struct";
  diagnostic.label(
    def.span,
    def.kind === "function"
      ? `${describeDef(def)} ${name} defined here`
      : `${name} defines ${what} constructor here, which should be called`,
  );
}
