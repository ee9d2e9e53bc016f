/** Two types side by side, with `_` for what they have in common. */

import { printedPath } from "../../resolve/def-path.js";
import { printTuple } from "../../syntax/print/index.js";
import { sameType, somePart } from "../../types/fold.js";
import { lifetimesOf, printTy, referencePrefix, shownArgs } from "../../types/print.js";
import { nameLifetimes } from "../../types/print-binders.js";
import { type AdtTy, isUnit, type Ty } from "../../types/ty.js";

type Pair = readonly [string, string];

/** To rustc, two references written in different places are different types at this point. */
function isIdentical(a: Ty, b: Ty): boolean {
  return sameType(a, b) && !somePart(a, (part) => part.kind === "ref") && !printTy(a).includes("'");
}

function unzip(pairs: readonly Pair[]): [string[], string[]] {
  return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
}

function withArguments(ty: AdtTy, args: readonly string[]): string {
  const all = [...lifetimesOf(ty.def, ty.lifetimes), ...args];
  return printedPath(ty.def) + (all.length > 0 ? `<${all.join(", ")}>` : "");
}

function compareArguments(a: AdtTy, b: AdtTy): Pair {
  const count = Math.max(shownArgs(a.def, a.args).length, shownArgs(b.def, b.args).length);
  const pairs = a.args
    .slice(0, count)
    .map((arg, index): Pair => (isIdentical(arg, b.args[index]) ? ["_", "_"] : compareTypes(arg, b.args[index])));
  const [left, right] = unzip(pairs);
  return [withArguments(a, left), withArguments(b, right)];
}

/** `Option<T>` against `T`. */
function compareWithArgument(outer: AdtTy, inner: AdtTy): Pair | undefined {
  const args = shownArgs(outer.def, outer.args);
  const at = args.findIndex((arg) => arg.def === inner.def);
  if (at < 0) return undefined;
  const [argument, other] = compareTypes(args[at], inner);
  return [
    withArguments(
      outer,
      args.map((arg, index) => (index === at ? argument : printTy(arg))),
    ),
    other,
  ];
}

function compareAdts(a: AdtTy, b: AdtTy): Pair {
  if (a.def === b.def) return compareArguments(a, b);
  const reversed = compareWithArgument(b, a);
  return compareWithArgument(a, b) ?? (reversed ? [reversed[1], reversed[0]] : [printTy(a), printTy(b)]);
}

function comparePairwise(a: readonly Ty[], b: readonly Ty[]): [string[], string[]] {
  return unzip(a.map((ty, index) => compareTypes(ty, b[index])));
}

function compareFnPointers(a: Ty, b: Ty): Pair {
  const signatures = [a, b].map(({ args }) => nameLifetimes(args.slice(0, -1), args[args.length - 1]));
  const [first, second] = signatures;
  const inputs =
    first.inputs.length === second.inputs.length
      ? comparePairwise(first.inputs, second.inputs)
      : signatures.map((signature) => signature.inputs.map(printTy));
  const outputs = compareTypes(first.output, second.output);
  const hasOutput = signatures.some(({ output }) => !isUnit(output));
  const side = ({ name }: Ty, index: number): string =>
    `${signatures[index].binder}${name}fn(${inputs[index].join(", ")})${hasOutput ? ` -> ${outputs[index]}` : ""}`;
  return [side(a, 0), side(b, 1)];
}

/** Both types must be resolved. */
export function compareTypes(a: Ty, b: Ty): Pair {
  if (a.kind === "adt" && b.kind === "adt") return compareAdts(a, b);
  if (a.kind === "fn-ptr" && b.kind === "fn-ptr") return compareFnPointers(a, b);
  if (a.kind === "ref" || b.kind === "ref") {
    const prefix = (ty: Ty): string => (ty.kind === "ref" ? referencePrefix(ty) : "");
    const [first, second] = compareTypes(a.kind === "ref" ? a.inner : a, b.kind === "ref" ? b.inner : b);
    return [prefix(a) + first, prefix(b) + second];
  }
  if (a.kind === "tuple" && b.kind === "tuple" && a.args.length === b.args.length) {
    const [left, right] = comparePairwise(a.args, b.args);
    return [printTuple(left), printTuple(right)];
  }
  return isIdentical(a, b) ? ["_", "_"] : [printTy(a), printTy(b)];
}
