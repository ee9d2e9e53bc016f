/** The library items that the language itself refers to. */
import { type Def, isAdt, type TraitDef, type TypeAliasDef } from "../resolve/defs.js";
import { memberNamed } from "../resolve/impls.js";
import { libraryDef, libraryType } from "../resolve/library.js";
import { substitute } from "./fold.js";
import { defaultOf } from "./signatures.js";
import { adtTy, type Ty, unknownTy } from "./ty.js";

// biome-ignore format: a table
const MODULES = {
  Sized: "marker", Copy: "marker", Clone: "clone", PartialEq: "cmp", PartialOrd: "cmp", Default: "default",
  Iterator: "iter", IntoIterator: "iter", Future: "future", IntoFuture: "future",
  Deref: "ops", Drop: "ops", Index: "ops", Try: "ops", FromResidual: "ops", Fn: "ops", FnMut: "ops", FnOnce: "ops",
  AsyncFnOnce: "ops", Into: "convert", Display: "fmt",
  Neg: "ops", Not: "ops", Add: "ops", Sub: "ops", Mul: "ops", Div: "ops", Rem: "ops",
  BitXor: "ops", BitAnd: "ops", BitOr: "ops", Shl: "ops", Shr: "ops",
  AddAssign: "ops", SubAssign: "ops", MulAssign: "ops", DivAssign: "ops", RemAssign: "ops",
  BitXorAssign: "ops", BitAndAssign: "ops", BitOrAssign: "ops", ShlAssign: "ops", ShrAssign: "ops",
} as const;

export type LangTrait = keyof typeof MODULES;

const traits = new Map<LangTrait, TraitDef>();

export function langTrait(name: LangTrait): TraitDef {
  let trait = traits.get(name);
  if (trait === undefined) {
    const def = libraryDef(`core::${MODULES[name]}::${name}`);
    if (def?.kind !== "trait") throw new Error(`the standard library's tables lack the trait ${name}`);
    trait = def;
    traits.set(name, trait);
  }
  return trait;
}

export function langMember(trait: LangTrait, name: string): TypeAliasDef {
  return memberNamed(langTrait(trait), name, "type") as TypeAliasDef;
}

/** A library item's name, or nothing for any other item. Among the traits that we ask about, names are unique. */
export function libraryName(def: Def): string | undefined {
  return def.library && def.name;
}

export function isFnTrait(trait: TraitDef): boolean {
  const name = libraryName(trait);
  return name === "Fn" || name === "FnMut" || name === "FnOnce";
}

export function isAsyncFnTrait(trait: TraitDef): boolean {
  return libraryName(trait)?.startsWith("AsyncFn") ?? false;
}

export function isAutoTrait(trait: TraitDef): boolean {
  return trait.node.auto;
}

/** The library's type at a path such as `alloc::vec::Vec`. Arguments that are left out take their defaults. */
export function libraryAdt(path: string, given: readonly Ty[] = []): Ty {
  const def = libraryType(path);
  if (def === undefined || !isAdt(def)) return unknownTy(`the type \`${path}\``);
  if (given.length === def.generics.length) return adtTy(def, given);
  const args = [...given];
  for (const param of def.generics.slice(given.length)) {
    args.push(substitute(defaultOf(param) ?? unknownTy(`an argument of \`${path}\``), args));
  }
  return adtTy(def, args);
}
