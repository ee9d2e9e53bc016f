/** Cheap tests that spare the solver most impls. */
import type { TraitDef } from "../../resolve/defs.js";
import { type Head, hiddenImpls, implementingHeads } from "../../resolve/impls.js";
import { sameHead, shallow } from "../fold.js";
import { primitiveTy, type Ty, type UnknownTy, unknownTy, type VarTy } from "../ty.js";

/** What impls for a type are filed under. Parameters and the like have no head: only blanket impls fit them. */
export function headOf(ty: Ty): Head | undefined {
  switch (ty.kind) {
    case "adt":
      return ty.def;
    case "dyn":
      return ty.def.principal ?? ty.def.markers[0];
    case "bool":
    case "char":
    case "str":
    case "int":
    case "float":
      return ty.name;
    case "slice":
    case "array":
    case "tuple":
    case "ref":
    case "ptr":
    case "never":
      return ty.kind;
    case "fn-ptr":
      return "fn";
    default:
      return undefined;
  }
}

/** The types that an integer or float variable could become and that have an impl of a trait. */
export function numericHeads(trait: TraitDef, variable: VarTy): Head[] {
  return implementingHeads(trait).filter(
    (head) => typeof head === "string" && primitiveTy(head).kind === variable.def.sort,
  );
}

/** What is behind references, boxes and pins, which the orphan rule looks through. */
export function peelFundamental(outer: Ty): Ty {
  const ty = shallow(outer);
  const isWrapper = ty.kind === "adt" && ty.def.library && (ty.def.name === "Box" || ty.def.name === "Pin");
  return ty.kind === "ref" || isWrapper ? peelFundamental(ty.args[0]) : ty;
}

export function isOutsideLibrary(ty: Ty): boolean {
  const head = headOf(ty);
  return typeof head === "object" && head.library === undefined;
}

/** Why a type may have impls that we cannot see, if it may. */
export function hiddenImplsOf(ty: Ty): UnknownTy | undefined {
  const head = headOf(ty);
  const cause = head === undefined ? undefined : hiddenImpls(head);
  return cause === undefined ? undefined : unknownTy(cause);
}

/** Whether a declared type, with its parameters still free, could become `actual`. It allocates nothing. */
export function mayMatch(declared: Ty, actual: Ty): boolean {
  const kind = declared.kind;
  if (kind === "param" || kind === "projection" || kind === "unknown" || kind === "error") return true;
  const ty = shallow(actual);
  if (ty.kind === "var") return ty.def.sort === "general" || ty.def.sort === kind;
  if (ty.kind === "unknown" || ty.kind === "error") return true;
  return sameHead(declared, ty) && mayAllMatch(declared.args, ty.args);
}

export function mayAllMatch(declared: readonly Ty[], actual: readonly Ty[]): boolean {
  if (declared.length !== actual.length) return false;
  for (let index = 0; index < declared.length; index++) if (!mayMatch(declared[index], actual[index])) return false;
  return true;
}
