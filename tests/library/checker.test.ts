import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { browserPath } from "../support/chromium.js";

const MISSING_NONE = "fn f(x: Option<u8>) { match x { Some(_) => {} } }";

test("text gives structured and rendered diagnostics", () => {
  const { ok, diagnostics, rendered } = check(MISSING_NONE);
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    {
      level: "error",
      code: { code: "E0004" },
      spans: [{ file_name: "main.rs", column_start: 29, label: "pattern `None` not covered" }],
    },
  ]);
  expect(rendered).toMatch(/^error\[E0004\][\s\S]*try `rustc --explain E0004`\.\n$/);
});

test("a tree holds modules and dependencies", () => {
  const files = {
    "src/lib.rs": "mod inner;",
    "src/inner.rs": "fn f(k: dep::Kind) { match k { dep::Kind::A => {} } }",
    "dep/lib.rs": "#[non_exhaustive] pub enum Kind { A }",
  };
  const { diagnostics } = check({ root: "src/lib.rs", files }, { edition: 2021, externs: { dep: "dep/lib.rs" } });
  expect(diagnostics).toMatchObject([
    { message: "non-exhaustive patterns: `_` not covered", spans: [{ file_name: "src/inner.rs" }] },
  ]);
});

test("one check leaves nothing behind for the next", () => {
  const first = check(MISSING_NONE);
  check("macro_rules! m { () => { None } } enum Option { A } fn g(x: Option) { let m!() = x; }");
  expect(check(MISSING_NONE)).toEqual(first);
});

test("bad input is named", () => {
  expect(() => check("", { edition: "2021" })).toThrow('not "2021"');
  expect(check({ root: "gone.rs", files: {} }).rendered).toContain("couldn't read `gone.rs`");
});

test.skipIf(!browserPath)("the built checker runs in Chromium", async () => {
  const bundle = readFileSync(new URL("../../dist/esm/checker.js", import.meta.url), "utf8");
  const browser = await chromium.launch({ executablePath: browserPath });
  try {
    const page = await browser.newPage();
    // As text, so that vitest does not rewrite the import.
    const rendered =
      await page.evaluate(`import(URL.createObjectURL(new Blob([${JSON.stringify(bundle)}], { type: "text/javascript" })))
      .then(({ check }) => check(${JSON.stringify(MISSING_NONE)}).rendered)`);
    expect(rendered).toBe(check(MISSING_NONE).rendered);
  } finally {
    await browser.close();
  }
});
