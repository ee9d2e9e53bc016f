/** Missing cases, as rustc writes them. */

import { listNames, plural } from "../../diagnostics/text.js";
import { printedPath } from "../../resolve/def-path.js";
import { enumOf } from "../../resolve/defs.js";
import { isPreludeVariant } from "../../resolve/errors/describe.js";
import { printTuple } from "../../syntax/print/index.js";
import { isBox, type VariantLike } from "../../types/adt.js";
import type { Analysis, Witness } from "../../usefulness/index.js";
import type { Slot } from "../model/slot.js";
import { printRange } from "./values.js";

export function printWitness(witness: Witness<Slot>): string {
  const { type, head } = witness;
  switch (head.kind) {
    case "variant":
      return printVariant(witness, head.index);
    case "range":
      return printRange(type.ty, head);
    case "sequence":
      return printSequence(witness, witness.fields.map(printWitness), head.rest);
    case "never":
      return type.reading.cx.session.features.has("never_patterns") ? "!" : "_";
    default:
      return "_";
  }
}

/** In an array the `..` takes up the wildcards beside it, since it cannot change the length. */
export function printSequence({ type }: Witness<Slot>, items: readonly string[], rest: number | undefined): string {
  if (rest === undefined) return `[${items.join(", ")}]`;
  let [start, end] = [rest, rest];
  if (type.ty.kind === "array" && type.ty.length.kind === "const") {
    while (items[start - 1] === "_") start--;
    while (items[end] === "_") end++;
  }
  return `[${items.toSpliced(start, end - start, "..").join(", ")}]`;
}

export function printPointer({ ty, reading }: Slot, target: string): string {
  if (ty.kind === "ref") return `&${ty.mutable ? "mut " : ""}${target}`;
  return isBox(ty) && !reading.cx.session.features.has("deref_patterns") ? `box ${target}` : `deref!(${target})`;
}

function printVariant({ type, fields, whole }: Witness<Slot>, index: number): string {
  if (type.ty.kind === "bool") return index === 0 ? "true" : "false";
  if (type.ty.kind === "tuple") return printTuple(fields.map(printWitness));
  const variant = type.variant(index);
  if (variant === undefined) return printPointer(type, printWitness(fields[0]));
  const name = variantName(variant);
  const { shape } = variant.node.data;
  if (shape !== "named" && fields.length === 0) return name;
  if (shape === "tuple") {
    const shown = whole ? fields.filter((field) => !field.type.secret) : fields;
    return `${name}(${shown.map(printWitness).join(", ")})`;
  }
  const named = fields
    .map((field, at) => [variant.fields[at].name, printWitness(field)])
    .filter(([, text]) => text !== "_")
    .map((parts) => parts.join(": "));
  const partial = named.length < fields.length && (variant.kind !== "union" || named.length === 0);
  return `${name} { ${(partial ? [...named, ".."] : named).join(", ")} }`;
}

export function variantName(variant: VariantLike): string {
  if (variant.kind !== "variant") return printedPath(variant);
  return isPreludeVariant(variant) ? variant.name : `${printedPath(enumOf(variant))}::${variant.name}`;
}

/** Some missing cases, and how many there are in all. */
export type Missing = Pick<Analysis<Slot, unknown>, "missing" | "missingCount">;

/** "`A`, `B`, `C` and 2 more". */
export function listWitnesses({ missing, missingCount }: Missing): string {
  const shown = missing.slice(0, 3).map((witness) => `\`${printWitness(witness)}\``);
  return listNames(missingCount > 3 ? [...shown, `${missingCount - 3} more`] : shown);
}

export function notCovered(cases: Missing): string {
  return `pattern${plural(cases.missingCount)} ${listWitnesses(cases)} not covered`;
}
