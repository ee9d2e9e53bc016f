/** Writes the standard library's tables from the installed toolchain. With `--check`, fails if they would change. */
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Docs } from "./docs.js";
import { encode } from "./encode.js";
import { readLibrary } from "./read-library.js";
import { findToolchain } from "./rustc.js";

const OUTPUT = new URL("../../src/stdlib/data/tables.ts", import.meta.url);

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const { docs, commit } = findToolchain();
const text = encode(readLibrary(new Docs(docs)), commit);

if (!values.check) {
  writeFileSync(OUTPUT, text);
} else if (readFileSync(OUTPUT, "utf8") !== text) {
  console.error("src/stdlib/data/tables.ts is out of date: run `npx tsx scripts/stdlib/generate.ts`");
  process.exitCode = 1;
}
