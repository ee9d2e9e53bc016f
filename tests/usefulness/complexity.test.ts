import { expect, test } from "vitest";
import { analyze, TooComplex } from "../../src/usefulness/index.js";
import { bool, int, list, matchOn, number, or, range, tuple, variant, wild } from "./toy.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const plainEnum = (size) => ({ kind: "enum", variants: times(size, () => []) });
const bools = (size) => tuple(...times(size, () => bool));

const linear = {
  "an arm for each variant": (size) => matchOn(plainEnum(size), times(size, variant)),
  "every variant twice": (size) => matchOn(plainEnum(size), [...times(size, variant), ...times(size, variant)]),
  "one or-pattern of every variant": (size) => matchOn(plainEnum(size), [or(...times(size, variant))]),
  "disjoint ranges": (size) => matchOn(int(2 ** 40), [...times(size, (at) => range(10 * at, 10 * at + 5)), wild()]),
  "nested ranges": (size) => matchOn(int(2 ** 40), [...times(size, (at) => range(0, at + 1)), wild()]),
  "ranges that stop one short": (size) =>
    matchOn(int(2 ** 40), [...times(size, (at) => range(10 * at, 10 * at + 8, true)), wild()]),
  constants: (size) => matchOn(number, [...times(size, (value) => ({ kind: "constant", value })), wild()]),
  intervals: (size) => matchOn(number, [...times(size, (lo) => ({ kind: "interval", lo, hi: lo + 0.5 })), wild()]),
  "a guarded wildcard after each value": (size) => ({
    ...matchOn(int(2 ** 40), []),
    arms: times(size, (at) => [{ pattern: range(at) }, { pattern: wild(), guarded: true }]).flat(),
  }),
  "equal pairs of variants": (size) => {
    const type = plainEnum(size);
    return matchOn(tuple(type, type), [...times(size, (at) => variant(0, variant(at), variant(at))), wild()]);
  },
  "byte strings": (size) => {
    const bytes = (at) => [...String(at * 7919).padStart(9)].map((digit) => range(digit.charCodeAt(0)));
    return matchOn(list(int(255)), [...times(size, (at) => ({ kind: "sequence", prefix: bytes(at) })), wild()]);
  },
};

test.each(Object.keys(linear))("ten times the arms take at most twelve times the steps: %s", (name) => {
  expect(analyze(linear[name](4000)).steps).toBeLessThan(12 * analyze(linear[name](400)).steps);
});

test("arms that each test one field cost no more than the size of the matrix", () => {
  const arms = times(240, (tested) => variant(0, ...times(240, (at) => (at === tested ? variant(0) : wild()))));
  expect(analyze(matchOn(bools(240), [...arms, wild()])).steps).toBeLessThan(4 * 240 * 240);
});

test("millions of missing cases are counted without being built", () => {
  const type = plainEnum(2000);
  const diagonal = times(2000, (at) => variant(0, variant(at), variant(at)));
  const { missing, missingCount } = analyze(matchOn(tuple(type, type), diagonal, { witnessLimit: 5 }));
  expect([missing.length, missingCount]).toEqual([5, 2000 * 1999]);
});

test("alternatives in every field are not multiplied out", () => {
  const arm = variant(0, ...times(40, () => or(range(0), range(1))));
  expect(analyze(matchOn(tuple(...times(40, () => int(9))), [arm, wild()])).steps).toBeLessThan(100_000);
});

/** Arms that each fix three booleans: the match is exhaustive when the formula of their negations is unsatisfiable. */
function clauses(variables, count) {
  let state = 1;
  const next = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  return times(count, () => {
    const fields = times(variables, wild);
    for (let fixed = 0; fixed < 3; fixed++) fields[next(variables)] = variant(next(2));
    return variant(0, ...fields);
  });
}

test("a satisfiability problem of 21 variables is well inside the limit", () => {
  expect(analyze(matchOn(bools(21), [...clauses(21, 84), wild()])).steps).toBeLessThan(10_000_000);
});

test("two arms that cover the last column between them end the search at once", () => {
  const last = (value) => variant(0, ...times(119, wild), variant(value));
  const { steps, missingCount, redundant } = analyze(matchOn(bools(120), [last(0), last(1), ...clauses(120, 3)]));
  expect({ missingCount, redundant: redundant.map(({ arm }) => arm) }).toEqual({
    missingCount: 0,
    redundant: [2, 3, 4],
  });
  expect(steps).toBeLessThan(100_000);
});

test("a hard one stops at the limit", () => {
  expect(() => analyze(matchOn(bools(120), clauses(120, 510), { stepLimit: 1_000_000 }))).toThrow(TooComplex);
});
