import { type CheckOptions, check } from "../../src/index.js";

type Source = string | Record<string, string>;

export function run(source: Source, options: CheckOptions = {}) {
  const files = typeof source === "string" ? { "main.rs": source } : source;
  return check({ root: "main.rs", files }, { edition: 2021, ...options });
}

/** The message of each error and warning. */
export function messages(source: Source, options?: CheckOptions) {
  return run(source, options).diagnostics.map(({ message }) => message);
}

/** The cases that matches leave out: the plainest sign of what code was compiled, and with what types. */
export function uncovered(source: Source, options?: CheckOptions) {
  return messages(source, options).map(
    (message) => /^non-exhaustive patterns: (.*) not covered$/.exec(message)?.[1] ?? message,
  );
}
