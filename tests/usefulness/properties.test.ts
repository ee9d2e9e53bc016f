import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, decisionTree } from "../../src/usefulness/index.js";
import { bool, int, matches, never, number, randomMatches, valuesOf, waysToMatch } from "./toy.js";

const runs = { numRuns: 500, seed: 1 };
const listable = randomMatches([bool, bool, int(4), never]);

function describes({ head, fields }, value) {
  if (head.kind === "range") return head.lo <= value && value <= head.hi;
  if (head.kind === "variant")
    return head.index === value.index && fields.every((f, at) => describes(f, value.fields[at]));
  if (head.kind !== "sequence") return true;
  const spare = value.fields.length - head.length;
  if (spare < 0 || (spare > 0 && head.rest === undefined)) return false;
  return fields.every((field, at) => describes(field, value.fields[at < (head.rest ?? head.length) ? at : at + spare]));
}

test("there are witnesses exactly when a value is unmatched, and each describes only such values", () => {
  fc.assert(
    fc.property(listable, fc.boolean(), (match, strictEmptiness) => {
      const { missing } = analyze({ ...match, strictEmptiness });
      const values = valuesOf(match.type);
      const unmatched = values.filter(
        (value) => !match.arms.some((arm) => !arm.guarded && matches(arm.pattern, value)),
      );
      expect(missing.length > 0).toBe(unmatched.length > 0);
      for (const witness of missing) {
        const described = values.filter((value) => describes(witness, value));
        expect(described).not.toEqual([]);
        expect(described.filter((value) => !unmatched.includes(value))).toEqual([]);
      }
    }),
    runs,
  );
});

function reachedPatterns(match) {
  const reached = new Set();
  for (const value of valuesOf(match.type)) {
    for (const { pattern, guarded } of match.arms) {
      const ways = waysToMatch(pattern, value);
      for (const way of guarded ? ways : ways.slice(0, 1)) for (const branch of [pattern, ...way]) reached.add(branch);
      if (ways.length > 0 && !guarded) break;
    }
  }
  return reached;
}

function outermostUnreached(pattern, reached, isBranch) {
  if (isBranch && !reached.has(pattern)) return [pattern];
  const inner = pattern.alternatives ?? pattern.fields ?? [...(pattern.prefix ?? []), ...(pattern.suffix ?? [])];
  return inner.flatMap((part) => outermostUnreached(part, reached, pattern.kind === "or"));
}

test("the redundant patterns are the outermost that no value reaches", () => {
  fc.assert(
    fc.property(listable, (match) => {
      const reached = reachedPatterns(match);
      const expected = match.arms.flatMap((arm) => outermostUnreached(arm.pattern, reached, true));
      const found = analyze({ ...match, strictEmptiness: true }).redundant.map((item) => item.pattern);
      expect(found.map((pattern) => expected.indexOf(pattern))).toEqual(expected.map((_, index) => index));
    }),
    runs,
  );
});

test("the arms that are said to cover a redundant arm take all of its values, and each takes some", () => {
  fc.assert(
    fc.property(randomMatches([bool, int(4)]), (match) => {
      for (const { arm, pattern, coveredBy } of analyze(match).redundant) {
        if (pattern !== match.arms[arm].pattern) continue;
        const values = valuesOf(match.type).filter((value) => matches(pattern, value));
        for (const cover of coveredBy) expect(values.some((value) => matches(cover, value))).toBe(true);
        for (const value of values) expect(coveredBy.some((cover) => matches(cover, value))).toBe(true);
      }
    }),
    runs,
  );
});

function valueAt({ within }, whole) {
  if (!within) return whole;
  const { fields } = valueAt(within.parent, whole);
  const { head, field } = within;
  return head.rest !== undefined && field >= head.rest ? fields.at(field - head.length) : fields[field];
}

function follow(decision, whole, guardHolds) {
  if (decision === undefined || decision.kind === "unmatched") return -1;
  if (decision.kind === "arm") {
    return guardHolds(decision.arm) ? decision.arm : follow(decision.otherwise, whole, guardHolds);
  }
  const value = valueAt(decision.place, whole);
  if (decision.kind === "test") {
    return follow(matches(decision.pattern, value) ? decision.next : decision.otherwise, whole, guardHolds);
  }
  const taken = decision.cases.find(({ head }) =>
    head.kind === "constant" ? head.value === value : describes({ head, fields: [] }, value),
  );
  return follow(taken?.next ?? decision.otherwise, whole, guardHolds);
}

test("a decision tree picks the same arm as trying the arms in order", () => {
  fc.assert(
    fc.property(randomMatches([bool, int(4), never, number]), fc.nat(63), (match, passing) => {
      const guardHolds = (index) => !match.arms[index].guarded || ((passing >> index) & 1) === 1;
      const tree = decisionTree(match);
      const values = valuesOf(match.type);
      expect(values.map((value) => follow(tree, value, guardHolds))).toEqual(
        values.map((value) => match.arms.findIndex((arm, index) => matches(arm.pattern, value) && guardHolds(index))),
      );
    }),
    runs,
  );
});
