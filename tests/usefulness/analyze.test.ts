import { expect, test } from "vitest";
import { analyze, decisionTree } from "../../src/usefulness/index.js";
import { unmentionedVariants } from "../../src/usefulness/unmentioned.js";
import { bool, int, matchOn, never, or, range, tuple, variant, wild } from "./toy.js";

function show({ head, fields }) {
  if (head.kind === "range") return `${head.lo}..=${head.hi}`;
  if (head.kind !== "variant") return head.kind;
  return fields.length === 0 ? `V${head.index}` : `V${head.index}(${fields.map(show).join(", ")})`;
}

const missing = (match) => analyze(match).missing.map(show);
const fallible = { kind: "enum", variants: [[bool], [never]] };
const ok = () => variant(0, wild());

test("only the most general missing cases are reported", () => {
  const type = { kind: "enum", variants: [[bool], [], [bool]] };
  expect(missing(matchOn(type, [variant(0, variant(0))]))).toEqual(["V1", "V2(wildcard)"]);
  expect(missing(matchOn(type, [variant(0, variant(0)), variant(1), variant(2, wild())]))).toEqual(["V0(V1)"]);
});

test("an empty case needs an arm only where the data may be invalid", () => {
  expect(missing(matchOn(fallible, [ok()]))).toEqual([]);
  expect(missing(matchOn(fallible, [ok()], { indirect: true }))).toEqual(["V1(never)"]);
  expect(missing(matchOn(fallible, [ok()], { indirect: true, strictEmptiness: true }))).toEqual([]);
});

test("an arm for an empty case is redundant only under strict emptiness, and nothing covers it", () => {
  const arms = [ok(), variant(1, wild())];
  expect(analyze(matchOn(fallible, arms)).redundant).toEqual([]);
  expect(analyze(matchOn(fallible, arms, { strictEmptiness: true })).redundant).toEqual([
    { arm: 1, pattern: arms[1], coveredBy: [] },
  ]);
});

test("hidden variants are reported as one, and an open enum always lacks something", () => {
  const hiding = { kind: "enum", variants: [[], [], [], []], presence: ["hidden", "shown", "hidden", "shown"] };
  expect(missing(matchOn(hiding, [variant(1)]))).toEqual(["V3", "hidden"]);
  expect(missing(matchOn({ ...bool, open: true }, [variant(0), variant(1)]))).toEqual(["unlisted"]);
});

test("an opaque pattern covers nothing, and only a wildcard covers it", () => {
  const opaque = () => ({ kind: "opaque" });
  const result = analyze(matchOn(int(1), [opaque(), opaque(), range(0), wild(), opaque()]));
  expect(result.redundant.map(({ arm }) => arm)).toEqual([4]);
  expect(missing(matchOn(int(1), [opaque(), range(0)]))).toEqual(["1..=1"]);
});

test("a redundant alternative is covered by the patterns at its own place", () => {
  const [first, second] = [range(1), range(1)];
  const { redundant } = analyze(matchOn(tuple(int(9)), [variant(0, first), variant(0, or(range(2), second))]));
  expect(redundant.map(({ arm }) => arm)).toEqual([1]);
  expect(redundant[0].pattern).toBe(second);
  expect(redundant[0].coveredBy[0]).toBe(first);
});

test("ranges overlap on an end only if the rest of their arms agree", () => {
  const slips = (flag) =>
    analyze(matchOn(tuple(int(9), bool), [variant(0, range(0, 5), variant(0)), variant(0, range(5, 9), variant(flag))]))
      .slips;
  expect(slips(0)).toMatchObject([{ kind: "overlap", value: 5n, pattern: range(5, 9), others: [range(0, 5)] }]);
  expect(slips(1)).toEqual([]);
});

test("a gap of one value is a slip only after an exclusive range", () => {
  const slips = (exclusive) => analyze(matchOn(int(9), [range(0, 4, exclusive), range(6, 9), wild()])).slips;
  expect(slips(true)).toMatchObject([{ kind: "gap", value: 5n, others: [range(6, 9)] }]);
  expect(slips(false)).toEqual([]);
});

test("variants of an open enum that a wildcard takes are found at any depth", () => {
  const match = matchOn(tuple({ ...bool, open: true }, bool), [variant(0, variant(0), variant(0)), wild()]);
  expect(unmentionedVariants(match).map(show)).toEqual(["V0(V1, wildcard)"]);
});

test("alternatives share a switch with the arms above them", () => {
  const either = () => or(variant(0), variant(1));
  const arms = [
    variant(0, range(1), variant(0)),
    variant(0, range(2), variant(1)),
    variant(0, or(range(1), range(2)), either()),
    variant(0, or(range(3), range(4)), either()),
    wild(),
  ];
  const switchesOnFirst = (node) =>
    node?.kind === "switch"
      ? node.cases.reduce((sum, { next }) => sum + switchesOnFirst(next), switchesOnFirst(node.otherwise)) +
        Number(node.place.within.field === 0)
      : 0;
  expect(switchesOnFirst(decisionTree(matchOn(tuple(int(255), bool), arms)))).toBe(1);
});
