import type { TraitDef, TypeAliasDef } from "../../resolve/defs.js";
import { memberNamed } from "../../resolve/impls.js";
import { hasVariables, shallow, substitute } from "../fold.js";
import { paramsOf } from "../generics.js";
import type { Predicate } from "../predicate.js";
import { declaredType } from "../signatures.js";
import { isOpenVar, isSilent, projectionTy, type Ty, unknownTy } from "../ty.js";
import { builtinOutput } from "./builtin.js";
import type { Prover } from "./prover.js";
import { select } from "./select.js";

/** The normal form of an associated type, given `nested`; nothing if that waits on a variable. */
export function project(
  prover: Prover,
  member: TypeAliasDef,
  args: readonly Ty[],
  nested: Predicate[],
): Ty | undefined {
  const self = shallow(args[0]);
  if (isSilent(self)) return self;
  if (isOpenVar(self)) return undefined;
  const trait = member.parent as TraitDef;
  const assumed = prover.matchingAssumptions(trait, member, args);
  if (assumed.length > 1 && args.some(hasVariables)) return undefined;
  if (assumed[0]?.value && prover.applyAssumption(assumed[0], args, nested))
    return prover.normalizeInto(assumed[0].value, nested);

  const count = paramsOf(trait).length;
  const selection = select(prover, trait, args.slice(0, count), nested);
  switch (selection.kind) {
    case "stalled":
      return undefined;
    case "unknown":
      return selection;
    case "assumed":
      return projectionTy(member, args);
    case "impl": {
      const provided = memberNamed(selection.impl, member.name, "type");
      const value = provided
        ? substitute(declaredType(provided), [...selection.args, ...args.slice(count)])
        : substitute(declaredType(member), args);
      return prover.normalizeInto(value, nested);
    }
    default: {
      const output = selection.kind === "builtin" ? builtinOutput(member, self) : undefined;
      return output
        ? prover.normalizeInto(output, nested)
        : unknownTy(`\`${trait.name}::${member.name}\` of a type with no such impl`);
    }
  }
}
