export type { BacklogEntry, Gap } from "./backlog/entry.js";
export type { RunOptions } from "./config/options.js";
export type { CaseResult, Failure } from "./judge/result.js";
export type { Report } from "./run/report.js";
export { listCases, type Observer, runTests } from "./run/run.js";
export { UsageError } from "./support/errors.js";
