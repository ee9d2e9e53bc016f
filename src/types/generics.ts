/** The generic parameters of items, flattened into one list so that substitution is indexing. */

import { containerOf, type Def, type FunctionDef, type GenericParamDef } from "../resolve/defs.js";
import { snippet } from "../source/source-map.js";
import type * as ast from "../syntax/ast.js";
import { printType } from "../syntax/print/index.js";
import { walk } from "../syntax/visit.js";
import { cacheOf } from "./cache.js";
import { type ParamTy, paramTy, type Ty, unknownTy } from "./ty.js";

/** An item with an argument for each of its parameters. */
export interface Instance {
  readonly def: Def;
  readonly args: readonly Ty[];
}

const NO_PARAMS: readonly ParamTy[] = [];

/** The item whose parameters come before a definition's own. An item in a function's body inherits none. */
export function genericParent(def: Def): Def | undefined {
  const inherits =
    def.kind === "variant" || def.kind === "field" || def.kind === "type-param" || def.kind === "const-param";
  return inherits ? def.parent : containerOf(def);
}

/** Every `impl Trait` in a type, outermost first. */
export function implTypesIn(type: ast.Type, into: ast.ImplType[] = []): ast.ImplType[] {
  walk(type, (node) => {
    if (node.kind === "impl-type") into.push(node);
    return node.kind !== "block";
  });
  return into;
}

/** The `impl Trait` types of a function's parameters, each of which is a generic parameter without a name. */
function anonymousParams(def: FunctionDef): ast.ImplType[] {
  const found: ast.ImplType[] = [];
  for (const param of def.node.params) implTypesIn(param.type, found);
  return found;
}

/** rustc names such a parameter by its text before expansion, on one line. */
function nameOfAnonymous(node: ast.ImplType): string {
  const text = snippet(node.span);
  if (text === undefined || !/\w!/.test(text)) return printType(node);
  return text
    .replace(/([(<[])\s+/g, "$1")
    .replace(/,?\s+([)>\]])/g, "$1")
    .replace(/\s+/g, " ");
}

function readParams(def: Def): readonly ParamTy[] {
  const parent = genericParent(def);
  const inherited = parent ? paramsOf(parent) : NO_PARAMS;
  const anonymous = def.kind === "function" ? anonymousParams(def) : [];
  if (def.generics.length === 0 && anonymous.length === 0 && def.kind !== "trait") return inherited;
  const params = [...inherited];
  const add = (name: string, node: ParamTy["def"]["node"]): ParamTy => {
    const span = node?.kind === "generic-param" && node.sort === "type" ? node.ident.span : (node?.span ?? def.span);
    params.push(paramTy(name, { index: params.length, owner: def, node, span }));
    return params[params.length - 1];
  };
  if (def.kind === "trait") add("Self", undefined);
  for (const param of def.generics) add(param.name, param.node);
  for (const node of anonymous) node.def = add(nameOfAnonymous(node), node);
  return params;
}

/** The parent's parameters, a trait's `Self`, the declared ones, and then the anonymous ones. */
export function paramsOf(def: Def): readonly ParamTy[] {
  const cache = cacheOf(def);
  cache.params ??= readParams(def);
  return cache.params;
}

/** Where an item's declared parameters start in `paramsOf`. */
export function firstOwnParam(def: Def): number {
  if (def.kind === "trait") return 1;
  const parent = genericParent(def);
  return parent ? paramsOf(parent).length : 0;
}

export function paramOf(def: GenericParamDef): Ty {
  const owner = def.parent;
  return (owner && paramsOf(owner)[firstOwnParam(owner) + def.index]) ?? unknownTy(`the parameter \`${def.name}\``);
}

export function genericsNodeOf(def: Def): ast.Generics | undefined {
  if (def.kind === "module" || def.kind === "macro") return undefined;
  const node = def.node;
  return "generics" in node ? node.generics : undefined;
}
