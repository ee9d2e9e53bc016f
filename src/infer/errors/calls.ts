/** Help for a function, closure or constructor that stands where its result was meant. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/defs.js";
import { describeMember } from "../../resolve/errors/describe.js";
import { elaborate, predicatesOf } from "../../types/bounds.js";
import { hasVariables, shallow, substitute } from "../../types/fold.js";
import { isFnTrait } from "../../types/lang.js";
import { printTy } from "../../types/print.js";
import { signatureOf } from "../../types/signatures.js";
import { boundsOfType } from "../../types/solve/assumptions.js";
import { isSilent, type Ty } from "../../types/ty.js";
import { findByDeref } from "../autoderef.js";
import type { InferContext } from "../context.js";
import { around, type Operand } from "./operands.js";

/** The inputs and output that an `Fn` bound gives to a type. */
function boundSignature(cx: InferContext, ty: Ty): Ty[] | undefined {
  const bounds = ty.kind === "param" ? elaborate(predicatesOf(cx.owner)) : boundsOfType(ty);
  const bound = bounds.find(
    ({ trait, value, args }) => trait && value && isFnTrait(trait) && (ty.kind !== "param" || args[0] === ty),
  );
  return bound?.value && [...bound.args[1].args, bound.value];
}

// biome-ignore format: a table
const CALLABLE: Partial<Record<Ty["kind"], string>> = {
  closure: "closure", "fn-ptr": "function pointer", dyn: "trait object", param: "type parameter", opaque: "opaque type",
};

/** What calling a value is called, followed by its inputs and its output. */
function callOf(cx: InferContext, ty: Ty): [string, readonly Ty[]] | undefined {
  if (ty.kind !== "fn-item") {
    const types = ty.kind === "closure" || ty.kind === "fn-ptr" ? ty.args : boundSignature(cx, ty);
    return types && ty.kind in CALLABLE ? [`call this ${CALLABLE[ty.kind]}`, types] : undefined;
  }
  const { def } = ty;
  const { inputs, output } = signatureOf(def);
  const types = [...inputs, output].map((part) => substitute(part, ty.args));
  if (def.kind !== "function") return [`construct this tuple ${def.kind}`, types];
  return [`call this ${describeMember(def)}`, types];
}

/** The expressions that can be called without parentheses around them. */
const CALLEES = new Set(["path", "call", "method-call", "field", "index"]);

const MAX_SHOWN_ARGUMENTS = 4;

/** Suggests calling a value, if that would give the wanted type. */
export function suggestCall(
  cx: InferContext,
  diagnostic: Diagnostic,
  callee: Operand,
  calleeTy: Ty,
  wanted: Ty,
): Diagnostic | undefined {
  const [action, types] = findByDeref(cx, calleeTy, (step) => callOf(cx, step)) ?? [];
  const output = types?.at(-1);
  if (!types || !output || isSilent(shallow(output)) || !cx.canUnify(output, wanted)) return undefined;
  const inputs = types.slice(0, -1).map((ty) => `/* ${hasVariables(ty) ? "value" : printTy(cx.settled(ty))} */`);
  const args = `(${inputs.length > MAX_SHOWN_ARGUMENTS ? "/* ... */" : inputs.join(", ")})`;
  const isBare = CALLEES.has(callee.expr.kind);
  return diagnostic.suggest(
    `use parentheses to ${action}`,
    isBare ? around(callee, "", args) : around(callee, "(", `)${args}`),
    inputs.length > 0 ? "HasPlaceholders" : isBare ? "MachineApplicable" : "MaybeIncorrect",
    "verbose",
  );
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
