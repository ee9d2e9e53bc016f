import { fieldTypes } from "./column.js";
import type { Constructor, Match, Shape, Witness } from "./model.js";
import { NEVER, WILDCARD } from "./split.js";

/** A witness for each column, the top one first. The bottom of every stack is `undefined`. */
export type WitnessStack<Type> = { readonly top: Witness<Type>; readonly below: WitnessStack<Type> } | undefined;

/** Undoes the opening of a column: the witnesses for its fields become one for the whole. */
export function closeWitness<Type>(
  stack: WitnessStack<Type>,
  type: Type,
  head: Constructor,
  arity: number,
): WitnessStack<Type> {
  const fields: Witness<Type>[] = [];
  let below = stack;
  while (below !== undefined && fields.length < arity) {
    fields.push(below.top);
    below = below.below;
  }
  return { top: { type, head, fields, whole: false }, below };
}

/** One witness for each field that the top one says something about. */
export function separateFields<Type>(match: Match<Type>, stack: WitnessStack<Type>): WitnessStack<Type>[] {
  if (stack === undefined) return [];
  const { top, below } = stack;
  const named = top.fields.filter((field) => field.head.kind !== "wildcard");
  if (named.length < 2) return [stack];
  return named.map((kept) => {
    const fields = top.fields.map((field) => (field === kept ? field : wholeConstructor(match, field.type, WILDCARD)));
    return { top: { ...top, fields }, below };
  });
}

/** All the values that a constructor builds. */
export function wholeConstructor<Type>(match: Match<Type>, type: Type, head: Constructor): Witness<Type> {
  const shape = match.shapeOf(type);
  if (head.kind === "wildcard") return { type, head: hasNoValues(shape) ? NEVER : WILDCARD, fields: [], whole: true };
  return {
    type,
    head,
    fields: fieldTypes(shape, head).map((field) => wholeConstructor(match, field, WILDCARD)),
    whole: true,
  };
}

function hasNoValues<Type>(shape: Shape<Type>): boolean {
  if (shape.kind === "variants") return !shape.open && shape.variants.every((presence) => presence === "empty");
  if (shape.kind === "sequence") return shape.emptyElement === true && (shape.length ?? 0) > 0;
  return shape.kind === "empty";
}
