import type { Def, GenericParamDef } from "../../resolve/defs.js";
import { type Res, resOf } from "../../resolve/res.js";
import type * as ast from "../../syntax/ast.js";
import { NO_ATTRIBUTES } from "../../syntax/ast.js";
import { compact } from "../../syntax/build.js";
import { substitute } from "../fold.js";
import { paramsOf } from "../generics.js";
import { declaredType, defaultOf } from "../signatures.js";
import { NO_LIFETIMES, type Ty, tupleTy, unknownTy } from "../ty.js";
import { lowerConstant } from "./constants.js";
import { type Lowering, lowerType } from "./types.js";

type Written = ast.Type | ast.ConstArg;
const MISPLACED = unknownTy("a generic argument of the wrong sort");
const NOTHING_WRITTEN: readonly Written[] = [];

function writtenArguments(args: ast.GenericArgs | undefined): readonly Written[] {
  return args?.kind === "angle" ? args.args.filter((arg) => arg.kind !== "lifetime") : NOTHING_WRITTEN;
}

export function writtenLifetimes({ args }: ast.PathSegment): readonly string[] {
  if (args?.kind !== "angle" || args.args[0]?.kind !== "lifetime") return NO_LIFETIMES;
  return args.args.flatMap((arg) => (arg.kind === "lifetime" ? [arg.name] : []));
}

function mayBeValue({ kind }: Res): boolean {
  return kind === "const" || kind === "const-param" || kind === "static" || kind === "relative";
}

function lowerArgument(param: GenericParamDef, arg: Written, cx: Lowering): Ty {
  if (arg.kind === "const-arg") return lowerConstant(arg.value, declaredType(param), cx);
  if (param.kind === "type-param" || arg.kind === "infer-type") return lowerType(arg, cx);
  if (arg.kind === "paren-type") return lowerArgument(param, arg.inner, cx);
  if (arg.kind !== "path-type" || !mayBeValue(resOf(arg.path))) return MISPLACED;
  const name: ast.PathExpr = { kind: "path", span: arg.span, attrs: NO_ATTRIBUTES, ty: undefined, path: arg.path };
  return lowerConstant(name, declaredType(param), cx);
}

/** All the arguments of an item: those of its parent, which are given, and then its own, from a path's segment. */
export function lowerArguments(
  def: Def,
  segment: Pick<ast.PathSegment, "args"> | undefined,
  inherited: readonly Ty[],
  cx: Lowering,
  inferring: boolean,
): readonly Ty[] {
  const count = paramsOf(def).length;
  if (count === inherited.length) return inherited;
  const args = [...inherited];
  if (segment?.args?.kind === "parenthesized") {
    const inputs = tupleTy(segment.args.inputs.map((input) => lowerType(input, cx)));
    args.push(def.kind === "trait" ? inputs : MISPLACED);
  }
  const written = writtenArguments(segment?.args);
  const infersAll = inferring && written.length === 0;
  for (let index = args.length - inherited.length; args.length < count; index++) {
    const param: GenericParamDef | undefined = def.generics[index];
    if (param === undefined || infersAll) args.push(cx.inferred());
    else if (index < written.length) args.push(lowerArgument(param, written[index], cx));
    else args.push(substitute(defaultOf(param) ?? unknownTy("a missing generic argument"), args));
  }
  return compact(args);
}
