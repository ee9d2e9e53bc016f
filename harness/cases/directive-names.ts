const MODES = [
  "check-fail",
  "check-pass",
  "build-fail",
  "build-pass",
  "run-pass",
  "run-fail",
  "run-crash",
  "run-fail-or-crash",
] as const;
export type Mode = (typeof MODES)[number];

const SWITCHES = [
  "add-minicore",
  "check-run-results",
  "check-stdout",
  "compare-output-by-lines",
  "dont-check-compiler-stderr",
  "dont-check-compiler-stdout",
  "dont-check-failure-status",
  "force-host",
  "ignore-parallel-frontend",
  "ignore-pass",
  "incremental",
  "no-auto-check-cfg",
  "no-prefer-dynamic",
  "remap-src-base",
  "run-rustfix",
  "rustfix-only-machine-applicable",
  "should-fail",
  "stderr-per-bitwidth",
] as const;
export type Switch = (typeof SWITCHES)[number];

const VALUE_NAMES = [
  "aux-bin",
  "aux-build",
  "aux-crate",
  "compile-flags",
  "dont-require-annotations",
  "edition",
  "error-pattern",
  "exact-llvm-major-version",
  "exec-env",
  "failure-status",
  "forbid-output",
  "ignore-backends",
  "known-bug",
  "max-llvm-major-version",
  "min-llvm-version",
  "minicore-compile-flags",
  "needs-backends",
  "needs-crate-type",
  "needs-llvm-components",
  "needs-target-has-atomic",
  "normalize-stderr",
  "normalize-stderr-32bit",
  "normalize-stderr-64bit",
  "normalize-stdout",
  "proc-macro",
  "regex-error-pattern",
  "revisions",
  "run-flags",
  "rustc-env",
  "unset-exec-env",
  "unset-rustc-env",
  "unused-revision-names",
] as const;
export type ValueName = (typeof VALUE_NAMES)[number];

/** Directives of compiletest's other modes, which UI tests may carry. */
const WITHOUT_EFFECT = ["assembly-output", "pp-exact", "pretty-compare-only", "pretty-mode", "reference"];

export const VALUE_DIRECTIVES: ReadonlySet<string> = new Set(VALUE_NAMES);

/** Every directive but the `ignore-`, `only-` and `needs-` families. */
export const FIXED_DIRECTIVES: ReadonlySet<string> = new Set([
  ...MODES,
  ...SWITCHES,
  ...VALUE_NAMES,
  ...WITHOUT_EFFECT,
]);

export function isMode(name: string): name is Mode {
  return (MODES as readonly string[]).includes(name);
}
