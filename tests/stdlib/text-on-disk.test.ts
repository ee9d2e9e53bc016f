import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { textOnDisk } from "../../scripts/stdlib/text-on-disk.js";
import * as embedded from "../../src/stdlib/library.js";

test("a bundle that reads the text from a file gives the same answers", async () => {
  const outdir = mkdtempSync(join(tmpdir(), "stdlib é "));
  onTestFinished(() => rmSync(outdir, { recursive: true }));
  const entryPoints = ["src/stdlib/library.ts"];
  await build({ entryPoints, outdir, bundle: true, platform: "node", format: "cjs", plugins: [textOnDisk] });
  const bundle = join(outdir, "library.js");
  const onDisk = createRequire(import.meta.url)(bundle);

  expect(readFileSync(bundle, "utf8")).not.toContain("fn clone(");
  for (const path of ["alloc::borrow::Cow", "core::iter::Iterator", "std::time::SystemTimeError"]) {
    expect(onDisk.itemAt(path).piece.text).toBe(embedded.itemAt(path).piece.text);
  }
  expect(onDisk.preludeOrigin("std", 2024)).toEqual(embedded.preludeOrigin("std", 2024));
});
