/** The paths by which rustc names definitions in its messages. */
import type { LibraryItem } from "../stdlib/item.js";
import { itemAt, takesName } from "../stdlib/library.js";
import type { Type } from "../syntax/ast.js";
import type { Crate } from "./crate.js";
import { loadedCrates } from "./crates.js";
import { type Def, type ImplDef, isAdt, isDocHidden } from "./defs.js";
import { bindingsOf } from "./lookup.js";
import { resOf } from "./res.js";
import { namespaceOfItem, type Scope, TYPES, VALUES } from "./scope.js";

/** Where another crate's item can first be reached from that crate's root. */
type Exports = Map<Def, { readonly name: string; readonly parent: Def }>;

const exportsByCrate = new WeakMap<Crate, Exports>();

/** Breadth first, so that each item gets its shortest public path. */
function exportsOf(crate: Crate): Exports {
  let exports = exportsByCrate.get(crate);
  if (exports !== undefined) return exports;
  exports = new Map();
  const queue: Scope[] = [crate.root.scope];
  for (const scope of queue) {
    for (const namespace of [TYPES, VALUES] as const) {
      for (const [name, { res, visibleIn }] of bindingsOf(scope, namespace)) {
        if (visibleIn !== undefined || !("crate" in res) || res.library || !res.parent || exports.has(res)) continue;
        exports.set(res, { name, parent: scope.owner });
        if (res.contents && !isDocHidden(res)) queue.push(res.contents);
      }
    }
  }
  exportsByCrate.set(crate, exports);
  return exports;
}

/** For each name, the one item that has it; `null` if several do. */
interface Owners {
  readonly crates: number;
  readonly byName: readonly [Map<string, Def | null>, Map<string, Def | null>];
}

const ownersByCrate = new WeakMap<Crate, Owners>();

function isFreeItem(def: Def): boolean {
  return def.kind !== "impl" && def.kind !== "macro" && def.parent?.kind !== "impl" && def.parent?.kind !== "trait";
}

function nameOwners(local: Crate): Owners {
  const crates = loadedCrates();
  const known = ownersByCrate.get(local);
  if (known?.crates === crates.length) return known;
  const owners: Owners = { crates: crates.length, byName: [new Map(), new Map()] };
  const claim = (name: string, def: Def): void => {
    const table = owners.byName[namespaceOfItem(def)];
    table.set(name, (table.get(name) ?? def) === def && table.get(name) !== null ? def : null);
  };
  for (const def of local.defs) if (isFreeItem(def)) claim(def.name, def);
  for (const crate of [...crates]) {
    if (crate.isLocal) continue;
    for (const [def, { name }] of exportsOf(crate))
      if (def.kind !== "type-alias" && !isDocHidden(def)) claim(name, def);
  }
  ownersByCrate.set(local, owners);
  return owners;
}

function checkedCrate(): Crate | undefined {
  return loadedCrates().find((crate) => crate.isLocal);
}

/** A variant that is reached through its type, as in `Alias::Variant`, has not been tied to its item. */
function libraryItemOf(def: Def): LibraryItem | undefined {
  const owner = def.kind === "variant" ? def.parent?.library : undefined;
  return def.library ?? (owner && itemAt(`${owner.path}::${def.name}`));
}

/** Whether no other item in sight has the same name. */
function hasUniqueName(def: Def): boolean {
  const local = checkedCrate();
  if (local?.source?.globNames.has(def.name)) return false;
  const owner = local && nameOwners(local).byName[namespaceOfItem(def)].get(def.name);
  const item = libraryItemOf(def);
  if (item) return item.hasUniqueName && owner === undefined;
  return owner === def && !(namespaceOfItem(def) === TYPES && takesName(def.name));
}

function typeName(type: Type, print: (def: Def) => string): string {
  const res = type.kind === "path-type" ? resOf(type.path) : undefined;
  if (res?.kind === "primitive") return res.name;
  return res && "crate" in res ? (res.kind === "type-param" ? res.name : print(res)) : "_";
}

function withParams(name: string, type: Type, print: (def: Def) => string, separator: string): string {
  const args = type.kind === "path-type" ? type.path.segments.at(-1)?.args : undefined;
  if (args?.kind !== "angle" || args.args.length === 0) return name;
  const names = args.args.map((arg) => {
    if (arg.kind === "lifetime") return arg.name;
    return arg.kind === "const-arg" ? "_" : withParams(typeName(arg, print), arg, print, "");
  });
  return `${name}${separator}<${names.join(", ")}>`;
}

function implPath(impl: ImplDef, print: (def: Def) => string): string {
  const { selfType, trait } = impl.node;
  const res = trait && resOf(trait);
  const name = typeName(selfType, print);
  if (res?.kind === "trait") return `<${withParams(name, selfType, print, "")} as ${print(res)}>`;
  const adt = selfType.kind === "path-type" && isAdt(resOf(selfType.path));
  return adt ? withParams(name, selfType, print, "::") : `${impl.crate.name}::<impl ${name}>`;
}

/** The name by which the checked crate knows another. Its own has none. */
function crateName(crate: Crate): string {
  if (crate.isLocal) return "";
  const renames = checkedCrate()?.source?.rootExterns.values() ?? [];
  return [...renames].find(({ path }) => path[0].ident.name === crate.name)?.name ?? crate.name;
}

function pathWith(def: Def, print: (def: Def) => string): string {
  if (def.kind === "type-param" || def.kind === "const-param") return def.name;
  if (def.kind === "impl") return implPath(def, print);
  if (def.library && def.kind !== "variant") return def.library.visiblePath;
  if (def.parent === undefined) return crateName(def.crate);
  const exported = def.crate.origin === "dependency" ? exportsOf(def.crate).get(def) : undefined;
  const parent = exported?.parent ?? def.parent;
  const prefix = def.crate.isLocal || !parent.contents ? print(parent) : fullPath(parent);
  const name = exported?.name ?? def.name;
  // The turbofish is for values only.
  if (namespaceOfItem(def) === TYPES && prefix.includes("::<"))
    return `${prefix.replace(/::<(?!impl )/, "<")}::${name}`;
  return prefix === "" ? name : `${prefix}::${name}`;
}

/** The whole path: `m::Color` in the checked crate, `std::ops::Range` or `dep::Color` in another. */
export function fullPath(def: Def): string {
  return pathWith(def, fullPath);
}

/** The path as messages have it: the name alone if it is the only item of that name. */
export function printedPath(def: Def): string {
  const trimmable = def.parent !== undefined && def.kind !== "field" && isFreeItem(def);
  if (trimmable && hasUniqueName(def)) return def.name;
  return libraryItemOf(def)?.visiblePath ?? pathWith(def, printedPath);
}
