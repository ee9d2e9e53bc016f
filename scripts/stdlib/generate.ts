/** Writes the standard library's tables from the installed toolchain. With `--check`, fails if they would change. */
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { dataFiles } from "./data-files.js";
import { Docs } from "./docs.js";
import { encode } from "./encode.js";
import { readLibrary } from "./read-library.js";
import { findToolchain } from "./rustc.js";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const { docs, commit } = findToolchain();
const files = dataFiles(encode(readLibrary(new Docs(docs))), commit);

for (const [name, text] of Object.entries(files)) {
  const file = new URL(`../../src/stdlib/data/${name}`, import.meta.url);
  if (!values.check) {
    writeFileSync(file, text);
  } else if (readFileSync(file, "utf8") !== text) {
    console.error(`src/stdlib/data/${name} is out of date: run \`npx tsx scripts/stdlib/generate.ts\``);
    process.exitCode = 1;
  }
}
