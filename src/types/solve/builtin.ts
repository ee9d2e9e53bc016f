/** The impls that the compiler provides. */
import type { TraitDef, TypeAliasDef } from "../../resolve/defs.js";
import { isUnsized } from "../adt.js";
import type { Signature } from "../cache.js";
import { substitute, substituteAll } from "../fold.js";
import { isAutoTrait, langMember, libraryName } from "../lang.js";
import { type Predicate, traitPredicate } from "../predicate.js";
import { signatureOf } from "../signatures.js";
import { isNumeric, projectionTy, type Ty, tupleTy } from "../ty.js";
import type { Prover } from "./prover.js";

/** The signature of a function, function pointer or closure, not yet normalised. */
export function callSignature(ty: Ty): Signature | undefined {
  if (ty.kind === "closure" || ty.kind === "fn-ptr")
    return { inputs: ty.args.slice(0, -1), output: ty.args[ty.args.length - 1] };
  if (ty.kind !== "fn-item") return undefined;
  const { inputs, output } = signatureOf(ty.def);
  return { inputs: substituteAll(inputs, ty.args), output: substitute(output, ty.args) };
}

function isCopied(trait: TraitDef, self: Ty, nested: Predicate[]): boolean | undefined {
  switch (self.kind) {
    case "tuple":
    case "array":
      for (const part of self.kind === "array" ? [self.element] : self.args) nested.push(traitPredicate(trait, [part]));
      return true;
    case "ref":
      return !self.mutable;
    case "bool":
    case "char":
    case "never":
    case "ptr":
    case "fn-item":
    case "fn-ptr":
    case "closure":
      return true;
    default:
      return isNumeric(self) || undefined;
  }
}

/** Whether a built-in impl applies, given `nested`. There is no answer if the compiler has no say. */
export function builtinImpl(
  prover: Prover,
  trait: TraitDef,
  self: Ty,
  args: readonly Ty[],
  nested: Predicate[],
): boolean | undefined {
  switch (libraryName(trait)) {
    case "Sized":
      return !isUnsized(self);
    case "Copy":
    case "Clone":
      return isCopied(trait, self, nested);
    case "Future":
      return self.kind === "future" || undefined;
    case "Fn":
    case "FnMut":
    case "FnOnce":
    case "AsyncFn":
    case "AsyncFnMut":
    case "AsyncFnOnce": {
      const signature = callSignature(self);
      return signature && !prover.unify(args[1], prover.normalizeInto(tupleTy(signature.inputs), nested));
    }
    case "Tuple":
      return self.kind === "tuple";
    case "FnPtr":
      return self.kind === "fn-ptr";
    case "MetaSized":
    case "PointeeSized":
    case "Pointee":
    case "DiscriminantKind":
    case "Destruct":
    case "Unsize":
      return true;
    default:
      return isAutoTrait(trait) || undefined;
  }
}

/** The value of an associated type in a built-in impl. */
export function builtinOutput(member: TypeAliasDef, self: Ty): Ty | undefined {
  const name = libraryName(member.parent as TraitDef);
  if (name === "FnOnce") return callSignature(self)?.output;
  const future = name === "AsyncFnOnce" && member.name === "Output" ? callSignature(self)?.output : undefined;
  if (future) return projectionTy(langMember("Future", "Output"), [future]);
  return name === "Future" && self.kind === "future" ? self.args[0] : undefined;
}
