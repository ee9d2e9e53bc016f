// A type system small enough that every value can be listed, and matched by trying the arms in order.
import fc from "fast-check";

export const bool = { kind: "enum", variants: [[], []] };
export const never = { kind: "enum", variants: [] };
export const tuple = (...fields) => ({ kind: "enum", variants: [fields] });
export const int = (max) => ({ kind: "int", max });
export const list = (element, length?) => ({ kind: "list", element, length });
export const number = { kind: "number" };

export const wild = () => ({ kind: "wildcard" });
export const variant = (index, ...fields) => ({ kind: "variant", index, fields });
export const range = (lo, hi = lo, exclusive = false) => ({ kind: "range", lo: BigInt(lo), hi: BigInt(hi), exclusive });
export const or = (...alternatives) => ({ kind: "or", alternatives });

function isEmpty(type) {
  if (type.kind === "enum") return type.variants.every((fields) => fields.some(isEmpty));
  return type.kind === "list" && type.length > 0 && isEmpty(type.element);
}

export function shapeOf(type) {
  if (type.kind === "int") return { kind: "integers", ranges: [{ lo: 0n, hi: BigInt(type.max) }] };
  if (type.kind === "number") return { kind: "unlistable" };
  if (type.kind === "list") {
    return { kind: "sequence", element: type.element, length: type.length, emptyElement: isEmpty(type.element) };
  }
  if (type.variants.length === 0) return { kind: "empty" };
  type.presence ??= type.variants.map((fields) => (fields.some(isEmpty) ? "empty" : "shown"));
  return { kind: "variants", variants: type.presence, open: type.open, fields: (index) => type.variants[index] };
}

export const matchOn = (type, patterns, options = {}) => ({
  type,
  shapeOf,
  arms: patterns.map((pattern) => ({ pattern })),
  ...options,
});

/** One more than any generated pattern can tell apart. */
const LONGEST_LIST = 3;

const product = (types) =>
  types.reduce((tuples, type) => tuples.flatMap((head) => valuesOf(type).map((value) => [...head, value])), [[]]);
const upTo = (last) => Array.from({ length: last + 1 }, (_, index) => index);

export function valuesOf(type) {
  if (type.kind === "int") return upTo(type.max).map(BigInt);
  if (type.kind === "number") return [0, 0.5, 1, 1.5, 2, 9];
  if (type.kind === "enum") {
    return type.variants.flatMap((types, index) => product(types).map((fields) => ({ index, fields })));
  }
  const lengths = type.length === undefined ? upTo(LONGEST_LIST) : [type.length];
  return lengths.flatMap((length) => product(Array(length).fill(type.element)).map((fields) => ({ fields })));
}

/** Every way in which a pattern matches a value, in the order they are tried, each as the alternatives it chose. */
export function waysToMatch(pattern, value) {
  const all = (patterns, values) =>
    patterns.reduce(
      (ways, inner, at) => ways.flatMap((way) => waysToMatch(inner, values[at]).map((more) => [...way, ...more])),
      [[]],
    );
  switch (pattern?.kind) {
    case "or":
      return pattern.alternatives.flatMap((choice) => waysToMatch(choice, value).map((way) => [choice, ...way]));
    case "variant":
      return pattern.index === value.index ? all(pattern.fields, value.fields) : [];
    case "range":
    case "interval":
      return pattern.lo <= value && value <= pattern.hi ? [[]] : [];
    case "constant":
      return pattern.value === value ? [[]] : [];
    case "sequence": {
      const { prefix, suffix = [] } = pattern;
      const spare = value.fields.length - prefix.length - suffix.length;
      if (spare < 0 || (spare > 0 && !pattern.suffix)) return [];
      return all([...prefix, ...Array(spare).fill(undefined), ...suffix], value.fields);
    }
    default:
      return [[]];
  }
}

export const matches = (pattern, value) => waysToMatch(pattern, value).length > 0;

function countValues(type) {
  if (type.kind === "enum") {
    return type.variants.reduce((sum, fields) => sum + fields.reduce((all, field) => all * countValues(field), 1), 0);
  }
  return type.kind === "list" ? (1 + countValues(type.element)) ** (type.length ?? LONGEST_LIST) : 6;
}

function types(depth, leaves) {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = types(depth - 1, leaves);
  const fields = fc.array(inner, { maxLength: 3 });
  return fc.oneof(
    leaf,
    fields.map((all) => tuple(...all)),
    fc.array(fields, { minLength: 1, maxLength: 3 }).map((variants) => ({ kind: "enum", variants })),
    fc.tuple(inner, fc.constantFrom(undefined, undefined, 0, 2)).map(([element, length]) => list(element, length)),
  );
}

function specific(type, depth) {
  const ordered = (max) => fc.tuple(fc.nat(max), fc.nat(max)).map((ends) => ends.toSorted());
  if (type.kind === "int") return ordered(type.max).map(([lo, hi]) => range(lo, hi));
  if (type.kind === "number") {
    return ordered(2).map(([lo, hi]) => (lo === hi ? { kind: "constant", value: lo } : { kind: "interval", lo, hi }));
  }
  if (type.kind === "list") {
    const some = (minLength, maxLength) => fc.array(patterns(type.element, depth), { minLength, maxLength });
    const most = type.length === 0 ? 0 : 1;
    return fc.oneof(
      some(type.length ?? 0, type.length ?? 2).map((prefix) => ({ kind: "sequence", prefix })),
      fc.tuple(some(0, most), some(0, most)).map(([prefix, suffix]) => ({ kind: "sequence", prefix, suffix })),
    );
  }
  if (type.variants.length === 0) return fc.constant(0).map(wild);
  return fc.oneof(
    ...type.variants.map((fields, index) =>
      fc.tuple(...fields.map((field) => patterns(field, depth))).map((inner) => variant(index, ...inner)),
    ),
  );
}

function patterns(type, depth) {
  const choices = [
    { weight: 2, arbitrary: fc.constant(0).map(wild) },
    { weight: 6, arbitrary: specific(type, depth) },
  ];
  if (depth > 0) {
    const alternatives = fc.array(patterns(type, depth - 1), { minLength: 2, maxLength: 3 });
    choices.push({ weight: 1, arbitrary: alternatives.map((all) => or(...all)) });
  }
  return fc.oneof(...choices);
}

/** Random matches on types that are built from the given ones. */
export function randomMatches(leaves) {
  const guarded = fc.constantFrom(false, false, false, true);
  return types(2, leaves)
    .filter((type) => countValues(type) < 600)
    .chain((type) =>
      fc
        .array(fc.record({ pattern: patterns(type, 2), guarded }), { maxLength: 6 })
        .map((arms) => ({ type, shapeOf, arms })),
    );
}
