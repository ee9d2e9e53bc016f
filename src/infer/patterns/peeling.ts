/**
 * Which pointers a pattern matches through without saying so. A pattern's `ty` is the type outside them,
 * so typing, lowering and constant evaluation all find the same ones from here.
 */
import type { Def } from "../../resolve/defs.js";
import { resOfPat } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { STR, sliceTy, type Ty } from "../../types/ty.js";
import { instanceOf } from "../results.js";
import type { BindingMode } from "./site.js";

/** The default binding mode inside a reference. Once shared, it stays shared. */
export function modeInside(mode: BindingMode, mutable: boolean): BindingMode {
  return mutable && mode !== "shared" ? "mutable" : "shared";
}

export function bindingModeOf(pat: ast.IdentPat, mode: BindingMode): BindingMode {
  return pat.byRef === "no" && !pat.mutable ? mode : pat.byRef;
}

export function isTextLiteral(expr: ast.Expr): boolean {
  if (expr.kind !== "lit") return false;
  return expr.lit.kind === "str" || expr.lit.kind === "byte-str" || expr.lit.kind === "c-str";
}

/** The item that a checked pattern names, if it names one. */
export function itemNamedBy(pat: ast.Pat): Def | undefined {
  if ("path" in pat) return instanceOf(pat.path)?.def;
  if (pat.kind !== "ident-pat") return undefined;
  const res = resOfPat(pat);
  const isItem = res.kind === "const" || res.kind === "const-param" || res.kind === "struct" || res.kind === "variant";
  return isItem ? res : undefined;
}

/** Whether a pattern, which names `item`, looks through references. A constant or a string may be one itself. */
export function peelsReferences(pat: ast.Pat, item: Def | undefined): boolean {
  switch (pat.kind) {
    case "ident-pat":
    case "path-pat":
      return item !== undefined && item.kind !== "const";
    case "expr-pat":
      return !isTextLiteral(pat.expr);
    case "tuple-pat":
    case "tuple-struct-pat":
    case "struct-pat":
    case "slice-pat":
    case "range-pat":
    case "box-pat":
    case "deref-pat":
    case "never-pat":
      return true;
    default:
      return false;
  }
}

/** What deref patterns find inside one of the library's smart pointers. */
export function pureDerefTarget(ty: Ty): Ty | undefined {
  if (ty.kind !== "adt") return undefined;
  switch (ty.def.library?.path) {
    case "alloc::boxed::Box":
    case "alloc::rc::Rc":
    case "alloc::sync::Arc":
    case "alloc::borrow::Cow":
    case "core::cell::Ref":
    case "core::cell::RefMut":
    case "core::mem::ManuallyDrop":
      return ty.args[0];
    case "alloc::vec::Vec":
      return sliceTy(ty.args[0]);
    case "alloc::string::String":
      return STR;
    default:
      return undefined;
  }
}

/** With `deref_patterns`, a pattern matches through a smart pointer unless it names that very type. */
export function mayDerefImplicitly(pat: ast.Pat, item: Def | undefined, ty: Ty): boolean {
  if (pat.kind === "box-pat" || pat.kind === "deref-pat" || ty.kind !== "adt") return false;
  return item !== ty.def && item?.parent !== ty.def;
}

export function implicitDerefTarget(pat: ast.Pat, item: Def | undefined, ty: Ty): Ty | undefined {
  return mayDerefImplicitly(pat, item, ty) ? pureDerefTarget(ty) : undefined;
}
