/** Two types side by side, with `_` for what they have in common. */

import { printedPath } from "../../resolve/def-path.js";
import { printTuple } from "../../syntax/print/index.js";
import { sameType, somePart } from "../../types/fold.js";
import { lifetimesOf, printTy, referencePrefix, shownArgs } from "../../types/print.js";
import type { AdtTy, Ty } from "../../types/ty.js";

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

/** Both types must be resolved. */
export function compareTypes(a: Ty, b: Ty): Pair {
  if (a.kind === "adt" && b.kind === "adt") return compareAdts(a, b);
  if (a.kind === "ref" || b.kind === "ref") {
    const prefix = (ty: Ty): string => (ty.kind === "ref" ? referencePrefix(ty) : "");
    const [first, second] = compareTypes(a.kind === "ref" ? a.inner : a, b.kind === "ref" ? b.inner : b);
    return [prefix(a) + first, prefix(b) + second];
  }
  if (a.kind === "tuple" && b.kind === "tuple" && a.args.length === b.args.length) {
    const [left, right] = unzip(a.args.map((arg, index) => compareTypes(arg, b.args[index])));
    return [printTuple(left), printTuple(right)];
  }
  return isIdentical(a, b) ? ["_", "_"] : [printTy(a), printTy(b)];
}
