import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TEXT } from "../../src/stdlib/data/text.js";

const FILE = "stdlib.txt";

/** What replaces src/stdlib/storage.ts. The file is opened on first use and stays open. */
const READER = `const { openSync, readSync } = require("node:fs");
let file;
export function readText(start, end) {
  file ??= openSync(require.resolve("./${FILE}"), "r");
  const bytes = Buffer.allocUnsafe(end - start);
  return bytes.toString("latin1", 0, readSync(file, bytes, 0, bytes.length, start));
}`;

/** An esbuild plugin for a CommonJS bundle: puts the library's text in a file beside it, to be read as needed. */
export const textOnDisk = {
  name: "stdlib-text-on-disk",
  setup(bundler) {
    const { outdir } = bundler.initialOptions;
    bundler.onLoad({ filter: /stdlib[\\/]storage\.ts$/ }, () => ({ contents: READER }));
    bundler.onResolve({ filter: /stdlib\.txt$/ }, () => ({ external: true }));
    bundler.onEnd(() => {
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, FILE), TEXT, "latin1");
    });
  },
};
