/** Questions about final types, asked under the bounds of the item `owner`. */
import { containerOf, type Def, type FieldDef, type TraitDef } from "../resolve/defs.js";
import { memberNamed } from "../resolve/impls.js";
import { rawFieldType } from "./adt.js";
import { finalType, mapTypes } from "./fold.js";
import { type Instance, paramsOf } from "./generics.js";
import type { Predicate } from "./predicate.js";
import { select } from "./solve/select.js";
import { Solver } from "./solve/solver.js";
import { HAS_PARAM, HAS_PROJECTION, type Ty } from "./ty.js";

export function normalizeIn(owner: Def, ty: Ty): Ty {
  if ((ty.flags & HAS_PROJECTION) === 0) return ty;
  const solver = new Solver(owner);
  return finalType(solver.settled(solver.normalize(ty)));
}

export function fieldTypeIn(owner: Def, field: FieldDef, args: readonly Ty[]): Ty {
  return normalizeIn(owner, rawFieldType(field, args));
}

export function implementsIn(
  owner: Def,
  ty: Ty,
  trait: TraitDef,
  otherArgs: readonly Ty[] = [],
): "yes" | "no" | "maybe" {
  return new Solver(owner).implements(ty, trait, otherArgs);
}

/**
 * Traces a trait's member to the impl that provides it, or to the trait's default. Any other item is itself.
 * The answer is `generic` if it depends on a parameter, and there is none if it depends on something unknown.
 */
export function resolveInstance(owner: Def, instance: Instance): Instance | "generic" | undefined {
  const trait = containerOf(instance.def);
  if (trait?.kind !== "trait") return instance;
  const count = paramsOf(trait).length;
  const traitArgs = instance.args.slice(0, count);
  const solver = new Solver(owner);
  const nested: Predicate[] = [];
  const selection = select(solver, trait, traitArgs, nested);
  if (selection.kind === "assumed" && traitArgs.some((arg) => arg.flags & HAS_PARAM)) return "generic";
  if (selection.kind !== "impl") return undefined;
  solver.proveAll(nested);
  const provided = memberNamed(selection.impl, instance.def.name, "value");
  if (provided)
    return { def: provided, args: [...mapTypes(selection.args, finalType, undefined), ...instance.args.slice(count)] };
  // The library's impls list only their associated types, so what they leave out need not be the default.
  return selection.impl.crate.origin === "library" ? undefined : instance;
}
