import { fileURLToPath } from "node:url";
import { BUILT_IN, type Checker } from "./checker.js";
import { hostToolchain } from "./toolchain.js";
import { WorkerPool } from "./worker-pool.js";

/** matchcheck on worker threads. The paths are those of the built files, seen from dist/esm. */
export function startBuiltIn(threads: number): Checker {
  const pool = new WorkerPool(new URL("./worker.js", import.meta.url), threads);
  return {
    name: BUILT_IN,
    command: [process.execPath, fileURLToPath(new URL("../matchcheck.js", import.meta.url))],
    capabilities: new Set(["source-crates"]),
    toolchain: hostToolchain(),
    run: (args, _environment, limits) => pool.run({ args: [...args], cwd: process.cwd() }, limits),
    close: () => pool.close(),
  };
}
