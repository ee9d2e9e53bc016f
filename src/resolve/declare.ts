/** Makes the definitions for an item and for its variants, fields and generic parameters. */

import type * as ast from "../syntax/ast.js";
import {
  type Def,
  Definition,
  type GenericParamDef,
  hasAttribute,
  isWithin,
  type ModuleDef,
  type VariantDef,
} from "./defs.js";
import { itemBinding, namespaceOfItem, Scope, TYPES, VALUES } from "./scope.js";

const KINDS: Partial<Record<ast.Item["kind"], Def["kind"]>> = {
  "mod-item": "module",
  "struct-item": "struct",
  "union-item": "union",
  "enum-item": "enum",
  "trait-item": "trait",
  "impl-item": "impl",
  "fn-item": "function",
  "const-item": "const",
  "static-item": "static",
  "type-item": "type-alias",
  "macro-def-item": "macro",
};

type Declaring = ast.Item | ast.Variant | ast.FieldDef | ast.GenericParam;

export function newDef(kind: Def["kind"], name: string, parent: Def, scope: Scope, node: Declaring | undefined): Def {
  const def = new Definition(kind, name, parent, scope.crate, scope, node) as Def;
  if (node) node.def = def;
  if ((kind === "variant" || kind === "field") && !scope.crate.isLocal) def.prepare = prepareParent;
  return def;
}

/** Variants and fields are resolved with the item that holds them. */
function prepareParent({ parent }: Def): void {
  void parent?.node;
}

/** Gives a module, enum or trait the scope for its names. */
export function openContents(def: Def): Scope {
  const scope = new Scope(def.kind === "enum" || def.kind === "trait" ? def.kind : "module", def.crate, def.scope);
  scope.owner = def;
  def.contents = scope;
  return scope;
}

/** The module to which a visibility written in `scope` confines a name. */
export function restriction(vis: ast.Visibility, scope: Scope): ModuleDef | undefined {
  if (vis.kind === "public") return undefined;
  let module = scope.module;
  if (vis.path === undefined) return module;
  const around: ModuleDef[] = [module];
  while (module.parent) {
    module = module.scope.module;
    around.push(module);
  }
  // The path can only name a module around the item, so it is followed along those.
  let at = around.length - 1;
  for (const [index, { ident }] of vis.path.segments.entries()) {
    if (ident.name === "self") at = 0;
    else if (ident.name === "super") at = index === 0 ? 1 : at + 1;
    else if (ident.name !== "crate" && ident.name !== "$crate") at--;
  }
  return around[at] ?? scope.crate.root;
}

/** The tighter of two visibilities that both hold at some place. */
export function narrower(a: ModuleDef | undefined, b: ModuleDef | undefined): ModuleDef | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return encloses(a, b) ? b : a;
}

/** Whether a name confined to `visibleIn` can be seen from a module. */
export function encloses(visibleIn: ModuleDef | undefined, module: ModuleDef): boolean {
  return visibleIn === undefined || isWithin(module, visibleIn);
}

/** A constructor is as private as its most private field, and never leaves its crate if it is non-exhaustive. */
export function constructorVisibility(def: Def): ModuleDef | undefined {
  let visibleIn = def.visibleIn;
  for (const field of def.parts) visibleIn = narrower(visibleIn, field.visibleIn);
  return visibleIn ?? (hasAttribute(def, "non_exhaustive") ? def.crate.root : undefined);
}

function declareFields(owner: Def, data: ast.VariantData): void {
  if (data.fields.length === 0) return;
  owner.parts = data.fields.map((field, index) => {
    const def = newDef("field", field.ident?.name ?? String(index), owner, owner.scope, field);
    def.index = index;
    def.visibleIn = owner.kind === "variant" ? owner.visibleIn : restriction(field.vis, owner.scope);
    return def;
  });
}

function declareVariants(owner: Def, item: ast.EnumItem): void {
  const contents = owner.contents ?? openContents(owner);
  owner.parts = item.variants.map((variant, index) => {
    const def = newDef("variant", variant.ident.name, owner, owner.scope, variant) as VariantDef;
    def.index = index;
    def.visibleIn = owner.visibleIn;
    declareFields(def, variant.data);
    const binding = itemBinding(def, def.visibleIn);
    contents.define(def.name, TYPES, binding);
    if (variant.data.shape === "named") return def;
    const plain = variant.attrs.length === 0;
    contents.define(def.name, VALUES, plain ? binding : itemBinding(def, constructorVisibility(def)));
    return def;
  });
}

function addGenericParams(owner: Def, generics: ast.Generics): void {
  if (generics.params.length === 0) return;
  const params: GenericParamDef[] = [];
  for (const param of generics.params) {
    if (param.sort === "lifetime") continue;
    const kind = param.sort === "type" ? "type-param" : "const-param";
    const def = newDef(kind, param.ident.name, owner, owner.scope, param) as GenericParamDef;
    def.index = params.length;
    params.push(def);
  }
  owner.params = params;
}

/** Declares what is inside an item's signature. Members of traits and impls are items of their own. */
export function declareParts(def: Def, item: ast.Item): void {
  if ("generics" in item) addGenericParams(def, item.generics);
  if (item.kind === "enum-item") declareVariants(def, item);
  else if (item.kind === "struct-item" || item.kind === "union-item") declareFields(def, item.data);
}

function visibilityOf(item: ast.Item, parent: Def, scope: Scope): ModuleDef | undefined {
  if (parent.kind === "trait") return parent.visibleIn;
  const inTraitImpl = parent.kind === "impl" && parent.syntax?.trait !== undefined;
  return inTraitImpl || item.kind === "impl-item" ? undefined : restriction(item.vis, scope);
}

/** Makes an item's definition, if it is a kind that has one. Its name is not yet in any scope. */
export function declare(item: ast.Item, parent: Def, scope: Scope): Def | undefined {
  const kind = KINDS[item.kind];
  if (kind === undefined) return undefined;
  const def = newDef(kind, "ident" in item && item.ident ? item.ident.name : "", parent, scope, item);
  def.visibleIn = visibilityOf(item, parent, scope);
  if (kind === "module" || kind === "trait") openContents(def);
  declareParts(def, item);
  return def;
}

/** Adds an associated item to its trait or impl. */
export function addMember(container: Def, member: Def): void {
  if (container.parts.length === 0) container.parts = [member];
  else (container.parts as Def[]).push(member);
  container.contents?.define(member.name, namespaceOfItem(member), itemBinding(member, undefined));
}
