/** E0308: the label and the note that set two types against each other. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/text.js";
import type { Span } from "../../source/span.js";
import { peelRefs, resolved, somePart } from "../../types/fold.js";
import { printBare, printTy } from "../../types/print.js";
import type { Mismatch } from "../../types/solve/table.js";
import { isNumeric, isUnit, type Ty } from "../../types/ty.js";
import { awaitedType } from "./awaiting.js";
import { compareTypes } from "./compare.js";
import { explainGenerics, explainNamesakes, labelDefinition } from "./explanations.js";

/** What rustc calls a sort of type. */
export function describeSort(ty: Ty): string {
  switch (ty.kind) {
    case "adt":
      return ty.def.kind;
    case "tuple":
      return isUnit(ty) ? "unit type" : "tuple";
    case "array":
    case "slice":
    case "closure":
      return ty.kind;
    case "ref":
      return ty.mutable ? "mutable reference" : "reference";
    case "ptr":
      return "raw pointer";
    case "fn-item":
      return ty.def.kind === "function"
        ? "fn item"
        : ty.def.kind === "struct"
          ? "struct constructor"
          : "enum constructor";
    case "fn-ptr":
      return "fn pointer";
    case "dyn":
      return "trait object";
    case "future":
      return ty.def.kind === "fn-item" ? "opaque type" : "`async` block";
    case "opaque":
      return "opaque type";
    case "projection":
      return "associated type";
    case "param":
      return "type parameter";
    default:
      return "type";
  }
}

/** A type as a label names it. */
function describeType(ty: Ty): string {
  switch (ty.kind) {
    case "var":
      return ty.def.sort === "int" ? "integer" : ty.def.sort === "float" ? "floating-point number" : "inferred type";
    case "param":
      return `type parameter \`${ty.name}\``;
    case "future":
      return ty.def.kind === "fn-item" ? "future" : describeSort(ty);
    case "fn-item":
    case "fn-ptr":
    case "closure":
    case "opaque":
    case "projection":
      return describeSort(ty);
    case "dyn":
      return ty.def.principal ? `\`dyn ${ty.def.principal.name}\`` : describeSort(ty);
    default:
      return `\`${printBare(ty)}\``;
  }
}

/** What rustc says where the two differ in something other than their sort. */
function specificProblem({ expected, found }: Mismatch): string | undefined {
  if (expected.kind === "const" || found.kind === "const")
    return `expected \`${printTy(expected)}\`, found \`${printTy(found)}\``;
  if (expected.kind !== found.kind) return undefined;
  if (expected.mutable !== found.mutable) return "types differ in mutability";
  const [wanted, given] = [expected.args.length, found.args.length];
  if (expected.kind === "fn-ptr" && wanted !== given) return "incorrect number of function parameters";
  if (expected.kind !== "tuple" || wanted === 0 || given === 0) return undefined;
  return `expected a tuple with ${wanted} element${plural(wanted)}, found one with ${given} element${plural(given)}`;
}

/** Whether two types are of different sorts, and not just of different lengths or mutability. */
export function differInSort(mismatch: Mismatch): boolean {
  return specificProblem(mismatch) === undefined;
}

function isArrayLength(ty: Ty, part: Ty): boolean {
  return somePart(ty, (one) => one.kind === "array" && one.length === part);
}

function isPlainType(ty: Ty): boolean {
  if (ty.kind === "ref" || ty.kind === "array" || ty.kind === "slice") return isPlainType(peelRefs(ty.args[0]));
  return isNumeric(ty) || isUnit(ty) || ty.kind === "bool" || ty.kind === "char" || ty.kind === "str";
}

/** Whether the label says all there is to say about a type. */
function isPlainText(ty: Ty): boolean {
  if (ty.kind === "ref") return isPlainText(ty.inner);
  return ty.kind === "adt" ? ty.args.length === 0 : isPlainType(ty);
}

function sideBySide(expected: Ty, found: Ty): string {
  const texts = compareTypes(expected, found);
  const heads = [`expected ${describeSort(expected)}`, `found ${describeSort(found)}`];
  const width = Math.max(heads[0].length, heads[1].length);
  return heads.map((head, index) => `${head.padStart(width)} \`${texts[index]}\``).join("\n");
}

/** The whole types if their short names tell them apart, and otherwise the parts that differ, with their paths. */
function differentSorts(expected: Ty, found: Ty, inner: Mismatch): string {
  const inFull = (ty: Ty): string => (ty.kind === "adt" ? `\`${printTy(ty)}\`` : describeType(ty));
  let [wanted, given] = [describeType(expected), describeType(found)];
  if (wanted === given) [wanted, given] = [inFull(inner.expected), inFull(inner.found)];
  return `expected ${wanted}, found ${wanted === given ? "a different " : ""}${given}`;
}

export function mismatchedTypes(span: Span, expectedTy: Ty, foundTy: Ty, mismatch: Mismatch): Diagnostic {
  const [expected, found] = [resolved(expectedTy), resolved(foundTy)];
  const inner = { expected: resolved(mismatch.expected), found: resolved(mismatch.found) };
  const diagnostic = error(span, "mismatched types", "E0308");

  if (isArrayLength(expected, inner.expected)) {
    return diagnostic.label(
      span,
      `expected an array with a size of ${printTy(inner.expected)}, found one with a size of ${printTy(inner.found)}`,
    );
  }
  const problem = specificProblem(inner);
  diagnostic.label(span, problem ?? differentSorts(expected, found, inner));
  labelDefinition(diagnostic, inner.expected, "expected");
  labelDefinition(diagnostic, inner.found, "found");
  if (explainNamesakes(diagnostic, inner)) return diagnostic;

  const isPlain = isPlainText(expected) && isPlainText(found) && !(expected.kind === "ref" && found.kind === "ref");
  if ((!isPlain && !awaitedType(found)) || problem !== undefined) diagnostic.note(sideBySide(expected, found));
  if (awaitedType(expected) && awaitedType(found))
    diagnostic.note("distinct uses of `impl Trait` result in different opaque types");
  if (problem === undefined) explainGenerics(diagnostic, inner);
  return diagnostic;
}
