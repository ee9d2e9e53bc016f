/** The `for<'a>` that rustc writes out for the lifetimes that a signature leaves out. */
import { somePart } from "./fold.js";
import { type Ty, withArgs } from "./ty.js";

export interface NamedSignature {
  /** `for<'a> `, or nothing. */
  readonly binder: string;
  readonly inputs: readonly Ty[];
  readonly output: Ty;
}

function lifetimeCount(ty: Ty): number {
  if (ty.kind === "ref") return 1;
  return ty.kind === "adt" ? ty.def.node.generics.params.filter((param) => param.sort === "lifetime").length : 0;
}

function withNames(ty: Ty, nextName: () => string): Ty {
  if (ty.kind === "fn-ptr" || ty.kind === "dyn" || !somePart(ty, (part) => lifetimeCount(part) > 0)) return ty;
  const lifetimes = Array.from({ length: lifetimeCount(ty) }, (_, index) =>
    ty.lifetimes[index] === "'static" ? "'static" : nextName(),
  );
  return withArgs(
    ty,
    ty.args.map((arg) => withNames(arg, nextName)),
    lifetimes,
  );
}

/** Names each lifetime of the inputs. The output borrows from the first. */
export function nameLifetimes(inputs: readonly Ty[], output: Ty): NamedSignature {
  const names: string[] = [];
  const fresh = (): string => {
    names.push(`'${String.fromCharCode(97 + (names.length % 26))}`);
    return names[names.length - 1];
  };
  const named = inputs.map((input) => withNames(input, fresh));
  if (names.length === 0) return { binder: "", inputs, output };
  return { binder: `for<${names.join(", ")}> `, inputs: named, output: withNames(output, () => names[0]) };
}
