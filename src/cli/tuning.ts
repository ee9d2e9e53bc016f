/** Below this much input a check is over before the optimising compiler starts, and `node:v8` is not worth loading. */
const LARGE_INPUT_BYTES = 32 * 1024;

let bytesRead = 0;

/**
 * A check lasts a second or two, and spends much of it waiting for V8 to optimise some thousand functions.
 * Without inlining each is ready far sooner, which gains more than the better code would.
 */
export function tuneForInput(bytes: number): void {
  const wasSmall = bytesRead < LARGE_INPUT_BYTES;
  bytesRead += bytes;
  if (!wasSmall || bytesRead < LARGE_INPUT_BYTES) return;
  const v8: typeof import("node:v8") = require("node:v8");
  v8.setFlagsFromString("--no-turbo-inlining");
}
