/**
 * V8's defaults suit a program that runs for minutes. A check is mostly over in under a second, and would spend much
 * of that waiting for optimised code and touching fresh memory. These flags were found with `npm run bench`.
 */

interface Stage {
  readonly fromBytes: number;
  readonly flags: string;
}

/** Below this much input a check is over before any of it matters, and `node:v8` is not worth loading. */
const MEDIUM_BYTES = 32 * 1024;
const LARGE_BYTES = 1024 * 1024;

const NODE_20: readonly Stage[] = [
  {
    // Optimise only the hottest functions, each alone, and keep the young heap small enough to be reused.
    fromBytes: MEDIUM_BYTES,
    flags:
      "--no-turbo-inlining --interrupt-budget=400000 --semi-space-growth-factor=1 --no-parallel-scavenge " +
      "--no-incremental-marking --no-allocation-site-pretenuring",
  },
  // By now there is time for optimised code and a large heap to pay off.
  { fromBytes: LARGE_BYTES, flags: "--interrupt-budget=67584 --semi-space-growth-factor=16 --parallel-scavenge" },
];

/** Flags come and go between versions of V8, which complains aloud about any that it does not know. */
const OTHERS: readonly Stage[] = [{ fromBytes: MEDIUM_BYTES, flags: "--no-turbo-inlining" }];

let bytesRead = 0;

export function tuneForInput(bytes: number): void {
  const before = bytesRead;
  bytesRead += bytes;
  for (const { fromBytes, flags } of process.versions.v8.startsWith("11.3.") ? NODE_20 : OTHERS) {
    if (before >= fromBytes || bytesRead < fromBytes) continue;
    const v8: typeof import("node:v8") = require("node:v8");
    v8.setFlagsFromString(flags);
  }
}
