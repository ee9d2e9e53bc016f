import { printTuple } from "../../syntax/print/index.js";
import { isBox, isLibraryAdt } from "../../types/adt.js";
import { shallow } from "../../types/fold.js";
import { langTrait } from "../../types/lang.js";
import type { AdtTy, Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";

export const ANY_VALUE = "/* value */";

function valueOfAdt(cx: InferContext, ty: AdtTy): string {
  if (isBox(ty)) return `Box::new(${sampleValue(cx, ty.args[0])})`;
  if (isLibraryAdt(ty, "alloc::vec::Vec")) return "vec![]";
  if (isLibraryAdt(ty, "core::option::Option")) return "None";
  if (isLibraryAdt(ty, "core::result::Result")) return `Ok(${sampleValue(cx, ty.args[0])})`;
  return cx.implements(ty, langTrait("Default")) === "yes" ? "Default::default()" : ANY_VALUE;
}

/** The expression that rustc offers where a value of some type is missing. */
export function sampleValue(cx: InferContext, type: Ty): string {
  const ty = shallow(type);
  switch (ty.kind) {
    case "bool":
      return "false";
    case "char":
      return "'x'";
    case "int":
      return "42";
    case "float":
      return "3.14159";
    case "slice":
      return "[]";
    case "adt":
      return valueOfAdt(cx, ty);
    case "ref":
      return shallow(ty.inner).kind === "str" && !ty.mutable
        ? '""'
        : `&${ty.mutable ? "mut " : ""}${sampleValue(cx, ty.inner)}`;
    case "array": {
      const length = shallow(ty.length);
      if (length.kind !== "const") return ANY_VALUE;
      return length.def === 0n ? "[]" : `[${sampleValue(cx, ty.element)}; ${length.def}]`;
    }
    case "tuple":
      return printTuple(ty.args.map((arg) => sampleValue(cx, arg)));
    default:
      return ANY_VALUE;
  }
}
