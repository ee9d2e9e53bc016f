/** The types that items declare, in terms of their own parameters and not normalised. Each is lowered once. */

import { type Def, type FunctionDef, type GenericParamDef, type ImplDef, isAdt } from "../resolve/defs.js";
import { resOf } from "../resolve/res.js";
import { cacheOf, type Signature } from "./cache.js";
import { mapArgs } from "./fold.js";
import { implTypesIn, paramsOf } from "./generics.js";
import { lowerTraitArgs } from "./lower/bounds.js";
import { lowerConstant } from "./lower/constants.js";
import { inItem, lowerType } from "./lower/types.js";
import { type Predicate, traitPredicate, unknownPredicate } from "./predicate.js";
import { adtTy, type FnItemTy, futureTy, opaqueTy, refTy, type Ty, UNIT, unknownTy } from "./ty.js";

const CYCLE = unknownTy("a type that is defined in terms of itself");

/** In the type of a constant or static, a lifetime that is left out is `'static`. */
function withStaticRefs(ty: Ty): Ty {
  if (ty.kind === "fn-ptr" || ty.kind === "dyn") return ty;
  return ty.kind === "ref"
    ? refTy(withStaticRefs(ty.inner), ty.mutable, ty.lifetimes[0] ?? "'static")
    : mapArgs(ty, withStaticRefs, undefined);
}

function readType(def: Def): Ty {
  if (isAdt(def)) return adtTy(def, paramsOf(def));
  switch (def.kind) {
    case "impl":
      return lowerType(def.node.selfType, inItem(def));
    case "const":
    case "static":
      return withStaticRefs(lowerType(def.node.type, inItem(def)));
    case "field":
    case "const-param":
    case "type-alias":
      return def.node.type ? lowerType(def.node.type, inItem(def)) : unknownTy(`the type \`${def.name}\``);
    default:
      return unknownTy(`the type of \`${def.name}\``);
  }
}

/** The type of a field, constant or static; what an alias stands for; the `Self` of an impl, struct or variant. */
export function declaredType(def: Def): Ty {
  if (def.kind === "variant") return declaredType(def.parent as Def);
  const cache = cacheOf(def);
  if (cache.type === undefined) {
    cache.type = CYCLE;
    cache.type = readType(def);
  }
  return cache.type;
}

const defaults = new WeakMap<GenericParamDef, Ty>();

export function defaultOf(param: GenericParamDef): Ty | undefined {
  const { defaultType, defaultValue } = param.node;
  if (defaults.has(param) || (!defaultType && !defaultValue)) return defaults.get(param);
  defaults.set(param, CYCLE);
  if (defaultType) defaults.set(param, lowerType(defaultType, inItem(param)));
  else if (defaultValue) defaults.set(param, lowerConstant(defaultValue, declaredType(param), inItem(param)));
  return defaults.get(param);
}

function readSignature(def: FunctionDef): Signature {
  const { node } = def;
  const params = paramsOf(def);
  const cx = inItem(def);
  for (const opaque of node.output ? implTypesIn(node.output) : []) {
    opaque.def = opaqueTy({ owner: def, node: opaque }, params);
  }
  const output = node.output ? lowerType(node.output, cx) : UNIT;
  const inputs = node.params.map((param) => lowerType(param.type, cx));
  return { inputs, output: node.async ? futureTy(node, output) : output };
}

/** The signature of a function, or of the constructor of a tuple struct or variant. */
export function signatureOf(def: FnItemTy["def"]): Signature {
  const cache = cacheOf(def);
  cache.signature ??=
    def.kind === "function" ? readSignature(def) : { inputs: def.fields.map(declaredType), output: declaredType(def) };
  return cache.signature;
}

/** The trait that an impl implements, with its arguments. An inherent impl has none. */
export function implementedTrait(impl: ImplDef): Predicate | undefined {
  const cache = cacheOf(impl);
  const path = impl.node.trait;
  if (cache.header !== undefined || path === undefined) return cache.header;
  const trait = resOf(path);
  const self = declaredType(impl);
  cache.header = unknownPredicate(self, unknownTy("a trait that cannot be read"));
  if (trait.kind === "trait")
    cache.header = traitPredicate(trait, lowerTraitArgs(trait, path.segments.at(-1), self, inItem(impl)));
  return cache.header;
}
