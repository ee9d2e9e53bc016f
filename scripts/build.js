// Builds dist/. The checker is one CommonJS bundle with a bytecode cache, for start-up time; the rest is ES modules.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.js";
import { textOnDisk } from "./stdlib/text-on-disk.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const shared = { absWorkingDir: root, bundle: true, target: "node20", logLevel: "error", metafile: true };

/** Makes the harness use the cached checker and not a second copy of it. */
const useLoadedChecker = {
  name: "use-loaded-checker",
  setup(bundler) {
    bundler.onResolve({ filter: /src\/cli\/command\.js$/ }, () => ({ path: "checker", namespace: "loaded" }));
    bundler.onLoad({ filter: /./, namespace: "loaded" }, () => ({
      contents: `import { createRequire } from "node:module";
        export const { runCommand } = createRequire(import.meta.url)("../load.js");`,
    }));
  },
};

function buildChecker() {
  const node = { ...shared, platform: "node", format: "cjs" };
  return Promise.all([
    build({
      ...node,
      entryPoints: { checker: "src/cli/main.ts" },
      outdir: dist,
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      plugins: [textOnDisk],
      banner: { js: '(function (module, require) { "use strict";' },
      footer: { js: "})" },
    }),
    build({ ...node, entryPoints: { matchcheck: "src/cli/bin.cts", load: "src/cli/load.cts" }, outdir: dist }),
  ]);
}

function buildModules() {
  const modules = { ...shared, format: "esm", outdir: join(dist, "esm") };
  return Promise.all([
    build({
      ...modules,
      platform: "browser",
      entryPoints: { checker: "src/index.ts", usefulness: "src/usefulness/index.ts" },
    }),
    build({
      ...modules,
      platform: "node",
      // Its packages are bundled too: loading their hundreds of files would take longer than a small suite does.
      external: ["vitest"],
      banner: {
        js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
      },
      splitting: true,
      plugins: [useLoadedChecker],
      entryPoints: {
        matchbook: "harness/main.ts",
        worker: "harness/checkers/worker.ts",
        runner: "harness/index.ts",
        vitest: "harness/vitest.ts",
      },
    }),
  ]);
}

/** Runs the checker once, so that the cache holds the functions that a typical check calls. */
function saveBytecode() {
  const script = `const checker = require("./load.js");
    checker.runCommand(["--edition=2021", "--error-format=json", process.argv[1]], ".");
    checker.saveCache();`;
  execFileSync(process.execPath, ["-e", script, join(root, "scripts", "warm-up.rs")], { cwd: dist, stdio: "inherit" });
}

rmSync(dist, { recursive: true, force: true });
const results = await Promise.all([buildChecker(), buildModules()]);
const inputs = results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(root, inputs));
writeFileSync(join(dist, "package.json"), '{ "type": "commonjs" }\n');
writeFileSync(join(dist, "esm", "package.json"), '{ "type": "module" }\n');
writeFileSync(join(dist, "matchbook.js"), '#!/usr/bin/env node\nimport("./esm/matchbook.js");\n');
for (const program of ["matchbook.js", "matchcheck.js"]) chmodSync(join(dist, program), 0o755);
saveBytecode();
