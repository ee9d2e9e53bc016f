import { type AdtDef, type Def, type FieldDef, isAccessible } from "../../resolve/defs.js";
import { type VariantLike, variantsOf } from "../../types/adt.js";
import { fieldTypeIn } from "../../types/queries.js";
import { type AdtTy, type Ty, type UnknownTy, unknownTy } from "../../types/ty.js";
import { isForeignOpenEnum } from "./attributes.js";

/** Whether a type has no values, or else the unknown type on which that depends. */
export type Emptiness = boolean | UnknownTy;

/** How many structs and enums to look into for one answer. Generic types can nest without end, or double at each level. */
const MAX_STEPS = 2000;
const TOO_INVOLVED = unknownTy("a type with too many parts");

/** The answers for types without arguments, by the module that asks: privacy makes them differ. */
const answers = new WeakMap<Def, Map<AdtDef, Emptiness>>();

/** Decides which types have no values, as far as the code of one item may know. */
export class EmptinessJudge {
  private readonly known: Map<AdtDef, Emptiness>;
  private depth = 0;
  private steps = 0;

  /** Without a module, private fields count too. */
  constructor(
    private readonly owner: Def,
    private readonly module: Def | undefined,
  ) {
    this.known = (module && answers.get(module)) ?? new Map();
    if (module) answers.set(module, this.known);
  }

  ofType(ty: Ty): Emptiness {
    switch (ty.kind) {
      case "never":
        return true;
      case "unknown":
        return ty;
      case "tuple":
        return anyEmpty(ty.args, (element) => this.ofType(element));
      case "array":
        return this.ofArray(ty.element, ty.length);
      case "adt":
        return this.ofAdt(ty);
      default:
        return false;
    }
  }

  ofVariant(variant: VariantLike, args: readonly Ty[]): Emptiness {
    if (variant.fields.length === 0) return false;
    return anyEmpty(variant.fields, (field) => this.sees(field) && this.ofType(fieldTypeIn(this.owner, field, args)));
  }

  /** A private field may be given values in a later version. */
  sees(field: FieldDef): boolean {
    return this.module === undefined || field.parent?.kind === "variant" || isAccessible(field, this.module);
  }

  private ofArray(element: Ty, length: Ty): Emptiness {
    if (length.kind === "const") return length.def > 0n && this.ofType(element);
    return length.kind === "unknown" && this.ofType(element) !== false && length;
  }

  private ofAdt({ def, args }: AdtTy): Emptiness {
    if (def.kind === "union" || isForeignOpenEnum(def)) return false;
    if (args.length > 0) return this.ofVariants(def, args);
    let answer = this.known.get(def);
    if (answer === undefined) {
      this.known.set(def, false);
      answer = this.ofVariants(def, args);
      this.known.set(def, answer);
    }
    return answer;
  }

  private ofVariants(def: AdtDef, args: readonly Ty[]): Emptiness {
    if (variantsOf(def).some((variant) => variant.fields.length === 0)) return false;
    if (this.depth === 0) this.steps = 0;
    if (++this.steps > MAX_STEPS) return TOO_INVOLVED;
    this.depth++;
    let answer: Emptiness = true;
    for (const variant of variantsOf(def)) {
      const empty = this.ofVariant(variant, args);
      if (empty !== true) answer = empty;
      if (empty === false) break;
    }
    this.depth--;
    return answer;
  }
}

function anyEmpty<Part>(parts: readonly Part[], judge: (part: Part) => Emptiness): Emptiness {
  let answer: Emptiness = false;
  for (const part of parts) {
    const empty = judge(part);
    if (empty === true) return true;
    answer ||= empty;
  }
  return answer;
}
