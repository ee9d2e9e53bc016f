import type { Edition } from "../source/file.js";
import { editDistance } from "./text.js";

export type LintLevel = "allow" | "expect" | "warn" | "force-warn" | "deny" | "forbid";

export interface Lint {
  readonly level: LintLevel;
  /** The groups that hold it. rustc names the first when the lint is on by default. */
  readonly groups?: readonly string[];
  /** What rustc adds about a later edition or release. */
  readonly outlook?: { readonly warning: (edition: Edition) => string; readonly reference: string };
  /** Whether it goes into the future-incompatibility report, even where it is allowed. */
  readonly breaksLater?: boolean;
  /** The feature without which rustc does not know the lint. */
  readonly gate?: { readonly feature: string; readonly issue: number };
  /** Whether we find every case that rustc does, so that we can tell when `#[expect]` goes unfulfilled. */
  readonly complete?: boolean;
}

function hardErrorIn(year: Edition, page: string): Lint["outlook"] {
  return {
    warning: (edition) =>
      `this is accepted in the current edition (Rust ${edition}) but is a hard error in Rust ${year}!`,
    reference: `<https://doc.rust-lang.org/edition-guide/rust-${year}/${page}.html>`,
  };
}

function phasedOut(issue: number): Lint["outlook"] {
  return {
    warning: () =>
      "this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!",
    reference: issueLink(issue),
  };
}

export function issueLink(issue: number): string {
  return `issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}>`;
}

const UNUSED: Lint = { level: "warn", groups: ["unused"] };
const FUTURE = ["future_incompatible"];

/** The lints that we can emit. Levels set for any other are ignored. */
export const LINTS: ReadonlyMap<string, Lint> = new Map<string, Lint>([
  ["bindings_with_variant_name", { level: "deny", complete: true }],
  ["break_with_label_and_loop", { level: "warn" }],
  [
    "ellipsis_inclusive_range_patterns",
    {
      level: "warn",
      groups: ["rust_2021_compatibility", "rust_2018_idioms"],
      outlook: hardErrorIn(2021, "warnings-promoted-to-error"),
      complete: true,
    },
  ],
  ["forbidden_lint_groups", { level: "warn", groups: FUTURE, outlook: phasedOut(81670), breaksLater: true }],
  ["ill_formed_attribute_input", { level: "deny", groups: FUTURE, outlook: phasedOut(57571), breaksLater: true }],
  ["irrefutable_let_patterns", { level: "warn", complete: true }],
  ["long_running_const_eval", { level: "deny" }],
  ["non_contiguous_range_endpoints", { level: "warn", complete: true }],
  [
    "non_exhaustive_omitted_patterns",
    { level: "allow", gate: { feature: "non_exhaustive_omitted_patterns_lint", issue: 89554 } },
  ],
  ["non_shorthand_field_patterns", { level: "warn" }],
  ["overflowing_literals", { level: "deny" }],
  ["overlapping_range_endpoints", { level: "warn", complete: true }],
  ["patterns_in_fns_without_body", { level: "deny", groups: FUTURE, outlook: phasedOut(35203) }],
  ["renamed_and_removed_lints", { level: "warn" }],
  ["rust_2024_incompatible_pat", { level: "allow", groups: ["rust_2024_compatibility"] }],
  ["unfulfilled_lint_expectations", { level: "warn" }],
  ["unknown_lints", { level: "warn" }],
  ["unreachable_patterns", { ...UNUSED, complete: true }],
  ["unused_assignments", UNUSED],
  ["unused_labels", UNUSED],
  ["unused_variables", UNUSED],
  ["warnings", { level: "warn" }],
  ["while_true", { level: "warn" }],
]);

/** The former names of our lints. */
export const RENAMED: ReadonlyMap<string, string> = new Map([["overlapping_patterns", "overlapping_range_endpoints"]]);

const CONSTANTS_RFC =
  "see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information";

/** The lints about patterns that rustc no longer has, and why. */
export const REMOVED: ReadonlyMap<string, string> = new Map([
  ["const_patterns_without_partial_eq", `converted into hard error, ${CONSTANTS_RFC}`],
  ["illegal_floating_point_literal_pattern", "no longer a warning, float patterns behave the same as `==`"],
  ["indirect_structural_match", `converted into hard error, ${CONSTANTS_RFC}`],
  ["nontrivial_structural_match", `no longer needed, ${CONSTANTS_RFC}`],
  ["pointer_structural_match", `converted into hard error, ${CONSTANTS_RFC}`],
]);

/** The lints that a name in a flag or an attribute stands for. */
export function lintsNamed(name: string): string[] {
  const current = RENAMED.get(name) ?? name;
  if (LINTS.has(current)) return [current];
  return [...LINTS].filter(([, { groups }]) => groups?.includes(name)).map(([lint]) => lint);
}

/** We do not know all of rustc's lints. But none of them comes within two letters of one of our long names. */
export function misspeltLint(name: string): string | undefined {
  if (name.length < 18 || LINTS.has(name)) return undefined;
  return [...LINTS.keys()].find((lint) => editDistance(name, lint, 2) !== undefined);
}
