import type { Def } from "../resolve/defs.js";
import type { Predicate } from "./predicate.js";
import type { ParamTy, Ty } from "./ty.js";

export interface Signature {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
}

/** What has been lowered of one definition. A library item's outlives the check, so it holds no variables. */
export class ItemCache {
  params: readonly ParamTy[] | undefined = undefined;
  type: Ty | undefined = undefined;
  signature: Signature | undefined = undefined;
  predicates: readonly Predicate[] | undefined = undefined;
  /** What follows from a trait, or what bounds an associated type. */
  implied: readonly Predicate[] | undefined = undefined;
  /** The trait that an impl implements. */
  header: Predicate | undefined = undefined;
  sizedParams: readonly number[] | undefined = undefined;
}

export function cacheOf(def: Def): ItemCache {
  def.cache ??= new ItemCache();
  return def.cache as ItemCache;
}
