import { beforeEach, expect, test } from "vitest";
import { edit, error } from "../../src/diagnostics/diagnostic.js";
import { render } from "../../src/diagnostics/render/render.js";
import { findBestMatch } from "../../src/diagnostics/text.js";
import { addFile, resetSources } from "../../src/source/source-map.js";
import { contextOf, hi, lo, makeSpan } from "../../src/source/span.js";

beforeEach(resetSources);

function spansIn(text) {
  const { start } = addFile("a.rs", text, 2021);
  return (part) => makeSpan(start + text.indexOf(part), start + text.indexOf(part) + part.length);
}

/** The rows under the place and its bar. */
const body = (diagnostic, width = 140) =>
  render(diagnostic, { uiTesting: false, coloured: false, width, short: false }).split("\n").slice(3, -2);

test("equal spans are equal integers, however long or deep", () => {
  const spans = Array.from({ length: 2000 }, (_, index) => makeSpan(index, index * 1000, index % 3));
  expect(spans.map((span) => makeSpan(lo(span), hi(span), contextOf(span)))).toEqual(spans);
  expect([lo(spans[1999]), hi(spans[1999]), contextOf(spans[1999])]).toEqual([1999, 1999000, 1]);
});

test("labels that would collide are stacked, and columns follow tabs and wide characters", () => {
  const at = spansIn("\t名前 | b");
  expect(body(error(at("b"), "m").label(at("b"), "second").label(at("名前"), "first one"))).toEqual([
    "1 |     名前 | b",
    "  |     ----   ^ second",
    "  |     |",
    "  |     first one",
  ]);
});

test("a long multi-line span keeps its ends", () => {
  const at = spansIn("x {\n a\n b\n c\n d\n d\n e\n}");
  expect(body(error(at("x {\n a\n b\n c\n d\n d\n e\n}"), "m"))).toEqual([
    "1 | / x {",
    "2 | |  a",
    "3 | |  b",
    "4 | |  c",
    "... |",
    "7 | |  e",
    "8 | | }",
    "  | |_^",
  ]);
});

test("a line wider than the terminal is cut around its span", () => {
  const at = spansIn(`${"a".repeat(100)} here ${"b".repeat(100)}`);
  const [source, underline] = body(error(at("here"), "m"), 40);
  expect(source).toMatch(/^1 \| \.\.\.a+ here b+\.\.\.$/);
  expect(underline.indexOf("^^^^")).toBe(source.indexOf("here"));
});

test.each([
  ["inline", "y", ["1 | let x;", "  |     ^ help: try: `y`"]],
  ["inline", "X", ["1 | let x;", "  |     ^ help: try (notice the capitalization): `X`"]],
  ["verbose", "_x", ["1 | let _x;", "  |     +"]],
  ["verbose", "y", ["1 - let x;", "1 + let y;", "  |"]],
  ["verbose", "x;\nlet y", ["1 ~ let x;", "2 ~ let y;", "  |"]],
  ["hidden", "y", ["  = help: try"]],
])("the %s suggestion %j", (style, text, rows) => {
  const at = spansIn("let x;");
  expect(
    body(error(at("x"), "m").suggest("try", [edit(at("x"), text)], "Unspecified", style)).slice(-rows.length),
  ).toEqual(rows);
});

test("a misspelling prefers another case, then the nearest name, then the same words", () => {
  expect(findBestMatch(["colour", "COLOR"], "color")).toBe("COLOR");
  expect(findBestMatch(["length", "width"], "widht")).toBe("width");
  expect(findBestMatch(["max_line_width"], "line_width_max")).toBe("max_line_width");
  expect(findBestMatch(["height"], "width")).toBeUndefined();
});
