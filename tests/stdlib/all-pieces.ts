import {
  childrenOf,
  crateRoot,
  implementingHeads,
  inherentImpls,
  inherentMemberNames,
  traitImpls,
} from "../../src/stdlib/library.js";

const INTEGERS = ["8", "16", "32", "64", "128", "size"].flatMap((size) => [`i${size}`, `u${size}`]);
export const PRIMITIVES = [...INTEGERS, "f16", "f32", "f64", "f128", "bool", "char", "str"];

export function allItems() {
  const items = new Set([crateRoot("std"), crateRoot("core"), crateRoot("alloc")]);
  for (const item of items) for (const child of childrenOf(item)) items.add(child.item);
  return [...items];
}

export function allPieces() {
  const items = allItems();
  const heads = [...PRIMITIVES, "slice", "array", "ptr", ...new Set(items.map((item) => item.path))];
  const traits = items.filter((item) => item.kind === "trait");
  return [
    ...items.flatMap((item) => item.piece ?? []),
    ...heads.flatMap((head) => inherentMemberNames(head).flatMap((name) => inherentImpls(head, name))),
    ...traits.flatMap((trait) => implementingHeads(trait).flatMap((head) => traitImpls(trait, head))),
  ];
}
