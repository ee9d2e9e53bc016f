import fs = require("node:fs");
import path = require("node:path");
import vm = require("node:vm");

type Checker = typeof import("./main.js", { with: { "resolution-mode": "import" }});

const BUNDLE = path.join(__dirname, "checker.js");
const CACHE = path.join(__dirname, "checker.cache");

/** Holds the bundle and then the cache. Only the pages that are written cost anything, and those cost a lot. */
const scratch = Buffer.allocUnsafeSlow(8 * 2 ** 20);

function read(file: string): Buffer {
  const descriptor = fs.openSync(file, "r");
  let length = 0;
  for (let count = 1; count > 0; length += count)
    count = fs.readSync(descriptor, scratch, length, scratch.length - length, null);
  fs.closeSync(descriptor);
  return scratch.subarray(0, length);
}

function readCache(): Buffer | undefined {
  try {
    return read(CACHE);
  } catch {
    return undefined;
  }
}

/**
 * Loads the bundled checker with the bytecode that the build saved, since compiling it would take longer than most
 * checks do. V8 ignores a cache from another version of Node. The bundle is one ASCII function expression.
 */
const script = new vm.Script(read(BUNDLE).toString("latin1"), { filename: BUNDLE, cachedData: readCache() });
const loaded = { exports: {} };
script.runInThisContext()(loaded, require);

function saveCache(): void {
  fs.writeFileSync(CACHE, script.createCachedData());
}

export = { ...(loaded.exports as Checker), saveCache };
