/** Finds impls by the head of their self type, in every crate that has been read and in the library. */
import * as library from "../stdlib/library.js";
import type { Type } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import { loadedCrates } from "./crates.js";
import { type Def, type EnumDef, type ImplDef, isAdt, type MemberDef, type TraitDef, type VariantDef } from "./defs.js";
import { derives, implDerivedFor } from "./derives.js";
import { libraryDef, libraryImpl } from "./library.js";
import { resOf } from "./res.js";
import { TYPES, VALUES } from "./scope.js";

/** A struct, enum or union, the trait of `dyn Trait`, or one of the library's names for other types. */
export type Head = Def | library.TypeHead;

/** The head of `impl<T> Trait for T`, and of an impl whose self type only type checking can tell. */
export const BLANKET = library.BLANKET;

/** More aliases in a row than this are taken to be a cycle. */
const MAX_ALIASES = 64;

const HEADS: Partial<Record<Type["kind"], Head>> = {
  "ref-type": "ref",
  "pointer-type": "ptr",
  "slice-type": "slice",
  "array-type": "array",
  "tuple-type": "tuple",
  "fn-type": "fn",
  "never-type": "never",
};

function headOf(type: Type | undefined, aliases = 0): Head {
  if (type?.kind === "paren-type") return headOf(type.inner, aliases);
  if (type?.kind === "dyn-type") {
    const traits = type.bounds.flatMap((bound) => (bound.kind === "trait-bound" ? [resOf(bound.path)] : []));
    const principal = traits.find((res) => res.kind !== "trait" || !res.node.auto) ?? traits[0];
    return principal?.kind === "trait" ? principal : BLANKET;
  }
  if (type?.kind !== "path-type") return (type && HEADS[type.kind]) ?? BLANKET;
  const res = resOf(type.path);
  if (res.kind === "primitive") return res.name;
  if (isAdt(res) || res.kind === "trait") return res;
  if (res.kind !== "type-alias" || type.path.qself || aliases > MAX_ALIASES) return BLANKET;
  return res.foreign ? res : headOf(res.node.type, aliases + 1);
}

interface Index {
  /** How many of the crate's impls are in it. */
  size: number;
  readonly inherent: Map<Head, Map<string, MemberDef[]>>;
  readonly byTrait: Map<Def, Map<Head, ImplDef[]>>;
  /** Why a type may have impls or members that are not listed. */
  readonly hidden: Map<Head, string>;
}

const indexes = new WeakMap<Crate, Index>();

function append<Outer, Inner, Value>(
  map: Map<Outer, Map<Inner, Value[]>>,
  outer: Outer,
  inner: Inner,
  value: Value,
): void {
  const table = map.get(outer) ?? new Map<Inner, Value[]>();
  map.set(outer, table);
  const values = table.get(inner);
  if (values) values.push(value);
  else table.set(inner, [value]);
}

function indexImpl(index: Index, impl: ImplDef): void {
  const head = headOf(impl.node.selfType);
  const trait = impl.node.trait && resOf(impl.node.trait);
  if (trait === undefined) {
    for (const member of impl.members) append(index.inherent, head, member.name, member);
    if (impl.crate.source?.openContainers.has(impl)) index.hidden.set(head, "an impl holds items that were not read");
  } else if (trait.kind === "trait") append(index.byTrait, trait, head, impl);
  else if (trait.kind === "unknown") index.hidden.set(head, trait.cause);
}

function indexOf(crate: Crate): Index {
  let index = indexes.get(crate);
  if (index === undefined) {
    index = { size: 0, inherent: new Map(), byTrait: new Map(), hidden: new Map() };
    indexes.set(crate, index);
  }
  while (index.size < crate.impls.length) indexImpl(index, crate.impls[index.size++]);
  return index;
}

/** The library's name for a head, unless the library cannot know it. */
function libraryHead(head: Head): library.TypeHead | undefined {
  return typeof head === "string" ? head : head.library?.path;
}

const NONE: readonly never[] = [];

/** The members of this name in a type's inherent impls. A member's parent is its impl. */
export function inherentMembers(head: Head, name: string): readonly MemberDef[] {
  const key = libraryHead(head);
  if (key !== undefined) return library.inherentImpls(key, name).flatMap((piece) => libraryImpl(piece).members);
  return typeof head === "string" ? NONE : (indexOf(head.crate).inherent.get(head)?.get(name) ?? NONE);
}

export function inherentMemberNames(head: Head): readonly string[] {
  const key = libraryHead(head);
  if (key !== undefined) return library.inherentMemberNames(key);
  return typeof head === "string" ? NONE : [...(indexOf(head.crate).inherent.get(head)?.keys() ?? NONE)];
}

/** A trait's impls for exactly this head, derived and negative ones included. Ask for `BLANKET` separately. */
export function traitImpls(trait: TraitDef, head: Head): readonly ImplDef[] {
  const key = libraryHead(head);
  let impls: readonly ImplDef[] = NONE;
  if (trait.library && key !== undefined) impls = library.traitImpls(trait.library, key).map(libraryImpl);
  else if (trait.library && typeof head !== "string" && isAdt(head) && isDerivable(trait)) {
    const derived = implDerivedFor(head, trait.name);
    if (derived) impls = [derived];
  }
  // The orphan rule keeps a blanket impl with its trait, unless one of the trait's arguments is local.
  const onlyOwn = head === BLANKET && trait.generics.length === 0;
  for (const crate of loadedCrates()) {
    if (onlyOwn && !crate.isLocal && crate !== trait.crate) continue;
    const more = indexOf(crate).byTrait.get(trait)?.get(head);
    if (more) impls = impls.length === 0 ? more : impls.concat(more);
  }
  return impls;
}

/** Derives are kept by name, which among the traits of `core` is enough. */
function isDerivable(trait: TraitDef): boolean {
  return trait.crate.name === "core";
}

/** The heads for which `traitImpls` finds something. */
export function implementingHeads(trait: TraitDef): readonly Head[] {
  const heads = new Set<Head>();
  for (const key of trait.library ? library.implementingHeads(trait.library) : NONE)
    heads.add(key.includes("::") ? (libraryDef(key) ?? key) : key);
  for (const crate of loadedCrates()) {
    for (const head of indexOf(crate).byTrait.get(trait)?.keys() ?? NONE) heads.add(head);
    if (!isDerivable(trait)) continue;
    for (const adt of crate.source?.derived.keys() ?? NONE) if (derives(adt, trait.name)) heads.add(adt);
  }
  return [...heads];
}

/** Why a type may have impls or inherent members that the functions above do not find, if it may. */
export function hiddenImpls(head: Head): string | undefined {
  const home = typeof head === "string" || head.library ? undefined : head;
  const derived = home && isAdt(home) ? home.crate.source?.derived.get(home)?.hidden : undefined;
  if (derived !== undefined) return derived;
  for (const crate of loadedCrates()) {
    if (!crate.isLocal && crate !== home?.crate) continue;
    const { hidden, inherent } = indexOf(crate);
    const unsorted = home && inherent.has(BLANKET) ? "an impl is for a type that could not be read" : undefined;
    const cause = hidden.get(head) ?? hidden.get(BLANKET) ?? unsorted ?? crate.hiddenImpls;
    if (cause !== undefined) return cause;
  }
  return undefined;
}

export function memberNamed(
  container: TraitDef | ImplDef,
  name: string,
  namespace: "type" | "value",
): MemberDef | undefined {
  const { members, contents } = container;
  if (contents === undefined)
    return members.find((member) => member.name === name && (member.kind === "type-alias") === (namespace === "type"));
  const res = contents.items[namespace === "type" ? TYPES : VALUES]?.get(name)?.res;
  return res?.kind === "function" || res?.kind === "const" || res?.kind === "type-alias" ? res : undefined;
}

/** Whether a trait or impl has macro calls or items that could not be read, and so may have more members. */
export function hasHiddenMembers(container: TraitDef | ImplDef): boolean {
  return container.contents?.open !== undefined || (container.crate.source?.openContainers.has(container) ?? false);
}

export function variantNamed(def: EnumDef, name: string): VariantDef | undefined {
  const res = def.variants.length > 0 ? def.contents?.items[TYPES]?.get(name)?.res : undefined;
  return res?.kind === "variant" ? res : undefined;
}
