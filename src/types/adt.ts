/** Questions about structs, enums and unions. */
import {
  type AdtDef,
  type Def,
  enumOf,
  type FieldDef,
  type StructDef,
  type UnionDef,
  type VariantDef,
} from "../resolve/defs.js";
import { shallow, substitute } from "./fold.js";
import { declaredType } from "./signatures.js";
import { ISIZE, primitiveTy, type Ty } from "./ty.js";

/** Something that has fields: a struct or union is its own only variant. */
export type VariantLike = VariantDef | StructDef | UnionDef;

export function variantsOf(def: AdtDef): readonly VariantLike[] {
  return def.kind === "enum" ? def.variants : [def];
}

export function adtOf(variant: VariantLike): AdtDef {
  return variant.kind === "variant" ? enumOf(variant) : variant;
}

/** Up to this many fields, a scan is faster than a table. */
const FEW_FIELDS = 16;
const fieldTables = new WeakMap<VariantLike, Map<string, FieldDef>>();

export function fieldNamed(variant: VariantLike, name: string): FieldDef | undefined {
  const { fields } = variant;
  if (fields.length <= FEW_FIELDS) return fields.find((field) => field.name === name);
  let table = fieldTables.get(variant);
  if (table === undefined) {
    table = new Map(fields.toReversed().map((field) => [field.name, field]));
    fieldTables.set(variant, table);
  }
  return table.get(name);
}

/** A field's type before normalising: see `Solver.fieldType` and `fieldTypeIn`. */
export function rawFieldType(field: FieldDef, args: readonly Ty[]): Ty {
  return substitute(declaredType(field), args);
}

/** Whether a type is the library's struct or enum at a path such as `core::option::Option`. */
export function isLibraryAdt(ty: Ty, path: string): boolean {
  return ty.kind === "adt" && ty.def.library?.path === path;
}

export function isBox(ty: Ty): boolean {
  return isLibraryAdt(ty, "alloc::boxed::Box");
}

/** The integer type in an enum's `#[repr]`, or `isize`. */
export function discriminantType(def: Def): Ty {
  const hints = def.attrs.flatMap(({ name, args }) => (name === "repr" && args ? args.trees : []));
  return hints.map(({ text }) => primitiveTy(text)).find(({ kind }) => kind === "int") ?? ISIZE;
}

/** The library's structs that end in their argument. Its private fields are not described. */
const CELLS = new Set([
  "Cell",
  "RefCell",
  "UnsafeCell",
  "Mutex",
  "RwLock",
  "ManuallyDrop",
  "BufReader",
  "BufWriter",
  "LineWriter",
]);

function lastFieldOf(ty: Ty): Ty | undefined {
  if (ty.kind === "tuple") return ty.args.at(-1);
  if (ty.kind !== "adt" || ty.def.kind !== "struct") return undefined;
  const { def, args } = ty;
  if (def.library) return CELLS.has(def.name) ? args[0] : undefined;
  const last = def.fields.at(-1);
  return last && rawFieldType(last, args);
}

/** Structs nest no deeper than this unless they are infinitely large. */
const MAX_TAIL_DEPTH = 64;

/** The last field of the last field, and so on: the part that decides whether a type has a size. */
function tailOfType(ty: Ty): Ty {
  let tail = shallow(ty);
  for (let depth = 0; depth < MAX_TAIL_DEPTH; depth++) {
    const next = lastFieldOf(tail);
    if (next === undefined) break;
    tail = shallow(next);
  }
  return tail;
}

/** Whether a type surely has no size. A parameter counts as sized. */
export function isUnsized(ty: Ty): boolean {
  const tail = tailOfType(ty);
  if (tail.kind === "adt") return tail.def.library?.unsized ?? false;
  return tail.kind === "str" || tail.kind === "slice" || tail.kind === "dyn";
}
