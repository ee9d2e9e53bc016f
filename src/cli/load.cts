import fs = require("node:fs");
import path = require("node:path");
import vm = require("node:vm");

type Checker = typeof import("./main.js", { with: { "resolution-mode": "import" }});

const BUNDLE = path.join(__dirname, "checker.js");
const CACHE = path.join(__dirname, "checker.cache");

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(CACHE);
  } catch {
    return undefined;
  }
}

/**
 * Loads the bundled checker with the bytecode that the build saved, since compiling it would take longer than most
 * checks do. V8 ignores a cache from another version of Node. The bundle is one ASCII function expression.
 */
const script = new vm.Script(fs.readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData: readCache() });
const loaded = { exports: {} };
script.runInThisContext()(loaded, require);

function saveCache(): void {
  fs.writeFileSync(CACHE, script.createCachedData());
}

export = { ...(loaded.exports as Checker), saveCache };
